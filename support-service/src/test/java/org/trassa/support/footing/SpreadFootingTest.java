package org.trassa.support.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SpreadFootingTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial PRINTED = Trial.exampleFile("support/manual-example-1-footing.json");
    private static final Trial SIZED = Trial.example("support.footing");
    private static final Trial PLAIN = Trial.of("support.footing", """
            {'length': '3 m', 'width': '2 m', 'soilResistance': '200 kPa', 'serviceLoads': {'axial': '600 kN'}}""");

    @Test
    void printedExample1() {
        Answer answer = PRINTED.run();
        assertThat(answer.table("baseForces").numbers("axial")[0]).isCloseTo(158, within(0.5));
        assertThat(answer.table("baseForces").numbers("momentX")[0]).isCloseTo(63, within(0.5));
        assertThat(answer.table("baseForces").numbers("momentY")[0]).isCloseTo(7, within(0.5));
        assertThat(answer.value("meanPressure")).isCloseTo(50, within(0.5));
        assertThat(answer.value("edgePressureX")).isCloseTo(108, within(0.5));
        assertThat(answer.check("eccentricity-x").capacity()).isCloseTo(0.48, within(0.005));
        assertThat(answer.check("corner-pressure").capacity()).isCloseTo(300, HAND);
        Table sections = answer.table("designForces");
        assertThat(sections.numbers("axial")).containsExactly(new double[] {114, 136, 150}, within(0.5));
        assertThat(sections.numbers("momentX")).containsExactly(new double[] {51, 61, 67}, within(0.5));
        assertThat(sections.numbers("momentY")).containsExactly(new double[] {6, 7, 8}, within(0.5));
    }

    @Test
    void stepMomentsAreThoseOfTheTruePressureDiagram() {
        // 174 kN at e = 69.4/174 bears on 1.9534 m: 118.76 kPa at the edge and 82.286 kPa at the face. The print has
        // 27.
        Answer answer = PRINTED.run();
        assertThat(answer.value("step1MomentX")).isCloseTo(1.5 * 0.36 * (82.286 / 2 + (118.76 - 82.286) / 3), HAND);
        // Across, 55.238 +/- 10.159 kPa: 65.397 at the edge and 61.333 at the face. The print has 4.
        assertThat(answer.value("step1MomentY")).isCloseTo(2.1 * 0.09 * (61.333 / 2 + (65.397 - 61.333) / 3), HAND);
    }

    @Test
    void aResultantBeyondTheStepActsOnItsWholeArm() {
        Answer answer = PLAIN.with("serviceLoads.momentX", "-720 kN*m")
                .with("meanLoadFactor", 1.2)
                .withJson(
                        "body",
                        "{'height': '1 m', 'steps': [{'length': '0.6 m', 'width': '0.5 m', 'height': '0.5 m'}]}")
                .run();
        assertThat(answer.value("step1MomentX")).isCloseTo(1.2 * 600 * (1.2 - 0.3), HAND);
        assertThat(answer.value("step1MomentY")).isCloseTo(1.2 * 100 * 3 * 0.75 * 0.75 / 2, HAND);
    }

    @Test
    void theTrapeziumMeetsTheTriangleAtTheKern() {
        assertThat(PLAIN.with("serviceLoads.momentX", "150 kN*m").run().value("edgePressureX"))
                .isCloseTo(150, HAND);
        assertThat(PLAIN.with("serviceLoads.momentX", "299.99 kN*m").run().value("edgePressureX"))
                .isCloseTo(200, HAND);
        assertThat(PLAIN.with("serviceLoads.momentX", "300.01 kN*m").run().value("edgePressureX"))
                .isCloseTo(200, HAND);
    }

    @ParameterizedTest
    @CsvSource({
        "1210, 0, 0, mean-pressure",
        "600, 420, 0, edge-pressure-x",
        "600, 0, 280, edge-pressure-y",
        "100, 85, 0, eccentricity-x",
        "100, 70, 1, eccentricity-x",
        "100, 1, -47, eccentricity-y",
        "600, 330, 200, corner-pressure"
    })
    void eachCheckCanFail(double axial, double momentX, double momentY, String check) {
        assertThat(loaded(axial, momentX, momentY).failedChecks()).containsExactly(check);
    }

    @Test
    void oneMomentMayHaveTheGreaterEccentricity() {
        Answer answer = loaded(100, 84, 0);
        assertThat(answer.status()).isEqualTo(Status.PASSED);
        assertThat(answer.value("liftOffShare")).isCloseTo(0.34, HAND);
        assertThat(answer.notes("warning")).anyMatch(note -> note.contains("of the base lifts"));
    }

    @Test
    void aFootingThatOverturnsOrLiftsFails() {
        assertThat(loaded(100, 150, 0).failedChecks()).containsExactly("eccentricity-x");
        assertThat(PRINTED.with("loads.momentX", "200 kN*m").run().failedChecks())
                .containsExactly("eccentricity-x", "overturning-x");
        // The footing weighs 54.5 kN, and 49.1 kN at its least.
        assertThat(PRINTED.withJson("moreLoads", "[{'axial': '-50 kN'}]").run().failedChecks())
                .containsExactly("uplift");
        assertThat(PRINTED.with("loads.axial", "-500 kN").run().failedChecks()).containsExactly("uplift");
        assertThat(PRINTED.with("body.socket.depth", "0.55 m").run().failedChecks())
                .containsExactly("socket-depth");
    }

    @Test
    void theLightCombinationGovernsEccentricityAndTheHeavyOnePressure() {
        Answer answer = PRINTED.withJson("moreLoads", "[{'axial': '440 kN'}, {'axial': '22 kN', 'momentX': '44 kN*m'}]")
                .run();
        assertThat(answer.value("meanPressure")).isCloseTo(454.545 / 3.15, HAND);
        assertThat(answer.value("eccentricityX")).isCloseTo(40 / 74.545, HAND);
        assertThat(answer.check("eccentricity-x").capacity()).isCloseTo(0.28 * 2.1, HAND);
    }

    @Test
    void settlementAndTilt() {
        Trial soft = PLAIN.with("serviceLoads.momentX", "200 kN*m")
                .withJson(
                        "ground",
                        "{'modulus': '10 MPa', 'poissonRatio': 0.3, 'neighbour': {'distance': '6 m', 'settlement': '10 mm'}}");
        Answer answer = soft.run();
        // Schleicher's factor for the middle of a rectangle of 1.5 to 1 is 1.358.
        assertThat(answer.value("settlement")).isCloseTo(1.358 * 100 * 2 * 0.91 / 1e4, withinPercentage(0.05));
        assertThat(answer.value("tilt")).isCloseTo(0.91 / 1e4 * 0.68 * 200 / 3.375, HAND);
        assertThat(answer.failedChecks()).containsExactly("settlement-difference", "tilt");
        assertThat(soft.with("ground.settlementLimit", "20 mm").run().failedChecks())
                .contains("settlement");
        // At e = a/4 the triangle is steeper than a diagram that could pull by 32/27.
        assertThat(soft.with("serviceLoads.momentX", "450 kN*m").run().value("tilt"))
                .isCloseTo(answer.value("tilt") * 2.25 * 32 / 27, HAND);
        assertThat(soft.without("serviceLoads.momentX")
                        .with("serviceLoads.momentY", "100 kN*m")
                        .run()
                        .value("tilt"))
                .isCloseTo(0.91 / 1e4 * 0.36 * 100, HAND);
    }

    @Test
    void noSmallerBasePassesThanTheOneFound() {
        Answer found = SIZED.run();
        double area = found.value("leastLength") * found.value("leastWidth");
        assertThat(found.value("weight")).isCloseTo(20 * 1.95 * area, HAND);
        int tried = 0;
        for (int along = 3; along < 15; along++) {
            for (int across = 3; across < 15; across++) {
                double ratio = (double) Math.min(along, across) / Math.max(along, across);
                if (ratio >= 0.6 && ratio <= 0.9 && along * across * 0.09 < area - 1e-6) {
                    Answer smaller = SIZED.without("sizeModule")
                            .with("length", along * 30 + " cm")
                            .with("width", across * 30 + " cm")
                            .run();
                    assertThat(smaller.status()).isNotEqualTo(Status.PASSED);
                    tried += smaller.status() == Status.FAILED ? 1 : 0;
                }
            }
        }
        assertThat(tried).isPositive();
    }

    @Test
    void theLongSideTurnsIntoThePlaneOfTheMoment() {
        // e = 0.6 m needs a side of 0.6/0.28 = 2.14 m, so 2.2 m; 0.6 of that is 1.32 m, so 1.4 m.
        Answer answer = PLAIN.withJson("serviceLoads", "{'axial': '100 kN', 'momentY': '60 kN*m'}")
                .with("sizeModule", "0.1 m")
                .run();
        assertThat(answer.value("leastWidth")).isEqualTo(2.2);
        assertThat(answer.value("leastLength")).isEqualTo(1.4);
        assertThat(answer.failedChecks()).containsExactly("eccentricity-y");
        assertThat(PLAIN.without("length")
                        .without("width")
                        .with("serviceLoads.momentX", "3 MN*m")
                        .run()
                        .failedChecks())
                .containsExactly("size");
    }

    @Test
    void inputThatWouldBeIgnoredIsRejected() {
        assertThat(PLAIN.with("meanLoadFactor", 1.1)
                        .without("width")
                        .withJson("moreLoads", "[]")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.meanLoadFactor", "input.width", "input.moreLoads");
        assertThat(PRINTED.without("body.weight")
                        .with("body.steps[0].width", "1.6 m")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.body.depth", "input.body.steps[0]");
    }

    private static Answer loaded(double axial, double momentX, double momentY) {
        return PLAIN.with("serviceLoads.axial", axial + " kN")
                .with("serviceLoads.momentX", momentX + " kN*m")
                .with("serviceLoads.momentY", momentY + " kN*m")
                .run();
    }
}
