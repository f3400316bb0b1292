package org.trassa.support.freestanding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.printed;
import static org.trassa.support.loads.Racks.same;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trassa.model.Table;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Strip;
import org.trassa.support.member.OverhungBeam;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Examples 1 and 2 of the manual. */
class PrintedSupportsTest {
    private static final Trial FIRST = Trial.exampleFile("support/manual-example-1.json");
    private static final Trial SECOND = Trial.exampleFile("support/manual-example-2.json");
    private static final List<Double> OFFSETS = List.of(2.0, 1.57, 0.7, -0.17, -0.82, -1.39, -1.93);

    private static void printedColumn(Table table, String column, String... figures) {
        for (int i = 0; i < figures.length; i++) {
            printed(table.numbers(column)[i], figures[i]);
        }
    }

    /** The traverse under forces at the seven pipes, for the patterns that the print chose by hand. */
    private static OverhungBeam.Bent traverseUnder(double... forces) {
        OverhungBeam beam = new OverhungBeam("", new Strip(-2.1, 2.1), new Strip(-1.2, 1.2), new Stiffness(1e6, 1e4));
        Loading loading = new Loading();
        IntStream.range(0, forces.length).forEach(i -> beam.load(loading, Strip.at(OFFSETS.get(i)), forces[i]));
        return beam.solve(loading);
    }

    private static double[] fixedLoads(Trial loads, String length) {
        return loads.with("place.frictionLength", length)
                .with("place.farFrictionLength", length)
                .run()
                .table("traverseLoads")
                .numbers("fixed");
    }

    @Test
    void example1Loads() {
        Answer answer = FIRST.run();
        printed(answer.value("snowLoad"), "3.4");
        printed(answer.value("windStrip"), "0.53");
        printed(answer.value("columnShearAcross"), "1");
        printed(answer.value("traverseOwnWeight"), "3.4");
        Table pipes = answer.table("pipeLoads");
        printedColumn(pipes, "operation", "6", "30", "30", "30", "20", "20", "15");
        printedColumn(pipes, "test", "7.4", "54", "54", "54");
        printed(pipes.numbers("test")[6], "14.8");
        printedColumn(pipes, "friction", "2", "9", "9", "9", "6", "6");
    }

    @Test
    void example1TraverseAndColumn() {
        Answer answer = FIRST.run();
        printed(answer.value("traverseReactionLeft"), "83.8");
        printed(answer.value("traverseReactionRight"), "89.3");
        printed(cell(answer.table("traversePatterns"), "supportMoment", "Cantilevers"), "18");
        printed(answer.value("traverseHorizontalMoment"), "7.2");
        printed(answer.value("traverseHorizontalShear"), "11");
        printed(answer.value("stiffness") / 100, "20");
        same(answer.value("pipeCount"), 6);
        same(answer.value("coincidenceFactor"), 0.2);
        printed(answer.value("columnShearAlong"), "9.07");
        printed(answer.value("columnMomentAcross"), "6");
        printed(cell(answer.table("columnForces"), "axial", "Right", "Operation,"), "114");
        same(answer.value("columnEffectiveLengthAlong"), 11);
        same(answer.value("columnEffectiveLengthAcross"), 11);
    }

    @Test
    void example1WithItsOwnRoundedLoads() {
        Trial rounded = FIRST.with("site.snow.weight", 3.4 / 3.36 + " kPa");
        double[] forces = {6, 30, 30, 30, 21, 21, 15};
        for (int i = 0; i < forces.length; i++) {
            rounded = rounded.with("pipework.pipes[" + i + "].weight", forces[i] / 13.2 + " kN/m")
                    .with("pipework.pipes[" + i + "].productWeight", "0 kN/m");
        }
        Answer answer = rounded.run();
        Table patterns = answer.table("traversePatterns");
        printed(cell(patterns, "reactionLeft", "Span loaded"), "50");
        printed(cell(patterns, "reactionRight", "Span loaded"), "51");
        printed(cell(patterns, "spanMoment", "Span loaded"), "31.5");
        printed(answer.value("traverseReactionLeft"), "85");
        printed(answer.value("traverseReactionRight"), "90");
        // The print finds the shear from the reaction after rounding it.
        printed(cell(patterns, "shear", "All loaded") + 90 - answer.value("traverseReactionRight"), "49");
        printed(answer.value("columnShearAlong"), "9.2");
    }

