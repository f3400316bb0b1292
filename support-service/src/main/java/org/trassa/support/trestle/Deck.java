package org.trassa.support.trestle;

import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.TrestleInput;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.Wind;

/**
 * A level of the trestle that takes load across the route: a tier, or the bottom chord under a lone tier.
 *
 * @param rise its height above the columns' tops, in m
 * @param toTop the part of its horizontal loads that goes to the top chord
 * @param share its part of the vertical and the process loads (4.13, 4.29)
 * @param wind in kN/m
 */
record Deck(OptionalInt tier, double rise, double toTop, double share, Amount wind) {

    static List<Deck> of(TrestleInput input, Layout layout, Wind wind, Worksheet sheet) {
        double depth = input.span().depth();
        double stub = input.frame() == null ? 0 : sizeOr(input.frame().stub(), 0);
        List<Amount> winds = wind.onTrestle(depth, sheet);
        RackGeometry geometry = input.geometry();
        boolean truss = input.span().truss() != null;
        if (truss && winds.size() == 1) {
            double below = wind.bottomChordShare(depth);
            return List.of(
                    new Deck(OptionalInt.empty(), stub, 0, 0, winds.get(0).times(below)),
                    new Deck(OptionalInt.of(0), stub + depth, 1, 1, winds.get(0).times(1 - below)));
        }
        List<Deck> decks = new ArrayList<>();
        for (int tier = 0; tier < winds.size(); tier++) {
            double above = geometry.height(tier) - geometry.height(0);
            double toTop = tier == 0 ? 0 : above / (geometry.topHeight() - geometry.height(0));
            decks.add(new Deck(
                    OptionalInt.of(tier),
                    stub + (truss ? toTop * depth : depth + above),
                    toTop,
                    layout.tierShare(tier),
                    winds.get(tier)));
        }
        return decks;
    }

    /** The part of its horizontal loads that goes to the top or the bottom chord. */
    double toChord(boolean top) {
        return top ? toTop : 1 - toTop;
    }
}
