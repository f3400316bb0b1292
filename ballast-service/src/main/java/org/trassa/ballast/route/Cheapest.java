package org.trassa.ballast.route;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The exact least-cost choice along a route (VSN 007-88 4.3), by dynamic programming: the cheapest layout that ends in
 * a method either carries that method on, or changes to it from the cheapest layout so far.
 */
final class Cheapest {
    /** A layout, by its last design. */
    private record Layout(
            int section, Design last, double cost, @Nullable Layout before) {}

    private Cheapest() {}

    /** The design for each section that has any, by the section's number. The others neither make nor hide a change. */
    static NavigableMap<Integer, Design> choose(List<Candidates> sections, double changePrice) {
        List<Layout> layouts = List.of();
        for (Candidates section : sections) {
            List<Layout> extended = new ArrayList<>();
            Layout best = cheapest(layouts);
            for (Design design : section.designs()) {
                Layout before = best;
                double cost = best == null ? 0 : best.cost() + changePrice;
                for (Layout layout : layouts) {
                    if (layout.last().method() == design.method() && layout.cost() <= cost) {
                        before = layout;
                        cost = layout.cost();
                    }
                }
                extended.add(new Layout(section.site().number(), design, cost + design.cost(), before));
            }
            layouts = extended.isEmpty() ? layouts : extended;
        }
        NavigableMap<Integer, Design> chosen = new TreeMap<>();
        for (Layout layout = cheapest(layouts); layout != null; layout = layout.before()) {
            chosen.put(layout.section(), layout.last());
        }
        return chosen;
    }

    private static @Nullable Layout cheapest(List<Layout> layouts) {
        Layout best = null;
        for (Layout layout : layouts) {
            if (best == null || layout.cost() < best.cost()) {
                best = layout;
            }
        }
        return best;
    }
}
