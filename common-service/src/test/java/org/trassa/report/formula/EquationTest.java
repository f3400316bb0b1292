package org.trassa.report.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.calc.Standard.VSN;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.calc.formula.Formula;
import org.trassa.model.text.Language;
import org.trassa.report.picture.Mark;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

class EquationTest {
    private final Worksheet sheet = Worksheet.withSteps();

    /** The letters are read off in the order set; an exponent follows its base. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = a - b            | 5 -2   | y = a − b = 5 − (−2) = 7
            y = a^2              | -3     | y = a2 = (−3)2 = 9
            y = -a^2             | 3      | y = −a2 = −32 = −9
            y = a * -b           | 2 4    | y = a · (−b) = 2 · (−4) = −8
            y = a - (b - c)      | 9 4 1  | y = a − (b − c) = 9 − (4 − 1) = 6
            y = a^2              | 3e-7   | y = a2 = (3·10−7)2 = 9·10−14
            y = a^(1 / (b + 1))  | 8 2    | y = a1/(b+1) = 81/(2+1) = 2
            y = gamma_c          | 1.25   | y = γc = 1.25
            Delta_T = max(a, -2) | -7     | ΔT = max(a, −2) = max(−7, −2) = −2
            """)
    void bracketsStandWhereTheMeaningNeedsThem(String formula, String numbers, String expected) {
        StepBuilder.Computing step = step(formula);
        List<String> symbols = Formula.of(formula).variables();
        IntStream.range(0, symbols.size())
                .forEach(i -> step.with(symbols.get(i), Double.parseDouble(numbers.split(" ", -1)[i])));
        step.compute();
        assertThat(text(Language.EN)).isEqualTo(expected);
    }

    @Test
    void russianHasItsOwnSignsAndNames() {
        step("y = min(1.5, tan(phi)^2) * sum(F)")
                .withAngle("phi", Math.PI / 4)
                .withAll("F", 2.5, -1)
                .compute();
        assertThat(text(Language.RU)).isEqualTo("y = min(1,5; tg2(φ)) · ΣF = min(1,5; tg2(45°)) · (2,5 + (−1)) = 1,5");
    }

    @Test
    void onlyDivisorsGoBelowTheBar() {
        step("y = a * b / (c + d) * f / g / h + k")
                .with("a", 2)
                .with("b", 3)
                .with("c", 4)
                .with("d", 5)
                .with("f", 6)
                .with("g", 7)
                .with("h", 8)
                .with("k", 9)
                .compute();
        double baseline = letter("y").y();
        assertThat(List.of("a", "b", "f")).allMatch(symbol -> letter(symbol).y() < baseline);
        assertThat(List.of("c", "d", "g", "h"))
                .allMatch(symbol -> letter(symbol).y() > baseline);
        assertThat(letter("k").y()).isEqualTo(baseline);
        assertThat(letter("f").x()).isGreaterThan(letter("d").x());
    }

    @Test
    void subscriptsDropAndPowersRise() {
        step("y = D_n^m").with("D_n", 2).with("m", 3).compute();
        assertThat(letter("n").y()).isGreaterThan(letter("D").y());
        assertThat(letter("m").y()).isLessThan(letter("D").y());
        assertThat(letter("m").size()).isLessThan(letter("D").size());
    }

    @Test
    void aFormulaWiderThanThePageIsBrokenAndLosesNoTerm() {
        step("y = sqrt(sum(F) / n)")
                .withAll("F", IntStream.range(1000, 1200).asDoubleStream().toArray())
                .with("n", 7)
                .compute();
        assertThat(lines(Language.EN)).hasSizeGreaterThan(5).allMatch(line -> line.width() <= Picture.FULL_WIDTH - 22);
        assertThat(text(Language.EN))
                .contains("√(("
                        + IntStream.range(1000, 1200)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(" + ")) + ") / 7)");
    }

    @Test
    void aValueFromATableShowsWhatItWasEnteredWith() {
        sheet.step("", "", VSN.at("table 7"))
                .found("R_af", 154, Unit.KPA)
                .at("t", -1.4)
                .at("z", 6)
                .compute();
        assertThat(text(Language.RU)).isEqualTo("Raf = 154\u00a0кПа  при t = −1,4; z = 6");
    }

    @Test
    void proseSetsSymbolsButLeavesNamesAlone() {
        assertThat(Prose.of("gamma_c of km_212 at -2 °C, 1.2e-7 m⁴, pipe.alpha, 5-7")
                        .html())
                .isEqualTo(
                        "<var>γ</var><sub>c</sub> of km_212 at −2 °C, 1.2·10<sup>−7</sup> m<sup>4</sup>, pipe.alpha, 5-7");
    }

    private StepBuilder.Computing step(String formula) {
        return sheet.step("", "", VSN.at("1")).formula(formula, Unit.ONE);
    }

    private List<Picture> lines(Language language) {
        return Equation.lines(sheet.findings().steps().get(0), new Wording(language));
    }

    private List<Mark.Lettering> letters(Language language) {
        return lines(language).stream()
                .flatMap(line -> line.marks().stream())
                .filter(Mark.Lettering.class::isInstance)
                .map(Mark.Lettering.class::cast)
                .toList();
    }

    private Mark.Lettering letter(String text) {
        return letters(Language.EN).stream()
                .filter(letter -> letter.text().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private String text(Language language) {
        return letters(language).stream().map(Mark.Lettering::text).collect(Collectors.joining());
    }
}
