package org.trassa.support.member;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.model.text.Text;
import org.trassa.support.loads.AlongLoads;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Arranged;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Strip;
import org.trassa.support.loads.Weight;
import org.trassa.support.loads.Worst;

/**
 * What acts on one traverse.
 *
 * @param eachZone whether each cantilever and the span are loaded on their own
 * @param rolling the moment of each of the first places of the loads along the route, from its roller's travel
 * @param heldAt the places that hold the traverse along the route: its columns, or the pipe it is tied to
 * @param strutForce its compression as a strut, in kN
 */
public record TraverseLoads(
        List<Weight> weights,
        boolean eachZone,
        AlongLoads along,
        List<Amount> rolling,
        Strip heldAt,
        double strutForce) {

    public static TraverseLoads sliding(Layout layout, int tier, Stance stance, double strutForce) {
        return new TraverseLoads(
                layout.weights(tier),
                layout.listsPipes(),
                layout.sliding(tier),
                layout.rolling(tier),
                stance.between(),
                strutForce);
    }

    public static TraverseLoads fixed(Layout layout, int tier, Stance stance, double strutForce) {
        return new TraverseLoads(
                layout.weights(tier),
                layout.listsPipes(),
                layout.fixed(tier).orElseThrow(),
                List.of(),
                stance.between(),
                strutForce);
    }

    /** The same traverse held by a pipe, while each column pulls at it with this force. */
    public TraverseLoads tiedAt(double offset, Stance stance, Amount columnForce) {
        int first = along.places().size();
        List<Strip> places = new ArrayList<>(along.places());
        stance.sides().forEach(side -> places.add(Strip.at(stance.offset(side))));
        AlongLoads withColumns = new Arranged(places, influence -> {
            Worst friction = along.worst(influence);
            double share =
                    IntStream.range(first, places.size()).mapToDouble(influence).sum();
            return new Worst(
                    friction.amount().plus(columnForce.times(Math.abs(share))),
                    Text.of("{}, and the columns' pull", "{}, отпор колонн", friction.cause()));
        });
        return new TraverseLoads(weights, eachZone, withColumns, rolling, Strip.at(offset), strutForce);
    }
}
