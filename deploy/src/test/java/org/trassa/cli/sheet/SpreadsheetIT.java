package org.trassa.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.SharedSystem;
import org.trassa.model.Catalogue;
import org.trassa.model.Json;
import org.trassa.model.Result;
import org.trassa.model.Status;

/** From a template, through the command, Kafka and a service, to a sheet of results. */
class SpreadsheetIT {
    private static final String KIND = "ballast.frozen-anchor";

    @Test
    void aFolderOfSheetsGivesTheResultsOfItsCases(@TempDir Path folder) throws Exception {
        Path cases = Files.createDirectory(folder.resolve("cases"));
        Path script = SharedSystem.ROOT.resolve("deploy/trassa");
        for (String name : List.of("b.xlsx", "c.csv")) {
            List<String> template = List.of("template", KIND, "--lang", "ru", "--out", name);
            assertThat(SharedSystem.await(SharedSystem.script(script, cases, template))
                            .exitCode())
                    .isZero();
        }
        assertThat(SharedSystem.await(SharedSystem.script(script, cases, List.of("template", KIND, "--out", "b.xlsx")))
                        .err())
                .contains("exists");
        // Lines that end in a bare carriage return.
        String example =
                Json.readTree(Catalogue.find(KIND).orElseThrow().example()).toString();
        Files.writeString(cases.resolve("a.jsonl"), example + "\r" + example + "\r");
        String russian = Files.readString(cases.resolve("c.csv")).substring(1) + "км-9;" + KIND + ";;много\r\n";
        Files.write(cases.resolve("c.csv"), russian.getBytes(Charset.forName("windows-1251")));
        Files.writeString(cases.resolve("~$b.xlsx"), "Excel's lock");

        SharedSystem.Ended run = SharedSystem.trassa(folder, "run", "cases", "--json", "--out", "results.csv");

        List<Result> results = run.out()
                .lines()
                .map(line -> Json.readResult(line.getBytes(StandardCharsets.UTF_8)))
                .toList();
        assertThat(results)
                .extracting(Result::status)
                .as(run.err())
                .containsExactly(Status.PASSED, Status.PASSED, Status.PASSED, Status.PASSED, Status.REJECTED);
        assertThat(results.subList(0, 4)).containsOnly(results.get(0));
        assertThat(results.get(4).errors().get(0).message()).contains("c.csv, row 4: column D");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve("results.csv")))
                .hasSize(6)
                .last()
                .asString()
                .startsWith("км-9," + KIND + ",rejected,");
    }
}
