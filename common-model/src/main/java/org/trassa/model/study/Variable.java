package org.trassa.model.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input that a study varies, and the values that it may take. */
public sealed interface Variable {
    /** The path within the input: {@code spacing}, {@code layers[0].thickness}, or {@code discs[*].diameter} for all. */
    String input();

    /** Numbers from one end to the other: a step apart, so many points evenly spaced, or as the study sees fit. */
    record Range(
            String input,
            Setting from,
            Setting to,
            @Nullable Setting step,
            @Nullable Integer points) implements Variable {}

    /** These values and no others. */
    record Listed(String input, List<Setting> values) implements Variable {}
}
