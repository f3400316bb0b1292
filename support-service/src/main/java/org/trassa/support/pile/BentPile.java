package org.trassa.support.pile;

import java.util.ArrayList;
import java.util.List;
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

    // Found once, since several piles of a support bend alike.
    private double peakMomentDepth = Double.NaN;
    private double peakShearDepth = Double.NaN;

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

    /** The forces and the pressure on the ground at one depth. */
    record Ordinates(double depth, double moment, double shear, double pressure) {}

    /** The diagrams at the ends of equal stretches of the active depth, from the surface down. */
    List<Ordinates> diagrams(int stretches) {
        double[] depths = new double[stretches + 1];
        double[] reduced = new double[depths.length];
        for (int i = 0; i <= stretches; i++) {
            depths[i] = pile.activeDepth() * ((double) i / stretches);
            reduced[i] = pile.alpha() * depths[i];
        }
        double[] moments = line.moments(reduced);
        double[] shears = line.shears(reduced);
        double[] deflections = line.deflections(reduced);
        // The tip is free.
        moments[stretches] = 0;
        shears[stretches] = 0;
        List<Ordinates> diagrams = new ArrayList<>(depths.length);
        for (int i = 0; i <= stretches; i++) {
            diagrams.add(new Ordinates(
                    depths[i],
                    momentScale() * moments[i],
                    momentScale() * pile.alpha() * shears[i],
                    pile.proportionality() * depths[i] * deflections[i]));
        }
        return diagrams;
    }

    /** The depth of the moment that is greatest in size: the surface, or a place where the shear changes sign. */
    double depthOfPeakMoment() {
        if (Double.isNaN(peakMomentDepth)) {
            double[] shears = line.shears(reducedScan());
            for (int i = 0; i < SCAN; i++) {
                shears[i] *= momentScale() * pile.alpha();
            }
            // The tip is free.
            shears[SCAN - 1] = 0;
            peakMomentDepth = peak(this::moment, this::shear, shears);
        }
        return peakMomentDepth;
    }

    /** The depth of the shear that is greatest in size: the surface, or a place where the pressure changes sign. */
    double depthOfPeakShear() {
        if (Double.isNaN(peakShearDepth)) {
            peakShearDepth = peak(this::shear, this::displacement, line.deflections(reducedScan()));
        }
        return peakShearDepth;
    }

    /** The bottom of one of the stretches that are scanned for a change of sign. */
    private double scanned(int stretch) {
        return stretch == SCAN - 1 ? pile.activeDepth() : pile.activeDepth() * (stretch + 1) / SCAN;
    }

    private double[] reducedScan() {
        double[] depths = new double[SCAN];
        for (int i = 0; i < SCAN; i++) {
            depths[i] = pile.alpha() * scanned(i);
        }
        return depths;
    }

    private double peak(UnivariateFunction force, UnivariateFunction rate, double[] scannedRates) {
        double best = 0;
        double greatest = Math.abs(force.value(0));
        double from = 0;
        double rateFrom = rate.value(0);
        for (int i = 0; i < SCAN; i++) {
            double to = scanned(i);
            double rateTo = scannedRates[i];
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
