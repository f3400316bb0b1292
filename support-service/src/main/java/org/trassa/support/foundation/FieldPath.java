package org.trassa.support.foundation;

/** Where a foundation's description lies within the case's input; empty if it is the input itself. */
public record FieldPath(String prefix) {
    public static final FieldPath INPUT = new FieldPath("");

    /** The path of one of the description's fields, for faults and notes. */
    public String of(String field) {
        return prefix.isEmpty() ? field : prefix + "." + field;
    }
}
