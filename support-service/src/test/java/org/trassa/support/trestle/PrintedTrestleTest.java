package org.trassa.support.trestle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.printed;
import static org.trassa.support.loads.Racks.same;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Examples 3 and 4 of the manual, with the printed traverse of 140 x 4. */
class PrintedTrestleTest {
    private static final Trial THIRD =
            Trial.exampleFile("support/manual-example-3.json").with("traverse.thickness", "4 mm");
    private static final Trial FOURTH =
            Trial.exampleFile("support/manual-example-4.json").with("traverse.thickness", "4 mm");

    /** A force in the bar of this role whose middle lies at the position. */
    static double bar(Answer answer, String role, double position, String column) {
        Table bars = answer.table("trussBars");
        int row = IntStream.range(0, bars.rows().size())
                .filter(i -> bars.words("bar").get(i).equals(role)
                        && Math.abs(bars.numbers("x1")[i] + bars.numbers("x2")[i] - 2 * position) < 0.01)
                .findFirst()
                .orElseThrow();
        return bars.numbers(column)[row];
    }

    /** The print rounds its loads up to two digits before it goes on, which moves what follows by up to 2 %. */
    private static void afterRounding(double actual, double figure) {
        assertThat(actual).isCloseTo(figure, withinPercentage(2));
    }

    @Test
    void example3Traverse() {
        Answer answer = THIRD.run();
        same(answer.value("blockLength"), 120);
        same(answer.value("tier2TraverseLoad"), 13.2);
        same(answer.value("tier1TraverseLoad"), 8.8);
        double own = answer.value("traverseOwnWeight");
        printed(answer.value("tier2TraverseSupportMoment") - own * 0.72, "11.4");
        printed(answer.value("tier2TraverseSpanMoment") - own * (1.62 - 0.72), "21.4");
        printed(answer.value("tier2TraverseShear") - own * 1.8, "23.8");
        printed(cell(answer.table("tier2TraversePatterns"), "shear", "Cantilevers") - own * 1.2, "19");
        printed(answer.value("tier2TraverseHorizontalMoment"), "3.2");
        printed(answer.value("tier2TraverseHorizontalShear"), "4.8");
        printed(answer.value("tier2TraverseTorque"), "0.3");
        Table horizontal = answer.table("tier2TraverseHorizontalEnvelope");
        printed(horizontal.numbers("moment")[12], "2.9");
        printed(horizontal.numbers("shear")[13], "3.6");
        printed(horizontal.numbers("torque")[13], "0.25");
    }

    @Test
    void example3AsPrintedSagsTooFarAtItsCantilevers() {
        Answer answer = THIRD.run();
        assertThat(answer.failedChecks()).containsExactly("tier-2-traverse-deflection");
        double tip = 14.4 * Math.pow(1.2, 3) * (3 * 1.2 + 6 * 3.6) / (24 * 2.06e8 * 651.6e-8);
        assertThat(answer.check("tier-2-traverse-deflection").demand()).isCloseTo(tip, withinPercentage(1));
        same(answer.check("tier-2-traverse-deflection").capacity(), 1.2 / 75);
    }

    @Test
    void example3BracingTrusses() {
        Answer answer = THIRD.run();
        printed(answer.value("tier2WindLoad"), "2.4");
        printed(answer.value("tier1WindLoad"), "2.1");
        afterRounding(answer.value("topBracingNodeLoad"), 14.4);
        printed(answer.value("bottomBracingNodeLoad"), "12.6");
        printed(answer.value("braceLength"), "7");
        Table top = answer.table("topBracingForces");
        same(top.numbers("chord")[2], answer.value("topBracingNodeLoad") * 6 / 3.6);
        same(top.numbers("diagonal")[2], answer.value("topBracingNodeLoad") * Math.hypot(6, 3.6) / 3.6);
        printed(top.numbers("strut")[2], "14");
        printed(answer.table("bottomBracingForces").numbers("diagonal")[2], "24");
        same(
                THIRD.without("site.wind.aerodynamicFactor").run().value("tier2WindLoad"),
                1.4 * answer.value("tier2WindLoad"));
    }

