package org.trassa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.calc.Calculation;
import org.trassa.calc.Drawing;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.Json;
import org.trassa.model.Status;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.text.Language;
import org.trassa.model.text.Text;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Public, as the input record in it must be. */
public class RunReportsTest {
    @Kind(name = "ballast.hook", en = "Hook", ru = "Крюк")
    public record Load(
            @Field(en = "Load", ru = "Нагрузка", min = "0", max = "1000")
            double load) implements KindInput {}

    private record Hook(double capacity) implements Calculation<Load> {
        @Override
        public Class<Load> inputType() {
            return Load.class;
        }

        @Override
        public void calculate(Load input, Worksheet sheet) {
            Sample.check(sheet, "hook", input.load(), capacity);
            if (input.load() == 13) {
                sheet.table("broken", "Broken", "Негодная")
                        .column("x", "X", "X", Unit.M)
                        .drawn(Drawing.curves(Text.verbatim("Y"), "x", "y"))
                        .row(1);
            }
        }
    }

    private static final Engine HERE = new Engine(List.of(new Hook(100)));

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void theIndexPutsTheWorstFirstAndLinksEachReport() throws IOException {
        assertThat(write(
                        answer(HERE, "easy", 20),
                        answer(HERE, "wrong", -1),
                        answer(HERE, "tight", 95),
                        answer(HERE, "over", 130),
                        answer(HERE, "far over", 400)))
                .isTrue();
        assertThat(Files.readString(folder.resolve("index.html")))
                .containsSubsequence(
                        "\"far_over.html\"",
                        "4.000",
                        "\"over.html\"",
                        "\"wrong.html\"",
                        "input.load",
                        "\"tight.html\"",
                        "\"easy.html\"");
        assertThat(folder.resolve("wrong.html")).content().contains("Rejected");
    }

    @Test
    void aResultThatCannotBeReproducedGetsNoReport() throws IOException {
        Files.writeString(folder.resolve("moved.pdf"), "of an earlier run");
        assertThat(write(answer(new Engine(List.of(new Hook(100.001))), "moved", 50), answer(HERE, "same", 50)))
                .isFalse();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("index.html", "same.html");
        assertThat(folder.resolve("index.html")).content().contains("No report").doesNotContain("moved.html");
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("no report on \"moved\"");
    }

    @Test
    void aDefectInOneReportDoesNotStopTheOthers() throws IOException {
        assertThat(write(answer(HERE, "unlucky", 13), answer(HERE, "next", 50))).isFalse();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("index.html", "next.html");
        assertThat(folder.resolve("index.html")).content().contains("unlucky", "through a defect");
    }

    @Test
    void namesStayInTheFolderAndApart() {
        FileNames names = new FileNames();
        assertThat(Stream.of(
                                "../../etc/x",
                                "A",
                                "a",
                                "a-2",
                                "a",
                                "index",
                                "Index-2",
                                "nul.txt",
                                "..",
                                "-rf",
                                "x".repeat(200))
                        .map(names::next))
                .containsExactly(
                        "etc_x",
                        "A",
                        "a-2",
                        "a-2-2",
                        "a-3",
                        "case-index",
                        "case-Index-2",
                        "case-nul.txt",
                        "case",
                        "rf",
                        "x".repeat(60));
        assertThat(FileNames.of("Опора №7")).isEqualTo("Опора_7");
    }

    @Test
    void aLongIndexGoesOnOverPages() {
        RunIndex index = new RunIndex(new Wording(Language.EN), List.of(ReportFormat.HTML));
        for (int i = 0; i <= RunIndex.CASES_A_PAGE; i++) {
            index.add(new RunIndex.Line("c" + i, "k", Status.PASSED, i * 1e-4, Prose.EMPTY, "c" + i));
        }
        assertThat(index.pages()).isEqualTo(2);
        assertThat(new String(index.html(1), StandardCharsets.UTF_8))
                .contains("\"index-2.html\"", "\"c1.html\"")
                .doesNotContain("\"c0.html\"");
        assertThat(new String(index.html(2), StandardCharsets.UTF_8))
                .contains("\"c0.html\"")
                .doesNotContain("index-3");
    }

    private boolean write(String... answers) throws IOException {
        return new RunReports(folder, Language.EN, List.of(ReportFormat.HTML), domain -> HERE)
                .write(
                        new BufferedReader(new StringReader(String.join("\n", answers))),
                        new PrintStream(log, true, StandardCharsets.UTF_8));
    }

    private static String answer(Engine service, String caseId, double load) {
        byte[] json = Json.write(Sample.json("{'schemaVersion': 1, 'kind': 'ballast.hook', 'caseId': '" + caseId
                + "', 'input': {'load': " + load + "}}"));
        return JsonNodeFactory.instance
                .objectNode()
                .put("origin", "cases.jsonl")
                .put("domain", "BALLAST")
                .put("case", json)
                .put("result", ((Outcome.Answered) service.answer(json)).json())
                .toString();
    }
}
