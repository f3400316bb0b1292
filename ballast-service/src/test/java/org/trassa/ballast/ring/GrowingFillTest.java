package org.trassa.ballast.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowingFillTest {
    @Test
    void slowFillingReachesTheSteadyParabola() {
        // The water leaves as fast as the load comes: U = (1 - x^2) / (2 T).
        GrowingFill fill = new GrowingFill(4000, 0);
        assertThat(fill.pressureAt(0)).isCloseTo(1.0 / 8000, withinPercentage(0.1));
        assertThat(fill.pressureAt(0.6)).isCloseTo(0.64 / 8000, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.0005, 0", "0.02, 0", "0.3, 0", "0.1, 0.37"})
    void suddenFillingDecaysAsTerzaghisTriangle(double rest, double height) {
        double expected = 0;
        for (int k = 0; k < 500; k++) {
            double m = (k + 0.5) * Math.PI;
            expected += 2 / (m * m) * Math.cos(m * height) * Math.exp(-m * m * rest);
        }
        assertThat(new GrowingFill(1e-10, rest).pressureAt(height)).isCloseTo(expected, within(1e-3));
    }

    /** Explicit finite differences in which the layer gains a cell, and its load, at even intervals. */
    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.4, 0", "0.4, 0.15", "1.9, 0.38"})
    void agreesWithALayerBuiltCellByCell(double growth, double rest) {
        int cells = 100;
        double[] pressure = new double[cells];
        for (int top = 1; top <= cells; top++) {
            // Half of a cell's time passes before it is placed and half after; its load comes steadily.
            drain(pressure, top, growth / cells * (top == cells ? 0.5 : 1), 1 / growth);
        }
        drain(pressure, cells, rest, 0);
        GrowingFill fill = new GrowingFill(growth, rest);
        assertThat(fill.pressureAt(0.005)).isCloseTo(pressure[0], withinPercentage(1));
        assertThat(fill.pressureAt(0.505)).isCloseTo(pressure[50], withinPercentage(1));
    }

    private static void drain(double[] pressure, int top, double time, double loadRate) {
        double span = time * pressure.length * pressure.length;
        int steps = (int) Math.ceil(4 * span);
        for (int step = 0; step < steps; step++) {
            double below = pressure[0];
            for (int i = 0; i < top; i++) {
                double here = pressure[i];
                double above = i + 1 < top ? pressure[i + 1] : -here;
                pressure[i] += (span * (below - 2 * here + above) + loadRate * time) / steps;
                below = here;
            }
        }
    }

    @Test
    void pressureFallsWithTimeAndDoesNotJumpWhenFillingEnds() {
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            double growth = Math.pow(10, -3 + 5 * random.nextDouble());
            double height = 0.9 * random.nextDouble();
            double filled = new GrowingFill(growth, 0).pressureAt(height);
            assertThat(new GrowingFill(growth, 1e-9).pressureAt(height)).isCloseTo(filled, withinPercentage(0.1));
            assertThat(new GrowingFill(growth, 0.2).pressureAt(height)).isLessThan(filled);
            assertThat(new GrowingFill(2 * growth, 0).pressureAt(height)).isLessThanOrEqualTo(filled + 1e-7);
        }
    }
}
