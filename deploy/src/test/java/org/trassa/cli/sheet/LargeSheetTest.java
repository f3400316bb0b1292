package org.trassa.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.client.Answer;
import org.trassa.client.Submission;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.text.Language;

/** Runs in a JVM of its own, whose heap could not hold the rows. */
class LargeSheetTest {
    private static final int ROWS = 100_000;

    @Test
    void aHundredThousandRowsStreamThroughASmallHeap(@TempDir Path folder) throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx24m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeSheetTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(child.inputReader().lines()).contains("cases.xlsx " + ROWS, "cases.csv " + ROWS);
        assertThat(child.waitFor()).isZero();
    }

    public static void main(String[] arguments) throws IOException {
        for (String name : List.of("cases.xlsx", "cases.csv")) {
            Path file = Path.of(arguments[0], name);
            try (SheetOutput out = SheetOutput.to(file, Language.EN)) {
                out.sheet("Cases", List.of(List.of("caseId", "kind", "spacing [m]")));
                for (int i = 0; i < ROWS; i++) {
                    out.row(List.<JsonNode>of(
                            new TextNode("km-" + i),
                            new TextNode("ballast.frozen-anchor"),
                            new DoubleNode(1 + i % 9000 / 1000.0)));
                }
            }
            ResultSheets results = new ResultSheets(file.resolveSibling("results-" + name), Language.EN, List.of(file));
            AtomicInteger sendable = new AtomicInteger();
            Spreadsheets.read(
                    file,
                    submission -> {
                        sendable.addAndGet(submission instanceof Submission.Sendable ? 1 : 0);
                        try {
                            results.accept(new Answer(submission, result(submission.origin()), new byte[0]));
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    },
                    System.out::println);
            results.finish();
            System.out.println(name + " " + sendable);
        }
    }

    private static Result result(String caseId) {
        return new Result(
                1,
                caseId,
                "k",
                Map.of(),
                Status.COMPUTED,
                null,
                Map.of("v", new Result.Value(1, "m")),
                List.of(),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                "1",
                "d");
    }
}