    @Test
    void example1HorizontalPatterns() {
        OverhungBeam.Bent span = traverseUnder(0, 0, 9, 9);
        printed(span.reactions().get(0), "7");
        printed(span.sagging(), "7.2");
        OverhungBeam.Bent cantilever = traverseUnder(2, 9);
        printed(cantilever.hogging(), "4.9");
        printed(cantilever.reactions().get(1), "13");
        printed(cantilever.shear(), "11");
        printed(traverseUnder(1, 4.5, 4.5, 4.5, 3, 3, 2.5).reactions().get(0), "11.5");
    }

    @Test
    void example1MissesTheTestAndTheWorstPair() {
        Answer answer = FIRST.run();
        double ownAndSnow = 13 * 1.1 / 4.2 * 0.81 / 2 + 3.36 * 0.64 * 0.64 / 2;
        same(answer.value("traverseSupportMoment"), ownAndSnow + 6.336 * 0.8 + 54 * 0.37);
        same(answer.value("traverseHorizontalReactionRight"), 8.91 * (2.77 + 1.9) / 2.4);
        same(answer.value("traverseTorque"), 8.91 * (1.9 + 1.03) / 2.4 * 0.25);
        same(answer.value("columnMomentAlong"), answer.value("columnShearAlong") * 6);
    }

    @Test
    void example1ReachesItsFooting() {
        Answer answer = FIRST.run();
        Table forces = answer.table("columnForces");
        double eccentricity = IntStream.range(0, forces.rows().size())
                .mapToDouble(
                        i -> forces.numbers("shearAlong")[i] * (6 + 2) / (forces.numbers("axial")[i] + 1.1 * 54.545))
                .max()
                .orElseThrow();
        same(answer.value("footingEccentricityX"), eccentricity);
        assertThat(FIRST.with("foundation.footing.length", "1.8 m").run().failedChecks())
                .contains("footing-eccentricity-x");
    }

    @Test
    void example2() {
        String[] net = {"0.1", "1", "1.3", "1.6", "0.9", "0.8", "0.2"};
        Trial loads = new Trial(SECOND.json().deepCopy().put("kind", "support.loads"))
                .without("materials")
                .without("traverse")
                .without("traverseWeight")
                .without("columns")
                .without("site.wind.columnFactor");
        // Five and ten times the printed length keep each pipe above the floor of note 1, and part its two forces.
        double[] fivefold = fixedLoads(loads, "210 m");
        double[] tenfold = fixedLoads(loads, "420 m");
        double[] friction = new double[net.length];
        for (int i = 0; i < net.length; i++) {
            printed(2 * fivefold[i] - tenfold[i], net[i]);
            friction[i] = (tenfold[i] - fivefold[i]) / 5;
        }
        printed(friction[0], "1.3");
        printed(friction[1], "6.2");
        printed(friction[0] / 2, "0.7");
        printed(friction[1] / 2, "3.1");
        printed(friction[4] / 2, "2.1");
        printed(friction[6] / 2, "1.6");
        printed(
                traverseUnder(0.1 + 1.3, 1 + 6.2, 1.3, 1.6, 0.9, 0.8, 0.2)
                        .reactions()
                        .get(1),
                "11.9");

        Answer answer = SECOND.run();
        same(answer.value("reliefFactor"), 0.8);
        same(answer.value("traverseHorizontalReactionRight"), FIRST.run().value("traverseHorizontalReactionRight"));
        double compensation =
                0.22 * (0.5 * 3.2 + 4.5 * 2.77 + 6 * 1.9 + 7.1 * 1.03 + 4 * 0.38 - 3.5 * 0.19 - 0.73) / 2.4;
        same(
                SECOND.with("place.frictionLength", "84 m")
                        .with("place.farFrictionLength", "84 m")
                        .run()
                        .value("traverseHorizontalReactionRight"),
                compensation + 0.2 * 7 * 8.91 * (2.77 + 1.9) / 2.4);
    }
}
