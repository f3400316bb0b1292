package org.trassa.support.freestanding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.pipe;
import static org.trassa.support.loads.Racks.same;
import static org.trassa.support.loads.Racks.withPipes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Hand calculations on a traverse 4 m long and 0.4 m deep, on columns 5 m high, every 10 m. */
class FreestandingTest {
    private static final Trial SUPPORT =
            withPipes(Trial.of("support.freestanding", """
            {'pipework': {'bearing': 'sliding'},
             'site': {'wind': {'pressure': '0.5 kPa', 'columnFactor': 0}, 'snow': {'weight': '0 kPa'}},
             'geometry': {'tiers': ['5.4 m'], 'traverseLength': '4 m', 'traverseSpacing': '10 m', 'columnSpacing': '2 m'},
             'place': {'role': 'intermediate'},
             'materials': {'concreteModulus': '30000 MPa', 'steelStrength': '240 MPa'},
             'traverse': {'shape': 'concrete-rectangle', 'depth': '400 mm', 'width': '250 mm'},
             'columns': {'section': {'shape': 'concrete-rectangle', 'depth': '400 mm', 'width': '300 mm'}, 'height': '5 m'}}"""), pipe(0, 2, "'outerDiameter': '500 mm'"), pipe(0.5, 1));
    private static final double EI = 0.85 * 3e7 * 0.3 * 0.064 / 12;
    private static final double TRAVERSE = 1.1 * 25 * 0.1;
    private static final double COLUMN = 1.1 * 25 * 0.12 * 5;
    private static final double WIND = 1.4 * 0.5 * 0.5 * 10;
    private static final String TIE = "{'pipe': 1, 'anchorDistance': '30 m', 'coldestFiveDays': '-30 degC'}";

    private static double momentAt(double section, double load) {
        double left = (1 - load) / 2;
        return (section > -1 ? left * (section + 1) : 0)
                + (section > 1 ? (1 - left) * (section - 1) : 0)
                - Math.max(section - load, 0);
    }

    @Test
    void theWorstPairIsThatOfAnExhaustiveSearch() {
        Random random = new Random(3);
        for (int count = 2; count < 12; count++) {
            double[] offsets = random.doubles(count, -2, 2).toArray();
            double[] weights = random.doubles(count, 0.2, 3).toArray();
            double worst = 0;
            for (double section : DoubleStream.concat(Arrays.stream(offsets), DoubleStream.of(-1, 1))
                    .toArray()) {
                double all = 0;
                for (int i = 0; i < count; i++) {
                    all += weights[i] * momentAt(section, offsets[i]);
                    for (int j = 0; j < i; j++) {
                        worst = Math.max(
                                worst,
                                weights[i] * Math.abs(momentAt(section, offsets[i]))
                                        + weights[j] * Math.abs(momentAt(section, offsets[j])));
                    }
                }
                worst = Math.max(worst, count > 4 ? Math.abs(all) / 2 : 0);
            }
            String[] pipes = IntStream.range(0, count)
                    .mapToObj(i -> pipe(offsets[i], weights[i]))
                    .toArray(String[]::new);
            same(withPipes(SUPPORT, pipes).run().value("traverseHorizontalMoment"), 3.3 * worst);
        }
    }

    @Test
    void mirroredLayoutsGiveMirroredForces() {
        Random random = new Random(5);
        for (int run = 0; run < 12; run++) {
            double[] offsets = random.doubles(3 + run, -2, 2).toArray();
            double[] weights = random.doubles(3 + run, 0.2, 3).toArray();
            Trial support = run % 3 == 0 ? SUPPORT.without("geometry.columnSpacing") : SUPPORT;
            List<Answer> both = Stream.of(1, -1)
                    .map(hand -> withPipes(
                                    support,
                                    IntStream.range(0, offsets.length)
                                            .mapToObj(i -> pipe(
                                                    hand * offsets[i],
                                                    weights[i],
                                                    "'testWaterWeight': '" + weights[i] + " kN/m'"))
                                            .toArray(String[]::new))
                            .run())
                    .toList();
            assertThat(both.get(0).result().values()).isNotEmpty();
            both.get(0)
                    .result()
                    .values()
                    .forEach((name, value) -> same(
                            both.get(1)
                                    .value(
                                            name.contains("Left")
                                                    ? name.replace("Left", "Right")
                                                    : name.replace("Right", "Left")),
                            value.value()));
        }
    }

    @Test
    void theSpanMomentPeaksBetweenTheLoads() {
        Answer answer = withPipes(SUPPORT, pipe(0.9, 0.1)).run();
        double reaction = TRAVERSE + 1.1 * 0.05;
        same(answer.value("traverseSpanMoment"), reaction * reaction / (2 * TRAVERSE) - TRAVERSE / 2);
    }

