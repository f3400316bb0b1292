package org.trassa.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.input.KindInput;

class CatalogueTest {
    static List<String> kinds() {
        return Catalogue.kinds().stream().map(KindDescription::name).toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aCaseBuiltFromRecordsReadsBackTheSame(String name) {
        KindDescription kind = Catalogue.find(name).orElseThrow();
        KindInput input = read(Json.readTree(kind.example()), kind);
        JsonNode written = Json.readTree(Json.write(Case.of("built", input)));
        assertThat(written.path("kind").asText()).isEqualTo(name);
        assertThat(read(written, kind)).isEqualTo(input);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theSchemaShipsInTheJar(String name) {
        assertThat(Json.readTree(Resources.bytes(Catalogue.class, "/org/trassa/schemas/" + name + ".json")))
                .isEqualTo(Json.readTree(
                        Json.write(CaseSchema.of(Catalogue.find(name).orElseThrow()))));
    }

    @Test
    void aResultOfALaterReleaseStillReads() {
        Result result = Json.readResult("""
                {"caseId": "a", "status": "rejected", "newField": 1, "errors": [{"path": "", "code": "new-code", "message": "m"}]}""".getBytes(StandardCharsets.UTF_8));
        assertThat(result.errors()).containsExactly(new Fault("", FaultCode.OTHER, "m"));
    }

    private static KindInput read(JsonNode aCase, KindDescription kind) {
        Faults faults = new Faults();
        return InputReader.read(aCase.path("input"), kind.inputType(), faults)
                .orElseThrow(() -> new AssertionError(faults.list()));
    }
}
