package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.client.Connection;
import org.trassa.client.Headers;
import org.trassa.local.LocalService;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.Limits;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Topics;

class KafkaLoopIT {
    @TempDir
    Path folder;

    @Test
    void everyReferenceCaseGivesTheSameBytesThroughKafkaAndRest() throws Exception {
        List<JsonNode> references;
        try (Stream<Path> files = Files.walk(SharedSystem.ROOT.resolve("test-support/reference"))) {
            references = files.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> Json.readTree(SharedSystem.bytes(file)))
                    .toList();
        }
        Files.write(
                folder.resolve("cases.json"),
                Json.write(references.stream()
                        .map(reference -> reference.path("case"))
                        .toList()));
        List<String> lines = SharedSystem.trassa(folder, "run", "cases.json", "--json")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSameSizeAs(references).isNotEmpty();
        for (int i = 0; i < lines.size(); i++) {
            JsonNode aCase = references.get(i).path("case");
            byte[] overRest = given().baseUri(SharedSystem.service(
                                    Domain.ofKind(aCase.path("kind").asText()).orElseThrow())
                            .address()
                            .toString())
                    .contentType("application/json")
                    .body(Json.write(aCase))
                    .post("/v1/calculations")
                    .asByteArray();
            assertThat(lines.get(i)).isEqualTo(new String(overRest, UTF_8));
            Result result = Json.readResult(overRest);
            references
                    .get(i)
                    .at("/expect/values")
                    .properties()
                    .forEach(expected -> assertThat(
                                    result.values().get(expected.getKey()).value())
                            .isCloseTo(expected.getValue().path("value").doubleValue(), withinPercentage(0.5)));
        }
    }

    @Test
    void badRecordsAreAnsweredOrDeadLetteredAndNeverStopTheirPartition() throws Exception {
        SharedSystem.service(Domain.BALLAST);
        Wire wire = new Wire(SharedSystem.get().connection());
        byte[] garbage = {(byte) 0xff, 0, 'x', 27};
        byte[] oversized = (Wire.anchorCase("oversized") + " ".repeat(2 * Limits.MAX_BYTES)).getBytes(UTF_8);
        byte[] hugeGarbage = "x".repeat(3 * Limits.MAX_BYTES).getBytes(UTF_8);
        List<ConsumerRecord<byte[], byte[]>> replies = wire.exchange(
                "mixed",
                garbage,
                null,
                hugeGarbage,
                oversized,
                "{\"caseId\": \"cut\", \"kind".getBytes(UTF_8),
                Json.write(Wire.anchorCase("последний")));

        List<ConsumerRecord<byte[], byte[]>> letters = replies.stream()
                .filter(reply -> reply.topic().equals(wire.topics().deadLetters()))
                .toList();
        assertThat(letters).extracting(ConsumerRecord::value).containsExactly(garbage, null, hugeGarbage);
        assertThat(letters)
                .extracting(letter -> Headers.text(letter, Topics.REASON_HEADER))
                .containsExactly("malformed-json", "malformed-json", "too-large");
        assertThat(letters.get(0).headers())
                .extracting(header -> header.key())
                .containsExactly(
                        Headers.CORRELATION,
                        "traceparent",
                        "private",
                        Topics.REASON_HEADER,
                        Topics.MESSAGE_HEADER,
                        Topics.SOURCE_HEADER);
        Map<String, Status> statuses = new HashMap<>();
        replies.stream().filter(reply -> !letters.contains(reply)).forEach(reply -> {
            assertThat(statuses.put(
                            new String(reply.key(), UTF_8),
                            Json.readResult(reply.value()).status()))
                    .isNull();
            assertThat(reply.headers())
                    .extracting(header -> header.key())
                    .containsExactly(Headers.CORRELATION, "traceparent");
            assertThat(Headers.text(reply, "traceparent")).isEqualTo(Wire.TRACEPARENT);
        });
        assertThat(statuses)
                .isEqualTo(Map.of("oversized", Status.REJECTED, "cut", Status.REJECTED, "последний", Status.PASSED));
        assertThat(SharedSystem.trassa(folder, "dead-letters").out())
                .contains("too-large", "key \"mixed\"")
                .doesNotContain(String.valueOf((char) 27));
    }

    @Test
    void aResultThatItsTopicRefusesBecomesAnErrorResultAndAStuckCaseIsNotLive() throws Exception {
        Connection connection = SharedSystem.get().connection().withPrefix("narrow");
        Wire wire = new Wire(connection);
        try (Admin admin = connection.admin()) {
            admin.createTopics(List.of(new NewTopic(wire.topics().results(), 1, (short) 1)
                            .configs(Map.of("max.message.bytes", "9000"))))
                    .all()
                    .get();
        }
        Map<String, String> settings = new HashMap<>(connection.serviceSettings());
        settings.putAll(Map.of("trassa.topics.partitions", "2", "trassa.stall-timeout", "PT0.02S"));
        LocalService service = LocalService.start(
                        SharedSystem.get().workspace(), Domain.BALLAST, Ports.any(), Workspace.QUICK_START, settings)
                .awaitReady();
        try (Admin admin = connection.admin()) {
            List<Result> results = wire
                    .exchange(
                            "narrow",
                            Json.write(Wire.anchorCase("long").put("detail", "full")),
                            Json.write(Wire.anchorCase("short")))
                    .stream()
                    .map(reply -> Json.readResult(reply.value()))
                    .toList();
            assertThat(results).extracting(Result::status).containsExactly(Status.ERROR, Status.PASSED);
            assertThat(results.get(0).errors()).extracting(Fault::code).containsExactly(FaultCode.RESULT_TOO_LARGE);
            assertThat(admin.describeTopics(List.of(wire.topics().cases()))
                            .allTopicNames()
                            .get()
                            .get(wire.topics().cases())
                            .partitions())
                    .hasSize(2);

            // With a stall timeout of 20 ms, a long sweep stands in for a case that never ends.
            ObjectNode sweep = (ObjectNode)
                    Json.readTree(Catalogue.find("ballast.route").orElseThrow().example());
            sweep.set("study", Json.readTree("""
                    {"sweep": {"vary": [{"input": "pipe.wallThickness", "from": "12 mm", "to": "20 mm", "points": 100}]}}""".getBytes(UTF_8)));
            try (var producer = connection.producer(Map.of())) {
                for (int i = 0; i < 200; i++) {
                    producer.send(new ProducerRecord<>(wire.topics().cases(), Json.write(sweep)));
                }
            }
            service.child()
                    .await(() -> given().get(service.address().resolve("/q/health/live"))
                            .asString()
                            .contains("one case has been running"));
            given().get(service.address().resolve("/v1/kinds")).then().statusCode(200);
        } finally {
            service.child().kill();
        }
    }

    @Test
    void kcatPostsACaseAndReadsItsResult() throws Exception {
        String kcat = Programs.required("kcat");
        SharedSystem.service(Domain.BALLAST);
        String broker = SharedSystem.get().connection().bootstrap();
        Files.writeString(
                folder.resolve("case.json"), Wire.anchorCase("by-kcat").toPrettyString());
        SharedSystem.Ended posted = SharedSystem.await(
                new ProcessBuilder(kcat, "-b", broker, "-P", "-t", "trassa.ballast.cases", "-k", "by-kcat", "case.json")
                        .directory(folder.toFile()));
        assertThat(posted.exitCode()).as(posted.err()).isZero();
        List<String> found = List.of();
        for (int tries = 0; tries < 60 && found.isEmpty(); tries++) {
            found = SharedSystem.await(new ProcessBuilder(
                            kcat,
                            "-b",
                            broker,
                            "-C",
                            "-t",
                            "trassa.ballast.results",
                            "-X",
                            "isolation.level=read_committed",
                            "-e",
                            "-f",
                            "%k %s\\n"))
                    .out()
                    .lines()
                    .filter(line -> line.startsWith("by-kcat "))
                    .toList();
        }
        assertThat(found).singleElement().asString().contains("\"status\":\"passed\"");
    }
}
