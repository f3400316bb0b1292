package org.trassa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.client.Headers;
import org.trassa.model.Case;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;
import org.trassa.model.Release;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Topics;

/** Keeps docs/asyncapi.yaml true to the model, and to what the services put on a real broker. */
class AsyncApiIT {
    private final JsonNode api = new YAMLMapper()
            .readTree(SharedSystem.ROOT.resolve("docs/asyncapi.yaml").toFile());

    AsyncApiIT() throws IOException {}

    @Test
    void itNamesTheTopicsFieldsAndWordsOfTheModel() {
        assertThat(api.at("/info/version").asText()).isEqualTo(Release.VERSION);
        assertThat(texts("/components/parameters/domain/enum"))
                .isEqualTo(Arrays.stream(Domain.values()).map(Domain::word).toList());
        Topics topics = Topics.of(Topics.DEFAULT_PREFIX, Domain.SEISMIC);
        assertThat(api.path("channels").findValuesAsText("address"))
                .map(address -> address.replace("{domain}", "seismic"))
                .containsExactly(topics.cases(), topics.results(), topics.deadLetters());
        assertThat(api.at("/components/schemas/case/properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(components(Case.class));
        assertThat(api.at("/components/schemas/result/properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(components(Result.class));
        assertThat(texts("/components/schemas/case/properties/kind/examples"))
                .isEqualTo(Catalogue.kinds().stream().map(KindDescription::name).toList());
        assertThat(texts("/components/schemas/result/properties/status/enum"))
                .isEqualTo(Arrays.stream(Status.values()).map(Status::word).toList());
        assertThat(texts("/components/schemas/faultCode/examples"))
                .isEqualTo(Arrays.stream(FaultCode.values())
                        .filter(code -> code != FaultCode.OTHER)
                        .map(FaultCode::word)
                        .toList());
    }

    @Test
    void realMessagesFitItsSchemas(@TempDir Path folder) throws Exception {
        Catalogue.kinds()
                .forEach(kind -> assertThat(violations("case", new String(kind.example(), UTF_8)))
                        .isEmpty());
        assertThat(SharedSystem.trassa(
                                folder,
                                "run",
                                "--json",
                                SharedSystem.ROOT.resolve("examples").toString())
                        .out()
                        .lines())
                .isNotEmpty()
                .allSatisfy(result -> assertThat(violations("result", result)).isEmpty());
        List<ConsumerRecord<byte[], byte[]>> replies = new Wire(
                        SharedSystem.get().connection())
                .exchange(
                        "described",
                        Json.write(Wire.anchorCase("full").put("detail", "full")),
                        Json.write(Wire.anchorCase("bad").put("kind", 1)),
                        new byte[1]);
        assertThat(replies).hasSize(3).allSatisfy(reply -> {
            ObjectNode headers = JsonNodeFactory.instance.objectNode();
            reply.headers().forEach(header -> headers.put(header.key(), Headers.text(reply, header.key())));
            boolean dead = reply.topic().endsWith("dead-letters");
            assertThat(violations(dead ? "deadLetterHeaders" : "passedHeaders", headers.toString()))
                    .isEmpty();
            assertThat(dead ? List.of() : violations("result", new String(reply.value(), UTF_8)))
                    .isEmpty();
        });
        assertThat(violations("result", "{\"status\": \"fine\"}")).isNotEmpty();
    }

    private List<String> violations(String schema, String message) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("$ref", "#/components/schemas/" + schema);
        root.putObject("components").set("schemas", api.at("/components/schemas"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root.toString(), InputFormat.JSON)
                .validate(message, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }

    private List<String> texts(String pointer) {
        List<String> texts = new ArrayList<>();
        api.at(pointer).forEach(item -> texts.add(item.asText()));
        return texts;
    }

    private static List<String> components(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
