package org.trassa.ballast.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class WeightsTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial GROUPED = Trial.example("ballast.weights");
    private static final Trial SINGLE = Trial.of("ballast.weights", """
            {'pipe': {'outerDiameter': '1020 mm'}, 'crossing': 'narrow-river', 'type': 'ubkm', 'uplift': '6 kN/m', 'length': '100 m'}""");

    @Test
    void singleSaddles() {
        // 0.9 (35.1198 - 1.1 x 9.81 x 1.49) = 17.1371 kN, so 2.85618 m apart: 35.01 weights, which makes 36.
        Answer answer = SINGLE.run();
        assertThat(answer.value("maxSpacing")).isCloseTo(2.85618, HAND);
        assertThat(answer.value("weightCount")).isEqualTo(36);
        assertThat(answer.value("concreteVolume")).isCloseTo(36 * 1.49, HAND);
        assertThat(answer.value("requiredWeightInAir")).isCloseTo(6 * 2402.68 / (0.9 * (2402.68 - 1100)), HAND);
        assertThat(answer.table("weight").words("mark")).containsExactly("1-UBKm-1020-9");
    }

    @Test
    void groupsHoldTheSoilBetweenTheirBlocks() {
        // F = 1.569437 - 0.791838 + 0.780835 x 0.466308 = 1.141708 m2; VSN 204-86 prints 1.12.
        // One weight: 0.9 (42.41844 - 10.50651 x 1.88) = 20.39958. gamma_sb = 9.13914, and 9.42503 at the limit.
        Answer answer = GROUPED.run();
        assertThat(answer.value("soilArea")).isCloseTo(1.141708, HAND);
        assertThat(answer.value("groupCapacity")).isCloseTo(8 * 20.39958 + 9.6 * 0.8 / 1.2 * 1.141708 * 9.13914, HAND);
        assertThat(answer.value("ultimateGroupCapacity"))
                .isCloseTo(8 * 20.39958 + 9.6 * 0.8 * 1.141708 * 9.42503, HAND);
        assertThat(answer.value("constructionSpacing")).isCloseTo(8 * 20.39958 / 4, HAND);
        assertThat(answer.value("weightCount")).isEqualTo(240);
    }

    @Test
    void soilHoldsNothingInAWetTrenchOrARiver() {
        assertThat(GROUPED.with("constructionUplift", "10.5 kN/m").run().failedChecks())
                .containsExactly("spacing");
        Answer river = GROUPED.with("crossing", "narrow-river").run();
        assertThat(river.value("groupCapacity")).isCloseTo(8 * river.value("weightCapacity"), HAND);
    }

    @ParameterizedTest
    @CsvSource({"ubo, 2300, 530 720 820 1020 1220 1420", "ubkm, 2400, 377 426 478 529 630 720 820 1020 1220 1420"})
    void everyCatalogueRowHasTheDensityThatItsTableStates(String type, double density, String diameters) {
        assertThat(diameters.split(" ", -1)).allSatisfy(diameter -> {
            Table weight = SINGLE.with("type", type)
                    .with("pipe.outerDiameter", diameter + " mm")
                    .run()
                    .table("weight");
            assertThat(weight.numbers("mass")[0] / weight.numbers("volume")[0])
                    .isCloseTo(density, withinPercentage(0.3));
        });
    }

    @Test
    void castIronOfOnesOwnTakesNoLoadFactor() {
        // 10.791 - 1.1 x 9.81 x 1100 / 7200 = 9.14238 kN.
        Answer answer = SINGLE.without("type")
                .withJson(
                        "weight",
                        "{'material': 'cast-iron', 'mass': '1.1 t', 'density': '7200 kg/m3', 'length': '1 m'}")
                .run();
        assertThat(answer.value("weightCapacity")).isCloseTo(9.14238, HAND);
        assertThat(answer.result().values()).doesNotContainKey("concreteVolume");
    }

    @Test
    void theClearGapIsCapped() {
        assertThat(SINGLE.with("uplift", "0.1 kN/m").run().value("maxSpacing")).isCloseTo(25.9, HAND);
    }

    @Test
    void weightsCanBeTooLightOrTooMany() {
        assertThat(SINGLE.with("uplift", "20 kN/m").run().failedChecks()).containsExactly("unbroken-row");
        assertThat(SINGLE.with("waterDensity", "2400 kg/m3").run().failedChecks())
                .containsExactly("unbroken-row");
        assertThat(GROUPED.with("length", "9 m").run().failedChecks()).containsExactly("room");
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 14, 19.2, 21})
    void bendingAgreesWithIntegratingTheLoad(double spacing) {
        // Half a period, from the middle of the gap to the middle of a group; both ends have no slope and no shear.
        int strips = 40_000;
        double width = spacing / 2 / strips;
        double[] moment = new double[strips];
        double shear = 0;
        double running = 0;
        for (int i = 0; i < strips; i++) {
            double held = Math.min(1, Math.max(0, i + 1 - (spacing - 9.6) / 2 / width));
            double load = 11.5 * (1 - held * spacing / 9.6);
            running += (shear + load * width / 2) * width;
            shear += load * width;
            moment[i] = running;
        }
        double mean = Arrays.stream(moment).average().orElseThrow();
        double deflection = 0;
        for (int i = 0; i < strips; i++) {
            deflection += (moment[i] - mean) * (i + 0.5) * width * width / (206e6 * 0.0202103);
        }
        Answer answer = GROUPED.with("spacing", spacing + " m").run();
        assertThat(answer.value("bendingMoment")).isCloseTo(Math.max(mean, running - mean), HAND);
        assertThat(answer.value("lift")).isCloseTo(deflection, HAND);
    }

    @Test
    void rejectsWhatCannotBeBuilt() {
        assertThat(SINGLE.with("pipe.outerDiameter", "920 mm").run().faultPaths())
                .containsExactly("input.pipe.outerDiameter");
        assertThat(GROUPED.with("spacing", "9 m").run().faultPaths()).containsExactly("input.spacing");
        assertThat(GROUPED.with("type", "ubkm")
                        .without("constructionUplift")
                        .without("pipe.wallThickness")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.backfill", "input.constructionUplift", "input.pipe.wallThickness");
    }
}
