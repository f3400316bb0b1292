package org.trassa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Rejection;
import org.trassa.engine.Outcome;
import org.trassa.model.Detail;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Result;
import org.trassa.model.Status;

class SizingTest {
    private static final String LEAST = "{'size': {'input': 'span', 'find': 'least', 'from': '1 m', 'to': '21 m'}}";

    private static double sized(Result result) {
        assertThat(result.status()).as("%s", result).isEqualTo(Status.PASSED);
        return result.values().get("sizedValue").value();
    }

    @Test
    void findsTheLeastValueOnTheSafeSideOfTheRoot() {
        // 50 / x^2 = 1 at x = 7.07107; a range of 20 m is resolved to 1 mm.
        Result result = Toy.utilized(x -> 50 / (x * x)).study(LEAST);
        assertThat(sized(result)).isEqualTo(7.072);
        assertThat(result.utilization()).isCloseTo(50 / (7.072 * 7.072), within(1e-12));
        assertThat(Toy.notes(result, "size-found").get(0)).contains("span = 7.072 m");
        assertThat(Toy.notes(result, "size-limit").get(0)).contains("span = 7.071 m", "load");
        assertThat(Toy.notes(result, "study").get(0)).contains("at most 500", "sampled");
    }

    @Test
    void findsTheGreatestStepAndHandsOnTheInputThere() {
        Outcome.Answered answer = Toy.utilized(x -> x / 0.73)
                .answer(
                        "{}",
                        "{'size': {'input': 'span', 'find': 'greatest', 'from': '100 mm', 'to': '1,5 м', 'step': '5 cm'}}");
        assertThat(answer.evaluation().input().path("span").asText()).isEqualTo("700 mm");
        assertThat(answer.evaluation().findings().tables().get("study").rows()).hasSize(29);
    }

    @Test
    void takesTheFirstOfSeveralWindowsAndWarnsOfTheGap() {
        // 1 + cos x passes on [pi/2, 3pi/2], [5pi/2, 7pi/2] and [9pi/2, 11pi/2], and again from 13pi/2 = 20.42.
        Toy toy = Toy.utilized(x -> 1 + Math.cos(x));
        Result least = toy.study(LEAST);
        assertThat(sized(least)).isEqualTo(1.571);
        assertThat(Toy.notes(least, "warning")).anyMatch(note -> note.contains("span = 4.8 m does not"));
        assertThat(sized(toy.study("{'size': {'input': 'span', 'find': 'greatest', 'from': '1 m', 'to': '20 m'}}")))
                .isEqualTo(17.278);
    }

    @Test
    void findsAWindowNarrowerThanTheScan() {
        // The scan is 0.2 m apart; the window is 0.02 m wide, and everything from 15 m passes too.
        Random random = new Random(3);
        for (int i = 0; i < 50; i++) {
            double centre = 1.05 + 13 * random.nextDouble();
            Toy toy = Toy.utilized(x -> x >= 15 ? 0.5 : 0.99 + Math.abs(x - centre));
            assertThat(sized(toy.study(LEAST))).isBetween(centre - 0.01, centre - 0.009);
        }
    }

