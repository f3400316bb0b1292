package org.trassa.support.pile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.calc.Worksheet;
import org.trassa.model.Status;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Member;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class BracedPilesTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial PRINTED = Trial.exampleFile("support/manual-example-6.json");

    /** The row for 0.6 is printed as 1.68 and 2.78. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 1.5", "0.1, 1.01, 1.53", "0.2, 1.05, 1.61", "0.3, 1.12, 1.74", "0.4, 1.22, 1.94",
        "0.5, 1.38, 2.25", "0.6, 1.61, 2.73", "0.7, 2.02, 3.54", "0.8, 2.85, 5.19", "0.9, 5.34, 10.18"
    })
    void table6(double ratio, double ofForce, double ofMoment) {
        BracedPanel.Shares shares = new BracedPanel(5 * ratio, 5 - 5 * ratio, 1, 2).shares(Worksheet.summary());
        assertThat(shares.ofForce()).isCloseTo(ofForce, within(0.0051));
        assertThat(shares.ofMoment()).isCloseTo(ofMoment, within(0.0051));
    }

    /** The rows for 0.1 and 1 are printed as 2.83 and 10.19; the latter is the textbook 4.4934 squared. */
    @ParameterizedTest
    @CsvSource({
        "0.001, 2.47",
        "0.1, 2.88",
        "0.2, 3.4",
        "0.3, 4.1",
        "0.4, 5",
        "0.5, 6.26",
        "0.6, 7.99",
        "0.7, 10.39",
        "0.8, 13.58",
        "0.9, 17.24",
        "1, 20.19"
    })
    void table7(double ratio, double factor) {
        assertThat(new BracedPanel(1, 5 * ratio, 5 - 5 * ratio, 2).bucklingFactor(Worksheet.summary()))
                .isCloseTo(factor, withinPercentage(0.5));
    }

    @Test
    void printedExample6() {
        Answer answer = PRINTED.run();
        assertThat(answer.value("bearingCapacity")).isCloseTo(540, within(1.0));
        assertThat(answer.value("deformationCoefficient")).isCloseTo(0.702, within(0.0005));
        assertThat(answer.value("reducedLength")).isCloseTo(3.16, within(0.005));
        assertThat(answer.value("clampDepthY")).isCloseTo(2.85, within(0.005));
        assertThat(answer.value("upperJointMoment")).isCloseTo(14, within(0.1));
        // The print rounds M_B to 14 and reads 1.81 for 1.8, and so has 26.2, -7.1 and 6.9.
        double braceShear = 9.3 * 1.15 + 13.95 * 1.8 / 4.5;
        assertThat(answer.value("braceForce")).isCloseTo(braceShear / Math.cos(Math.toRadians(51 + 20 / 60.0)), HAND);
        assertThat(answer.value("lowerJointMoment")).isCloseTo(13.95 + (9.3 - braceShear) * 3, HAND);
        assertThat(answer.value("groundMomentY")).isCloseTo(6.975, HAND);
        assertThat(answer.value("topDisplacementY")).isCloseTo(0.009, within(0.0005));
        assertThat(answer.value("effectiveLengthX")).isCloseTo(17.7, within(0.05));
        assertThat(answer.value("effectiveLengthY")).isCloseTo(8.85, within(0.005));
        assertThat(answer.value("maxMomentX")).isCloseTo(16, within(0.5));
    }

    @Test
    void atTheTableRowThatExample6RoundsToItsDisplacementsMatch() {
        Answer answer = PRINTED.with("pile.embedment", 3 / 0.70183 + " m").run();
        Percentage rounding = withinPercentage(1);
        assertThat(answer.value("groundDisplacementY")).isCloseTo(2.13e-3, rounding);
        assertThat(answer.value("groundRotationY")).isCloseTo(1.109e-3, rounding);
        assertThat(answer.value("lowerJointDisplacement")).isCloseTo(3.84e-3, rounding);
        assertThat(answer.value("firstOrderDisplacementY")).isCloseTo(9.06e-3, rounding);
        assertThat(answer.value("groundDisplacementX")).isCloseTo(1.6e-3, rounding);
        assertThat(answer.value("groundRotationX")).isCloseTo(1.04e-3, rounding);
    }

    @Test
    void thePilesBalanceTheOverturningMoment() {
        Answer answer = PRINTED.with("loads.momentY", "30 kN*m").run();
        assertThat(answer.value("overturningForce") * 2.4 + 2 * answer.value("groundMomentY"))
                .isCloseTo(18.6 * 6 + 30, HAND);
    }

    @Test
    void theFrameMatchesOneWhosePilesStandOnSprings() {
        Answer answer = PRINTED.with("bracing.area", "10 cm2").run();
        Stiffness section = Stiffness.of(21.5e6, 0.16, 0.0256 / 12);
        Frame frame = new Frame("");
        List<List<Node>> legs = new ArrayList<>();
        List<Member> panels = new ArrayList<>();
        for (double x : new double[] {0, 2.4}) {
            Node ground = SprungPile.add(frame, x, 4.5, section, 7100 * 1.1);
            frame.hold(ground, Direction.Y);
            List<Node> leg = List.of(frame.node("C", x, 1.5), frame.node("B", x, 4.5), frame.node("top", x, 6));
            frame.beam(ground, leg.get(0), section);
            panels.add(frame.beam(leg.get(0), leg.get(1), section));
            frame.beam(leg.get(1), leg.get(2), section);
            legs.add(leg);
        }
        Member brace = frame.bar(legs.get(0).get(0), legs.get(1).get(1), 2.06e5);
        frame.bar(legs.get(1).get(0), legs.get(0).get(1), 2.06e5);
        FrameSolution springs = frame.solver()
                .solve(new Loading()
                        .force(legs.get(0).get(2), 9.3, 0)
                        .force(legs.get(1).get(2), 9.3, 0));
        assertThat(answer.value("maxBraceForce"))
                .isCloseTo(springs.axial(brace), withinPercentage(0.1))
                .isGreaterThan(1.1 * answer.value("braceForce"));
        assertThat(PRINTED.with("bracing.area", "10 cm2")
                        .without("soil.layers")
                        .run()
                        .value("frameDisplacementY"))
                .isCloseTo(springs.displacement(legs.get(0).get(2), Direction.X), withinPercentage(0.1));
        double atLowerJoint = Math.abs(springs.diagram(panels.get(0)).atStart(Effect.MOMENT));
        assertThat(Arrays.stream(answer.table("designForces").numbers("momentY"))
                        .min()
                        .orElseThrow())
                .isCloseTo(-atLowerJoint, withinPercentage(0.2));
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("clamped at the ground"));
    }

    @Test
    void theVerticalLoadAmplifiesTheSwayOverTheWholeUpperLength() {
        // With no head the factor is 20.19, over h2 = 4.5 m.
        Answer answer =
                PRINTED.with("bracing.top", "6 m").with("loads.axial", "9 MN").run();
        double critical = 2 * 20.1907 * 21.5e6 * 0.0256 / 12 / (4.5 * 4.5);
        assertThat(answer.value("criticalLoad")).isCloseTo(critical, HAND);
        assertThat(answer.value("topDisplacementY"))
                .isCloseTo(answer.value("firstOrderDisplacementY") / (1 - 9000 / critical), HAND);
    }

    @Test
    void aTallHeadSetsTheEffectiveLength() {
        Answer answer = PRINTED.with("bracing.bottom", "0 m")
                .with("bracing.top", "1.2 m")
                .run();
        assertThat(answer.value("effectiveLengthY")).isCloseTo(Math.PI * 6 / Math.sqrt(3.4), withinPercentage(0.3));
    }

    @Test
    void reversingTheLoadChangesNoCheck() {
        Trial trial = Trial.example("support.braced-piles");
        Answer reversed = trial.with("loads.shearY", "-42 kN")
                .with("loads.momentY", "-60 kN*m")
                .with("moreLoads[0].shearY", "-42 kN")
                .run();
        trial.run()
                .result()
                .checks()
                .forEach(check -> assertThat(reversed.check(check.id()).utilization())
                        .isCloseTo(check.utilization(), within(1e-9)));
    }

    @Test
    void checksCanFail() {
        assertThat(PRINTED.with("loads.shearX", "41 kN").run().failedChecks()).containsExactly("displacement");
        assertThat(PRINTED.with("loads.shearY", "90 kN")
                        .with("loads.axial", "20 kN")
                        .run()
                        .failedChecks())
                .containsExactly("uplift");
        // Half of 620 kN and the pile's weight fit; the overturning force does not.
        assertThat(PRINTED.with("loads.axial", "620 kN").run().failedChecks()).containsExactly("bearing");
        assertThat(PRINTED.with("loads.axial", "50 MN").run().failedChecks())
                .contains("buckling-braced", "buckling-x", "buckling-y");
    }

    @Test
    void impossibleBracingIsRejected() {
        assertThat(PRINTED.with("bracing.top", "7 m")
                        .with("bracing.bottom", "6.5 m")
                        .with("bracing.spacing", "0.4 m")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.bracing.top", "input.bracing.bottom", "input.bracing.spacing");
    }

    @Test
    void theLargestCaseFitsIntoAResult() {
        String combination = "{'name': '" + "щ".repeat(200)
                + "', 'axial': '100.1 kN', 'shearX': '3.3 kN', 'shearY': '7.7 kN', 'momentY': '1.3 kN*m'}";
        assertThat(PRINTED.withJson("moreLoads", "[" + (combination + ",").repeat(19) + combination + "]")
                        .inFull()
                        .run()
                        .status())
                .isEqualTo(Status.PASSED);
    }
}
