package org.trassa.support.member;

import org.trassa.support.loads.Amount;

/**
 * What the loads of one vertical plane do to a column, in kN and m.
 *
 * @param axial the compression at the base that they add
 * @param peak the greatest design moment anywhere up the column, each load taken the worse way
 * @param sway the top's movement under the same loads at each level
 * @param link the force in the pipe that holds the column, or in the worst brace
 */
public record Effects(Amount axial, Amount shear, Amount moment, double peak, Amount sway, Amount link) {
    static final Effects NONE = new Effects(Amount.ZERO, Amount.ZERO, Amount.ZERO, 0, Amount.ZERO, Amount.ZERO);

    /** The effects of a unit load. */
    record PerUnit(double axial, double shear, double moment, double peak, double sway, double link) {
        /** For a load that may act either way. */
        PerUnit either() {
            return new PerUnit(
                    Math.abs(axial), Math.abs(shear), Math.abs(moment), peak, Math.abs(sway), Math.abs(link));
        }

        /** For the mirror image of the load and of the column. */
        PerUnit mirrored() {
            return new PerUnit(axial, -shear, -moment, peak, -sway, link);
        }
    }

    Effects plus(PerUnit unit, Amount load) {
        return new Effects(
                axial.plus(load.times(unit.axial())),
                shear.plus(load.times(unit.shear())),
                moment.plus(load.times(unit.moment())),
                peak + Math.abs(load.design()) * unit.peak(),
                sway.plus(load.times(unit.sway())),
                link.plus(load.times(unit.link())));
    }
}
