package org.trassa.support.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.pipe;
import static org.trassa.support.loads.Racks.same;
import static org.trassa.support.loads.Racks.withPipes;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Hand calculations on a traverse 5 m long, on columns 2 m apart, every 9 m. */
class SupportLoadsTest {
    private static final Trial SUPPORT = Trial.of("support.loads", """
            {'pipework': {'bearing': 'sliding'},
             'site': {'wind': {'pressure': '0.4 kPa'}, 'snow': {'weight': '1.2 kPa'}},
             'geometry': {'tiers': ['6 m'], 'traverseLength': '5 m', 'traverseSpacing': '9 m', 'columnSpacing': '2 m'},
             'place': {'role': 'intermediate'}}""");
    private static final Trial UNKNOWN = SUPPORT.without("site.snow")
            .with("pipework.loadPerMetre", "14 kN/m")
            .withJson("pipework.figures", "{'heavierSide': 0.62, 'columnFriction': 0.07}");
    private static final String COLD = "'temperature': '30 degC'";
    /** The friction of a pipe that weighs 1 kN/m. */
    private static final double FRICTION = 0.3 * 1.1 * 9;

    private static Trial even(int count, String... more) {
        return withPipes(
                SUPPORT,
                IntStream.range(0, count)
                        .mapToObj(i -> pipe(0, 1 + 0.1 * i, more))
                        .toArray(String[]::new));
    }

    private static double along(Trial trial) {
        return trial.run().value("alongLoad");
    }

    @Test
    void separateFactorsAndTheHydraulicTest() {
        Table loads = withPipes(
                        SUPPORT,
                        pipe(
                                0,
                                2,
                                "'insulationWeight': '0.5 kN/m'",
                                "'productWeight': '0.7 kN/m'",
                                "'testWaterWeight': '3 kN/m'",
                                "'deposits': {'weight': '0.4 kN/m'}"))
                .with("pipework.separateLoadFactors", true)
                .run()
                .table("pipeLoads");
        same(cell(loads, "operation"), 9 * (2.2 + 0.6 + 0.7 + 0.44));
        same(cell(loads, "empty"), 9 * 0.9 * 2.5);
        same(cell(loads, "test"), 9 * (2.2 + 0.6 + 3));
        same(cell(loads, "upset"), 9 * (2.2 + 0.6 + 0.7 + 2.5 * 0.4));
    }

    @Test
    void onlyTheWorstPipeIsTestedAndHelpingPipesAreEmpty() {
        Answer answer = withPipes(
                        SUPPORT,
                        pipe(2, 1, "'testWaterWeight': '2 kN/m'"),
                        pipe(0, 1, "'testWaterWeight': '5 kN/m'"),
                        pipe(-2, 1, "'productWeight': '4 kN/m'"))
                .run();
        same(
                cell(answer.table("columnLoads"), "vertical", "right", "Heaviest", "pipe 1"),
                9 * (1.5 * 3.1 + 0.5 * 1.1 - 0.5 * 0.9));
    }

    @ParameterizedTest
    @CsvSource({
        "wet-clean, false, 800, 0, 1.05", "wet-clean, false, 800, 4, 0.84", "wet-clean, false, 800, 25, 0.525",
                "wet-clean, true, 1750, 0, 3.65",
        "dry-clean, false, 3500, 0, 1.1", "dirty-blast, false, 2000, 30, 8", "dirty-blast, false, 2000, 35, 5.2",
                "dirty-blast, false, 2000, 50, 2.4",
        "dirty-blast, true, 1200, 0, 6", "half-clean-blast, false, 2500, 0, 6.5"
    })
    void depositsFollowTable3(String gas, boolean collecting, int diameter, int slope, double weight) {
        Answer answer = withPipes(
                        SUPPORT,
                        pipe(
                                0,
                                1,
                                "'outerDiameter': '" + diameter + " mm'",
                                "'slope': '" + slope + " deg'",
                                "'deposits': {'gas': '" + gas + "', 'collecting': " + collecting + "}"))
                .run();
        same(answer.value("loadPerMetre"), 1 + weight);
    }

