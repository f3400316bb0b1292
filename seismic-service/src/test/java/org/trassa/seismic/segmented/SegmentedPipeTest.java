package org.trassa.seismic.segmented;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SegmentedPipeTest {
    private static final Trial MENDED = Trial.exampleFile("seismic/sto-example-7.json");
    private static final Trial PRINTED = MENDED.without("chain")
            .without("faultJoints")
            .with("jointCapacity", "35 cm")
            .with("pipe.wallThickness", "5 mm");

    /** 0.44 % of 12 m, and 6 mm. */
    private static final double RESERVE = 0.0588;

    @Test
    void exampleSevenNeedsMoreJointsThanItPrints() {
        Answer answer = PRINTED.run();
        assertThat(answer.failedChecks())
                .containsExactly("longitudinal-joint-movement", "transverse-joint-movement", "fault-joint-movement");
        // A joint has 0.35 - 0.0588 m left: 1.316 m takes 4.5 of them, 2 m takes 6.9.
        assertThat(answer.value("faultJointsNeeded")).isEqualTo(5);
        assertThat(answer.value("chainedJointsNeeded")).isEqualTo(7);
        assertThat(answer.value("requiredJointCapacity")).isCloseTo(2 + RESERVE, within(1e-12));
        assertThat(PRINTED.with("faultJoints", 4).run().failedChecks()).contains("fault-joint-movement");
        assertThat(PRINTED.with("faultJoints", 5).run().failedChecks()).doesNotContain("fault-joint-movement");
    }

    @Test
    void stopsCarryTheFrictionOfTheChain() {
        // Example 2's sand gives 14.657 kN/m on a pipe of 1.2 m.
        assertThat(MENDED.run().value("stopForce")).isCloseTo(6 * 12 * 14.657 / 1.2, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "chain.stopStrength, 870 kN, longitudinal-stop-force",
        "pipe.wallThickness, 14 mm, longitudinal-pipe-yield",
        "jointCapacity, 53 cm, longitudinal-joint-movement",
        "hazards.transverse.zoneWidth, 30 m, transverse-joint-movement",
        "hazards.fault.displacement, 3 m, fault-joint-movement"
    })
    void oneChangeFailsOneCheck(String path, String value, String check) {
        assertThat(MENDED.with(path, value).run().failedChecks()).containsExactly(check);
    }

    @Test
    void countsAndRotationsCanFail() {
        assertThat(MENDED.with("chain.jointsPerEnd", 4)
                        .with("chain.jointsOutsideZone", 2)
                        .run()
                        .failedChecks())
                .containsExactly("longitudinal-joint-count", "longitudinal-joints-outside-zone");
        assertThat(MENDED.with("jointRotationCapacity", "0.01 deg")
                        .with("hazards.wave.type", "rayleigh")
                        .run()
                        .failedChecks())
                .containsExactly("transverse-joint-rotation", "fault-joint-rotation", "wave-joint-rotation");
        Answer usedUp = MENDED.with("jointCapacity", "5 cm").run();
        assertThat(usedUp.failedChecks()).contains("wave-joint-movement");
        assertThat(usedUp.result().values()).doesNotContainKey("faultJointsNeeded");
    }

    @Test
    void theTwoBranchesOfTransverseMovementMeet() {
        for (double ratio : new double[] {0.268, 3.73}) {
            double below = MENDED.with("hazards.transverse.displacement", (0.9999 / ratio) + " m")
                    .run()
                    .value("transverseJointMovement");
            double above = MENDED.with("hazards.transverse.displacement", (1.0001 / ratio) + " m")
                    .run()
                    .value("transverseJointMovement");
            assertThat(above - RESERVE).isCloseTo(below - RESERVE, withinPercentage(0.1));
        }
        assertThat(MENDED.with("hazards.transverse.displacement", "5 m").run().value("transverseJointMovement"))
                .isCloseTo(Math.PI * Math.PI * 12 * 25 / (2 * 1600) * 1.04 + RESERVE, within(1e-12));
    }

    @Test
    void aShortChainNeedsMoreCapacityThanHalfTheZoneWould() {
        Trial shortChain = MENDED.with("chain.jointsPerEnd", 2);
        assertThat(shortChain.run().value("requiredJointCapacity")).isCloseTo(1 + RESERVE, within(1e-12));
        assertThat(shortChain.with("jointCapacity", "106 cm").run().status()).isEqualTo(Status.PASSED);
        assertThat(shortChain.with("jointCapacity", "105 cm").run().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void itWarnsOfAChainThatCannotFitAGreatRotationAndALowClass() {
        // Half of 100 m holds five joints at most. The fault tilts 12 m by hypot(1.569, 1.434) m.
        assertThat(PRINTED.run().notes("warning"))
                .anyMatch(note -> note.startsWith("7 chained joints do not fit"))
                .anyMatch(note -> note.contains("turns by 10.0"))
                .anyMatch(note -> note.contains("under class II."));
        assertThat(MENDED.with("jointRotationCapacity", "12 deg")
                        .with("pipe.outerDiameter", "630 mm")
                        .run()
                        .notes("warning"))
                .isEmpty();
    }

    @Test
    void closingCountsLikeOpening() {
        Answer closed = PRINTED.with("hazards.fault.type", "reverse")
                .with("operation.operatingTemperature", "40 degC")
                .run();
        assertThat(closed.value("faultJointMovement")).isCloseTo(1.3164 + RESERVE, within(1e-4));
    }

    @Test
    void wavesTurnAJoint() {
        Answer answer = MENDED.with("importanceClass", "II")
                .with("hazards.wave.type", "rayleigh")
                .run();
        assertThat(answer.value("waveJointRotation"))
                .isCloseTo(Math.toDegrees(1.5 * 0.405 * 9.81 * 1.25 * 12 / 250_000), within(1e-12));
    }

    @Test
    void aLandslideOpensAJointBothWays() {
        Answer answer = MENDED.without("faultJoints")
                .with("importanceClass", "II")
                .withJson(
                        "hazards",
                        "{'landslide': {'displacement': '1 m', 'zoneLength': '60 m', 'movementAngle': '30 deg'}}")
                .run();
        double sideways = Math.PI * Math.PI * 12 * 0.8 * 2 / 3600;
        assertThat(answer.check("landslide-joint-movement").demand())
                .isCloseTo(1.6 * Math.sqrt(0.75) * 12 / 30 + sideways + RESERVE, within(1e-12));
        assertThat(answer.failedChecks()).containsExactly("landslide-joint-movement");
    }

    @Test
    void aHingedChainRisesUntilSomethingHoldsIt() {
        Trial floating = PRINTED.withJson(
                "hazards", "{'liquefaction': {'zoneLength': '60 m', 'saturatedUnitWeight': '18 kN/m3'}}");
        assertThat(floating.run().value("buoyancyRise")).isEqualTo(1.7);
        assertThat(floating.run().value("buoyancyJointShear"))
                .isCloseTo(Math.PI * (4.5 - 0.005 * 9.5) * 6, within(1e-9));

        // A 5-12-13 triangle.
        Answer lifted = floating.with("buoyantRise", "5 m")
                .with("jointRotationCapacity", "5 deg")
                .run();
        assertThat(lifted.value("buoyancyJointMovement")).isCloseTo(1 + RESERVE, within(1e-12));
        assertThat(lifted.value("buoyancyJointRotation")).isCloseTo(22.62, within(0.01));
        assertThat(lifted.failedChecks())
                .containsExactlyInAnyOrder("buoyancy-joint-movement", "buoyancy-joint-rotation");
        assertThat(floating.with("buoyantRise", "5 m")
                        .with("hazards.liquefaction.zoneLength", "24 m")
                        .run()
                        .value("buoyancyJointMovement"))
                .isCloseTo(2 + RESERVE, within(1e-12));
        assertThat(floating.with("hazards.liquefaction.ballast", "14 kN/m")
                        .run()
                        .value("buoyancyRise"))
                .isZero();
    }

    @Test
    void withoutACapacityItSaysWhatIsNeeded() {
        Answer answer = PRINTED.without("jointCapacity").run();
        assertThat(answer.status()).isEqualTo(Status.COMPUTED);
        assertThat(answer.value("chainedJointMovement")).isCloseTo(0.48 + RESERVE, within(1e-12));
    }

    @Test
    void anArrangementNeedsItsHazard() {
        assertThat(MENDED.without("hazards")
                        .with("buoyantRise", "1 m")
                        .without("pipe.yieldStrain")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.chain", "input.faultJoints", "input.buoyantRise", "input.pipe.yieldStrain");
        assertThat(MENDED.with("importanceClass", "IV")
                        .with("jointCapacity", "5 cm")
                        .run()
                        .failedChecks())
                .containsExactly("operating-joint-movement");
    }
}
