package org.trassa.support.trestle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.trassa.model.text.Localized;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.RouteLoads;
import org.trassa.support.loads.Side;

/**
 * The loads on one line of spans in one state of the pipes. The lists go by deck.
 *
 * @param pipes in kN/m
 * @param vertical the same with the span's own weight
 * @param friction in kN/m
 * @param process this line's part of the load on the block, in kN
 */
record LineLoads(
        Side side,
        LoadState state,
        Localized name,
        boolean working,
        List<Amount> pipes,
        List<Amount> vertical,
        List<Amount> friction,
        List<Amount> process) {

    static List<LineLoads> all(Rack rack, Layout layout, List<Deck> decks, Amount ownWeight, Amount blockLoad) {
        List<LineLoads> all = new ArrayList<>();
        for (Side side : rack.stance().sides()) {
            List<Amount> onLine = RouteLoads.onLine(rack, layout, blockLoad, side);
            for (LoadState state : rack.stance().states()) {
                Layout.ColumnCase loads = layout.onColumn(side, state);
                Amount own = state.light() ? ownWeight.favourable() : ownWeight;
                IntFunction<Amount> pipes =
                        tier -> loads.tiers().get(tier).vertical().times(1 / rack.spacing());
                all.add(new LineLoads(
                        side,
                        state,
                        loads.name(),
                        loads.working(),
                        byDeck(decks, pipes),
                        byDeck(decks, tier -> pipes.apply(tier).plus(own.times(layout.tierShare(tier)))),
                        byDeck(
                                decks,
                                tier -> loads.tiers().get(tier).along().amount().times(1 / rack.spacing())),
                        byDeck(decks, tier -> loads.working() ? onLine.get(tier) : Amount.ZERO)));
            }
        }
        return all;
    }

    Amount totalVertical() {
        return Amount.sum(vertical.stream());
    }

    private static List<Amount> byDeck(List<Deck> decks, IntFunction<Amount> ofTier) {
        return decks.stream()
                .map(deck -> deck.tier().isPresent() ? ofTier.apply(deck.tier().getAsInt()) : Amount.ZERO)
                .toList();
    }
}