    @Test
    void depositsAreCappedByTheBoreAndNeverExtrapolated() {
        Trial gas = withPipes(
                SUPPORT,
                pipe(0, 1, "'wallThickness': '10 mm'", "'deposits': {'gas': 'wet-clean', 'unitWeight': '10 kN/m3'}"));
        same(cell(gas.run().table("pipeLoads"), "upset"), 9 * (1.1 + 0.7 * 10 * Math.PI * 0.14 * 0.14));
        assertThat(gas.with("pipework.pipes[0].deposits.gas", "dirty-blast")
                        .run()
                        .faultPaths())
                .containsExactly("input.pipework.pipes[0].outerDiameter");
    }

    @Test
    void snowLiesOnColdPipesOnly() {
        same(
                cell(
                        withPipes(SUPPORT, pipe(1, 1, COLD), pipe(2, 1, COLD))
                                .run()
                                .table("coverLoads"),
                        "force",
                        "Snow"),
                1.4 * 0.2 * 1.2 * 9 * 5);
        for (String bare : List.of("'temperature': '31 degC'", "'traced': true", "'slope': '31 deg'")) {
            assertThat(withPipes(SUPPORT, pipe(0, 1, COLD, bare))
                            .run()
                            .table("coverLoads")
                            .rows())
                    .isEmpty();
        }
    }

    @Test
    void aLargePipeSheltersOneCloseAboveIt() {
        Trial stacked = withPipes(
                SUPPORT,
                pipe(0, 3, COLD, "'outerDiameter': '1.2 m'"),
                pipe(0, 2, COLD, "'outerDiameter': '0.8 m'", "'axisHeight': '2.3 m'"));
        assertThat(stacked.run().table("coverLoads").numbers("force"))
                .containsExactly(new double[] {1.4 * 0.3 * 1.2 * 1.2 * 9}, within(1e-9));
        assertThat(stacked.with("pipework.pipes[1].axisHeight", "2.5 m")
                        .run()
                        .table("coverLoads")
                        .rows())
                .hasSize(2);
        same(stacked.run().value("windForce"), 1.4 * 0.4 * (1.2 + 0.8) * 9);
    }

    @Test
    void walkwaysTakePeopleOrSnowAndDustWithinReach() {
        Trial walkway = even(1).withJson(
                        "pipework.walkways", "[{'offset': '1.2 m', 'width': '0.8 m', 'weight': '0.5 kN/m'}]")
                .with("site.dustSourceDistance", "100 m");
        same(walkway.run().value("loadPerMetre"), 1 + 0.45 * 0.3 + 0.5 + 0.8 * (0.8 * 1.2 + 1));
        same(cell(walkway.run().table("coverLoads"), "force", "Walkway 1: dust"), 1.2 * 0.8 * 9);
        same(
                walkway.with("pipework.walkways[0].grating", true).run().value("loadPerMetre"),
                1 + 0.45 * 0.3 + 0.5 + 0.8 * 0.75);
        same(
                walkway.with("site.dustSourceDistance", "101 m")
                        .with("site.snow.weight", "0.9 kPa")
                        .run()
                        .value("loadPerMetre"),
                1 + 0.5 + 0.8 * 0.75);
    }

    @ParameterizedTest
    @CsvSource({"sliding, 0.3", "sliding-on-concrete, 0.5", "sliding-on-ptfe, 0.1", "roller, 0.1", "ball, 0.1"})
    void onePipeGivesItsWholeFriction(String bearing, double factor) {
        same(along(withPipes(SUPPORT, pipe(0.4, 2)).with("pipework.bearing", bearing)), factor * 1.1 * 2 * 9 * 0.7);
    }

