package org.trassa.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.model.Catalogue;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.text.Language;

class TemplateTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyTemplateReadsBackAsItsExample() {
        return Catalogue.kinds().stream()
                .flatMap(kind -> Stream.of(".xlsx", ".csv")
                        .flatMap(ending -> Stream.of(Language.values())
                                .map(language -> dynamicTest(
                                        kind.name() + ending + " " + language,
                                        () -> readBack(
                                                kind, folder.resolve(kind.name() + language + ending), language)))));
    }

    private static void readBack(KindDescription kind, Path file, Language language) throws IOException {
        new Template(kind).write(file, language);
        JsonNode read = Read.of(file).only();
        JsonNode example = Json.readTree(kind.example());
        for (String field : new String[] {"schemaVersion", "caseId", "kind", "labels", "detail", "study"}) {
            assertThat(read.path(field)).as(field).isEqualTo(example.path(field));
        }
        // As records, since "1.20 m" comes back as "1.2 m".
        assertThat(typed(read, kind)).isEqualTo(typed(example, kind));
    }

    private static Object typed(JsonNode sent, KindDescription kind) {
        Faults faults = new Faults();
        return InputReader.read(sent.path("input"), kind.inputType(), faults)
                .orElseThrow(() -> new AssertionError(faults.list()));
    }
}
