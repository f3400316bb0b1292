package org.trassa.support.loads;

import java.util.List;
import java.util.Optional;
import org.trassa.model.text.Localized;

/** The loads of the pipes on each tier, whether they are listed or only their sum is known. Tiers count from 0. */
public interface Layout {
    /** The normative vertical load per metre of route, in kN/m. */
    double loadPerMetre();

    /** The tier's part of that load. */
    double tierShare(int tier);

    List<Weight> weights(int tier);

    /** Whether each zone of a traverse is loaded on its own, and not only the span and the cantilevers together. */
    boolean listsPipes();

    /** The friction on a traverse whose pipes move. */
    AlongLoads sliding(int tier);

    /** The loads on a traverse whose pipes are fixed, if the case gives what they need. */
    Optional<AlongLoads> fixed(int tier);

    /** The roller's travel at each of the places of the tier's loads along the route, times the weight there. */
    List<Amount> rolling(int tier);

    ColumnCase onColumn(Side side, LoadState state);

    /**
     * The loads on one column in one state.
     *
     * @param working whether there are pipes to pull at branches and anchors
     */
    record ColumnCase(Localized name, List<ColumnLoad> tiers, boolean working) {
        public Amount vertical() {
            return Amount.sum(tiers, ColumnLoad::vertical);
        }

        public Amount along() {
            return Amount.sum(tiers, tier -> tier.along().amount());
        }
    }
}