    @Test
    void upToFourPipesGiveTheWorstTwoWithAHeatingPairAsOne() {
        same(along(even(4)), FRICTION * (1.3 + 1.2) / 2);
        Trial paired = even(5).with("pipework.pipes[0].heatingSystem", "a")
                .with("pipework.pipes[1].heatingSystem", "a")
                .with("stiffness", "20 kN/cm");
        same(paired.run().value("pipeCount"), 4);
        same(along(paired), FRICTION * (2.1 + 1.4) / 2);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0.25, 6",
        "6, 0.2, 7.5",
        "7, 0.15, 9.1",
        "8, 0.12, 10.8",
        "9, 0.09, 12.6",
        "10, 0.05, 14.5",
        "12, 0.05, 16.5"
    })
    void aFlexibleSupportTakesTable4OnTheTenWorst(int count, double factor, double weights) {
        same(along(even(count).with("stiffness", "600 kN/cm")), factor * FRICTION * weights);
    }

    @Test
    void table4IsRefusedToStiffUnevenAndBareSupports() {
        double half = 0.5 * FRICTION * 7.5 / 2;
        same(along(even(6).with("stiffness", "601 kN/cm")), half);
        same(along(even(6)), half);
        same(along(even(6, "'offset': '0.21 m'").with("stiffness", "20 kN/cm")), half * 1.21);
        same(along(even(6, "'insulated': false").with("stiffness", "20 kN/cm")), FRICTION * 7.5);
        same(along(even(6).with("pipework.pipes[0].weight", "20 kN/m")), FRICTION * 21.5 / 2);
    }

    @Test
    void onlyTheTopTierTakesTable4() {
        String[] pipes = IntStream.range(0, 11)
                .mapToObj(i -> pipe(0, 1, "'tier': " + (i < 6 ? 1 : 2)))
                .toArray(String[]::new);
        same(
                along(withPipes(SUPPORT, pipes)
                        .withJson("geometry.tiers", "['6 m', '7.8 m']")
                        .with("stiffness", "90 kN/cm")),
                FRICTION * (0.5 * 6 / 2 + 0.25 * 5));
    }

    @Test
    void frictionTurnsWithinFortyDiametersOfABend() {
        Trial rollers = even(1, "'wallThickness': '25 mm'")
                .with("pipework.bearing", "roller")
                .with("place.bendDistance", "10 m");
        Table near = rollers.run().table("columnLoads");
        same(cell(near, "skewAcross"), FRICTION / 2 * Math.sin(Math.toRadians(70)));
        same(cell(near, "rolling"), 1.1 * 9 / 2 * 0.1);
        same(cell(rollers.with("place.bendDistance", "10.1 m").run().table("columnLoads"), "skewAcross"), 0);
        same(
                cell(rollers.with("pipework.bearing", "sliding").run().table("columnLoads"), "skewAlong"),
                FRICTION / 2 / Math.sqrt(2));
    }

    @Test
    void anchorsTakeCompensatorsPressureAndFriction() {
        Trial end = withPipes(
                        SUPPORT,
                        pipe(
                                0,
                                2,
                                "'anchorage': {'compensatorForce': '30 kN', 'thrustArea': '0.05 m2', 'pressure': '1 MPa'}"))
                .withJson("place", "{'role': 'end-anchor', 'frictionLength': '45 m'}");
        double side = 1.1 * (30 + 50) + 2 * FRICTION * 5;
        same(along(end), side / 2);
        same(along(end.with("pipework.separateLoadFactors", true)), (side + 5) / 2);
        same(
                along(end.with("pipework.separateLoadFactors", true).with("pipework.ferrousMetallurgy", true)),
                (side + 2.5) / 2);
        same(along(end.with("pipework.pipes[0].anchorage.testPressure", "1.5 MPa")), (side + 75 - 55) / 2);
        Trial middle = end.with("place.role", "middle-anchor");
        same(along(middle), 0.2 * side / 2);
        same(along(middle.with("pipework.pipes[0].heatingSystem", "a")), 0.3 * side / 2);
        same(
                along(middle.with("place.farFrictionLength", "72 m")
                        .with("pipework.pipes[0].anchorage.farCompensatorForce", "40 kN")),
                (1.1 * 90 + 2 * FRICTION * 8 - 0.8 * side) / 2);
        same(
                along(middle.withJson("pipework.pipes[0].anchorage", "{'compensatorForce': '0 kN'}")
                        .with("place.frictionLength", "18 m")),
                FRICTION);
    }

    @Test
    void windFollowsTable5() {
        same(even(1).run().value("windForce"), 1.4 * 0.7 * 0.4 * 0.3 * 9);
        same(even(3, "'insulationThickness': '60 mm'").run().value("windForce"), 1.4 * 0.4 * 0.42 * 9);
        same(UNKNOWN.run().value("windStrip"), 0.25 + 0.65);
        same(
                UNKNOWN.withJson("site.wind", "{'region': 'IV', 'terrain': 'B'}")
                        .run()
                        .value("windPressure"),
                0.48 * 0.53);
        assertThat(UNKNOWN.with("geometry.traverseSpacing", "25 m").run().faultPaths())
                .containsExactly("input.geometry.traverseSpacing");
    }

    @Test
    void anUnknownLayoutOnSupports() {
        Answer tiers = UNKNOWN.withJson("geometry.tiers", "['6 m', '7.2 m', '9 m']")
                .with("place.branch", true)
                .run();
        same(tiers.value("tier3TraverseLoad"), 1.1 * 0.4 * 14 * 9 / 5);
        same(tiers.value("tier2WindStrip"), 1.5);
        same(tiers.value("verticalLoad"), 1.1 * 0.62 * 14 * 9);
        same(tiers.value("alongLoad"), 1.1 * 0.07 * 14 * 9);
        same(tiers.value("branchLoad"), 1.1 * 1.5 * 14);
        Trial anchor = UNKNOWN.with("pipework.figures.fixedCantilever", 0.6)
                .with("pipework.figures.fixedSpan", 0.3)
                .withJson("place", "{'role': 'middle-anchor', 'frictionLength': '50 m', 'branch': true}");
        same(anchor.run().value("anchorLoad"), 1.1 * 3.5 * 14);
        Answer end = anchor.with("place.role", "end-anchor").run();
        same(end.value("alongLoad"), 0.62 * 1.1 * 11.5 * 14);
        same(end.value("branchLoad"), 1.1 * 4 * 14);
        assertThat(anchor.with("place.farFrictionLength", "20 m").run().faultPaths())
                .containsExactly("input.place.farFrictionLength");
    }

    @ParameterizedTest
    @CsvSource({
        "10, 0.65, 0.1, 1",
        "10.1, 0.6, 0.09, 1",
        "30, 0.6, 0.09, 1",
        "30.1, 0.55, 0.08, 1",
        "50, 0.55, 0.08, 0.8",
        "100, 0.55, 0.08, 0.8",
        "101, 0.55, 0.08, 0.5"
    })
    void anUnknownLayoutOnATrestle(double load, double heavier, double friction, double branch) {
        Trial block = UNKNOWN.without("place")
                .without("pipework.figures")
                .with("pipework.loadPerMetre", load + " kN/m")
                .withJson("trestle", "{'position': 'intermediate', 'length': '90 m', 'spanDepth': '1.1 m'}");
        Answer answer = block.run();
        same(answer.value("verticalLoad"), 1.1 * heavier * load * 9);
        same(answer.value("alongLoad"), 1.1 * friction * load * 9);
        same(answer.value("branchLoad"), 1.1 * branch * load);
        same(answer.value("spanFriction"), 1.1 * 0.15 * load * 45);
        same(answer.value("blockLoad"), 1.1 * 2 * load);
        same(answer.value("windLoad"), 1.4 * 1.4 * 0.4 * 2.8);
        same(block.with("trestle.position", "end").run().value("blockLoad"), 1.1 * 4 * load);
    }

    @Test
    void lostFiguresAreNeverGuessed() {
        assertThat(UNKNOWN.without("pipework.figures")
                        .without("geometry.columnSpacing")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipework.figures.heavierSide",
                        "input.pipework.figures.cantileverLoad",
                        "input.pipework.figures.cantileverFriction",
                        "input.pipework.figures.columnFriction");
    }

    @Test
    void allFaultsAreListedAtOnce() {
        Answer answer = withPipes(SUPPORT, pipe(2.6, 1, "'tier': 2"))
                .without("site.snow")
                .withJson("place", "{'role': 'end-anchor'}")
                .run();
        assertThat(answer.faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pipework.pipes[0].offset",
                        "input.pipework.pipes[0].tier",
                        "input.pipework.pipes[0].anchorage",
                        "input.site.snow",
                        "input.place.frictionLength");
    }
}
