package org.trassa.ballast.thawed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class ThawedAnchorTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial EXPANDING = Trial.example("ballast.thawed-anchor");

    @Test
    void anExpandingAnchorUnderPeat() {
        // 0.6 m of peat lies under the trench. Top: (8.1 x 9 + 3.05 x 8.81538 x 3.4) 0.5 = 82.1578, at 0.6.
        // Bottom: (11.1 x 18 + 5 x 9.66111 x 4.6) 0.5 = 211.0028, at 0.7. The pair takes 0.25 (1 + 1.42) = 0.605.
        Answer answer = EXPANDING.run();
        assertThat(answer.value("anchorCapacity")).isCloseTo(196.9966, HAND);
        assertThat(answer.value("deviceCapacity")).isCloseTo(2 * 0.605 * 196.9966 / 1.4, HAND);
        assertThat(answer.value("ultimateDeviceCapacity")).isCloseTo(253.3745, HAND);
        // (10) gives 1136.42 and 2175.71 kN/m, and (12) 1.21 x their product over their sum.
        assertThat(answer.value("deviceStiffness")).isCloseTo(903.27, HAND);
        assertThat(answer.value("softeningStiffness")).isCloseTo(253.3745 / 3.4, HAND);
        assertThat(answer.table("diagram").numbers("displacement"))
                .containsExactly(new double[] {0, 0.28051, 3.68051}, within(1e-4));
    }

    @Test
    void eachBladeHasItsOwnGroupFactor() {
        // The lower blade, 0.4 m wide and round: 422.0056 x 0.125664 x 0.7 = 37.1216, with D/a over 3.
        assertThat(EXPANDING
                        .with("blades[1].diameter", "0.4 m")
                        .without("blades[1].area")
                        .run()
                        .value("deviceCapacity"))
                .isCloseTo(2 * (0.605 * 49.2947 + 37.1216) / 1.4, HAND);
    }

    @Test
    void thePipeBendsAsAContinuousBeamAndRisesWithItsAnchors() {
        // I = 0.0202103 m4 and q = 13.5 kN/m: M = 13.5 x 225 / 12; f = 13.5 x 15^4 / (384 x 206e6 x I).
        Answer answer = EXPANDING.run();
        assertThat(answer.value("bendingStress")).isCloseTo(253.125 * 0.71 / 0.0202103, HAND);
        assertThat(answer.value("spanDeflection")).isCloseTo(4.27492e-4, HAND);
        assertThat(answer.value("lift")).isCloseTo(4.27492e-4 + 13.5 * 15 / 903.27, HAND);
    }

    @Test
    void aTightStressLimitShortensTheSpacing() {
        Trial tight = EXPANDING.with("limits.bendingStress", "5 MPa");
        assertThat(tight.run().failedChecks()).containsExactly("spacing", "bending-stress");
        Answer designed = tight.without("spacing").run();
        assertThat(designed.status()).isEqualTo(Status.PASSED);
        assertThat(designed.value("maxSpacing")).isCloseTo(Math.sqrt(12 * 5000 * 0.0202103 / 0.71 / 13.5), HAND);
        assertThat(EXPANDING.with("limits.lift", "20 cm").run().failedChecks()).containsExactly("spacing", "lift");
    }

    @ParameterizedTest
    @CsvSource({"10 m, 2, 2", "150 m, 20, 3", "1500 m, 200, 4", "1501 m, 202, 5"})
    void twoPerCentAndAtLeastThreeAreTested(String length, double anchors, double tested) {
        Answer answer = EXPANDING.with("length", length).run();
        assertThat(answer.value("totalAnchors")).isEqualTo(anchors);
        assertThat(answer.value("anchorsToTest")).isEqualTo(tested);
    }

    @Test
    void aTestReplacesTheCalculationAndNeedsNoSoil() {
        Trial tested = EXPANDING.with("testedCapacity", "240 kN");
        assertThat(tested.run().value("calculatedAnchorCapacity")).isCloseTo(196.9966, HAND);
        assertThat(tested.without("blades[0].soil")
                        .without("blades[1].soil")
                        .without("limits.lift")
                        .run()
                        .value("deviceCapacity"))
                .isCloseTo(2 * 0.605 * 240 / 1.2, HAND);
    }

    @ParameterizedTest
    @CsvSource({"dry-sand, 0.7", "moist-sand, 0.6", "saturated-sand, 0.5", "firm-clay, 0.7", "very-soft-clay, 0.6"})
    void eachSoilHasItsWorkingFactor(String soil, double factor) {
        assertThat(EXPANDING.with("blades[0].soil.type", soil).run().value("anchorCapacity"))
                .isCloseTo(factor * 82.1578 + 0.7 * 211.0028, HAND);
    }

    @ParameterizedTest
    @CsvSource({
        "blades[0].depth, 3.5 m, blade-depth",
        "type, screw, peat",
        "rodResistance, 120 kN, rod-tension",
        "spacing, 16.3 m, spacing"
    })
    void eachRuleCanFailAlone(String path, String value, String check) {
        assertThat(EXPANDING.with(path, value).run().failedChecks()).containsExactly(check);
    }

    @Test
    void shallowBladesNeverPassForWantOfAType() {
        Trial shallow = EXPANDING.without("type").with("blades[0].depth", "3.5 m");
        assertThat(shallow.run().failedChecks()).containsExactly("blade-depth");
        Answer capacityOnly = shallow.without("spacing")
                .without("limits")
                .without("rodResistance")
                .run();
        assertThat(capacityOnly.status()).isEqualTo(Status.COMPUTED);
        assertThat(capacityOnly.notes("warning")).anyMatch(note -> note.contains("3.4"));
    }

    @Test
    void listsEveryFaultAtOnce() {
        assertThat(EXPANDING
                        .with("blades[0].soil.frictionAngle", "35 deg")
                        .with("blades[0].depth", "0.5 m")
                        .with("blades[0].area", "1 m2")
                        .with("blades[1].diameter", "1.5 m")
                        .without("blades[1].soil.modulus")
                        .without("uplift")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.blades[0].soil.frictionAngle",
                        "input.blades[0].depth",
                        "input.blades[0].area",
                        "input.blades[1].diameter",
                        "input.blades[1].soil.modulus",
                        "input.uplift");
    }
}