    @Test
    void oneColumnTakesTheUnbalancedWeightAndTheTorque() {
        Answer answer = withPipes(
                        SUPPORT,
                        pipe(1.5, 1, "'testWaterWeight': '2 kN/m'", "'outerDiameter': '500 mm'"),
                        pipe(-1, 1, "'productWeight': '1 kN/m'"))
                .without("geometry.columnSpacing")
                .run();
        same(answer.value("traverseSupportMoment"), 31 * 1.5 + TRAVERSE * 2);
        same(answer.value("columnMomentAcross"), 31 * 1.5 - 9 + WIND * 5.4);
        same(answer.value("columnMomentAlong"), 0.3 * 33 * 5.4);
        same(answer.value("columnAxial"), 31 + 22 + 4 * TRAVERSE + COLUMN);
        same(cell(answer.table("columnForces"), "torque", "Operation,"), 0.3 * (11 * 1.5 + 22));
    }

    @Test
    void windOnColumnsBranchesAndBendsAddAcross() {
        Answer answer = SUPPORT.without("site.wind.columnFactor")
                .with("place.branchForce", "6 kN")
                .with("place.bendDistance", "0 m")
                .run();
        double friction = 0.3 * (11 + 8.25) / Math.sqrt(2);
        same(
                answer.value("columnMomentAcross"),
                ((WIND + 6.6) / 2 + friction) * 5.4 + 1.4 * 1.4 * 0.5 * 0.4 * 5.4 * 5.4 / 2);
    }

    @Test
    void rollersTwistTheTraverseAndBendTheColumn() {
        Answer answer = SUPPORT.with("pipework.bearing", "roller")
                .with("pipework.rollerTravel", "60 mm")
                .run();
        same(answer.value("traverseTorque"), 19.25 * (0.1 * 0.2 + 0.06));
        same(answer.value("columnMomentAlong"), 19.25 * (0.1 * 5.4 + 0.06));
    }

    @Test
    void swayCountsCreepUnderFriction() {
        same(SUPPORT.run().check("column-sway-along").demand(), 2 * 0.3 * 17.5 * Math.pow(5.4, 3) / (3 * EI));
        same(SUPPORT.run().check("column-sway-along").capacity(), 5.0 / 75);
    }

    @Test
    void twoTiersAreStiffenedByALinkAtTheLower() {
        Answer answer = withPipes(SUPPORT, pipe(0, 2, "'tier': 1"), pipe(0, 1, "'tier': 2"))
                .withJson("geometry.tiers", "['3.6 m', '5.4 m']")
                .run();
        same(answer.value("stiffness"), 2 * EI / 0.85 / (1.8 * 1.8 * (3.6 / 4 + 1.8 / 3)));
        same(answer.value("columnMomentAlong"), 3.3 * 3.6 + 1.65 * 5.4);
    }

    @Test
    void bracingTurnsWindIntoAxialForces() {
        Answer answer = SUPPORT.withJson(
                        "columns.section", "{'shape': 'box', 'depth': '300 mm', 'width': '40 mm', 'thickness': '6 mm'}")
                .withJson(
                        "columns.bracing",
                        "{'section': {'shape': 'angle', 'depth': '90 mm', 'thickness': '6 mm'}, 'panels': 2, 'lengthFactor': 0.5}")
                .run();
        Table forces = answer.table("columnForces");
        double swing = cell(forces, "axial", "Right", "Operation, wind to the right")
                - cell(forces, "axial", "Right", "Operation, wind to the left");
        assertThat(swing / 2).isCloseTo(WIND * 5.4 / 2, withinPercentage(0.5));
        assertThat(answer.value("columnBraceForce")).isCloseTo(WIND * Math.hypot(2, 2.7) / 2, withinPercentage(0.5));
        same(answer.value("columnEffectiveLengthAcross"), 2.5);
    }

    @Test
    void aPinnedPipeBendsAFixedColumnByItsMovement() {
        Answer answer = SUPPORT.withJson("tiedPipe", TIE).run();
        double movement = 1.1 * 110 * 12e-6 * 30;
        same(answer.value("tieMovement"), movement);
        same(answer.value("columnMomentAlong"), 3 * EI * movement / (5.4 * 5.4));
        same(answer.value("traverseHorizontalMoment"), 3 * EI * movement / Math.pow(5.4, 3) + 3.3 * 0.5);
        Trial cold = SUPPORT.withJson("tiedPipe", TIE).with("pipework.pipes[0].temperature", "-40 degC");
        assertThat(cold.run().faultPaths()).containsExactly("input.tiedPipe.hottestMonth");
        same(cold.with("tiedPipe.hottestMonth", "20 degC").run().value("tieTemperatureChange"), 66);
    }

