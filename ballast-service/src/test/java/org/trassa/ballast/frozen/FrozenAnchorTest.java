package org.trassa.ballast.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class FrozenAnchorTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial DRILLED = Trial.exampleFile("ballast/vsn-example-1.json");
    private static final Trial UNDRILLED = Trial.exampleFile("ballast/vsn-example-2.json");

    @Test
    void bothShearSurfacesMatchThePrintedExample() {
        // The appendix, in clay with sand grout: 16277 kgf round the discs, 14496 kgf along the wall, at 10 N a kgf.
        Answer answer = DRILLED.with("layers[0].soil", "clay").run();
        assertThat(answer.value("discShearResistance")).isCloseTo(162.77, withinPercentage(0.2));
        assertThat(answer.value("boreholeShearResistance")).isCloseTo(144.96, withinPercentage(0.2));
    }

    @Test
    void hotRolledRodInTwoLayers() {
        // 0.7 pi 0.04 (150 x 1.5 + 0.9 x 260 x 2) = 60.959 kN; x 1.2 = 73.151; a pair over 1.4 holds 104.50.
        Answer answer = Trial.of("ballast.frozen-anchor", """
                {'pipe': {'outerDiameter': '1020 mm'}, 'anchorCount': 2, 'rod': {'diameter': '40 mm', 'surface': 'hot-rolled'},
                 'permafrostDepth': '3 m', 'iceContent': 0.1, 'uplift': '5 kN/m', 'spacing': '21 m',
                 'layers': [{'soil': 'loam', 'thickness': '1.5 m', 'temperature': '-2 degC'},
                            {'soil': 'fine-sand', 'thickness': '2 m', 'temperature': '-3 degC', 'iceContent': 0.25}]}""").run();
        assertThat(answer.value("anchorCapacity")).isCloseTo(73.151, HAND);
        assertThat(answer.value("maxSpacing")).isCloseTo(104.50 / 5, HAND);
        assertThat(answer.failedChecks()).containsExactly("spacing");
        assertThat(answer.notes("default-used")).anyMatch(note -> note.contains("reliabilityFactor"));
    }

    @Test
    void shearGovernsWideDiscsAndCarriesNoWorkingFactor() {
        // Loam at -2 degC: 170 x pi x (0.5 x 1.5 + 0.12 x 0.5) = 432.60 kN, the cylinder narrowing under the wide disc.
        // D/a = 1.02/0.5, so the pair takes 0.25 x 3.04 = 0.76.
        Answer answer = UNDRILLED
                .with("iceContent", 0.1)
                .with("discs[0].diameter", "500 mm")
                .with("discs[0].temperature", "-12 degC")
                .with("pipe.outerDiameter", "1020 mm")
                .run();
        assertThat(answer.value("anchorCapacity")).isCloseTo(432.60, HAND);
        assertThat(answer.value("ultimateAnchorCapacity")).isCloseTo(432.60, HAND);
        assertThat(answer.value("deviceCapacity")).isCloseTo(2 * 0.76 * 432.60 / 1.25, HAND);
    }

    @Test
    void groundBelowTheLowestDiscHoldsNothing() {
        assertThat(DRILLED.with("layers[0].thickness", "5 m").run().value("anchorCapacity"))
                .isCloseTo(86.67, HAND);
    }

    @Test
    void aTestedCapacityTakesTheLowerReliabilityFactor() {
        Answer answer = DRILLED.without("reliabilityFactor")
                .with("testedCapacity", "90 kN")
                .run();
        assertThat(answer.value("deviceCapacity")).isCloseTo(2 * 90 / 1.2, HAND);
    }

    @Test
    void aSoftLimiterCapsTheDeviceAndAStiffOneFails() {
        Trial heaving = DRILLED.withJson(
                "heave", "{'displacement': '20 cm', 'limiterForce': '70 kN', 'limiterTravel': '25 cm'}");
        assertThat(heaving.run().value("limiterForce")).isCloseTo(86.67 * 1.5 / 1.2, HAND);
        assertThat(heaving.run().value("deviceCapacity")).isCloseTo(2 * 70 / 1.25, HAND);
        assertThat(heaving.with("heave.limiterForce", "110 kN")
                        .with("heave.limiterTravel", "15 cm")
                        .run()
                        .failedChecks())
                .containsExactly("limiter-force", "limiter-travel");
    }

    @ParameterizedTest
    @CsvSource({
        "discs[0].depth, 9.53 m, disc-spacing-1",
        "discs[0].depth, 8.7 m, disc-cover",
        "permafrostDepth, 8.1 m, frozen-length",
        "borehole.diameter, 149 mm, borehole-diameter",
        "layers[0].temperature, -0.4 degC, drilling-temperature",
        "rod.designStrength, 100 MPa, rod-tension",
        "spacing, 12.9 m, spacing"
    })
    void eachRuleCanFailAlone(String path, String value, String check) {
        Answer answer = DRILLED.with(path, value).run();
        assertThat(answer.status()).isEqualTo(Status.FAILED);
        assertThat(answer.failedChecks()).containsExactly(check);
    }

    @Test
    void theRodCarriesTheWholeReleaseForceOfItsLimiter() {
        // At 160 MPa a rod holds 98.5 kN: more than its 86.7 kN of the device, less than the 108.3 kN of a limiter.
        Trial rod = DRILLED.with("rod.designStrength", "160 MPa");
        assertThat(rod.run().failedChecks()).isEmpty();
        assertThat(rod.with("heave.displacement", "10 cm").run().failedChecks()).containsExactly("rod-tension");
    }

    @Test
    void discsGiveAsSpringsInSeriesAndALimiterLevelsTheDiagram() {
        // sqrt(A) = 0.121565 m: (10) gives 8752.69 and 9919.72 kN/m, and (12) 9299.75 for the pair of anchors.
        Answer answer = Trial.example("ballast.frozen-anchor").run();
        double peak = answer.value("ultimateDeviceCapacity");
        double rise = peak / 9299.75;
        assertThat(answer.value("deviceStiffness")).isCloseTo(9299.75, HAND);
        assertThat(answer.value("softeningStiffness")).isCloseTo(peak / 4.8, HAND);
        assertThat(answer.table("diagram").numbers("displacement"))
                .containsExactly(new double[] {0, rise, rise + 0.2, rise + 5}, within(1e-5));
        assertThat(answer.value("lift"))
                .isCloseTo(13.5 * 14 / 9299.75 + 13.5 * 38416 / (384 * 206e6 * 0.0202103), HAND);
        assertThat(answer.value("anchorsToTest")).isEqualTo(4);
    }

    @Test
    void withoutModuliTheAnchorsAreFixedTies() {
        Table diagram = DRILLED.run().table("diagram");
        assertThat(diagram.numbers("displacement")).containsExactly(0, 0, 1.5);
        assertThat(diagram.numbers("load")).containsExactly(new double[] {0, 173.34, 0}, within(0.01));
    }

    @Test
    void groundThatIsDugOutHoldsNothingAndGroundNotReachedMayBeGravel() {
        assertThat(DRILLED.withJson("peat", "{'thickness': '0 m', 'trenchDepth': '8.5 m'}")
                        .run()
                        .faultPaths())
                .containsExactly("input.permafrostDepth");
        assertThat(DRILLED.withJson("layers", """
                [{'soil': 'fine-sand', 'thickness': '2 m', 'temperature': '-1.6 degC'},
                 {'soil': 'gravel', 'thickness': '2 m', 'temperature': '-2 degC'}]""").run().value("anchorCapacity"))
                .isCloseTo(86.67, HAND);
        assertThat(DRILLED.with("layers[0].soil", "gravel").run().faultPaths()).containsExactly("input.layers[0].soil");
    }

    @Test
    void loamAtItsLimitIsNotYetHardFrozen() {
        assertThat(UNDRILLED
                        .with("layers[0].temperature", "-1 degC")
                        .with("installation", "steam-thawed")
                        .with("coarseFraction", 0.2)
                        .run()
                        .failedChecks())
                .containsExactly("hard-frozen-1", "steam-thawing-temperature", "coarse-fraction");
    }

    @Test
    void aDiscInPlasticFrozenGroundFailsADesign() {
        Trial warmDisc = UNDRILLED.with("discs[0].temperature", "-0.8 degC");
        assertThat(warmDisc.run().notes("warning")).anyMatch(note -> note.contains("At disc 1"));
        assertThat(warmDisc.with("spacing", "5 m").run().failedChecks()).containsExactly("hard-frozen-disc-1");
    }

    @Test
    void groundTooWarmForEveryMethodFailsADesign() {
        // Sandy loam is hard-frozen below -0.6 degC, but drilling needs -1 and steam thawing -1.5.
        Trial design = UNDRILLED.with("layers[0].soil", "sandy-loam").with("spacing", "5 m");
        assertThat(design.with("layers[0].temperature", "-0.8 degC").run().failedChecks())
                .containsExactly("drilling-temperature");
        assertThat(design.with("layers[0].temperature", "-1 degC").run().failedChecks())
                .isEmpty();
    }

    @Test
    void listsEveryFaultAtOnce() {
        Answer answer = DRILLED.with("pipe.outerDiameter", "1420 m")
                .with("discs[0].temperature", "-0.2 degC")
                .with("discs[1].depth", "7 m")
                .with("iceContent", 0.5)
                .with("borehole.diameter", "100 mm")
                .with("uplift", 10.5)
                .run();
        assertThat(answer.faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipe.outerDiameter",
                        "input.discs[0].temperature",
                        "input.discs[1].depth",
                        "input.iceContent",
                        "input.borehole.diameter",
                        "input.uplift");
    }

    @Test
    void colderGroundNeverHoldsLess() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double warm = -0.3 - 11 * random.nextDouble();
            assertThat(capacityAt(warm - random.nextDouble())).isGreaterThanOrEqualTo(capacityAt(warm));
        }
    }

    private static double capacityAt(double celsius) {
        String temperature = celsius + " degC";
        return DRILLED.with("layers[0].temperature", temperature)
                .with("discs[0].temperature", temperature)
                .run()
                .value("anchorCapacity");
    }
}
