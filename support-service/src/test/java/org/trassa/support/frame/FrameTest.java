package org.trassa.support.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.support.frame.Direction.ROTATION;
import static org.trassa.support.frame.Direction.X;
import static org.trassa.support.frame.Direction.Y;
import static org.trassa.support.frame.Effect.AXIAL;
import static org.trassa.support.frame.Effect.DEFLECTION;
import static org.trassa.support.frame.Effect.MOMENT;
import static org.trassa.support.frame.Effect.SHEAR;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Rejection;
import org.trassa.model.FaultCode;

class FrameTest {
    private static final double EI = 4300;
    private static final double EA = 7e5;
    private static final Stiffness SECTION = new Stiffness(EA, EI);

    private final Frame frame = new Frame("frame");

    private static void same(double actual, double closedForm) {
        assertThat(actual).isCloseTo(closedForm, withinPercentage(1e-4));
    }

    @Test
    void simpleBeamUnderAPointForce() {
        Node left = frame.node("left", 0, 0);
        Node right = frame.node("right", 7, 0);
        Member beam = frame.beam(left, right, SECTION);
        frame.pin(left);
        frame.hold(right, Y);
        Diagram diagram =
                frame.solver().solve(new Loading().force(beam, 5, 0, -13)).diagram(beam);
        same(diagram.before(SHEAR, 5), 13.0 * 2 / 7);
        same(diagram.after(SHEAR, 5), -13.0 * 5 / 7);
        same(diagram.extremes(SHEAR).magnitude(), 13.0 * 5 / 7);
        same(diagram.extremes(MOMENT).greatest(), 13.0 * 5 * 2 / 7);
        same(diagram.extremes(DEFLECTION).leastAt(), Math.sqrt((49 - 4) / 3.0));
        same(diagram.extremes(DEFLECTION).least(), -13 * 2 * Math.pow(49 - 4, 1.5) / (9 * Math.sqrt(3) * 7 * EI));
    }

    @Test
    void proppedCantileverByAHingeAtEitherEnd() {
        Node left = frame.node("left", 0, 0);
        Node right = frame.node("right", 6, 0);
        Member forward = frame.beam(left, right, SECTION, Hinges.END);
        Member backward = frame.beam(right, left, SECTION, Hinges.START);
        frame.fix(left);
        frame.fix(right);
        FrameSolution solution =
                frame.solver().solve(new Loading().uniform(forward, 0, -5).uniform(backward, 0, -5));
        Extremes moments = solution.diagram(forward).extremes(MOMENT);
        same(moments.least(), -5.0 * 36 / 8);
        same(moments.greatest(), 9 * 5.0 * 36 / 128);
        same(moments.greatestAt(), 6 * 5.0 / 8);
        same(solution.diagram(backward).atEnd(MOMENT), 5.0 * 36 / 8);
        same(solution.reaction(right, Y), 2 * 3 * 5.0 * 6 / 8);
        same(
                solution.diagram(forward).extremes(DEFLECTION).least(),
                -5 * 1296 * (39 + 55 * Math.sqrt(33)) / 65536 / EI);
    }

    @Test
    void fixedBeamLoadedOverHalfItsSpan() {
        Node left = frame.node("left", 0, 0);
        Node right = frame.node("right", 8, 0);
        Member beam = frame.beam(left, right, SECTION);
        frame.fix(left);
        frame.fix(right);
        Diagram diagram =
                frame.solver().solve(new Loading().uniform(beam, 0, 4, 2, -3)).diagram(beam);
        same(diagram.atStart(MOMENT), -11 * 3.0 * 64 / 192);
        same(diagram.atEnd(MOMENT), -5 * 3.0 * 64 / 192);
        same(diagram.atStart(AXIAL), 2 * 4 * 0.75);
        same(diagram.atEnd(AXIAL), -2 * 4 * 0.25);
    }

    @Test
    void portalFrameUnderSway() {
        Stiffness column = new Stiffness(1e12, EI);
        Node leftBase = frame.node("left base", 0, 0);
        Node leftTop = frame.node("left top", 0, 4);
        Node rightTop = frame.node("right top", 6, 4);
        Node rightBase = frame.node("right base", 6, 0);
        frame.beam(leftBase, leftTop, column);
        frame.beam(rightBase, rightTop, column);
        Member girder = frame.beam(leftTop, rightTop, new Stiffness(1e12, 3 * EI));
        frame.fix(leftBase);
        frame.fix(rightBase);
        FrameSolution solution = frame.solver().solve(new Loading().force(leftTop, 11, 0));
        double ratio = 3 * 4.0 / 6;
        same(solution.reaction(leftBase, ROTATION), 11 * 4 / 2.0 * (3 * ratio + 1) / (6 * ratio + 1));
        same(solution.diagram(girder).atStart(MOMENT), 11 * 4 / 2.0 * 3 * ratio / (6 * ratio + 1));
        same(solution.displacement(rightTop, X), 11 * 64 / (12 * EI) * (3 * ratio + 2) / (6 * ratio + 1));
    }

