package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.Json;

class ReportsIT {
    private static final String ANCHOR = example("ballast.frozen-anchor");

    @TempDir
    Path folder;

    private static String example(String kind) {
        return Json.readTree(Catalogue.find(kind).orElseThrow().example()).toString();
    }

    private static Response post(String json, String accept, String language) throws InterruptedException {
        return given().contentType("application/json")
                .header("Accept", accept)
                .header("Accept-Language", language)
                .body(json.getBytes(UTF_8))
                .post(SharedSystem.service(Domain.BALLAST).address() + "/v1/calculations");
    }

    @Test
    void headersChooseTheReportAndTheStatusStaysThatOfTheResult() throws InterruptedException {
        post(ANCHOR, "text/html", "ru-RU, en;q=0.5")
                .then()
                .statusCode(200)
                .contentType("text/html")
                .header("Content-Language", "ru")
                .header("Content-Security-Policy", startsWith("default-src 'none'"))
                .body(containsString("Проверки выполнены"));
        post(
                        ANCHOR.replace("km-212-anchors", "a\\r\\nSet-Cookie: б").replace("1420 mm", "1420"),
                        "application/pdf",
                        "en")
                .then()
                .statusCode(422)
                .contentType("application/pdf")
                .header("Content-Disposition", "inline; filename*=UTF-8''a_Set-Cookie_%D0%B1.pdf")
                .body(startsWith("%PDF-"));
        post(ANCHOR, "*/*", ";;").then().statusCode(200).contentType("application/json");
        post("{", "text/html", "en").then().statusCode(400).contentType("application/problem+json");
    }

    @Test
    void aRunWritesEveryCasesReportAndAnIndex() throws InterruptedException, IOException {
        Files.write(
                folder.resolve("cases.jsonl"),
                List.of(
                        ANCHOR,
                        ANCHOR.replace("\"14 m\"", "\"30 m\""),
                        ANCHOR.replace("km-212-anchors", "../Анкер 7").replace("frozen-anchor", "frozen-ancor"),
                        "{\"kind\": \"ballast.frozen-anchor\"}",
                        example("support.pile-column").replaceFirst("\"caseId\":\"[^\"]*\"", "\"caseId\":\"pile\"")));
        SharedSystem.Ended run =
                SharedSystem.trassa(folder, "run", "cases.jsonl", "--json", "--reports", "out/ru", "--lang", "ru");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("index.html").doesNotContain("no report");
        assertThat(run.out().lines()).hasSize(5);

        Path out = folder.resolve("out/ru");
        assertThat(out.toFile().list()).hasSize(11);
        assertThat(Files.readString(out.resolve("index.html")))
                .containsSubsequence(
                        "km-212-anchors-2.pdf", "../Анкер 7", "cases.jsonl:4", "km-212-anchors.pdf", "pile.pdf");
        assertThat(out.resolve("km-212-anchors.html"))
                .hasBinaryContent(post(ANCHOR, "text/html", "ru").asByteArray());
        assertThat(out.resolve("km-212-anchors.pdf"))
                .hasBinaryContent(post(ANCHOR, "application/pdf", "ru").asByteArray());
    }

    @Test
    void aFolderThatCannotBeMadeStopsTheRunBeforeItStarts() throws InterruptedException, IOException {
        Files.writeString(folder.resolve("case.json"), ANCHOR);
        SharedSystem.Ended run = SharedSystem.trassa(folder, "run", "case.json", "--reports", "case.json");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Give another to --reports");
    }
}
