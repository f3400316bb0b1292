package org.trassa.ballast.ring;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Excess pore pressure in a layer that grew at a steady rate on a watertight base and then rested, drained at the top.
 * The growth is Gibson's solution (Geotechnique 8, 1958); the rest is Terzaghi's series from that starting state.
 * Heights are fractions of the final thickness, and pressures fractions of the layer's submerged weight.
 */
final class GrowingFill {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(40);
    private static final int INTERVALS = 64;
    private static final double KERNEL_REACH = 7;
    private static final double NEGLIGIBLE = 1e-12;

    private final double growthFactor;
    private final double[] modes;

    /** Each factor is the coefficient of consolidation times that period, over the square of the final thickness. */
    GrowingFill(double growthFactor, double restFactor) {
        this.growthFactor = growthFactor;
        this.modes = restFactor > 0 ? decayedModes(restFactor) : new double[0];
    }

    double pressureAt(double height) {
        double pressure = modes.length == 0 ? whenFilled(height) : 0;
        for (int k = 0; k < modes.length && modes[k] != 0; k++) {
            pressure += modes[k] * StrictMath.cos(wavenumber(k) * height);
        }
        // The pore water carries between nothing and all of the weight above; the series may overshoot by a hair.
        return Math.max(0, Math.min(pressure, 1 - height));
    }

    /** Gibson's integral, written as the mean of s tanh(s / 2T) under a bell curve of variance 2T about the height. */
    private double whenFilled(double height) {
        double spread = Math.sqrt(2 * growthFactor);
        double from = Math.max(0, height - KERNEL_REACH * spread);
        double half = (height + KERNEL_REACH * spread - from) / 2;
        double integral = half
                * RULE.integrate(x -> {
                    double s = from + half * (1 + x);
                    return s
                            * StrictMath.tanh(s / (2 * growthFactor))
                            * (bell((s - height) / spread) + bell((s + height) / spread));
                });
        return 1 - integral / (spread * Math.sqrt(2 * Math.PI));
    }

    /**
     * {@link #whenFilled} at evenly spaced heights. Where the bell spans the whole layer, all heights share one set of
     * nodes, and the bell goes from each height to the next by a product instead of an exponential.
     */
    private double[] profileWhenFilled() {
        double[] profile = new double[INTERVALS];
        double spread = Math.sqrt(2 * growthFactor);
        if (KERNEL_REACH * spread < 1) {
            Arrays.setAll(profile, j -> whenFilled((double) j / INTERVALS));
            return profile;
        }
        Arrays.fill(profile, 1);
        double half = (1 + KERNEL_REACH * spread) / 2;
        double stride = 1.0 / INTERVALS / spread;
        double narrowing = StrictMath.exp(-stride * stride);
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double s = half * (1 + RULE.getPoint(i));
            double toward = half
                    * RULE.getWeight(i)
                    * s
                    * StrictMath.tanh(s / (2 * growthFactor))
                    * bell(s / spread)
                    / (spread * Math.sqrt(2 * Math.PI));
            double away = toward;
            double towardRatio = StrictMath.exp(stride * (s / spread - stride / 2));
            double awayRatio = narrowing / towardRatio;
            for (int j = 0; j < INTERVALS; j++) {
                profile[j] -= toward + away;
                toward *= towardRatio;
                away *= awayRatio;
                towardRatio *= narrowing;
                awayRatio *= narrowing;
            }
        }
        return profile;
    }

    private double[] decayedModes(double restFactor) {
        double[] start = profileWhenFilled();
        double[] amplitudes = new double[INTERVALS];
        for (int k = 0; k < INTERVALS; k++) {
            double decay = StrictMath.exp(-wavenumber(k) * wavenumber(k) * restFactor);
            if (decay < NEGLIGIBLE) {
                break;
            }
            double sum = start[0] / 2;
            for (int j = 1; j < INTERVALS; j++) {
                sum += start[j] * StrictMath.cos(wavenumber(k) * j / INTERVALS);
            }
            amplitudes[k] = 2 * sum / INTERVALS * decay;
        }
        return amplitudes;
    }

    private static double wavenumber(int mode) {
        return (mode + 0.5) * Math.PI;
    }

    private static double bell(double x) {
        return StrictMath.exp(-x * x / 2);
    }
}
