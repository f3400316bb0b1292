package org.trassa.seismic.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class ContinuousPipeTest {
    private static final Trial SEWER = Trial.exampleFile("seismic/sto-example-3.json");
    private static final Trial STEEL = Trial.exampleFile("seismic/steel-pipe.json");

    /** Of example 3: pi D t E in kN, and the friction of its sand in kN/m. */
    private static final double STIFFNESS = Math.PI * 1.2 * 0.0266 * 1e6;

    private static final double FRICTION = 14.657;

    @Test
    void operatingStrainIsAddedWhereItHurtsAndNeverCredited() {
        Answer cooled = SEWER.run();
        double seismic = cooled.value("longitudinalStrain");
        assertThat(cooled.check("longitudinal-tension").demand()).isCloseTo(seismic + 0.0044, within(1e-12));
        assertThat(cooled.check("longitudinal-compression").demand()).isEqualTo(seismic);

        Answer warmed = SEWER.with("operation.operatingTemperature", "50 degC")
                .with("operation.loadStrain", 0.002)
                .run();
        assertThat(warmed.check("longitudinal-tension").demand()).isCloseTo(seismic + 0.002, within(1e-12));
        assertThat(warmed.check("longitudinal-compression").demand())
                .isCloseTo(seismic + 0.0066 + 0.002, within(1e-12));
        assertThat(warmed.check("wave-compression").capacity()).isEqualTo(0.015);
    }

    @Test
    void aLongZoneIsGovernedByItsDisplacement() {
        // The pipe stretches by its mean strain over two slipping lengths, and so takes up the 3 m.
        Answer answer = SEWER.with("hazards.longitudinal.zoneLength", "900 m").run();
        double strain = answer.value("longitudinalStrain");
        assertThat(strain * answer.value("longitudinalEffectiveLength")).isCloseTo(3, within(1e-9));
        assertThat(strain).isCloseTo(Math.sqrt(3 * FRICTION / STIFFNESS), withinPercentage(0.01));
    }

    @Test
    void aNarrowZoneFlowsRoundThePipe() {
        assertThat(SEWER.with("hazards.transverse.zoneWidth", "8 m").run().value("transverseStrain"))
                .isCloseTo(179.03 * 64 / (3 * STIFFNESS * 1.2), withinPercentage(0.01));
    }

    @Test
    void aProfiledWallBendsByItsOwnSecondMoment() {
        // A beam with fixed ends: M = P W^2 / 12, at 0.6 m from the axis.
        Answer answer = SEWER.without("pipe.wallThickness")
                .with("pipe.wallArea", "0.1 m2")
                .with("pipe.secondMoment", "0.011 m4")
                .with("hazards.transverse.zoneWidth", "8 m")
                .run();
        assertThat(answer.value("transverseStrain"))
                .isCloseTo(179.03 * 64 / 12 * 0.6 / (1e6 * 0.011), withinPercentage(0.01));
    }

    @Test
    void aSteepFaultWarnsThatItsMainOffsetIsLeftOut() {
        assertThat(SEWER.with("hazards.fault.dipAngle", "90 deg").run().notes("warning"))
                .anyMatch(note -> note.contains("mostly vertically, by 3.45 m"));
        assertThat(SEWER.run().notes("warning")).noneMatch(note -> note.contains("vertically"));
    }

    @Test
    void aClassBelowThatOfThePipesSizeIsQuestioned() {
        assertThat(SEWER.run().notes("warning")).noneMatch(note -> note.contains("STO 2.2"));
        Answer exempt = SEWER.with("importanceClass", "IV").run();
        assertThat(exempt.notes("warning")).anyMatch(note -> note.contains("under class I."));
        assertThat(exempt.result().notChecked()).anyMatch(text -> text.contains("hoop stress"));
    }

    @Test
    void aBackfillThatAHazardReplacesIsNamed() {
        Trial filled = SEWER.withJson(
                "backfill",
                "{'type': 'stiff-clay', 'cohesion': '60 kPa', 'frictionAngle': '0 deg', 'unitWeight': '19 kN/m3'}");
        assertThat(filled.run().notes("input-not-used")).anyMatch(note -> note.startsWith("backfill"));
        assertThat(filled.without("hazards.fault.soil").run().notes("input-not-used"))
                .isEmpty();
    }

    @Test
    void aLandslideAddsAxialAndBendingStrainAtItsOwnImportance() {
        Answer answer = SEWER.withJson(
                        "hazards",
                        "{'landslide': {'displacement': '1 m', 'zoneLength': '80 m', 'movementAngle': '30 deg'}}")
                .run();
        assertThat(answer.value("landslideStrain"))
                .isCloseTo(FRICTION * 80 / (2 * STIFFNESS) + Math.PI * 1.2 * 2.6 * 0.5 / 6400, withinPercentage(0.01));
        assertThat(answer.result().notChecked()).anyMatch(text -> text.startsWith("Fault crossing: not given"));
    }

    @Test
    void contentsOverburdenAndBallastHoldThePipeDown() {
        Trial held = SEWER.with("hazards.liquefaction.contentUnitWeight", "10 kN/m3")
                .withJson("hazards.liquefaction.overburden", "{'verticalPressure': '8 kPa', 'waterHeight': '0.5 m'}")
                .with("hazards.liquefaction.ballast", "2 kN/m");
        double force = 20.3575 - 0.95266 - Math.PI * 1.1468 * 1.1468 / 4 * 10 - (8 - 4.905) * 1.2 - 2;
        assertThat(held.run().value("buoyancyForce")).isCloseTo(force, within(1e-3));

        Answer sunk = held.with("hazards.liquefaction.ballast", "9 kN/m").run();
        assertThat(sunk.value("buoyancyStrain")).isZero();
        assertThat(sunk.result().notChecked()).anyMatch(text -> text.startsWith("Sinking"));
    }

    @Test
    void aReverseFaultCompressesThePipe() {
        Answer answer = SEWER.with("hazards.fault.type", "reverse")
                .with("hazards.fault.anchorDistance", "50 m")
                .run();
        // Example 3 prints 0.790 and 0.941 m, before the factor of 2.3.
        double strain = -0.790 * 2.3 / 50 + Math.pow(0.941 * 2.3 / 100, 2);
        assertThat(answer.value("faultStrain")).isCloseTo(strain, withinPercentage(0.1));
        assertThat(answer.failedChecks()).containsExactly("fault-compression");
    }

    @Test
    void strikeSlipStretchesBelowARightAngleAndCompressesAbove() {
        Trial strike =
                SEWER.withJson("hazards.fault", "{'type': 'strike-slip', 'magnitude': 7, 'crossingAngle': '60 deg'}");
        double slip = 2.3 * Math.pow(10, -0.02);
        Answer answer = strike.run();
        assertThat(answer.value("faultAxialOffset")).isCloseTo(slip / 2, within(1e-9));
        assertThat(answer.value("faultUnanchoredLength")).isCloseTo(0.2 * STIFFNESS / FRICTION, withinPercentage(0.01));
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("200 MPa"));
        assertThat(strike.with("hazards.fault.crossingAngle", "120 deg").run().value("faultAxialOffset"))
                .isCloseTo(-slip / 2, within(1e-9));
        assertThat(strike.with("hazards.fault.blind", true).run().value("faultSlip"))
                .isCloseTo(Math.pow(10, 0.03), within(1e-9));
        assertThat(strike.without("hazards.fault.magnitude").run().value("faultSlip"))
                .isCloseTo(Math.pow(10, -0.47), within(1e-9));
    }

    @Test
    void anObliqueFaultKeepsTheLengthOfItsSlip() {
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            double dipSlip = random.nextDouble(-2, 2);
            Answer answer = SEWER.withJson("hazards.fault", "{'type': 'oblique', 'strikeSlip': '1.3 m'}")
                    .with("hazards.fault.dipSlip", dipSlip + " m")
                    .with("hazards.fault.dipAngle", random.nextInt(91) + " deg")
                    .with("hazards.fault.crossingAngle", random.nextInt(181) + " deg")
                    .run();
            assertThat(Math.hypot(
                            Math.hypot(answer.value("faultAxialOffset"), answer.value("faultTransverseOffset")),
                            answer.value("faultVerticalOffset")))
                    .isCloseTo(2.3 * Math.hypot(1.3, dipSlip), within(1e-9));
        }
    }

    @Test
    void waveStrainFollowsTheApparentVelocityUntilTheSoilSlips() {
        double velocity = 0.405 * 1.4 * 1.5;
        assertThat(SEWER.with("hazards.wave.type", "rayleigh").run().value("waveStrain"))
                .isCloseTo(velocity / 500, within(1e-12));
        assertThat(SEWER.with("hazards.wave.incidenceAngle", "60 deg").run().value("waveStrain"))
                .isCloseTo(velocity * Math.sqrt(0.75) / 2000, within(1e-12));
        assertThat(SEWER.with("hazards.wave.incidenceAngle", "10 deg").run().value("waveStrain"))
                .isCloseTo(velocity / 4000, within(1e-12));
        assertThat(SEWER.with("hazards.wave.type", "rayleigh")
                        .with("hazards.wave.wavelength", "20 m")
                        .run()
                        .value("waveStrain"))
                .isCloseTo(FRICTION * 20 / (4 * Math.PI * 0.0266 * 1.1734 * 1e6), withinPercentage(0.01));
    }

    @Test
    void everyCheckCanFail() {
        Answer answer = Trial.example("seismic.continuous-pipe")
                .with("hazards.fault.crossingAngle", "115 deg")
                .withJson("strainLimits", "{'tension': 0.005, 'compression': 0.001}")
                .run();
        assertThat(answer.failedChecks()).hasSize(12);
    }

    @Test
    void aCriticalPartStaysElastic() {
        Trial real = SEWER.with("pipe.yieldStrain", 0.01).without("hazards.fault");
        assertThat(real.run().status()).isEqualTo(Status.PASSED);
        assertThat(real.run().notes("warning")).anyMatch(note -> note.contains("beyond yield"));
        assertThat(real.with("strainLimits.keepElastic", true).run().failedChecks())
                .containsExactly("longitudinal-tension", "buoyancy-tension");
    }

    @Test
    void steelNeedsItsOwnFiguresAndMustStayElastic() {
        assertThat(STEEL.run().value("operatingStrain"))
                .isCloseTo(5400 * 0.72 * 0.3 / (2 * 0.012 * 206e6) - 25 * 1.2e-5, within(1e-12));
        assertThat(STEEL.with("hazards.liquefaction.zoneLength", "70 m").run().failedChecks())
                .containsExactly("buoyancy-elastic-range");
        assertThat(STEEL.without("strainLimits")
                        .without("frictionFactor")
                        .without("pipe.elasticModulus")
                        .without("pipe.yieldStrain")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.strainLimits.tension",
                        "input.strainLimits.compression",
                        "input.frictionFactor",
                        "input.pipe.elasticModulus",
                        "input.pipe.yieldStrain");
    }

    @Test
    void classFourIsExemptAndNoHazardPassesNothing() {
        Answer exempt = SEWER.with("importanceClass", "IV")
                .with("hazards.liquefaction.zoneLength", "90 m")
                .run();
        assertThat(exempt.result().checks())
                .extracting(check -> check.id())
                .containsExactly("operating-tension", "operating-compression");
        assertThat(exempt.notes("exempt")).hasSize(1);
        assertThat(SEWER.withJson("hazards", "{}").run().status()).isEqualTo(Status.COMPUTED);
    }

    @Test
    void moreMovementNeverLowersTheStrain() {
        Random random = new Random(11);
        for (int i = 0; i < 30; i++) {
            Trial trial = SEWER.with("hazards.longitudinal.zoneLength", (10 + random.nextInt(600)) + " m")
                    .with("hazards.transverse.zoneWidth", (5 + random.nextInt(60)) + " m");
            double displacement = random.nextDouble(0, 4);
            Answer less = moved(trial, displacement);
            Answer more = moved(trial, displacement + 0.3);
            for (String strain : List.of("longitudinalStrain", "transverseStrain", "faultStrain")) {
                assertThat(more.value(strain)).isGreaterThanOrEqualTo(less.value(strain));
            }
        }
    }

    @Test
    void faultsAcrossFieldsAreListedTogether() {
        assertThat(SEWER.without("pipe.yieldStrain")
                        .without("hazards.fault.dipAngle")
                        .with("soil.frictionAngle", "10 deg")
                        .with("axisDepth", "0.5 m")
                        .with("hazards.wave.siteClass", "F")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipe.yieldStrain",
                        "input.hazards.fault.dipAngle",
                        "input.soil.frictionAngle",
                        "input.axisDepth",
                        "input.hazards.wave.siteClass");
        assertThat(SEWER.withJson("site", "{'zone': 'V'}").run().faultPaths()).containsExactly("input.hazards.wave");
    }

    private static Answer moved(Trial trial, double metres) {
        String displacement = metres + " m";
        return trial.with("hazards.longitudinal.displacement", displacement)
                .with("hazards.transverse.displacement", displacement)
                .with("hazards.fault.displacement", displacement)
                .run();
    }
}
