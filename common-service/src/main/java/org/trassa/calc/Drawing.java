package org.trassa.calc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;

/** What a report should draw from a table. The strings name its columns. */
public sealed interface Drawing {
    Localized title();

    /**
     * Lines of the {@code y} columns, which share a unit, against {@code x}.
     *
     * @param series a column whose every distinct cell gets lines of its own
     * @param downward x is a depth, and runs down the page
     */
    record Curves(
            Localized title,
            String x,
            List<String> y,
            @Nullable String series,
            boolean downward) implements Drawing {}

    /** Stretches along a line, coloured by the words in {@code label}. */
    record Strip(Localized title, String from, String to, String label) implements Drawing {}

    /** A diagram round a ring. The angle is in degrees from the crown; half a ring is mirrored. */
    record Ring(Localized title, String angle, String value) implements Drawing {}

    /** Bars from the columns x1, y1, x2 and y2 (y up), coloured by the {@code force} column, tension positive. */
    record Truss(Localized title, String force) implements Drawing {}

    /** A cut through the ground, from the table that {@link GroundSketch} writes. */
    record Ground(Localized title) implements Drawing {}

    static Drawing curves(Localized title, String x, String... y) {
        return new Curves(title, x, List.of(y), null, false);
    }

    static Drawing downDepth(Localized title, String depth, String... y) {
        return new Curves(title, depth, List.of(y), null, true);
    }
}