    @Test
    void threeBarsShareALoadByTheirStiffness() {
        Node joint = frame.node("joint", 0, 0);
        Member[] bars = new Member[3];
        for (int i = 0; i < bars.length; i++) {
            Node top = frame.node("top", 3 * (i - 1), 4);
            frame.pin(top);
            bars[i] = frame.bar(joint, top, EA);
        }
        FrameSolution solution = frame.solver().solve(new Loading().force(joint, 0, -90));
        double middle = 90 / (1 + 2 * Math.pow(0.8, 3));
        same(solution.axial(bars[1]), middle);
        same(solution.axial(bars[2]), middle * 0.64);
        same(solution.displacement(joint, Y), -middle * 4 / EA);
    }

    @Test
    void coupledSpringsStandForTheBuriedPartOfACantilever() {
        Node ground = frame.node("ground", 0, 0);
        Node top = frame.node("top", 0, 5);
        frame.beam(ground, top, SECTION);
        frame.spring(ground, Y, 900);
        frame.spring(ground, X, 12 * EI / 8);
        frame.spring(ground, ROTATION, 4 * EI / 2);
        frame.couple(ground, X, ROTATION, 6 * EI / 4);
        FrameSolution solution = frame.solver().solve(new Loading().force(top, 3, -18));
        same(solution.displacement(top, X), 3 * 343 / (3 * EI));
        same(solution.displacement(ground, Y), -18.0 / 900);
        same(solution.reaction(ground, ROTATION), 3 * 5);
    }

    @Test
    void warmingAndAShiftedSupport() {
        Node left = frame.node("left", 0, 0);
        Node right = frame.node("right", 5, 0);
        Member beam = frame.beam(left, right, SECTION);
        frame.fix(left);
        frame.fix(right);
        FrameSolution solution =
                frame.solver().solve(new Loading().strain(beam, 4e-4).shift(right, Y, -0.02));
        same(solution.axial(beam), -EA * 4e-4);
        same(solution.diagram(beam).atStart(MOMENT), -6 * EI * 0.02 / 25);
    }

    @Test
    void aMirroredFrameHasMirroredForces() {
        for (int seed = 0; seed < 25; seed++) {
            Extremes right = rafterMoments(seed, 1);
            Extremes left = rafterMoments(seed, -1);
            assertThat(left.least()).isCloseTo(-right.greatest(), within(1e-8));
            assertThat(left.greatestAt()).isCloseTo(right.leastAt(), within(1e-8));
        }
    }

    private static Extremes rafterMoments(int seed, int hand) {
        Random random = new Random(seed);
        Frame shed = new Frame("frame");
        Node base = shed.node("base", 0, 0);
        Node eaves = shed.node("eaves", hand * random.nextDouble(), 3);
        Node ridge = shed.node("ridge", hand * (4 + random.nextDouble()), 4 + random.nextDouble());
        Member post = shed.beam(base, eaves, SECTION);
        Member rafter = shed.beam(eaves, ridge, SECTION);
        shed.fix(base);
        shed.pin(ridge);
        Loading loading = new Loading()
                .uniform(post, hand * 2.0, 0)
                .uniform(rafter, 0.5, 2.5, hand, -7)
                .force(rafter, 3 * random.nextDouble(), hand * 4.0, -9);
        return shed.solver().solve(loading).diagram(rafter).extremes(MOMENT);
    }

    @Test
    void aMechanismIsRejectedByItsLooseNode() {
        Node left = frame.node("left", 0, 0);
        Node middle = frame.node("middle", 3, 1);
        Node right = frame.node("right", 9, 3);
        frame.beam(left, middle, SECTION, Hinges.BOTH);
        frame.bar(middle, right, EA);
        frame.pin(left);
        frame.pin(right);
        assertThatExceptionOfType(Rejection.class)
                .isThrownBy(frame::solver)
                .withMessageContaining("\"middle\" is free to move up and down")
                .satisfies(rejection -> assertThat(rejection.fault().code()).isEqualTo(FaultCode.MECHANISM));
    }

    @Test
    void aNodeWithoutMembersIsLoose() {
        frame.hold(frame.node("stray", 1, 1), Y);
        assertThatExceptionOfType(Rejection.class).isThrownBy(frame::solver).withMessageContaining("stray");
    }

    @Test
    void aMomentOnAPinFindsNoEquilibrium() {
        Node left = frame.node("left", 0, 0);
        Node right = frame.node("right", 3, 0);
        frame.bar(left, right, EA);
        frame.pin(left);
        frame.hold(right, Y);
        FrameSolver solver = frame.solver();
        assertThatExceptionOfType(Rejection.class)
                .isThrownBy(() -> solver.solve(new Loading().moment(right, 2)))
                .withMessageContaining("\"right\" is free to rotate");
    }
}
