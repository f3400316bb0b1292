package org.trassa.ballast.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class ContainersTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial GROUPED = Trial.example("ballast.containers");

    @Test
    void aGroupHoldsItsFillAndTheSoilOverIt() {
        // Fill: 2/3 x 6 x 4.1 x 8.88527 / 9 = 16.19094 kN/m. Over it: 3.8^2 / 4 x 0.466308 = 1.683371 m2 at 2/3 x
        // 9.13914.
        // At the limit: 0.8 (24.6 x 9.16322 + 9 x 1.683371 x 9.42503) = 294.566 kN.
        Answer answer = GROUPED.run();
        assertThat(answer.value("fillHoldingCapacity")).isCloseTo(16.19094, HAND);
        assertThat(answer.value("soilHoldingCapacity")).isCloseTo(10.25638, HAND);
        assertThat(answer.value("flotationSpacing")).isCloseTo(9 * (16.19094 + 10.25638) / 8, HAND);
        assertThat(answer.value("maxSpacing")).isCloseTo(29.4566, HAND);
        assertThat(answer.value("setCount")).isEqualTo(180);
        assertThat(answer.value("fillVolume")).isCloseTo(738, HAND);
        assertThat(answer.table("diagram").numbers("displacement")).startsWith(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"720, 1.4", "820, 1.7", "1020, 2.6", "1220, 4.1", "1420, 5.1"})
    void aSingleSetHoldsItsFillAlone(int diameter, double volume) {
        assertThat(GROUPED.without("backfill")
                        .without("groupSize")
                        .with("pipe.outerDiameter", diameter + " mm")
                        .run()
                        .value("groupCapacity"))
                .isCloseTo(0.8 / 1.2 * volume * 8.88527, HAND);
    }

    @Test
    void deepPeatAndRiversRuleThemOut() {
        assertThat(GROUPED.with("peat.thickness", "2.4 m").run().failedChecks()).containsExactly("peat");
        assertThat(GROUPED.with("crossing", "narrow-river").run().failedChecks())
                .contains("outside-channel");
        assertThat(GROUPED.with("groupSize", 1).run().faultPaths()).containsExactly("input.backfill");
    }
}