    @Test
    void example3VerticalTruss() {
        Answer answer = THIRD.run();
        afterRounding(answer.value("topChordLoad"), 8.8);
        printed(answer.value("bottomChordLoad"), "5.8");
        afterRounding(answer.value("topChordNodeLoad"), 53);
        printed(answer.value("bottomChordNodeLoad"), "35");
        same(answer.value("blockLoad"), 44);
        printed(bar(answer, "top-chord", 55.5, "friction"), "68");
        printed(bar(answer, "bottom-chord", 55.5, "friction"), "45");
        printed(bar(answer, "top-chord", 55.5, "process"), "8");
        same(bar(answer, "bottom-chord", 55.5, "process"), 0.4 * 0.5 * 0.6 * 44);

        Answer simple = THIRD.with("span.truss.continuous", false).run();
        afterRounding(bar(simple, "top-chord", 52.5, "vertical"), -176);
        afterRounding(bar(simple, "top-chord", 55.5, "vertical"), -176);
        afterRounding(bar(simple, "top-chord", 58.5, "vertical"), -88);
        afterRounding(bar(simple, "bottom-chord", 52.5, "vertical"), 176);
        afterRounding(bar(simple, "bottom-chord", 55.5, "vertical"), 88);
        same(bar(simple, "bottom-chord", 58.5, "vertical"), 0);
        printed(bar(simple, "support-diagonal", 58.5, "vertical"), "124");
        printed(bar(simple, "diagonal", 55.5, "vertical"), "124");
        same(bar(simple, "diagonal", 52.5, "vertical"), 0);
        afterRounding(bar(simple, "post", 57, "vertical"), -88);
        afterRounding(bar(simple, "post", 54, "vertical"), -53);
        same(bar(simple, "post", 51, "vertical"), 0);
        double continuity = bar(answer, "top-chord", 55.5, "vertical") - bar(simple, "top-chord", 55.5, "vertical");
        printed(
                continuity * (53 + 35) / (answer.value("topChordNodeLoad") + answer.value("bottomChordNodeLoad")),
                "117");

        printed(answer.value("supportDiagonalLengthInPlane"), "4.24");
        printed(answer.value("diagonalLengthInPlane"), "3.82");
        same(answer.value("postLengthInPlane"), 2.7);
        same(answer.value("postLengthOutOfPlane"), 3);
    }

    @Test
    void example3Frame() {
        Answer answer = THIRD.run();
        printed(answer.value("frameSideLoad2"), "56");
        printed(answer.value("frameSideLoad1"), "47");
        printed(THIRD.with("span.selfWeight", 17.8 / 18 + " kN/m").run().value("frameSpanReaction") - 237.6, "18.7");
        printed(answer.value("framePostStiffnessRatio"), "0.42");
        printed(answer.value("framePostLengthFactor"), "1.68");
        printed(answer.value("framePostLengthInPlane"), "4.5");
        same(answer.value("framePostLengthOutOfPlane"), 3.5);
    }

    @Test
    void example4() {
        Answer answer = FOURTH.run();
        printed(answer.value("columnSpanLoad") - 237.6, "22");
        printed(answer.value("columnOwnWeight") * 6 / 6.6, "33");
        printed(answer.value("columnProcessForce"), "3");
        printed(answer.value("temperatureChange"), "70");
        printed(answer.value("thermalStrain") * 1e5, "77");
        printed(answer.value("columnMovement") * 100, "2.8");
        printed(answer.value("columnStiffness") / 100, "272");
        printed(answer.value("columnTemperatureForce"), "8");
        afterRounding(answer.value("columnWindForce") / 2, 41);
        Table forces = answer.table("columnForces");
        String[] second = {"Support 2", "Operation, wind to the right"};
        printed(cell(forces, "axial", second) - 237.6 - 22 - 36.3, "47");
        afterRounding(cell(forces, "momentAlong", second), 73);
        afterRounding(cell(forces, "momentAcross", second), 416);
        same(cell(forces, "sustainedMomentAlong", second), 44.0 / 14 * 6.6);
        printed(cell(forces, "sustainedMomentAcross", second), "145");
        same(answer.value("columnEffectiveLengthAlong"), 13.2);
        same(answer.value("columnEffectiveLengthAcross"), 13.2);
    }

    @Test
    void example4PassesOverTheEndSupportWhichBendsMost() {
        same(
                FOURTH.run().value("columnMomentAlong"),
                (44.0 / 14 + 3 * 69.6 * 11e-6 * 54 * 27200 / Math.pow(6.6, 3)) * 6.6);
        same(FOURTH.without("climate.expansion").run().value("thermalStrain"), 69.6 * 12e-6);
    }
}
