package org.trassa.ballast.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SoilCoverTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial PLAIN = Trial.of("ballast.soil-cover", """
            {'pipe': {'outerDiameter': '720 mm'}, 'axisDepth': '1.5 m', 'waterDepth': '0.4 m', 'crossing': 'swamp',
             'backfill': {'unitWeight': '17 kN/m3', 'particleUnitWeight': '26.5 kN/m3', 'voidRatio': 0.8,
                          'frictionAngle': '20 deg', 'cohesion': '3 kPa', 'modulus': '4 MPa', 'poissonRatio': 0.3}}""");

    @Test
    void aDrownedPipe() {
        // gamma_sb = 8.99972; column 0.72 (6.8 + 8.99972 x 0.817257) = 10.19166; W = 17.68 + 10.88966 = 28.56966;
        // sides 0.72 (28.56966 x 0.249328 + 3.15 / 0.970296) = 7.46615.
        assertThat(PLAIN.run().value("holdingCapacity")).isCloseTo(0.8 / 1.2 * (10.19166 + 7.46615), HAND);
    }

    @Test
    void aPipeWithItsAxisAboveTheWater() {
        // Column 17 x 0.72 x 1.217257 = 14.89922; sides 0.72 (38.25 x 0.249328 + 3.24643) = 9.20392.
        assertThat(capacity(1.7, 1.5)).isCloseTo(0.8 / 1.2 * (14.89922 + 9.20392), HAND);
    }

    @Test
    void theThreeBranchesJoin() {
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            double axis = 0.5 + 3 * random.nextDouble();
            for (double border : new double[] {axis - 0.36, axis}) {
                assertThat(capacity(border - 1e-8, axis)).isCloseTo(capacity(border + 1e-8, axis), within(1e-5));
            }
        }
    }

    @Test
    void deeperPipesAndLowerWaterNeverHoldLess() {
        Random random = new Random(6);
        for (int i = 0; i < 60; i++) {
            double axis = 0.4 + 2 * random.nextDouble();
            double level = -0.5 + 3 * random.nextDouble();
            double here = capacity(level, axis);
            assertThat(capacity(level + 0.2 * random.nextDouble(), axis)).isGreaterThanOrEqualTo(here);
            assertThat(capacity(level, axis + 0.2 * random.nextDouble())).isGreaterThan(here);
        }
        assertThat(capacity(-2, 1.5)).isEqualTo(capacity(0, 1.5));
    }

    @Test
    void theDiagramFallsUnlessThereIsGeotextile() {
        // gamma_sb = 9.27222: 0.8 (10.35200 + 0.72 (28.89939 x 0.249328 + 3.24643)) = 14.30187.
        // C = 0.012 x 4000 / (0.91 x 0.848528) x (1 - exp(-4.16667)) x 0.72 = 44.0636.
        Answer plain = PLAIN.run();
        assertThat(plain.value("ultimateHoldingCapacity")).isCloseTo(14.30187, HAND);
        assertThat(plain.value("coverStiffness")).isCloseTo(44.0636, HAND);
        assertThat(plain.value("softeningStiffness")).isCloseTo(14.30187 / 1.86, HAND);
        assertThat(plain.table("diagram").numbers("displacement"))
                .containsExactly(new double[] {0, 0.32457, 2.18457}, within(1e-4));
        assertThat(plain.table("diagram").numbers("load")).containsExactly(new double[] {0, 14.302, 0}, within(1e-3));
        Answer wrapped =
                PLAIN.with("geotextile", true).with("stiffnessFactor", 0.12).run();
        assertThat(wrapped.value("coverStiffness")).isCloseTo(440.636, HAND);
        assertThat(wrapped.table("diagram").numbers("load"))
                .containsExactly(new double[] {0, 21.453, 21.453}, within(1e-3));
    }

    @Test
    void stabilisedSoilIsInterpolatedInTableSix() {
        Answer table = PLAIN.withJson(
                        "backfill",
                        "{'stabilisedMoisture': 0.25, 'particleUnitWeight': '26.5 kN/m3', 'voidRatio': 0.8, 'poissonRatio': 0.3}")
                .run();
        Answer given = PLAIN.with("backfill.unitWeight", 1.715 * 9.81 + " kN/m3")
                .with("backfill.frictionAngle", "15.5 deg")
                .with("backfill.cohesion", "49.5 kPa")
                .with("backfill.modulus", "1.7 MPa")
                .run();
        assertThat(table.value("holdingCapacity")).isCloseTo(given.value("holdingCapacity"), HAND);
        assertThat(table.value("coverStiffness")).isCloseTo(given.value("coverStiffness"), HAND);
        assertThat(PLAIN.with("backfill.stabilisedMoisture", 0.2).run().faultPaths())
                .containsExactly("input.backfill.stabilisedMoisture");
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 11, 12, 40})
    void theDepthThatSufficesJustCarriesTheUplift(double uplift) {
        double depth = PLAIN.with("waterDepth", "0 m")
                .with("uplift", uplift + " kN/m")
                .run()
                .value("requiredAxisDepth");
        assertThat(capacity(0, depth)).isCloseTo(uplift, within(1e-6)).isGreaterThanOrEqualTo(uplift);
    }

    @Test
    void aPipeThatGoesDownIntoTheWaterGainsUplift() {
        // Dry at 1.5 m and drowned at the depth found: it gains 1.05 x 9.81 x 0.407150 = 4.19385 kN/m.
        double depth = PLAIN.with("waterDepth", "1.9 m")
                .with("uplift", "30 kN/m")
                .run()
                .value("requiredAxisDepth");
        assertThat(depth).isGreaterThan(2.26);
        assertThat(capacity(1.9, depth)).isCloseTo(34.19385, HAND);
    }

    @ParameterizedTest
    @CsvSource({
        "uplift, 30 kN/m, flotation",
        "stabilityUplift, 40 kN/m, stability",
        "slope, 3.1 deg, erosion",
        "crossing, narrow-river, outside-channel"
    })
    void eachCheckCanFailAlone(String path, String value, String check) {
        assertThat(Trial.example("ballast.soil-cover").with(path, value).run().failedChecks())
                .containsExactly(check);
    }

    @Test
    void aWetTrenchFailsAndAChannelAloneOnlyWarns() {
        assertThat(PLAIN.with("dryTrench", false).run().failedChecks()).containsExactly("dry-trench");
        Answer river = PLAIN.with("crossing", "wide-river").run();
        assertThat(river.status()).isEqualTo(Status.COMPUTED);
        assertThat(river.notes("warning")).hasSize(1);
    }

    private static double capacity(double level, double axis) {
        return PLAIN.with("waterDepth", level + " m")
                .with("axisDepth", axis + " m")
                .run()
                .value("holdingCapacity");
    }
}
