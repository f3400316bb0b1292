package org.trassa.support.loads;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;

/**
 * A vertical load that lies within one zone of a traverse, in kN.
 *
 * @param full in operation
 * @param empty the least that stays: the empty pipe or the bare walkway, with the favourable factor
 * @param overload the hydraulic test or the upset, whichever is heavier; only one pipe has it at a time
 */
public record Weight(
        int tier,
        Strip place,
        Amount full,
        Amount empty,
        @Nullable Overload overload) {
    /** The whole weight of a pipe in an exceptional state. */
    public record Overload(Localized cause, Amount amount) {}

    /** The same load cut at the columns. */
    List<Weight> byZone(Stance stance) {
        List<Weight> pieces = new ArrayList<>();
        for (Strip zone : stance.zones()) {
            Strip piece = new Strip(Math.max(zone.from(), place.from()), Math.min(zone.to(), place.to()));
            if (piece.length() > 1e-9) {
                double part = piece.length() / place.length();
                pieces.add(new Weight(tier, piece, full.times(part), empty.times(part), null));
            }
        }
        return pieces;
    }
}
