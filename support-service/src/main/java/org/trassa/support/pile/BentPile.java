package org.trassa.support.pile;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The buried part of a loaded pile in one plane: appendix 2 (12)-(14). Depths are true depths, in m. */
final class BentPile {
    private static final int SCAN = 12;

    private final LateralPile pile;
    private final double groundShear;
    private final double groundMoment;
    private final double groundDisplacement;
    private final double groundRotation;
    private final ElasticLine line;

    BentPile(LateralPile pile, double shear, double moment, double displacement, double rotation) {
        this.pile = pile;
        groundShear = shear;
        groundMoment = moment;
        groundDisplacement = displacement;
        groundRotation = rotation;
        line = new ElasticLine(
                displacement, -rotation / pile.alpha(), moment / momentScale(), shear / (momentScale() * pile.alpha()));
    }

    LateralPile pile() {
        return pile;
    }

    double groundShear() {
        return groundShear;
    }

    double groundMoment() {
        return groundMoment;
    }

    double groundDisplacement() {
        return groundDisplacement;
    }

    double groundRotation() {
        return groundRotation;
    }

    double displacement(double depth) {
        return depth > pile.activeDepth() ? 0 : line.deflection(pile.alpha() * depth);
    }

    double pressure(double depth) {
        return pile.proportionality() * depth * displacement(depth);
    }

    double moment(double depth) {
        return depth >= pile.activeDepth() ? 0 : momentScale() * line.moment(pile.alpha() * depth);
    }

    double shear(double depth) {
        return depth >= pile.activeDepth() ? 0 : momentScale() * pile.alpha() * line.shear(pile.alpha() * depth);
    }

    /** The depth of the moment that is greatest in size: the surface, or a place where the shear changes sign. */
    double depthOfPeakMoment() {
        return peak(this::moment, this::shear);
    }

    /** The depth of the shear that is greatest in size: the surface, or a place where the pressure changes sign. */
    double depthOfPeakShear() {
        return peak(this::shear, this::displacement);
    }

    private double peak(UnivariateFunction force, UnivariateFunction rate) {
        double best = 0;
        double greatest = Math.abs(force.value(0));
        double from = 0;
        double rateFrom = rate.value(0);
        for (int i = 1; i <= SCAN; i++) {
            double to = i == SCAN ? pile.activeDepth() : pile.activeDepth() * i / SCAN;
            double rateTo = rate.value(to);
            if (rateFrom != 0 && rateFrom * rateTo <= 0) {
                double depth = rateTo == 0 ? to : new BrentSolver(1e-14, 1e-10, 0).solve(200, rate, from, to);
                double size = Math.abs(force.value(depth));
                if (size > greatest) {
                    greatest = size;
                    best = depth;
                }
            }
            from = to;
            rateFrom = rateTo;
        }
        return best;
    }

    private double momentScale() {
        return pile.alpha() * pile.alpha() * pile.stiffness();
    }
}
