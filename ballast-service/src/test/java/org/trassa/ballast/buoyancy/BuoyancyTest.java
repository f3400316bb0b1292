package org.trassa.ballast.buoyancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class BuoyancyTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial BARE = Trial.of("ballast.buoyancy", """
            {'pipe': {'outerDiameter': '1020 mm', 'wallThickness': '12 mm'},
             'axisDepth': '1.6 m', 'waterDepth': '0 m', 'crossing': 'swamp'}""");

    @Test
    void theSubmergedAreaIsTheIntegralOfTheChord() {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            double level = 0.9 + 1.4 * random.nextDouble();
            double top = Math.max(level, 1.09);
            double strip = Math.max(0, 2.11 - top) / 20_000;
            double area = 0;
            for (int j = 0; j < 20_000; j++) {
                double offset = top + (j + 0.5) * strip - 1.6;
                area += 2 * Math.sqrt(Math.max(0, 0.51 * 0.51 - offset * offset)) * strip;
            }
            assertThat(areaAt(level)).isCloseTo(area, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.09, 0.817128", "1.6, 0.408564", "2.11, 0"})
    void theBranchesOfTheWettedAngleJoin(double level, double area) {
        for (double offset : new double[] {-1e-8, 0, 1e-8}) {
            assertThat(areaAt(level + offset)).isCloseTo(area, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"oil-line, 1.03", "swamp, 1.05", "narrow-river, 1.10", "wide-river, 1.15"})
    void eachCrossingHasItsFactor(String crossing, double factor) {
        // Water 0.817128 x 9.81 = 8.01603; steel pi x 0.012 x 1.008 x 77.0085 = 2.92638.
        assertThat(BARE.with("crossing", crossing)
                        .with("waterDepth", "-3 m")
                        .run()
                        .value("requiredHoldDown"))
                .isCloseTo(factor * 8.01603 - 0.95 * 2.92638, HAND);
    }

    @Test
    void wrapsDisplaceLiquefiedSoilAndAddTheirWeight() {
        // D = 1.09 m: 0.933132 x 14.715 = 13.7310. Coating pi x 0.005 x 1.025 x 9.81 = 0.15795; lining pi x 0.03 x 1.06
        // x 5.886 = 0.58803.
        Answer answer = BARE.withJson("pipe.coating", "{'thickness': '5 mm', 'density': '1000 kg/m3'}")
                .withJson("pipe.lining", "{'thickness': '30 mm', 'density': '600 kg/m3'}")
                .with("liquefiedSoilDensity", "1500 kg/m3")
                .run();
        assertThat(answer.value("buoyantForce")).isCloseTo(13.7310, HAND);
        assertThat(answer.value("pipeWeight")).isCloseTo(2.92638 + 0.15795 + 0.58803, HAND);
    }

    @ParameterizedTest
    @CsvSource({"convex, 2500 m, 1.33333 deg, 0.146", "concave, 2000 m, 2.33333 deg, 0.373"})
    void bendsMatchTheExampleOfVsn180(String shape, String radius, String angle, double load) {
        // The example has E I = 2.1e8 kPa x 6.631e-3 m4; a 1020 x 16.715 mm wall has that second moment.
        Trial straight = BARE.with("pipe.wallThickness", "16.715 mm").with("pipe.modulus", "210 GPa");
        Answer bent = straight.with("bend.shape", shape)
                .with("bend.radius", radius)
                .with("bend.angle", angle)
                .run();
        assertThat(bent.value("bendLoad")).isCloseTo(load, within(0.0005));
        assertThat(bent.value("requiredHoldDown") - straight.run().value("requiredHoldDown"))
                .isCloseTo(load, within(0.0005));
    }

    @Test
    void contentsCountOnlyAtTheirStageAndOnlyIfTheyStay() {
        // The bore is 0.779128 m2: oil of 700 kg/m3 weighs 5.35027. Empty, the pipe needs 5.63677; half submerged,
        // 1.42835.
        Trial oil = BARE.withJson("product", "{'density': '700 kg/m3', 'drainable': false}")
                .with("testMedium", "water")
                .with("constructionWaterDepth", "1.6 m");
        Answer answer = oil.run();
        assertThat(answer.value("operationHoldDown")).isCloseTo(5.63677 - 0.95 * 5.35027, HAND);
        assertThat(answer.value("testHoldDown")).isZero();
        assertThat(answer.value("requiredHoldDown")).isCloseTo(1.42835, HAND);
        assertThat(answer.notes("warning")).singleElement().asString().contains("empty");
        assertThat(oil.with("product.drainable", true).run().value("requiredHoldDown"))
                .isCloseTo(5.63677, HAND);
        assertThat(oil.without("testMedium").run().value("requiredHoldDown")).isCloseTo(5.63677, HAND);
    }

    @Test
    void aDryPipeNeedsNothingAndTooLittleFails() {
        assertThat(BARE.with("waterDepth", "5 m").run().value("requiredHoldDown"))
                .isZero();
        assertThat(BARE.with("holdDown", "5.6 kN/m").run().failedChecks()).containsExactly("flotation");
    }

    @Test
    void listsEveryFaultAtOnce() {
        assertThat(Trial.example("ballast.buoyancy")
                        .without("pipe.modulus")
                        .without("pipe.wallThickness")
                        .with("pipe.material", "polyethylene")
                        .with("axisDepth", "0.72 m")
                        .with("crossing", "oil-line")
                        .withJson("product", "{'density': '850 kg/m3', 'drainable': false}")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipe.modulus", "input.pipe.wallThickness", "input.axisDepth", "input.crossing");
    }

    private static double areaAt(double level) {
        return BARE.with("waterDepth", level + " m").run().value("submergedArea");
    }
}
