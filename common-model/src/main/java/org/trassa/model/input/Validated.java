package org.trassa.model.input;

/** An input record with rules that span several of its fields. */
public interface Validated {
    /**
     * Adds every broken rule, with paths relative to this record. It runs even when other fields are faulty, so that
     * all faults are listed at once: a number that could not be read is NaN here. Test for the fault ({@code wall >
     * radius}), not for its absence, and NaN stays silent.
     */
    default void validate(Faults faults) {}
}
