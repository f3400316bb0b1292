package org.trassa.seismic.springs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SoilSpringsTest {
    private static final Trial EXAMPLE = Trial.example("seismic.soil-springs");
    private static final Trial SAND = Trial.exampleFile("seismic/sto-example-5-site-2.json");

    @Test
    void backfillHoldsAlongAndAboveAndNativeSoilBesideAndBelow() {
        Answer answer = EXAMPLE.run();
        // Sand: K0 = 0.5, friction angle 0.43 * 30 deg.
        assertThat(answer.value("axialResistance"))
                .isCloseTo(Math.PI * 0.63 * 1.6 * 17 * 0.75 * Math.tan(Math.toRadians(12.9)), within(1e-9));
        assertThat(answer.value("upliftResistance")).isCloseTo(30 * 1.6 / (44 * 0.63) * 17 * 1.6 * 0.63, within(1e-9));

        Answer inClay = EXAMPLE.without("backfill").run();
        assertThat(inClay.value("lateralResistance")).isEqualTo(answer.value("lateralResistance"));
        assertThat(inClay.value("bearingResistance")).isEqualTo(answer.value("bearingResistance"));
        assertThat(inClay.value("axialResistance")).isGreaterThan(5 * answer.value("axialResistance"));
    }

    @Test
    void undrainedClayBearsAsPrandtlFound() {
        Answer answer = SAND.with("soil.cohesion", "40 kPa")
                .with("soil.frictionAngle", "0 deg")
                .with("soil.totalUnitWeight", "20 kN/m3")
                .run();
        double bearing = (2 + Math.PI) * 40 * 0.225 + 18 * 0.225 + Math.exp(-2.5) * 20 * 0.225 * 0.225 / 2;
        assertThat(answer.value("bearingResistance")).isCloseTo(bearing, withinPercentage(0.01));
        // Example 5 prints Nch = 6.714 at this depth.
        assertThat(answer.value("lateralResistance")).isCloseTo(6.714 * 40 * 0.225, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "dense-sand, 1 m, 0.003, 0.06, 0.01, 0.1",
        "loose-sand, 1 m, 0.005, 0.06, 0.02, 0.1",
        "stiff-clay, 1 m, 0.008, 0.06, 0.1, 0.2",
        "soft-clay, 0.8 m, 0.010, 0.052, 0.16, 0.2",
        "loose-sand, 8 m, 0.005, 0.15, 0.1, 0.1",
        "stiff-clay, 8 m, 0.008, 0.15, 0.2, 0.2"
    })
    void yieldDisplacementsOfAMetrePipe(
            String type, String depth, double axial, double lateral, double uplift, double bearing) {
        Answer answer = SAND.with("pipe.outerDiameter", "1 m")
                .with("soil.type", type)
                .with("axisDepth", depth)
                .run();
        assertThat(answer.table("springs").numbers("yieldDisplacement"))
                .containsExactly(new double[] {axial, lateral, uplift, bearing}, within(1e-12));
    }

    @Test
    void lateralFactorGrowsWithDepthAndFrictionAndIsHeldBeyondTheTable() {
        for (int angle = 20; angle <= 45; angle += 5) {
            for (int ratio = 1; ratio < 14; ratio += 2) {
                assertThat(lateralFactor(angle, ratio + 2))
                        .as("%d deg, H/D %d", angle, ratio)
                        .isGreaterThan(lateralFactor(angle, ratio));
                assertThat(lateralFactor(Math.max(20, angle - 3), ratio))
                        .isLessThanOrEqualTo(lateralFactor(angle, ratio));
            }
        }
        // 10.959 + 32.094 + 14.58 - 31.639 + 12.104; the printed minus would give 13.9.
        assertThat(lateralFactor(40, 18)).isCloseTo(38.098, within(0.002));
        assertThat(lateralFactor(40, 30)).isCloseTo(38.098, within(0.002));
        assertThat(SAND.with("axisDepth", "5 m").run().notes("warning")).anyMatch(note -> note.contains("H/D = 18"));
    }

    @Test
    void upliftFactorsStopAtTheirCaps() {
        Answer answer = SAND.with("soil.cohesion", "10 kPa")
                .with("soil.frictionAngle", "20 deg")
                .with("axisDepth", "4 m")
                .run();
        // Nq = 6.3994 at 20 deg, under 20 * 4 / (44 * 0.225) = 8.08.
        assertThat(answer.value("upliftResistance"))
                .isCloseTo(10 * 10 * 0.225 + 6.3994 * 18 * 4 * 0.225, withinPercentage(0.01));
    }

    @Test
    void givenEarthPressureAndFrictionReplaceTheDefaults() {
        Answer answer = SAND.with("soil.earthPressureCoefficient", 1.2)
                .with("frictionFactor", 0.6)
                .run();
        assertThat(answer.value("axialResistance"))
                .isCloseTo(Math.PI * 0.225 * 18 * 1.1 * Math.tan(Math.toRadians(19.2)), within(1e-9));
    }

    @Test
    void tablesServeABeamModel() {
        Answer answer = EXAMPLE.run();
        assertThat(answer.table("springs").numbers("nodeStiffness")[0])
                .isCloseTo(answer.value("axialResistance") / 0.005 * 0.5, within(1e-9));
        double[] forces = answer.table("curves").numbers("force");
        assertThat(forces[10]).isEqualTo(-answer.value("bearingResistance"));
        assertThat(forces[14]).isEqualTo(answer.value("upliftResistance"));
    }

    @Test
    void impossibleTrenchesAreRejectedWithEveryFault() {
        assertThat(SAND.with("soil.frictionAngle", "12 deg")
                        .with("axisDepth", "0.1 m")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.soil.frictionAngle", "input.axisDepth");
        assertThat(SAND.with("soil.frictionAngle", "0 deg").run().faultPaths())
                .containsExactly("input.soil.frictionAngle");
        assertThat(EXAMPLE.with("backfill.frictionAngle", "12 deg").run().status())
                .isEqualTo(Status.COMPUTED);
    }

    private static double lateralFactor(int angle, double depthRatio) {
        return SAND.with("pipe.outerDiameter", "1 m")
                        .with("soil.frictionAngle", angle + " deg")
                        .with("axisDepth", depthRatio + " m")
                        .run()
                        .value("lateralResistance")
                / (18 * depthRatio);
    }
}