    @Test
    void failsAtTheNearestMissWhenNothingPasses() {
        Result result = Toy.utilized(x -> 1.25 + Math.abs(x - 6.789)).study(LEAST);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.utilization()).isEqualTo(1.25);
        assertThat(result.values()).doesNotContainKey("sizedValue");
        assertThat(Toy.notes(result, "size-not-found").get(0)).contains("span = 6.789 m");
    }

    @Test
    void neitherARejectedPointNorOneWithoutChecksPasses() {
        Toy toy = new Toy((input, sheet) -> {
            double span = input.span().metres();
            if (span < 3) {
                Toy.check(sheet, 0.1);
                throw new Rejection("span", span < 2 ? FaultCode.OUT_OF_RANGE : FaultCode.NOT_CONVERGED, "Too short.");
            } else if (span >= 5) {
                Toy.check(sheet, 0.5);
            }
        });
        Result result = toy.study(
                "{'size': {'input': 'span', 'find': 'least', 'values': ['600 cm', '1 m', '5 m', '2 m', '4 m']}}");
        assertThat(sized(result)).isEqualTo(5);
        assertThat(result.tables().get("study").words("status"))
                .containsExactly("rejected", "error", "computed", "passed", "passed");
        assertThat(Toy.notes(result, "warning")).anyMatch(note -> note.startsWith("3 of the values"));

        Result noChecks = toy.study("{'size': {'input': 'span', 'find': 'least', 'values': ['1 m', '4 m']}}");
        assertThat(noChecks.status()).isEqualTo(Status.REJECTED);
        assertThat(noChecks.errors()).extracting(Fault::path).containsExactly("study.size");
        assertThat(toy.study("{'size': {'input': 'span', 'find': 'least', 'values': ['2 m']}}")
                        .status())
                .isEqualTo(Status.ERROR);
    }

    @Test
    void saysWhenTheAnswerIsOnlyTheEndOfTheRange() {
        Result result = Toy.utilized(x -> 0.5).study(LEAST);
        assertThat(sized(result)).isEqualTo(1);
        assertThat(Toy.notes(result, "warning").get(0)).contains("end of the range");
    }

    @Test
    void sizesCountsWordsTemperaturesAndEveryItemOfAList() {
        assertThat(sized(new Toy((input, sheet) -> Toy.check(sheet, 1234.5 / input.count()))
                        .study("{'size': {'input': 'count', 'find': 'least', 'from': 1, 'to': 5000}}")))
                .isEqualTo(1235);
        assertThat(
                        sized(
                                new Toy((input, sheet) -> Toy.check(
                                                sheet, -3.3 / input.frost().celsius()))
                                        .study(
                                                "{'size': {'input': 'frost', 'find': 'greatest', 'from': '-10 degC', 'to': '272.15 K', 'step': '0.5 K'}}")))
                .isEqualTo(-3.5);
        assertThat(sized(new Toy((input, sheet) -> Toy.check(
                                sheet,
                                7
                                        / (input.props().get(0).metres()
                                                + input.props().get(1).metres())))
                        .study("{'size': {'input': 'props[*]', 'find': 'least', 'from': '1 m', 'to': '9 m'}}")))
                .isEqualTo(3.5);
        Result word = new Toy((input, sheet) -> Toy.check(sheet, input.grade() == Detail.SUMMARY ? 0.9 : 1.1))
                .study("{'size': {'input': 'grade', 'find': 'least', 'values': ['full', 'summary']}}");
        assertThat(word.values().get("sizedItem").value()).isEqualTo(2);
        assertThat(Toy.notes(word, "size-found").get(0)).contains("grade = summary");
    }

    @Test
    void neverWorksTheCaseMoreOftenThanTheLowestCap() {
        Random random = new Random(5);
        for (int cap = 3; cap < 130; cap++) {
            int lowest = cap;
            double pace = 20 * random.nextDouble();
            double floor = 0.9 + 0.2 * random.nextDouble();
            Toy toy = Toy.utilized(x -> floor + 1 + Math.sin(pace * x))
                    .capped(input -> input.span().metres() > 20 ? lowest : 500);
            Result result = toy.study(LEAST);
            assertThat(toy.evaluations).isLessThanOrEqualTo(cap);
            assertThat(Toy.notes(result, "study").get(0))
                    .contains("took " + toy.evaluations + " of at most " + cap + " ");
            assertThat(result.status() == Status.PASSED)
                    .isEqualTo(result.tables().get("study").words("status").contains("passed"));
        }
    }

    @Test
    void refusesAListThatTheCapCannotCover() {
        Toy toy = Toy.utilized(x -> 0.5).capped(input -> 3);
        Result result = toy.study("{'size': {'input': 'span', 'find': 'least', 'values': ['1 m', '2 m', '3 m']}}");
        assertThat(result.errors()).extracting(Fault::code).containsExactly(FaultCode.TOO_MANY);
        assertThat(toy.evaluations).isZero();
    }
}
