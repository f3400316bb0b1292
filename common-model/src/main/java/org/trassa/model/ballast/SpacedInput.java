package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** The fields of every kind that holds the pipe at intervals. */
public interface SpacedInput {
    Pipe pipe();

    /** The load of the flotation check. */
    @Nullable
    LineLoad uplift();

    /** The load of the overall stability check. */
    @Nullable
    LineLoad stabilityUplift();

    /** From centre to centre. */
    @Nullable
    Length spacing();

    /** Of the stretch to be held. */
    @Nullable
    Length length();

    @Nullable
    SpanLimits limits();

    /** Adds the faults of these fields. */
    default void validateSpacing(Faults faults) {
        if (uplift() == null && (spacing() != null || length() != null || limits() != null)) {
            faults.missing(
                    "uplift",
                    "Without the uplift, spacing, length and limits cannot be worked. Give it, or leave them out.");
        }
        if (limits() != null) {
            pipe().requireStiffness(faults);
        }
    }
}
