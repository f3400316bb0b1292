package org.trassa.support.pile;

import java.util.List;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Plane;

/**
 * A pile under one combination, in both planes.
 *
 * @param aboveGround the forces at the ends of each straight stretch of the moment diagram, from the top down
 */
record LoadedPile(Localized name, double axial, BentPile inX, BentPile inY, List<Station> aboveGround) {

    /** A section above the ground, where depths are negative. */
    record Station(Localized title, double depth, ForceSet forces) {}

    private static final Localized HEAD = Text.of("Head", "Голова");

    /** A pile with nothing but these forces on its head, a free length above the ground. */
    static LoadedPile headed(ForceSet head, double freeLength, BentPile inX, BentPile inY) {
        return new LoadedPile(
                head.name(),
                head.axial(),
                inX,
                inY,
                freeLength > 0 ? List.of(new Station(HEAD, -freeLength, head)) : List.of());
    }

    BentPile in(Plane plane) {
        return plane.pick(inX, inY);
    }

    /** The forces in a buried section; the axial force does not change down the pile, by (15) of appendix 2. */
    ForceSet at(double depth) {
        return new ForceSet(name, axial, inX.shear(depth), inY.shear(depth), inX.moment(depth), inY.moment(depth));
    }
}
