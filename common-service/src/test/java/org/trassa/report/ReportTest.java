package org.trassa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.model.text.Language.EN;
import static org.trassa.model.text.Language.RU;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Drawing;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.text.Text;

class ReportTest {
    private final Sample sample = new Sample();

    @Test
    void theVerdictNamesTheGoverningCheckAndWhatIsLeftOpen() {
        Sample.check(sample.sheet, "light", 30, 120);
        Sample.check(sample.sheet, "heavy", 150, 120);
        sample.sheet.warn("Mind the ice.", "Учтите лёд.");
        sample.sheet.warn("Mind the ice.", "Учтите лёд.");
        sample.sheet.notChecked("The belt", "Силовой пояс", VSN.at("2.10"));
        assertThat(sample.text(EN))
                .contains(
                        "Failed", "Utilization 1.250", "1 of 2 checks hold. Governing: Check heavy (VSN 007-88 4.18).")
                .contains("Check light|30 kN|120 kN|0.250|yes|", "Check heavy|150 kN|120 kN|1.250|NO|")
                .contains(
                        "Notes: 1, of which warnings: 1 (section 3).",
                        "not checked here: 1 (section 4)",
                        "The belt (VSN 007-88 2.10)")
                .contains(Sample.DIGEST, "Checked by");
        assertThat(sample.text(RU))
                .contains("Проверки не выполнены", "Проверка heavy|150 кН|120 кН|1,250|НЕТ|ВСН 007-88 4.18");
    }

    @Test
    void aNarrowFailureIsNotRoundedToOne() {
        Sample.check(sample.sheet, "close", 100.02, 100);
        assertThat(sample.text(EN)).contains("Utilization 1.001").doesNotContain("1.000");
    }

    @Test
    void aStrictCheckThatFailsAtOneGovernsOverOneThatHoldsThere() {
        Sample.check(sample.sheet, "full", 5, 5);
        sample.sheet.check("strict", "Strict", "Строгая", VSN.at("3.10")).moreThan(2, 2, Unit.M);
        assertThat(sample.text(EN)).contains("Governing: Strict");
    }

    @Test
    void inputsKeepTheirDigitsAndUnits() {
        sample.input = Sample.json(
                "{'pipe': {'outerDiameter': '1,42 м'}, 'salinity': 0.0005, 'spacing': '1,420.5 mm', 'rod': {'surface': 'ribbed', 'designStrength': '3722.5 kgf/cm2'},"
                        + " 'layers': [{'soil': 'loam', 'thickness': '1.2e0 m'}, {'temperature': '-2 degC'}]}");
        assertThat(sample.text(EN))
                .contains("|1.42 m|pipe.outerDiameter|", "|0.0005|salinity|", "|3722.5 kgf/cm2|", "2|||−2 °C|");
        assertThat(sample.text(RU))
                .contains("|1,42 м|", "|0,0005|", "|1,420.5 mm|", "|3722,5 кгс/см2|", "1|Суглинок|")
                .doesNotContain("ribbed");
    }

    @Test
    void whatFewItemsOfAWideListHaveIsListedBelowItsTable() {
        String usual = "{'a': 1, 'b': 2, 'c': 3, 'd': 4, 'e': 5, 'f': 6, 'g': 7}, ";
        sample.input = Sample.json("{'layers': [" + usual.repeat(3) + "{'a': 8, 'thickness': '9 m'}]}");
        assertThat(sample.text(EN)).contains("No.|a|b|c|d|e|f|g|\n", "4|8|||||||", "|9 m|layers[3].thickness|");
    }

    @Test
    void aStudysRequestStandsAmongTheInputs() {
        sample.study = Sample.json(
                "{'size': {'input': 'discs[*].diameter', 'find': 'least', 'values': ['120 mm', '0.14 m']}}");
        assertThat(sample.text(RU))
                .contains("Подбор", "Диаметр discs[*].diameter", "Искомое значение|наименьшее|", "|120 мм; 0,14 м|");
        sample.study = Sample.json(
                "{'sweep': {'vary': [{'input': 'uplift', 'from': '6 kN/m', 'to': '9 kN/m', 'points': 4}], 'show': ['maxSpacing']}}");
        assertThat(sample.text(EN)).contains("From|6 kN/m|", "To|9 kN/m|", "Number of points|4|", "|maxSpacing|");
    }

    @Test
    void aRejectedCaseShowsItsFaultsAndHasNowhereToSign() throws IOException {
        sample.input =
                Sample.json("{'pipe': [1, {'a': []}], 'layers': [{'thickness': 1.2}, 7, null], 'colour': {'x': true}}");
        sample.faults = List.of(new Fault("input.layers[0].thickness", FaultCode.MISSING_UNIT, "The unit is missing."));
        assertThat(sample.text(RU))
                .contains(
                        "Исходные данные отклонены",
                        "№ 1. Толщина input.layers[0].thickness|Не указана единица измерения. The unit is missing.",
                        "|да|colour.x|")
                .doesNotContain("Проверил");
        assertThat(sample.pdfText(EN)).contains("Rejected", "This report confirms nothing.");
    }