    @Test
    void aTwoHingedSupportLeans() {
        Trial hinged = SUPPORT.withJson("tiedPipe", TIE).with("columns.hingedBase", true);
        Answer slight = hinged.run();
        same(slight.value("columnMomentAlong"), 0);
        same(slight.value("columnShearAlong"), 0);
        same(slight.value("columnEffectiveLengthAlong"), 5);
        double tilt = 1.1 * 110 * 12e-6 * 120 / 5.4;
        same(
                hinged.with("tiedPipe.anchorDistance", "120 m").run().value("columnShearAlong"),
                tilt * (19.25 + 2 * TRAVERSE + COLUMN * 2.5 / 5.4));
        assertThat(hinged.with("tiedPipe.pipe", 2).run().failedChecks()).contains("tie-largest-pipe");
        assertThat(hinged.without("tiedPipe").run().result().errors())
                .extracting(Fault::code)
                .containsExactly(FaultCode.MECHANISM);
    }

    @Test
    void anUnknownLayoutOnOneColumn() {
        Answer answer = SUPPORT.without("site.snow")
                .without("geometry.columnSpacing")
                .withJson(
                        "pipework",
                        "{'bearing': 'sliding', 'loadPerMetre': '4 kN/m', 'figures': {'heavierSide': 0.65, 'columnFriction': 0.12, 'cantileverLoad': 1.3, 'cantileverFriction': 0.25}}")
                .with("site.wind.pressure", "0 kPa")
                .run();
        same(answer.value("traverseSupportMoment"), (1.3 * 11 + TRAVERSE) * 2);
        same(answer.value("traverseHorizontalMoment"), 0.25 * 11 * 2);
        same(answer.value("columnMomentAcross"), 44 * (0.65 - 0.35));
        same(answer.value("columnMomentAlong"), 0.12 * 44 * 5.4);
    }

    @Test
    void aPileIsWorkedAsTheKindOfItsOwnWouldWorkIt() {
        Trial alone = Trial.exampleFile("support/manual-example-5.json").with("pile.freeLength", "5 m");
        Trial support = withPipes(SUPPORT, pipe(0, 3, "'outerDiameter': '500 mm'"))
                .with("columns.section.width", "400 mm")
                .with("foundation.pile.pile", alone.json().at("/input/pile"))
                .with("foundation.pile.soil", alone.json().at("/input/soil"));
        double wind = 0.7 * WIND / 2;
        Answer byHand = alone.withJson(
                        "loads",
                        "{'axial': '22 kN', 'shearX': '4.95 kN', 'momentX': '1.98 kN*m', 'shearY': '" + wind
                                + " kN', 'momentY': '" + 0.4 * wind + " kN*m'}")
                .run();
        same(support.run().value("pileMaxMomentX"), byHand.value("maxMomentX"));
        same(support.run().value("pileMaxMomentY"), byHand.value("maxMomentY"));
        assertThat(support.with("columns.height", "4 m").run().faultPaths())
                .containsExactly("input.foundation.pile.pile.freeLength");
    }

    @Test
    void eachCheckCanFail() {
        assertThat(SUPPORT.run().failedChecks()).isEmpty();
        Answer slender = withPipes(SUPPORT, pipe(0, 9), pipe(2, 4))
                .withJson("traverse", "{'shape': 'tube', 'depth': '60 mm', 'thickness': '2 mm'}")
                .withJson("columns.section", "{'shape': 'tube', 'depth': '70 mm', 'thickness': '3 mm'}")
                .run();
        assertThat(slender.failedChecks())
                .contains(
                        "traverse-deflection",
                        "traverse-horizontal-deflection",
                        "traverse-stress",
                        "traverse-shear",
                        "traverse-buckling",
                        "column-sway-along",
                        "column-sway-across",
                        "column-stress",
                        "column-buckling",
                        "column-slenderness");
        Trial low = withPipes(SUPPORT, pipe(-0.7, 1), pipe(0.7, 1))
                .withJson("geometry.tiers", "['0.45 m']")
                .with("columns.height", "0.3 m");
        assertThat(low.run().failedChecks()).containsExactly("clearance");
        assertThat(low.with("pipework.pipes[1].offset", "0.3 m").run().failedChecks())
                .isEmpty();
        assertThat(low.run().notes("warning")).anyMatch(note -> note.contains("2.6"));
    }
}
