package org.trassa.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trassa.calc.Unit.KN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.model.text.Text;

class WorksheetTest {
    private static final Clause CLAUSE = Standard.VSN.at("4.16");

    private final Worksheet sheet = Worksheet.withSteps();

    private StepBuilder step() {
        return sheet.step("Force", "Сила", CLAUSE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y = 7 - x - 1 | 3",
                "y = 36 / x / 2 | 6",
                "y = 36 / x * 2 | 24",
                "y = -x^2 | -9",
                "y = 2^x^2 | 512",
                "y = 2 + x * 4 | 14",
                "y = (2 + x) * 4 | 20",
                "y = x^-1 * 1.5e1 | 5",
                "y = max(1, x, 2) + min(x, 5) | 6",
                "y = cos(pi / x) | 0.5",
                "y = sqrt(x^2 + 16) | 5"
            })
    void formulasFollowTheUsualPrecedence(String formula, double expected) {
        assertThat(step().formula(formula, KN).with("x", 3).compute()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aStepShowsTheFormulaThatWasEvaluated() {
        double force = step().formula("F = k^2 * sum(R) * sin(phi)", KN)
                .with("k", -2)
                .withAll("R", 1.5, 2)
                .withAngle("phi", Math.PI / 6)
                .publish("force");
        Working working = sheet.findings().steps().get(0).working();
        assertThat(force).isCloseTo(7, within(1e-12));
        assertThat(working.inSymbols()).isEqualTo("k^2 * sum(R) * sin(phi)");
        assertThat(working.inNumbers()).isEqualTo("(-2)^2 * sum(1.5, 2) * sin(30°)");
    }

    @Test
    void aSummarySheetKeepsValuesAndNoSteps() {
        Worksheet summary = Worksheet.summary();
        summary.step("Force", "Сила", CLAUSE).found("F", 4, KN).publish("force");
        assertThat(summary.findings().steps()).isEmpty();
        assertThat(summary.findings().values()).containsOnlyKeys("force");
    }

    @Test
    void slipsInACalculationAreNeverNumbers() {
        assertThatThrownBy(() -> step().formula("F = a * b", KN).with("a", 1).compute())
                .hasMessageContaining("No number for b");
        assertThatThrownBy(() -> step().formula("F = a", KN).with("c", 1)).hasMessageContaining("c is unknown");
        assertThatThrownBy(() -> step().formula("F = a b", KN)).hasMessageContaining("Cannot parse");
        assertThatThrownBy(() -> step().formula("F = 1 / a", KN).with("a", 0).compute())
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> sheet.check("c", "C", "П", CLAUSE).atMost(Double.NaN, 1, KN))
                .isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 4, 0.75, PASSED",
        "4, 4, 1, PASSED",
        "4.000001, 4, 1.00000025, FAILED",
        "1, 0, 1e6, FAILED",
        "1, -2, 1e6, FAILED",
        "-1, 4, 0, PASSED"
    })
    void checksGiveUtilizationAndTheVerdict(double demand, double capacity, double utilization, Status status) {
        assertThat(sheet.findings().status()).isEqualTo(Status.COMPUTED);
        sheet.check("c", "C", "П", CLAUSE).atMost(demand, capacity, KN);
        assertThat(sheet.findings().utilization().orElseThrow()).isCloseTo(utilization, within(1e-12));
        assertThat(sheet.findings().status()).isEqualTo(status);
    }

    @Test
    void aPartPrefixesItsNames() {
        Worksheet part = sheet.part("leftFooting", Text.of("Left footing", "Левый фундамент"));
        part.step("Force", "Сила", CLAUSE).found("F", 4, KN).publish("force");
        part.check("edge", "Edge", "Край", CLAUSE).atMost(1, 2, KN);
        assertThat(sheet.findings().values()).containsOnlyKeys("leftFootingForce");
        assertThat(sheet.findings().checks()).extracting(Entry.Check::id).containsExactly("left-footing-edge");
    }
}
