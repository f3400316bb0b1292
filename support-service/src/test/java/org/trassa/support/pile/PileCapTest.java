package org.trassa.support.pile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Table;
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

class PileCapTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial EXAMPLE = Trial.example("support.pile-cap");
    private static final Trial PLAIN = Trial.of("support.pile-cap", """
            {'pile': {'type': 'driven', 'shape': 'square', 'size': '300 mm', 'elasticModulus': '27 GPa', 'embedment': '5 m', 'freeLength': '1.5 m'},
             'piles': [{'x': '-1 m', 'y': '-0.6 m'}, {'x': '-1 m', 'y': '0.6 m'}, {'x': '1 m', 'y': '-0.6 m'}, {'x': '1 m', 'y': '0.6 m'}],
             'cap': {'length': '2.6 m', 'width': '1.8 m', 'thickness': '0.7 m'},
             'soil': {'proportionality': '5000 kN/m4', 'capacity': '600 kN', 'upliftCapacity': '150 kN'},
             'loads': {'axial': '500 kN', 'shearX': '60 kN', 'momentX': '110 kN*m'}, 'meanLoadFactor': 1.2}""");

    @Test
    void theCapMovesAsAFrameOfPilesOnSprings() {
        Answer answer = PLAIN.run();
        double axial = 27e6 * 0.09;
        assertThat(answer.value("axialStiffness")).isCloseTo(axial / (1.5 + 0.007 * axial / 600), HAND);

        // Each pile of the plane frame stands for a row of two.
        Stiffness row = Stiffness.of(27e6, 2 * 0.09, 2 * 0.0081 / 12);
        Frame frame = new Frame("");
        Node middle = frame.node("middle", 0, 1.5);
        List<Member> piles = new ArrayList<>();
        for (double x : new double[] {-1, 1}) {
            Node ground = SprungPile.add(frame, x, 5, row, 2 * 5000 * 0.95);
            frame.spring(ground, Direction.Y, 2 * 600 / 0.007);
            Node head = frame.node("head", x, 1.5);
            piles.add(frame.beam(ground, head, row));
            frame.beam(head, middle, new Stiffness(1e10, 1e10));
        }
        double weight = 1.1 * 25 * 2.6 * 1.8 * 0.7;
        FrameSolution springs = frame.solver()
                .solve(new Loading().force(middle, 60, -500 - weight).moment(middle, -(110 + 60 * 0.7)));
        Percentage mesh = withinPercentage(0.1);
        assertThat(answer.value("capDisplacementX")).isCloseTo(springs.displacement(middle, Direction.X), mesh);
        assertThat(answer.value("capRotationX")).isCloseTo(-springs.displacement(middle, Direction.ROTATION), mesh);
        assertThat(answer.value("capSettlement")).isCloseTo(-springs.displacement(middle, Direction.Y), mesh);
        assertThat(answer.value("maxPileForce")).isCloseTo(-springs.axial(piles.get(1)) / 2, mesh);
        assertThat(answer.value("minPileForce"))
                .isCloseTo(-springs.axial(piles.get(0)) / 2 - weight * 0.2 / 1.1 / 4, mesh);
        assertThat(-answer.value("headMomentX"))
                .isCloseTo(Math.abs(springs.diagram(piles.get(1)).atEnd(Effect.MOMENT)) / 2, mesh);
    }

    @Test
    void thePileForcesBalanceTheLoadsInBothPlanes() {
        Answer answer = EXAMPLE.run();
        double[] axial = answer.table("piles").numbers("axial");
        double[] x = answer.table("piles").numbers("x");
        double[] y = answer.table("piles").numbers("y");
        double weight = 25 * (3 * 3.2 * 0.8 + 2 * 0.24 * 4.8 + 0.2 * 2.4);
        assertThat(Arrays.stream(axial).sum()).isCloseTo(380 + 1.1 * weight, HAND);
        assertThat(6 * answer.value("headShearX")).isCloseTo(110, HAND);
        assertThat(IntStream.range(0, 6).mapToDouble(i -> axial[i] * x[i]).sum() + 6 * answer.value("headMomentX"))
                .isCloseTo(110 * 5.6, HAND);
        assertThat(IntStream.range(0, 6).mapToDouble(i -> axial[i] * y[i]).sum() + 6 * answer.value("headMomentY"))
                .isCloseTo(45 + 24 * 5.6, HAND);
    }

    @Test
    void theTopMovesWithTheCapAndByItself() {
        Answer answer = EXAMPLE.run();
        double own = 110 * Math.pow(4.8, 3) / (3 * 2 * 29e6 * 0.4 * 0.216 / 12);
        assertThat(answer.value("topDisplacementX"))
                .isCloseTo(own + answer.value("capDisplacementX") + 5.6 * answer.value("capRotationX"), HAND);
        assertThat(answer.value("displacementLimit")).isCloseTo(6.1 / 75, HAND);

        Answer apart = PLAIN.with("loads.shearX", "-60 kN")
                .with("loads.momentX", "-110 kN*m")
                .withJson("upperPart", "{'height': '3 m', 'displacementX': '12 mm', 'displacementY': '0 mm'}")
                .run();
        assertThat(apart.value("topDisplacementX"))
                .isCloseTo(-0.012 + apart.value("capDisplacementX") + 3.7 * apart.value("capRotationX"), HAND);
    }

    @Test
    void aPortalSharesItsMomentAsTheTextbookSays() {
        // M = H h / 2 x (3k + 1)/(6k + 1) with k = Ib h / (Ic b); the columns' shortening, left out there, adds under 1
        // %.
        double ratio = 0.4 * 0.125 * 4.8 / (0.6 * 0.064 * 2.4);
        Table feet = EXAMPLE.with("loads.momentY", "0 kN*m").run().table("columnDesignForces");
        assertThat(feet.numbers("momentY")[0])
                .isCloseTo(24 * 4.8 / 2 * (3 * ratio + 1) / (6 * ratio + 1), withinPercentage(1));
        Table hinged = EXAMPLE.without("bent.crossbeam").run().table("columnDesignForces");
        assertThat(hinged.numbers("momentY")[0]).isCloseTo(12 * 4.8, HAND);
        assertThat(hinged.numbers("axial")[1] - hinged.numbers("axial")[0]).isCloseTo(2 * 45 / 2.4, HAND);
    }

    /** The modulus under the tip is 5 K l / d, but no less than at 10 m. */
    @ParameterizedTest
    @CsvSource({"6, 50", "14, 70"})
    void aBoredPileShortensAndSinks(double embedment, double factor) {
        Answer answer = PLAIN.with("pile.type", "bored")
                .with("pile.shape", "round")
                .with("pile.size", "0.5 m")
                .with("pile.tipDiameter", "0.8 m")
                .with("pile.embedment", embedment + " m")
                .run();
        double compliance = (1.5 + embedment) / (27e6 * Math.PI * 0.0625) + 0.8 / (factor * 5000 * Math.PI * 0.16);
        assertThat(answer.value("axialStiffness")).isCloseTo(1 / compliance, HAND);
        assertThat(answer.check("embedment").demand()).isEqualTo(3.5);
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("three times"));
    }

    @Test
    void theReserveAgainstPullOutFallsWithTheNumberOfPiles() {
        Trial pulled = PLAIN.with("loads.axial", "-300 kN");
        assertThat(pulled.run().value("allowedUplift")).isCloseTo(150 / 1.75, HAND);
        assertThat(pulled.with("soil.reliabilityFactor", 1.25).run().value("allowedUplift"))
                .isCloseTo(120, HAND);
        assertThat(EXAMPLE.with("soil.upliftCapacity", "150 kN").run().value("allowedUplift"))
                .isCloseTo(150 / 1.65, HAND);
    }

    @Test
    void checksCanFail() {
        assertThat(PLAIN.run().failedChecks()).isEmpty();
        assertThat(PLAIN.with("loads.axial", "1500 kN").run().failedChecks()).containsExactly("bearing");
        assertThat(PLAIN.with("loads.axial", "-300 kN").run().failedChecks()).containsExactly("uplift");
        assertThat(PLAIN.with("loads.momentX", "720 kN*m")
                        .with("soil.upliftCapacity", "300 kN")
                        .run()
                        .failedChecks())
                .containsExactly("tilt");
        assertThat(EXAMPLE.with("displacementLimit", "15 mm").run().failedChecks())
                .containsExactly("displacement");
    }

    @Test
    void whatTheMethodDoesNotCoverIsRejected() {
        assertThat(PLAIN.with("cap.thickness", "0.6 m")
                        .with("piles[0].x", "-0.5 m")
                        .without("soil.capacity")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.cap.thickness", "input.piles", "input.soil.capacity");
        assertThat(PLAIN.withJson("piles", "[{'x': '-1 m', 'y': '-0.6 m'}, {'x': '1 m', 'y': '0.6 m'}]")
                        .run()
                        .faultPaths())
                .containsExactly("input.piles");
        assertThat(PLAIN.withJson("piles", "[{'x': '0 m', 'y': '0 m'}, {'x': '0 m', 'y': '0 m'}]")
                        .run()
                        .faultPaths())
                .containsExactly("input.piles[1]");
        assertThat(PLAIN.with("cap.width", "1.4 m").run().faultPaths()).hasSize(4);
    }
}
