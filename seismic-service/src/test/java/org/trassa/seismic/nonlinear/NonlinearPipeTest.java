package org.trassa.seismic.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class NonlinearPipeTest {
    private static final String KIND = "seismic.nonlinear-pipe";
    private static final Trial STEEL = Trial.example(KIND);
    private static final Trial AT_REST =
            STEEL.with("operation.pressure", "0 MPa").with("operation.operatingTemperature", "10 degC");
    private static final Trial PLASTIC = Trial.exampleFile("seismic/nonlinear-pipe-polyethylene.json");

    private static Trial printed(String example) {
        return new Trial(Trial.exampleFile("seismic/" + example + ".json")
                .json()
                .deepCopy()
                .put("kind", KIND));
    }

    /** The strain is what deploy/verify-calculix gets from CalculiX 2.20 for this crossing. */
    @Test
    void theExampleAgreesWithCalculix() {
        Answer answer = AT_REST.run();
        assertThat(answer.value("faultTensileStrain")).isCloseTo(0.01988, withinPercentage(5));
        assertThat(answer.value("faultMeshChange")).isLessThan(0.02);
        // (5.13) with the offsets 1.5 cos 50 sin 55 and 1.5 cos 50 cos 55.
        assertThat(answer.value("faultClosedFormStrain"))
                .isCloseTo(0.7898 / 200 + Math.pow(0.553 / 400, 2), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"300 m, 2 m", "3000 m, 0.5 m"})
    void aSlidingBlockAgreesWithTheClosedForm(String length, String slide) {
        Answer answer = AT_REST.with("pipe.outerDiameter", "1220 mm")
                .withJson(
                        "hazards",
                        "{'longitudinal': {'displacement': '" + slide + "', 'zoneLength': '" + length + "'}}")
                .run();
        double closedForm = answer.value("longitudinalClosedFormStrain");
        assertThat(answer.value("longitudinalTensileStrain")).isCloseTo(closedForm, withinPercentage(2));
        assertThat(answer.value("longitudinalCompressiveStrain")).isCloseTo(closedForm, withinPercentage(2));
        assertThat(answer.value("longitudinalTensionPosition")).isCloseTo(0, within(1.0));
    }

    /** The soil grips 647 kN into a wall of 0.06665 m2; on top of 5.675 MPa that passes 15 MPa on the given curve. */
    @Test
    void operatingStrainHastensYield() {
        Answer answer = PLASTIC.without("hazards.transverse")
                .without("hazards.liquefaction")
                .run();
        double stress = answer.value("longitudinalAxialResistance") * 140 / 2 / answer.value("wallArea");
        double total = 0.02 + (stress + 5675 - 15_000) / (5000 / 0.02);
        assertThat(answer.check("longitudinal-tension").demand()).isBetween(1.2 * (stress + 5675) / 1e6, total);
        assertThat(answer.check("longitudinal-compression").demand())
                .as("no credit for the tension")
                .isCloseTo(stress / 1e6, withinPercentage(0.5));
    }

    @Test
    void eachCheckCanFailAndSaysHowMuchWouldPass() {
        Trial stretched = AT_REST.with("strainLimits.tension", 0.015);
        Answer answer = stretched.run();
        assertThat(answer.failedChecks()).containsExactly("fault-tension");
        Answer atLimit = stretched
                .with("hazards.fault.displacement", answer.value("faultAllowableShare") + " m")
                .run();
        assertThat(atLimit.value("faultTensileStrain")).isCloseTo(0.015, withinPercentage(2));

        Answer squeezed = STEEL.with("hazards.fault.type", "reverse")
                .with("hazards.fault.displacement", "0.5 m")
                .run();
        assertThat(squeezed.failedChecks()).containsExactly("fault-compression");
    }

    @Test
    void aNormalFaultDropsTheFarSideAndAReverseOneLiftsIt() {
        for (String type : List.of("normal", "reverse")) {
            Table profile = AT_REST.with("hazards.fault.type", type)
                    .with("hazards.fault.displacement", "0.2 m")
                    .run()
                    .table("faultProfile");
            double sense = type.equals("normal") ? 1 : -1;
            int last = profile.rows().size() - 1;
            assertThat(profile.numbers("verticalDisplacement")[last])
                    .isCloseTo(-sense * 0.3 * Math.sin(Math.toRadians(50)), within(1e-4));
            assertThat(sense * profile.numbers("axialForce")[last]).isPositive();
        }
    }

    @Test
    void soilForcesReachTheirResistanceAndNoMore() {
        Answer answer = STEEL.run();
        Table detail = answer.table("faultDetail");
        assertThat(Arrays.stream(detail.numbers("verticalSoilForce")).min().orElseThrow())
                .isCloseTo(-answer.value("faultUpliftResistance"), within(1e-9));
        assertThat(Arrays.stream(detail.numbers("lateralSoilForce")).max().orElseThrow())
                .isCloseTo(answer.value("faultLateralResistance"), within(1e-9));
        assertThat(Arrays.stream(answer.table("faultProfile").numbers("greatestStrain"))
                        .max()
                        .orElseThrow())
                .isCloseTo(answer.check("fault-tension").demand(), within(1e-12));
    }

    @Test
    void strainGrowsWithTheOffsetAndFallsWithTheWall() {
        Random random = new Random(11);
        for (int i = 0; i < 4; i++) {
            double slip = 0.2 + random.nextDouble();
            Trial trial = AT_REST.with("hazards.fault.crossingAngle", (20 + 70 * random.nextDouble()) + " deg")
                    .with("hazards.fault.displacement", slip + " m");
            double strain = trial.run().value("faultTensileStrain");
            assertThat(trial.with("hazards.fault.displacement", 1.2 * slip + " m")
                            .run()
                            .value("faultTensileStrain"))
                    .isGreaterThan(strain);
            assertThat(trial.with("pipe.wallThickness", "16 mm").run().value("faultTensileStrain"))
                    .isLessThan(strain);
            assertThat(trial.without("hazards.fault.anchorDistance").run().value("faultTensileStrain"))
                    .isLessThan(strain);
        }
    }

    @Test
    void aCurveAlongTheBilinearLineGivesTheSameAnswer() {
        Trial curve = AT_REST.withJson(
                "hardening",
                "{'curve': [{'strain': 0.012, 'stress': '427 MPa'}, {'strain': 0.042, 'stress': '472 MPa'}]}");
        assertThat(curve.run().value("faultTensileStrain"))
                .isCloseTo(AT_REST.run().value("faultTensileStrain"), withinPercentage(0.01));
    }

    @Test
    void aLandslideSquareToThePipeIsATransverseMovement() {
        Trial trial = PLASTIC.with("importanceClass", "III")
                .withJson(
                        "hazards",
                        "{'transverse': {'displacement': '0.5 m', 'zoneWidth': '30 m'}, 'landslide': {'displacement': '0.5 m', 'zoneLength': '30 m', 'movementAngle': '90 deg'}}");
        Answer cosine = trial.run();
        assertThat(cosine.value("landslideTensileStrain"))
                .isCloseTo(cosine.value("transverseTensileStrain"), withinPercentage(0.01));
        assertThat(trial.with("transversePattern", "block").run().value("landslideTensileStrain"))
                .isGreaterThan(3 * cosine.value("landslideTensileStrain"));
    }

    /** Warmed by 45 K, 90 m of this pipe is far past its Euler load as soon as the soil lets go. */
    @Test
    void aWarmPipeInLiquefiedSoilBucklesUpward() {
        Trial cold = AT_REST.with("pipe.outerDiameter", "325 mm")
                .with("pipe.wallThickness", "7 mm")
                .withJson("hazards", "{'liquefaction': {'zoneLength': '90 m', 'saturatedUnitWeight': '19 kN/m3'}}");
        Answer warm = cold.with("operation.operatingTemperature", "55 degC").run();
        assertThat(warm.result().errors()).isEmpty();
        assertThat(warm.value("buoyancyRise")).isGreaterThan(cold.run().value("buoyancyRise"));
        assertThat(warm.notes("warning")).anyMatch(note -> note.contains("breaks through"));
    }

    /** The pressure's tension in the wall, 0.6 of its thrust, does not make up for that thrust. */
    @Test
    void pressureLiftsAFloatingPipeFurther() {
        Trial empty = AT_REST.withJson(
                "hazards", "{'liquefaction': {'zoneLength': '50 m', 'saturatedUnitWeight': '19 kN/m3'}}");
        Answer pressed = empty.with("operation.pressure", "7 MPa").run();
        assertThat(pressed.value("contentThrust")).isCloseTo(7000 * Math.PI * 0.348 * 0.348, withinPercentage(1e-6));
        assertThat(pressed.value("buoyancyRise"))
                .isGreaterThan(1.1 * empty.run().value("buoyancyRise"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 m", "0.001 mm", "5 cm"})
    void aPipeThatHardlyFeelsTheGroundConverges(String movement) {
        Answer answer = PLASTIC.withJson(
                        "hazards", "{'transverse': {'displacement': '" + movement + "', 'zoneWidth': '10 km'}}")
                .run();
        assertThat(answer.value("transverseTensileStrain")).isCloseTo(0, within(1e-7));
    }

    @Test
    void aBallastedPipeStaysWhereItIs() {
        Answer answer = PLASTIC.withJson(
                        "hazards",
                        "{'liquefaction': {'zoneLength': '40 m', 'saturatedUnitWeight': '19 kN/m3', 'ballast': '8 kN/m'}}")
                .run();
        assertThat(answer.value("buoyancyRise")).isCloseTo(0, within(1e-9));
        assertThat(answer.check("buoyancy-tension").demand()).isCloseTo(answer.value("operatingStrain"), within(1e-9));
    }

    /** With a real yield stress of 20 MPa, the peak at the fault is many times the mean of (5.13), and fails. */
    @ParameterizedTest
    @ValueSource(strings = {"sto-example-3", "sto-example-6"})
    void thePrintedExamplesAreSolved(String example) {
        Answer answer = printed(example)
                .with("pipe.yieldStrain", 0.02)
                .withJson("hardening", "{'modulus': '20 MPa'}")
                .run();
        assertThat(answer.result().errors()).isEmpty();
        assertThat(answer.failedChecks()).contains("fault-tension");
        assertThat(answer.value("faultTensileStrain")).isGreaterThan(3 * answer.value("faultClosedFormStrain"));
        assertThat(answer.check("wave-compression").capacity()).isEqualTo(0.015);
    }

    @Test
    void aRuinedPipeFailsAndSaysWhereTheAnalysisStopped() {
        Answer answer = PLASTIC.withJson(
                        "hazards",
                        "{'fault': {'type': 'normal', 'displacement': '8 m', 'dipAngle': '50 deg', 'crossingAngle': '90 deg'}}")
                .run();
        assertThat(answer.status()).isEqualTo(Status.FAILED);
        assertThat(answer.value("faultLoadShare")).isStrictlyBetween(answer.value("faultAllowableShare"), 1.0);
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("not of the full load"));
    }

    @Test
    void anUnconvergedCaseIsAnErrorWithTheShareAndNoNumbers() {
        Outcome outcome = new Engine(List.of(new NonlinearPipe(5000))).answer(Json.write(STEEL.json()));
        Result result = Json.readResult(((Outcome.Answered) outcome).json());
        assertThat(result.status()).isEqualTo(Status.ERROR);
        assertThat(result.values()).isEmpty();
        assertThat(result.checks()).isEmpty();
        assertThat(result.tables()).isEmpty();
        assertThat(result.errors()).singleElement().satisfies(fault -> {
            assertThat(fault.code()).isEqualTo(FaultCode.NOT_CONVERGED);
            assertThat(fault.path()).isEqualTo("input.hazards.fault");
            assertThat(fault.message()).containsPattern("reached [1-9][0-9](\\.[0-9])? % of the load");
        });
    }

    @Test
    void hardeningIsNeededOnlyOnceTheWallYields() {
        Trial elastic = STEEL.without("hardening");
        assertThat(elastic.run().faultPaths()).containsExactly("input.hardening");
        assertThat(elastic.with("hazards.fault.displacement", "0.05 m").run().status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void unsoundInputIsRejectedWhereItIsWrong() {
        assertThat(STEEL.without("pipe.yieldStrain")
                        .with("transversePattern", "block")
                        .with("soil.frictionAngle", "12 deg")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipe.yieldStrain", "input.transversePattern", "input.soil.frictionAngle");
        assertThat(STEEL.withJson("hazards", "{}").run().faultPaths()).containsExactly("input.hazards");
        assertThat(STEEL.with("hardening.modulus", "250 GPa").run().faultPaths())
                .containsExactly("input.hardening.modulus");
        assertThat(PLASTIC.with("hardening.curve[3].stress", "20 MPa").run().faultPaths())
                .containsExactly("input.hardening.curve[3].stress");
        assertThat(PLASTIC.with("hardening.curve[0].strain", 0.012).run().faultPaths())
                .containsExactly("input.hardening.curve[0].stress");
        assertThat(PLASTIC.with("hardening.curve[0].strain", 0.01).run().faultPaths())
                .containsExactly("input.hardening.curve[0].strain");
        assertThat(PLASTIC.with("hardening.curve[3].strain", 0.15).run().faultPaths())
                .containsExactly("input.hardening.curve");
    }

    @Test
    void classFourIsCheckedForOperationAlone() {
        assertThat(STEEL.with("importanceClass", "IV").run().result().checks())
                .extracting(Result.Check::id)
                .containsExactly("operating-tension", "operating-compression");
    }
}
