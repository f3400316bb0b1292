package org.trassa.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.IntNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.client.Answer;
import org.trassa.client.Submission;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.model.text.Language;

class ResultSheetsTest {
    private static final Result REJECTED = new Result(
            1,
            "=1+1",
            null,
            Map.of("@by", " -2;=3"),
            Status.REJECTED,
            null,
            Map.of(),
            List.of(),
            Map.of(),
            List.of(),
            List.of(),
            List.of(new Fault("kind", FaultCode.MISSING_FIELD, "Give <it> & \u0001more.")),
            null,
            "1.0",
            "d1");
    private static final Result FAILED = new Result(
            1,
            "км-2",
            "k",
            Map.of(),
            Status.FAILED,
            1.25,
            Map.of("lift", new Result.Value(-0.5, "kN")),
            List.of(
                    new Result.Check("a", 1, 2, "m", 0.5, true, "4.1"),
                    new Result.Check("b", 5, 4, "m", 1.25, false, "4.2")),
            Map.of(
                    "layout",
                    new Table(
                            List.of(new Table.Column("at", "m"), new Table.Column("what", null)),
                            List.of(List.of(new Table.Figure(3), new Table.Word("+x"))))),
            List.of(new Result.Note("warning", "Mind")),
            List.of("Belt"),
            List.of(),
            List.of(new Result.Step("Lift", "q", "a-b", "-1+0.5", -0.5, "kN", "4.1")),
            "1.0",
            "d2");

    @TempDir
    Path folder;

    private Path write(String name, Language language) throws IOException {
        ResultSheets sink = new ResultSheets(folder.resolve(name), language, List.of());
        for (Result result : List.of(REJECTED, FAILED)) {
            sink.accept(new Answer(new Submission.Sendable("in.csv", new byte[0]), result, new byte[0]));
        }
        sink.finish();
        return folder.resolve(name);
    }

    /** Each sheet's rows as text; no cell may be a formula. */
    private static Map<String, List<String>> sheets(Path file) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                var rows = sheet.read();
                assertThat(rows.stream().flatMap(row -> row.stream()))
                        .noneMatch(cell -> cell != null && cell.getType() == CellType.FORMULA);
                sheets.put(
                        sheet.getName(),
                        rows.stream()
                                .map(row -> String.join(
                                        "|",
                                        row.stream()
                                                .map(cell -> cell == null ? "" : cell.getText())
                                                .toList()))
                                .toList());
            }
        }
        return sheets;
    }

    @Test
    void aWorkbookHoldsTheWholeResultAndNoFormula() throws IOException {
        Map<String, List<String>> sheets = sheets(write("out.xlsx", Language.EN));
        assertThat(sheets.get("Results")).hasSize(3);
        assertThat(sheets.get("Results").get(0))
                .isEqualTo(
                        "caseId|kind|status|utilization|governing|errors|labels.@by|lift [kN]|notes|notChecked|source|engineVersion|inputDigest");
        assertThat(sheets.get("Results").get(1))
                .startsWith("=1+1||rejected|||kind: Give <it> & ")
                .endsWith("-2;=3||||in.csv|1.0|d1");
        assertThat(sheets.get("Results").get(2)).isEqualTo("км-2|k|failed|1.25|b|||-0.5|Mind|Belt|in.csv|1.0|d2");
        assertThat(sheets.get("Checks"))
                .endsWith("км-2|a|passed|0.5|1.0|2.0|m|4.1", "км-2|b|failed|1.25|5.0|4.0|m|4.2");
        assertThat(sheets.get("Tables")).endsWith("км-2|layout|at [m]|what", "км-2|layout|3.0|+x");
        assertThat(sheets.get("Steps")).endsWith("км-2|Lift|q|a-b|-1+0.5|-0.5|kN|4.1");
    }

    @Test
    void csvKeepsFormulasInertAndNegativeNumbersNumbers() throws IOException {
        List<String> english = Files.readAllLines(write("out.csv", Language.EN));
        assertThat(english.get(0)).startsWith("\uFEFFcaseId,kind,");
        assertThat(english.get(1)).startsWith("'=1+1,,rejected,").contains(",\"' -2;=3\",");
        assertThat(english.get(2)).isEqualTo("км-2,k,failed,1.25,b,,,-0.5,Mind,Belt,in.csv,1.0,d2");
        assertThat(Files.readAllLines(write("out.csv", Language.RU)).get(2))
                .isEqualTo("км-2;k;failed;1,25;b;;;-0,5;Mind;Belt;in.csv;1.0;d2");
    }

    @Test
    void aFullSheetGoesOnInTheNext() throws IOException {
        Path file = folder.resolve("long.xlsx");
        try (SheetOutput out = new SheetOutput.Xlsx(file, 1001)) {
            out.sheet("Checks", List.of(List.of("n")));
            for (int i = 1; i <= 1002; i++) {
                out.row(List.of(new IntNode(i)));
            }
        }
        assertThat(sheets(file).get("Checks")).hasSize(1001).endsWith("1000");
        assertThat(sheets(file).get("Checks 2")).containsExactly("n", "1001", "1002");
    }

    @Test
    void refusesBeforeTheRunWhatCannotBeWritten() throws IOException {
        Path input = Files.createFile(folder.resolve("cases.csv"));
        assertThatThrownBy(() -> new ResultSheets(input, Language.EN, List.of(input)))
                .hasMessageContaining("also an input");
        assertThatThrownBy(() -> new ResultSheets(folder.resolve("out.ods"), Language.EN, List.of()))
                .hasMessageContaining(".xlsx or .csv");
        assertThatThrownBy(() -> new ResultSheets(folder.resolve("no/out.csv"), Language.EN, List.of()))
                .hasMessageContaining("its folder exists");
    }
}