    @Test
    void usersTextStaysTextAndNoneOfItIsLost() throws IOException {
        String hostile = "</title><script>alert(1)</script>\"&{{title}}";
        sample.caseId = hostile;
        sample.labels = Map.of("<img src=x>", "a_1 \u202e\u0000\ud800\uffff 管");
        sample.input = Sample.json("{'<b>': '<i>'}");
        Sample.check(sample.sheet.under(Text.verbatim(hostile)), "a", 1, 2);
        new GroundSketch(sample.sheet, hostile, hostile).layer(Text.verbatim(hostile + "管"), 0, 1);
        assertThat(sample.html(EN))
                .doesNotContain("<script", "<img", "<b>", "<i>", "\u202e")
                .containsOnlyOnce("</title>")
                .contains("&lt;script&gt;alert(1)&lt;/script&gt;&quot;&amp;{{title}}", "管");
        assertThat(sample.pdfText(EN)).contains(hostile, "<img src=x>", "a_1 \\u202e\\u0000\\ud800\\uffff [U+7BA1]");
    }

    @Test
    void aPdfIsA4WithEmbeddedFontsAndTheSameEveryTime() throws IOException {
        sample.sheet
                .step("Weight", "Вес грунта", VSN.at("4.16"))
                .formula("W = gamma * tan(phi)", Unit.KN)
                .with("gamma", 18.5)
                .withAngle("phi", Math.PI / 4)
                .publish("weight");
        byte[] pdf = sample.report(RU).pdf();
        assertThat(sample.report(RU).pdf()).isEqualTo(pdf);
        assertThat(sample.pdfText(RU))
                .contains("Вес грунта", "W = γ · tg(φ) = 18,5 · tg(45°) = 18,5 кН", "Лист 1 из 1");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDPage page = document.getPage(0);
            assertThat(List.of(
                            Math.round(page.getMediaBox().getWidth()),
                            Math.round(page.getMediaBox().getHeight())))
                    .containsExactly(595, 842);
            for (COSName font : page.getResources().getFontNames()) {
                assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void aWideAndLongTableLosesNoCell() throws IOException {
        SheetTable table = sample.sheet.table("wide", "Wide", "Широкая");
        IntStream.range(0, 24)
                .forEach(column ->
                        table.column("c" + column, "Resistance " + column, "Сопротивление " + column, Unit.KN));
        for (int row = 0; row < 400; row++) {
            int first = 30_000 + 24 * row;
            table.row(IntStream.range(first, first + 24).asDoubleStream().toArray());
        }
        assertThat(Pattern.compile("\\b3\\d[ \u202f]\\d{3}")
                        .matcher(sample.pdfText(RU))
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .count())
                .isEqualTo(24 * 400);
    }

    @Test
    void aBookmarkLeadsToItsSectionAfterManyPages() throws IOException {
        SheetTable table = sample.sheet.table("long", "Long", "Длинная").column("x", "X", "X", Unit.M);
        IntStream.range(0, 2100).forEach(table::row);
        sample.sheet.notChecked("The belt", "Силовой пояс", VSN.at("2.10"));
        try (PDDocument document = Loader.loadPDF(sample.report(RU).pdf())) {
            PDOutlineItem last =
                    document.getDocumentCatalog().getDocumentOutline().getLastChild();
            PDFTextStripper page = new PDFTextStripper();
            page.setStartPage(document.getPages().indexOf(last.findDestinationPage(document)) + 1);
            page.setEndPage(page.getStartPage());
            assertThat(last.getTitle()).isEqualTo("3 Что не проверено");
            assertThat(page.getText(document)).contains("Что не проверено");
        }
    }

    @Test
    void aLongCurveIsThinnedButKeepsItsPeak() {
        SheetTable table = sample.sheet
                .table("strain", "Strain", "Деформация")
                .column("x", "X", "X", Unit.M)
                .column("e", "E", "E", Unit.ONE)
                .drawn(Drawing.curves(Text.verbatim("E"), "x", "e"));
        IntStream.range(0, 801).forEach(i -> table.row(i / 2.0, i == 333 ? 0.0417 : 0.001));
        assertThat(sample.text(EN))
                .contains("334|166.5|0.0417|", "801|400|", "of 801 points are printed")
                .doesNotContain("335|");
    }

    @Test
    void aCaseTooLargeToPrintSaysSoAndKeepsItsWorstPart() {
        int parts = StepListing.MAX_STEPS + 50;
        for (int i = 1; i <= parts; i++) {
            Worksheet part = sample.sheet.under(Text.verbatim("Section " + i));
            double load = part.step("Load " + i + ".", "Нагрузка", VSN.at("4.1"))
                    .found("q", i == parts ? 777 : 1, Unit.KN)
                    .compute();
            Sample.check(part, "c" + i, load, 100);
        }
        assertThat(sample.text(EN))
                .contains("too large to print in full", "The worst 3000 of 3050 checks", "3000 of 3050 steps")
                .contains("Check c3050|777 kN|", "Load 3050.")
                .doesNotContain("Load 3049.");
    }
}
