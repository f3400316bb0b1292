package org.trassa.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;

/** What users stored in format 1 must open, whole, in every release. The samples are frozen: never regenerate them. */
class StoredFormatTest {
    private static List<byte[]> samples(String name) {
        return Resources.text(StoredFormatTest.class, "/format-1/" + name)
                .lines()
                .map(line -> line.getBytes(UTF_8))
                .toList();
    }

    @Test
    void storedCasesAreStillSound() {
        assertThat(samples("cases.jsonl")).hasSize(22).allSatisfy(bytes -> {
            JsonNode stored = Json.readTree(bytes);
            Faults faults = new Faults();
            InputReader.read(
                    stored.path("input"),
                    Catalogue.find(stored.path("kind").asText()).orElseThrow().inputType(),
                    faults);
            assertThat(faults.list()).isEmpty();
        });
    }

    @Test
    void storedResultsLoseNothingOnReading() {
        assertThat(samples("results.jsonl"))
                .hasSize(5)
                .allSatisfy(bytes -> assertThat(Json.readTree(Json.write(Json.readResult(bytes))))
                        .isEqualTo(Json.readTree(bytes)));
    }
}
