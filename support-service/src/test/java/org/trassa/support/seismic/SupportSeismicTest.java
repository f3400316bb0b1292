package org.trassa.support.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SupportSeismicTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial TRESTLE = Trial.example("support.seismic");
    private static final Trial FREESTANDING = Trial.of("support.seismic", """
            {'structure': 'freestanding', 'intensity': 9, 'soilCategory': 1, 'spectrum': 'original',
             'blockLength': '60 m', 'spacing': '12 m', 'load': '10 kN/m', 'structureWeight': '1 kN/m', 'traverseLength': '3 m',
             'tiers': [{'height': '5 m'}, {'height': '7 m'}],
             'supports': [
               {'role': 'intermediate', 'count': 4, 'stiffnessAcross': '20 kN/cm', 'columnWeight': '20 kN', 'columns': 1},
               {'role': 'anchor', 'count': 1, 'columnWeight': '80 kN',
                'bent': {'height': '4.5 m', 'spacing': '2 m', 'column': {'shape': 'rectangular', 'size': '600 mm', 'sizeY': '400 mm', 'elasticModulus': '30 GPa'}}}]}""");

    @Test
    void alongFreestandingSupportsTheAnchorTakesAll() {
        Answer answer = FREESTANDING.run();
        double weight = (0.8 * 1.1 * 10 + 0.99) * 60 + 0.99 * 160 / 4;
        // Two cantilevers of EI = 216000 kN m2, at 4.5 m under a unit force at 6 m; in cm/kN as the manual has it.
        double flexibility = 100 * 4.5 * 4.5 * (3 * 6 - 4.5) / (6 * 2 * 216_000);
        double period = 0.2 * Math.sqrt(weight * flexibility);
        double force = 0.25 * weight * 0.5 * 0.4 / period;
        assertThat(answer.value("alongPeriod")).isCloseTo(period, HAND);
        assertThat(answer.value("alongForce")).isCloseTo(force, HAND);
        assertThat(answer.value("alongSupport2Force")).isCloseTo(force, HAND);
        assertThat(answer.result().values()).doesNotContainKey("alongSupport1Force");
        assertThat(answer.table("supports").numbers("moment")[0]).isCloseTo(force * (0.4 * 5 + 0.6 * 7), HAND);
        assertThat(answer.table("tiers").numbers("traverseLoad")[1]).isCloseTo(0.6 * force / 3, HAND);
        assertThat(answer.table("supports").numbers("columnForce")[0]).isNaN();
        assertThat(answer.result().notChecked()).anyMatch(item -> item.contains("columnShare"));
        assertThat(FREESTANDING.with("columnShare", 0.7).run().table("supports").numbers("columnForce")[0])
                .isCloseTo(0.7 * force, HAND);
    }

    @Test
    void acrossEachSupportCarriesItsOwnLength() {
        double weight = 9.79 * 12 + 0.99 * 20 / 4;
        double period = 0.2 * Math.sqrt(weight / 20);
        assertThat(FREESTANDING.run().value("acrossSupport1Force")).isCloseTo(0.25 * weight * 0.4 / period, HAND);
        assertThat(FREESTANDING.with("supports[0].tributaryLength", "9 m").run().value("acrossSupport1Weight"))
                .isCloseTo(weight - 3 * 9.79, HAND);
    }

    @Test
    void anAnchorNeverGetsLessThanThePeriodOfAnIntermediateSupportGives() {
        Answer answer =
                FREESTANDING.with("supports[1].stiffnessAcross", "1 kN/cm").run();
        assertThat(answer.value("acrossSupport2DynamicFactor")).isEqualTo(0.8);
        assertThat(answer.value("acrossSupport2Force"))
                .isCloseTo(0.25 * (9.79 * 12 + 0.99 * 20) * 0.4 * answer.value("acrossSupport1DynamicFactor"), HAND);
    }

    @Test
    void aTrestleSharesTheLoadByStiffnessAndLeavesOutWhatHangs() {
        Answer answer = TRESTLE.run();
        double lower = 1.1 * 3.7 + 1.2 * 0.6 + 3;
        double upper = 1.1 * 5.2 + 1.2 * 1.1 + 1.1 * 1.6;
        assertThat(answer.value("weightPerMetre")).isCloseTo(0.8 * (lower + upper) + 0.99 * 4.5, HAND);
        assertThat(4 * answer.value("alongSupport1Force") + answer.value("alongSupport2Force"))
                .isCloseTo(answer.value("alongForce"), HAND);
        double intermediate = 6 * 2 * 57_600 / (5.7 * 5.7 * (3 * 7.2 - 5.7));
        assertThat(answer.value("alongSupport1Force") / answer.value("alongSupport2Force"))
                .isCloseTo(intermediate / 18_000, HAND);
        double[] tiers = answer.table("tiers").numbers("force");
        assertThat(tiers[0] / tiers[1]).isCloseTo(lower / upper, HAND);
        Answer withLoop = TRESTLE.with("supports[0].role", "loop").run();
        assertThat(withLoop.value("alongFlexibility")).isCloseTo(1 / 18_000.0, HAND);
    }

    @Test
    void aPortalWithAStiffBeamSwaysAsTwoGuidedColumns() {
        Answer answer = TRESTLE.with("supports[0].bent.crossbeam.sizeY", "3 m")
                .with("supports[0].bent.spacing", "12 m")
                .run();
        assertThat(answer.table("supports").numbers("flexibility")[2])
                .isCloseTo(Math.pow(5.7, 3) / (24 * 57_600), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({
        "original, 1, 0.2, 3",
        "original, 1, 0.5, 2",
        "original, 2, 0.3, 2.7",
        "original, 2, 0.55, 2",
        "original, 3, 0.7, 2",
        "original, 3, 1.2, 1.25",
        "original, 3, 2.5, 0.8",
        "revised, 1, 0.06, 1.9",
        "revised, 2, 0.3, 2.5",
        "revised, 2, 1.6, 1.25",
        "revised, 3, 0.7, 2.5",
        "revised, 3, 3.2, 1.25",
        "revised, 1, 5, 0.8",
        ", 1, 0.2, 3",
        ", 1, 1.6, 1.25"
    })
    void theDynamicFactorFollowsItsCurve(@Nullable String spectrum, int category, double period, double factor) {
        Trial trial = FREESTANDING
                .with("soilCategory", category)
                .with("supports[1].stiffnessAlong", 4 * 627 / (period * period) + " kN/m");
        Answer answer = (spectrum == null ? trial.without("spectrum") : trial.with("spectrum", spectrum)).run();
        assertThat(answer.value("alongPeriod")).isCloseTo(period, HAND);
        assertThat(answer.value("alongDynamicFactor")).isCloseTo(factor, HAND);
    }

    @ParameterizedTest
    @CsvSource({"10, 0.65", "10.1, 0.6", "30, 0.6", "30.1, 0.55"})
    void figure27SharesATrestlesLoadBetweenItsColumns(double load, double share) {
        assertThat(TRESTLE.withJson("tiers", "[{'height': '6 m'}]")
                        .with("load", load + " kN/m")
                        .run()
                        .value("columnShare"))
                .isEqualTo(share);
    }

    @Test
    void eachStepOfIntensityDoublesTheLoad() {
        double atEight = TRESTLE.run().value("alongForce");
        assertThat(TRESTLE.with("intensity", 7).run().value("alongForce")).isCloseTo(atEight / 2, HAND);
        assertThat(TRESTLE.with("intensity", 9).run().value("alongForce")).isCloseTo(atEight * 2, HAND);
    }

    @Test
    void longSpansAndCantileversAreShakenVertically() {
        Answer answer = TRESTLE.with("spanStiffness", "600000 kN*m2").run();
        double weight = 17.727 + 0.8 * (1.1 * 0.4 + 0.1);
        double frequency = Math.PI * Math.PI / (24 * 24) * Math.sqrt(600_000 * 9.81 / weight);
        double load = 0.25 * weight * 0.2 * 1.1 * frequency / (2 * Math.PI);
        assertThat(answer.value("spanMoment")).isCloseTo(load * 72, HAND);
        assertThat(answer.value("cantilever1Moment"))
                .isCloseTo(0.25 * 0.2 * 5 * (0.99 * 1.5 * 0.72 + 0.88 * 26 * 0.8), HAND);
        assertThat(TRESTLE.without("spanStiffness").run().value("spanDynamicFactor"))
                .isEqualTo(2.7);
        assertThat(TRESTLE.without("spanStiffness")
                        .with("spacing", "18 m")
                        .run()
                        .result()
                        .values())
                .containsKey("alongForce")
                .doesNotContainKey("spanLoad");
    }

    @Test
    void anExemptStructureIsToldSo() {
        assertThat(TRESTLE.run().notes("exempt")).isEmpty();
        assertThat(TRESTLE.with("graveConsequences", false).run().notes("exempt"))
                .hasSize(1);
    }

    @Test
    void anIncompleteStretchIsRejected() {
        assertThat(FREESTANDING
                        .with("supports[1].role", "intermediate")
                        .without("supports[0].columnWeight")
                        .with("tiers[1].height", "4 m")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.supports", "input.supports[0].columnWeight", "input.tiers[1].height");
        assertThat(TRESTLE.without("supports[1].stiffnessAlong")
                        .with("traverseLength", "4 m")
                        .without("tiers[1].pipes")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.supports[1].stiffnessAlong", "input.traverseLength", "input.tiers[1].pipes");
    }

    @Test
    void theLargestCaseFitsIntoAResult() {
        String support = TRESTLE.json().at("/input/supports/0").toString();
        assertThat(TRESTLE.withJson("supports", "[" + (support + ",").repeat(39) + support + "]")
                        .inFull()
                        .run()
                        .status())
                .isEqualTo(Status.COMPUTED);
    }
}
