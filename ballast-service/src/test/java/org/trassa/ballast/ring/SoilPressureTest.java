package org.trassa.ballast.ring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SoilPressureTest {
    private static final double TONNE = 9.80665;
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial PRINTED = Trial.exampleFile("ballast/malyshev-example.json");
    private static final Trial STEEL = Trial.example("ballast.soil-pressure");

    /** Dry soil with P = 25 x 0.6 x 20 = 300 kPa, q = 150 kPa and nu = 1/3, round a ring of mean radius 0.999 m. */
    private static final Trial THIN = Trial.of("ballast.soil-pressure", """
            {'pipe': {'outerDiameter': '2 m', 'wallThickness': '2 mm', 'elasticModulus': '200 GPa', 'poissonRatio': 0.3},
             'axisDepth': '20 m', 'waterDepth': '30 m',
             'soil': {'particleUnitWeight': '25 kN/m3', 'porosity': 0.4, 'moisture': 0, 'lateralCoefficient': 0.5, 'modulus': '40 MPa'}}""");

    @Test
    void printedExample() {
        // The paper rounds xi from 0.736 to 0.73, which raises its second harmonics by 2 %.
        Answer answer = PRINTED.run();
        assertThat(answer.status()).isEqualTo(Status.COMPUTED);
        assertThat(answer.value("verticalPressure")).isCloseTo(132 * TONNE, withinPercentage(0.2));
        assertThat(answer.value("lateralPressure")).isCloseTo(97.3 * TONNE, withinPercentage(0.3));
        assertThat(answer.value("stiffnessRatio")).isCloseTo(0.112, within(0.001));
        assertThat(answer.value("uniformPressure")).isCloseTo(160.5 * TONNE, withinPercentage(1.6));
        assertThat(answer.value("crownMoment")).isCloseTo(9.4 * TONNE, withinPercentage(2));
        assertThat(answer.value("crownThrust")).isCloseTo(114.6 * TONNE, withinPercentage(1.5));
        assertThat(answer.value("crownPressure") / answer.value("verticalPressure"))
                .isCloseTo(1.5, within(0.05));
        assertThat(answer.value("springlinePressure") / answer.value("lateralPressure"))
                .isCloseTo(1.25, within(0.05));
    }

    @Test
    void moistSoilOverTheWaterTable() {
        // Skeleton 15 (20 + 0.2 x 6) = 318; water 9.81 x 0.4 x 14 = 54.936; pores 9.81 (14 + 2) = 156.96 kPa.
        Answer answer = THIN.with("waterDepth", "6 m")
                .with("soil.moisture", 0.2)
                .with("excessHead", "2 m")
                .run();
        assertThat(answer.value("verticalPressure")).isCloseTo(372.936, HAND);
        assertThat(answer.value("effectivePressure")).isCloseTo(372.936 - 156.96, HAND);
        assertThat(answer.value("lateralPressure")).isCloseTo(0.5 * 215.976 + 156.96, HAND);
    }

    @Test
    void waterBelowThePipeLeavesTheSkeletonsCoefficient() {
        Answer answer = THIN.with("soil.moisture", 0.2).run();
        assertThat(answer.value("verticalPressure")).isCloseTo(360, HAND);
        assertThat(answer.value("lateralRatio")).isCloseTo(0.5, HAND);
        assertThat(answer.notes("default-used")).anyMatch(note -> note.contains("excessHead"));
    }

    @Test
    void rigidLimitIsTheRigidInclusion() {
        // With nu = 1/3: a bonded inclusion takes 2 (1 - nu) / (3 - 4 nu) = 0.8 in pressure and in shear, a smooth one
        // 6 (1 - nu) / (5 - 6 nu) = 4/3 in pressure. The mean stress, 225 kPa, is raised by 2 (1 - nu).
        Answer answer = THIN.with("pipe.wallThickness", "20 cm")
                .with("soil.modulus", "1 kPa")
                .run();
        assertThat(answer.value("bondP2")).isCloseTo(0.8, HAND);
        assertThat(answer.value("bondT2")).isCloseTo(0.8, HAND);
        assertThat(answer.value("bondP3")).isCloseTo(-0.4, HAND);
        assertThat(answer.value("bondT3")).isCloseTo(-0.4, HAND);
        assertThat(answer.value("slipP2")).isCloseTo(4.0 / 3, HAND);
        assertThat(answer.value("uniformPressure")).isCloseTo(300, HAND);
        assertThat(answer.value("crownMoment")).isCloseTo(0.81 * 150 * 4 / 9, HAND);
        assertThat(answer.value("springlineThrust")).isCloseTo(0.9 * (300 + 0.8 * 150), HAND);
    }

    @Test
    void flexibleLimitOvalisesAsAnUnlinedHoleAndDoesNotBend() {
        // Kirsch: the hole's wall moves (P - q) R (1 - nu) / G = 150 x (2/3) / 15000 m. A smooth membrane keeps
        // that shape. A bonded one cannot stretch, and moves 2 / (3 - 2 nu) = 6/7 as far.
        // The ring works at its mean radius, hence 0.999^4.
        Answer answer = THIN.run();
        double scale = Math.pow(0.999, 4);
        assertThat(ovalisation(answer.table("bondedRing"))).isCloseTo(scale * 150 * 4 / 7 / 15_000, HAND);
        assertThat(answer.value("slipP2")).isCloseTo(0, within(1e-4));
        assertThat(answer.value("maxMoment")).isLessThan(1e-4 * 150 / 4);
        assertThat(ovalisation(answer.table("ring"))).isCloseTo(scale * 150 * 2 / 3 / 15_000, HAND);
    }

    private static double ovalisation(Table ring) {
        double[] inward = ring.numbers("radialDisplacement");
        return (inward[0] + inward[12] - 2 * inward[6]) / 4;
    }

    @Test
    void elasticSolutionAtThePrintedStiffness() {
        // Hoeg's smooth ring: 12 (1 - nu) / (2 F + 5 - 6 nu) with F = 2 alpha / (1 + nu) = 0.1752 gives 2.357.
        Answer answer = PRINTED.without("chart").run();
        assertThat(2 * answer.value("slipP2")).isCloseTo(2.357, within(0.001));
        assertThat(2 * answer.value("bondP2") + answer.value("bondT2")).isCloseTo(2.07, within(0.005));
        assertThat(answer.value("crownMoment")).isCloseTo(0.64 / 6 * 2.357 * 341.07, withinPercentage(0.05));
        assertThat(answer.notes("substitute-method")).anyMatch(note -> note.contains("5 %"));
        assertThat(PRINTED.without("chart").with("contact", "bond").run().value("crownMoment"))
                .isCloseTo(0.64 / 6 * 2.07 * 341.07, withinPercentage(0.2));
    }

    /** Whatever the loads, the soil at the ring must move as the ring does; checked with the hole's own flexibility. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void soilAndRingMoveTogether(int n) {
        Answer answer = THIN.with("soil.modulus", "4 kPa").run();
        double free = n == 2 ? 75 : -150.0 / 20 / 4;
        double kappa = 5.0 / 3;
        double compliance = Math.pow(0.999, 4) / 3;
        for (String name : new String[] {"ring", "bondedRing"}) {
            Table ring = answer.table(name);
            double pressure = amplitude(ring, "pressure", n, false);
            double shear = amplitude(ring, "shear", n, true);
            double alike = compliance * ((kappa + 1) * free - kappa * (pressure + shear) / 2) / (n - 1);
            double opposed = -compliance * (pressure - shear) / 2 / (n + 1);
            assertThat(amplitude(ring, "radialDisplacement", n, false)).isCloseTo(alike + opposed, HAND);
            if (name.equals("bondedRing")) {
                assertThat(amplitude(ring, "tangentialDisplacement", n, true)).isCloseTo(alike - opposed, HAND);
            }
        }
    }

    /** Across the wall N - M" / R = sigma R, and along it (N + M / R)' = tau R, with primes for d/dtheta. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void everyHarmonicIsInEquilibrium(int n) {
        Table ring = PRINTED.with("axisDepth", "2.5 m")
                .with("excessHead", "0 m")
                .run()
                .table("ring");
        double thrust = amplitude(ring, "thrust", n, false);
        double bending = amplitude(ring, "moment", n, false) / 0.8;
        assertThat(thrust + n * n * bending).isCloseTo(0.8 * amplitude(ring, "pressure", n, false), within(1e-9));
        assertThat(-n * (thrust + bending)).isCloseTo(0.8 * amplitude(ring, "shear", n, true), within(1e-9));
    }

    private static double amplitude(Table ring, String column, int n, boolean sine) {
        double[] values = ring.numbers(column);
        double sum = 0;
        for (int i = 0; i <= 12; i++) {
            double angle = n * i * Math.PI / 12;
            sum += (i % 12 == 0 ? 0.5 : 1) * values[i] * (sine ? Math.sin(angle) : Math.cos(angle));
        }
        return sum / 6;
    }

    @Test
    void peaksMatchAFineSearch() {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            double[] a = random.doubles(4, -1, 1).toArray();
            double third = i % 4 == 0 ? 0 : a[3];
            double greatest = Double.NEGATIVE_INFINITY;
            for (double angle = 0; angle < 3.143; angle += 0.001) {
                greatest = Math.max(
                        greatest,
                        a[0] + a[1] * Math.cos(angle) + a[2] * Math.cos(2 * angle) + third * Math.cos(3 * angle));
            }
            assertThat(new Harmonics(a[0], a[1], a[2], third).greatest()).isCloseTo(greatest, within(1e-5));
        }
    }

    @Test
    void stressesCoverBothContacts() {
        Answer answer = STEEL.run();
        double compression = 0;
        double tension = 0;
        for (String name : new String[] {"ring", "bondedRing"}) {
            double[] thrust = answer.table(name).numbers("thrust");
            double[] moment = answer.table(name).numbers("moment");
            for (int i = 0; i < thrust.length; i++) {
                double bending = 6 * Math.abs(moment[i]) / (0.0187 * 0.0187);
                compression = Math.max(compression, bending + thrust[i] / 0.0187);
                tension = Math.max(tension, bending - thrust[i] / 0.0187);
            }
            assertThat(answer.value("maxThrust"))
                    .isGreaterThanOrEqualTo(Arrays.stream(thrust).max().orElseThrow());
        }
        assertThat(answer.value("maxCompressiveStress")).isCloseTo(compression, withinPercentage(0.5));
        assertThat(answer.value("maxTensileStress")).isCloseTo(tension, withinPercentage(0.5));
    }

    @Test
    void stifferSoilTakesMomentOffTheRing() {
        double last = Double.POSITIVE_INFINITY;
        for (double modulus = 0.1; modulus < 1000; modulus *= 3) {
            double moment = STEEL.with("soil.modulus", modulus + " MPa").run().value("maxMoment");
            assertThat(moment).isLessThan(last);
            last = moment;
        }
    }

    @Test
    void printedFillConsolidates() {
        // cv = 1e-6 x 1.923 / (0.0065 x 0.001) = 0.2958 cm2/s. The paper, by another solution, has 3.9 m.
        Answer answer =
                PRINTED.without("excessHead").withJson("consolidation", """
                {'fillingTime': '10 year', 'restTime': '2 year', 'permeability': '1e-6 cm/s', 'compressibility': '0.0065 cm2/kgf'}""").run();
        assertThat(answer.value("consolidationCoefficient")).isCloseTo(0.2958e-4, withinPercentage(0.05));
        assertThat(answer.value("excessHead")).isCloseTo(4.5, within(0.1));
        assertThat(answer.table("excessHeadProfile").numbers("head"))
                .startsWith(0)
                .isSorted();
    }

    @Test
    void undrainedFillPressesAlikeFromAllSides() {
        Answer answer = STEEL.withJson(
                        "consolidation",
                        "{'fillingTime': '1 day', 'restTime': '0 s', 'coefficient': '1e-10 m2/s', 'baseDepth': '12 m'}")
                .run();
        assertThat(answer.value("lateralRatio")).isCloseTo(1, within(1e-6));
        assertThat(answer.value("maxMoment")).isCloseTo(0, within(1e-4));
    }

    @Test
    void trenchWidthOnBothSidesOfFormulaOne() {
        // 2 (0.71 + 8 tan 36 deg) = 13.045 m.
        assertThat(STEEL.with("trench.width", "13.05 m").run().value("leastTrenchWidth"))
                .isCloseTo(13.045, HAND);
        assertThat(STEEL.with("trench.width", "13.04 m").run().faultPaths()).containsExactly("input.trench.width");
    }

    @Test
    void shallowPipeIsWarnedOf() {
        assertThat(THIN.with("axisDepth", "5 m").run().notes("warning")).anyMatch(note -> note.contains("H/R"));
        assertThat(THIN.with("axisDepth", "5.1 m").run().notes("warning")).noneMatch(note -> note.contains("H/R"));
    }

    @ParameterizedTest
    @CsvSource({"compressiveStress, '20 MPa', compressive-stress", "tensileStress, '10 MPa', tensile-stress"})
    void stressChecksCanFail(String field, String limit, String check) {
        assertThat(STEEL.with("limits." + field, limit).run().failedChecks()).containsExactly(check);
    }

    @Test
    void deflectionCheckCanFail() {
        assertThat(STEEL.with("limits.deflection", 0.001).run().failedChecks()).containsExactly("deflection");
    }

    @ParameterizedTest
    @CsvSource({
        "excessHead, 62 m, excessHead",
        "waterDepth, 71 m, excessHead",
        "axisDepth, 0.8 m, axisDepth",
        "pipe.wallThickness, 0.9 m, pipe.wallThickness",
        "contact, slip, contact"
    })
    void impossibleCasesAreRejected(String path, String value, String blamed) {
        assertThat(PRINTED.with(path, value).run().faultPaths()).containsExactly("input." + blamed);
    }

    @Test
    void faultsOfAFillAreListedTogether() {
        assertThat(STEEL.with("waterDepth", "1 m")
                        .with("consolidation.baseDepth", "7 m")
                        .without("consolidation.compressibility")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.soil.moisture",
                        "input.consolidation",
                        "input.consolidation.baseDepth",
                        "input.consolidation.compressibility");
    }
}
