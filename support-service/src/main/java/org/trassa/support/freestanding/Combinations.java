package org.trassa.support.freestanding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.ColumnLoad;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.Side;
import org.trassa.support.loads.Stance;
import org.trassa.support.member.ColumnActions;

/**
 * The combinations for the columns of a free-standing support: each state of the pipes, with the wind either way, and
 * near a bend with friction both along the route and at an angle to it.
 *
 * @param wind on each tier of the whole support
 */
record Combinations(Rack rack, Layout layout, List<Amount> wind, Amount branch, Amount traverseWeight) {

    List<ColumnActions> all() {
        Stance stance = rack.stance();
        List<ColumnActions> all = new ArrayList<>();
        for (Side side : stance.sides()) {
            for (LoadState state : stance.states()) {
                Layout.ColumnCase own = layout.onColumn(side, state);
                for (boolean toRight : List.of(true, false)) {
                    all.add(actions(side, state, own, toRight, false));
                    if (rack.nearBend()) {
                        all.add(actions(side, state, own, toRight, true));
                    }
                }
            }
        }
        return all;
    }

    Combinations withoutWind() {
        return new Combinations(rack, layout, Collections.nCopies(wind.size(), Amount.ZERO), branch, traverseWeight);
    }

    static Localized skewed(Localized name) {
        return Text.of("{}, friction at an angle", "{}, трение под углом", name);
    }

    ColumnActions actions(Side side, LoadState state, Layout.ColumnCase own, boolean toRight, boolean skew) {
        int columns = rack.geometry().columnCount();
        Amount traverse = (state.light() ? traverseWeight.favourable() : traverseWeight).times(1.0 / columns);
        List<ColumnActions.Level> levels = new ArrayList<>();
        for (int tier = 0; tier < rack.tiers(); tier++) {
            ColumnLoad load = own.tiers().get(tier);
            // Each column is given its own worst friction, so the support as a whole is given it once for each.
            Amount across = wind.get(tier)
                    .plus(branch.times(own.working() ? layout.tierShare(tier) : 0))
                    .plus(load.skewAcross().times(skew ? columns : 0));
            levels.add(new ColumnActions.Level(
                    load.vertical().plus(traverse),
                    skew ? load.skewAlong() : load.along().amount(),
                    load.rolling(),
                    across,
                    load.leaning()));
        }
        Localized name = skew ? skewed(own.name()) : own.name();
        return new ColumnActions(
                ColumnActions.named(side, name, toRight),
                side,
                toRight,
                state.light(),
                levels,
                Amount.sum(own.tiers(), ColumnLoad::twist),
                false);
    }
}
