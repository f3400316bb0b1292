package org.trassa.support.trestle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trassa.model.support.BlockPosition;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.TrestleBlock;
import org.trassa.model.support.TrestleInput;
import org.trassa.support.loads.Strip;

/**
 * A temperature block along the route, in m from its start.
 *
 * @param fixedAt where the pipes are fixed: on the anchor support, else at the middle, or at the start of an end block
 */
record BlockPlan(List<Double> supports, double length, double spacing, OptionalInt anchor, double fixedAt) {
    private static final double SAME = RackGeometry.SAME_LENGTH;

    /** A point that carries load, and the length of route that it takes. */
    record Station(double position, double tributary) {}

    static BlockPlan of(TrestleInput input) {
        TrestleBlock block = input.block();
        List<Double> supports = block.supports();
        OptionalInt anchor = block.anchor() == null
                ? OptionalInt.empty()
                : OptionalInt.of(block.anchor().support() - 1);
        double unanchored = block.position() == BlockPosition.END ? 0 : block.length() / 2;
        return new BlockPlan(
                supports,
                block.length(),
                input.geometry().traverseSpacing().metres(),
                anchor,
                anchor.isPresent() ? supports.get(anchor.getAsInt()) : unanchored);
    }

    int spans() {
        return supports.size() - 1;
    }

    Strip span(int index) {
        return new Strip(supports.get(index), supports.get(index + 1));
    }

    /** The spans from the first to the last, with the overhangs that they carry. */
    Strip reach(int first, int last) {
        return new Strip(first == 0 ? 0 : supports.get(first), last == spans() - 1 ? length : supports.get(last + 1));
    }

    /** The span that holds the position; an overhang belongs to its end span. */
    int spanAt(double position) {
        int found = Collections.binarySearch(supports, position);
        return Math.max(0, Math.min(spans() - 1, found >= 0 ? found - 1 : -found - 2));
    }

    int nearestSupport(double position) {
        int span = spanAt(position);
        return position <= span(span).middle() ? span : span + 1;
    }

    /** The traverses of a reach: one on each support, the rest at even spacing, and one at the tip of an overhang. */
    List<Station> traverses(Strip reach) {
        double origin = supports.get(0);
        List<Double> positions = new ArrayList<>(List.of(reach.from()));
        for (long i = (long) Math.ceil((reach.from() - origin) / spacing);
                origin + i * spacing < reach.to() - 0.1;
                i++) {
            if (origin + i * spacing > reach.from() + 0.1) {
                positions.add(origin + i * spacing);
            }
        }
        positions.add(reach.to());
        int last = positions.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Station(
                        positions.get(i),
                        (positions.get(Math.min(i + 1, last)) - positions.get(Math.max(i - 1, 0))) / 2))
                .toList();
    }

    /** The length of route that a support carries (5.7); an end one also takes the lever of its overhang. */
    double tributary(int support) {
        double overhang = supports.get(0);
        double total = 0;
        for (int span = support - 1; span <= support; span++) {
            boolean beyond = span < 0 || span == spans();
            total += beyond
                    ? overhang
                            + overhang
                                    * overhang
                                    / (2 * span(span < 0 ? 0 : span - 1).length())
                    : span(span).length() / 2;
        }
        return total;
    }

    double longestTributary() {
        return IntStream.rangeClosed(0, spans())
                .mapToDouble(this::tributary)
                .max()
                .orElseThrow();
    }

    /** The greatest length of route whose friction passes through the strip on its way to the fixed point (4.30). */
    double frictionLength(Strip strip) {
        double before = strip.from() < fixedAt - SAME ? Math.min(strip.to(), fixedAt) : 0;
        double after = strip.to() > fixedAt + SAME ? length - Math.max(strip.from(), fixedAt) : 0;
        return Math.max(before, after);
    }

    /** The part of the block's process load that runs along the spans to reach the columns. */
    double processShare() {
        return anchor.isPresent() ? 0 : Math.max(fixedAt, length - fixedAt) / length;
    }

    /** The point that the climate's temperature does not move (5.5). */
    double stillAt() {
        return anchor.isPresent()
                ? fixedAt
                : supports.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}
