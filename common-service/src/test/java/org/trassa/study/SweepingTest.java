package org.trassa.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Drawing;
import org.trassa.calc.Rejection;
import org.trassa.calc.Standard;
import org.trassa.calc.Unit;
import org.trassa.model.Fault;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.model.text.Language;

class SweepingTest {
    private static final String SPANS =
            "{'sweep': {'vary': [{'input': 'span', 'from': '1 m', 'to': '4 m', 'points': 4}]}}";

    @Test
    void tabulatesAndPlotsTwoInputs() {
        Toy toy = new Toy((input, sheet) -> {
            Toy.publish(sheet, "area", input.span().metres() * input.count());
            Toy.check(sheet, input.span().metres() / input.count());
        });
        String study = "{'sweep': {'vary': [{'input': 'span', 'from': '0.1 m', 'to': '0.35 m', 'step': '0.1 m'},"
                + " {'input': 'count', 'values': [4, 2]}], 'show': ['area', 'load']}}";
        Result result = toy.study(study);
        Table table = result.tables().get("study");
        assertThat(table.numbers("input.span")).containsExactly(0.1, 0.2, 0.3, 0.1, 0.2, 0.3);
        assertThat(table.numbers("input.count")).containsExactly(2, 2, 2, 4, 4, 4);
        assertThat(table.numbers("values.area")).containsExactly(0.2, 0.4, 0.6, 0.4, 0.8, 1.2);
        assertThat(table.numbers("checks.load")).containsExactly(0.05, 0.1, 0.15, 0.025, 0.05, 0.075);
        assertThat(result.status()).isEqualTo(Status.PASSED);
        assertThat(result.utilization()).isEqualTo(0.15);
        assertThat(toy.answer("{}", study).evaluation().findings().checks())
                .extracting(check -> check.title().in(Language.EN))
                .containsExactly("Load (point 3)");
        assertThat(toy.answer("{}", study)
                        .evaluation()
                        .findings()
                        .tables()
                        .get("study")
                        .drawings())
                .map(Drawing.Curves.class::cast)
                .allMatch(plot -> plot.x().equals("input.span") && "input.count".equals(plot.series()))
                .flatMap(Drawing.Curves::y)
                .containsExactly("utilization", "values.area", "checks.load");
    }

    @Test
    void oneFailedPointFailsTheSweep() {
        Result result = Toy.utilized(x -> x == 3 ? 1.5 : 0.5).study(SPANS);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.utilization()).isEqualTo(1.5);
        assertThat(result.values().get("failedPoints").value()).isEqualTo(1);
        assertThat(result.tables().get("study").words("status"))
                .containsExactly("passed", "passed", "failed", "passed");
    }

    @Test
    void aFailureAtUtilizationOneIsNotHiddenByAPassThere() {
        Toy toy = new Toy((input, sheet) -> {
            var check = sheet.check("edge", "Edge", "Край", Standard.VSN.at("1"));
            if (input.span().metres() == 2) {
                check.moreThan(1, 1, Unit.ONE);
            } else {
                check.atMost(1, 1, Unit.ONE);
            }
        });
        assertThat(toy.study(SPANS).status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aRejectedPointOrOneWithoutChecksFailsTheSweep() {
        for (boolean rejects : List.of(true, false)) {
            Result result = new Toy((input, sheet) -> {
                        if (input.span().metres() != 2) {
                            Toy.check(sheet, 0.5);
                        } else if (rejects) {
                            throw Rejection.outOfRange("span", "Not two.");
                        }
                    })
                    .study(SPANS);
            assertThat(result.status()).isEqualTo(Status.FAILED);
            assertThat(result.checks())
                    .filteredOn(check -> !check.passed())
                    .extracting(Result.Check::id)
                    .containsExactly("sweep-complete");
            assertThat(result.tables().get("study").words("governing").get(1))
                    .isEqualTo(rejects ? "input.span: Not two." : "no checks");
        }
    }

    @Test
    void withoutChecksItIsComputedAndShowsWhatChanges() {
        Result result = new Toy((input, sheet) -> {
                    Toy.publish(sheet, "fixed", 7);
                    Toy.publish(sheet, "square", Math.pow(input.span().metres(), 2));
                })
                .study(SPANS);
        assertThat(result.status()).isEqualTo(Status.COMPUTED);
        assertThat(result.tables().get("study").columns())
                .extracting(Table.Column::name)
                .doesNotContain("values.fixed");
        assertThat(result.tables().get("study").numbers("values.square")).containsExactly(1, 4, 9, 16);
    }

    @Test
    void keepsEveryPointsNotesAndSaysWhereTheyApply() {
        Result result = new Toy((input, sheet) -> {
                    sheet.warn("Always.", "Всегда.");
                    if (input.span().metres() > 2) {
                        sheet.warn("Long.", "Длинно.");
                    } else if (input.span().metres() == 2) {
                        sheet.notChecked("Sag", "Прогиб", Standard.VSN.at("2"));
                    }
                })
                .study(SPANS);
        assertThat(Toy.notes(result, "warning"))
                .containsExactly("Always.", "At 2 points, the first being span = 3 m: Long.");
        assertThat(result.notChecked()).containsExactly("At span = 2 m: Sag (VSN 007-88 2)");
    }

    @Test
    void refusesMorePointsThanTheCapBeforeWorkingAny() {
        Toy slow = Toy.utilized(x -> 0.5).capped(input -> input.span().metres() == 4 ? 3 : 500);
        assertThat(slow.study(SPANS).errors().get(0).message()).contains("4 points", "3 times");
        Result huge =
                slow.study("{'sweep': {'vary': [{'input': 'span', 'from': '0 m', 'to': '100 m', 'step': '0.1 mm'},"
                        + " {'input': 'ratio', 'from': 0, 'to': 1, 'step': 1e-6}]}}");
        assertThat(huge.errors().get(0).message()).contains("1000002000001 points", "500 times");
        assertThat(slow.evaluations).isZero();
    }

    @Test
    void aLargeInputLowersTheCap() {
        // {"span":"xx...x"} has 500,000 bytes, and a study reads 20 MB.
        String input = "{'span': '" + "x".repeat(499_989) + "'}";
        assertThat(Toy.notes(Toy.utilized(x -> 0.5).study(input, SPANS), "study")
                        .get(0))
                .contains("4 of at most 40 ");
    }

    @Test
    void aFaultOfTheInputItselfRejectsTheCase() {
        Result result = Toy.utilized(x -> 0.5).study("{'count': 0}", SPANS);
        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.errors()).extracting(Fault::path).containsExactly("input.count", "study");
    }

    @Test
    void aDefectAtOnePointIsAnErrorAndNoVerdict() {
        assertThat(Toy.utilized(x -> x == 3 ? Double.NaN : 0.5).study(SPANS).status())
                .isEqualTo(Status.ERROR);
    }
}
