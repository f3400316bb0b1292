package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.trassa.client.Connection;
import org.trassa.local.Child;
import org.trassa.local.Installation;
import org.trassa.local.LocalKafka;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Status;

/** The service as an operator starts it: the production profile, configured by environment variables alone. */
class ProductionProfileIT {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    private final String secret = UUID.randomUUID().toString();
    private final int restPort = Ports.any();
    private final int managementPort = Ports.any();

    @Test
    void kafkaTakesSaslOverTlsAndRestTakesATokenOnItsOwnPort() throws Exception {
        try (Workspace workspace = new Workspace();
                IdentityProvider provider = new IdentityProvider();
                IdentityProvider stranger = new IdentityProvider()) {
            Connection connection = securedBroker(workspace);
            Map<String, String> settings = new HashMap<>(connection.serviceSettings());
            settings.putAll(Map.of(
                    "quarkus.oidc.auth-server-url",
                    provider.url(),
                    "quarkus.oidc.token.audience",
                    "trassa",
                    "trassa.topics.partitions",
                    "1"));
            Child service = start(workspace, settings);
            service.await(() -> service.logText().contains("Listening on"));

            byte[] bad = Json.write(Wire.anchorCase("two\nlines").put("detail", "?"));
            assertThat(new Wire(connection).exchange("secured", Json.write(Wire.anchorCase("secured")), bad))
                    .extracting(reply -> Json.readResult(reply.value()).status())
                    .containsExactly(Status.PASSED, Status.REJECTED);
            Map<String, String> wrongPassword = new HashMap<>(connection.clientSettings());
            wrongPassword.put("sasl.jaas.config", LOGIN + "username=\"trassa\" password=\"wrong\";");
            assertThatThrownBy(() -> new Connection(connection.bootstrap(), "trassa", wrongPassword).createTopics(1))
                    .hasRootCauseInstanceOf(SaslAuthenticationException.class);

            Instant later = Instant.now().plusSeconds(600);
            given().baseUri(url(restPort)).get("/v1/kinds").then().statusCode(401);
            assertThat(List.of(
                            provider.token("trassa", later),
                            provider.token("trassa", later.minusSeconds(1200)),
                            provider.token("other", later),
                            stranger.token("trassa", later)))
                    .extracting(this::calculateWith)
                    .containsExactly(200, 401, 401, 401);
            for (String path : List.of("/q/health/live", "/q/metrics")) {
                given().baseUri(url(managementPort)).get(path).then().statusCode(200);
                given().baseUri(url(restPort)).get(path).then().statusCode(404);
            }
            assertThat(service.logText()).doesNotContain(secret);
            assertThat(service.logText()
                            .lines()
                            .filter(line -> line.startsWith("{"))
                            .map(line -> Json.readTree(line.getBytes(UTF_8))
                                    .at("/mdc/caseId")
                                    .asText()))
                    .contains("two\\" + "u000alines");
        }
    }

    @Test
    void withoutAnIdentityProviderItStartsOnlyIfTokensAreTurnedOffByName() throws Exception {
        try (Workspace workspace = new Workspace()) {
            // Nothing listens at this address: a service that waits for its broker is live.
            Map<String, String> settings =
                    new HashMap<>(Map.of("kafka.bootstrap.servers", Ports.LOOPBACK + ":" + Ports.any()));
            Child refusing = start(workspace, settings);
            assertThat(refusing.process().onExit().get(2, TimeUnit.MINUTES).exitValue())
                    .isNotZero();
            assertThat(refusing.logText()).contains("TRASSA_REST_REQUIRE_TOKEN=false");

            settings.put("trassa.rest.require-token", "false");
            Child open = start(workspace, settings);
            open.await(() -> open.logText().contains("Listening on"));
            given().baseUri(url(restPort)).get("/v1/kinds").then().statusCode(200);
            given().baseUri(url(managementPort)).get("/q/health/live").then().statusCode(200);
        }
    }

    private int calculateWith(String token) {
        return given().baseUri(url(restPort))
                .header("Authorization", "Bearer " + token)
                .contentType("application/json")
                .body(Json.write(Wire.anchorCase("a")))
                .post("/v1/calculations")
                .statusCode();
    }

    private Child start(Workspace workspace, Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "QUARKUS_HTTP_HOST",
                Ports.LOOPBACK,
                "QUARKUS_MANAGEMENT_HOST",
                Ports.LOOPBACK,
                "QUARKUS_HTTP_PORT",
                Integer.toString(restPort),
                "QUARKUS_MANAGEMENT_PORT",
                Integer.toString(managementPort),
                "TRASSA_STOP_WITH_INPUT",
                "true"));
        settings.forEach(
                (name, value) -> environment.put(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), value));
        Path jar = Installation.current().service(Domain.BALLAST).resolve("quarkus-run.jar");
        return workspace.java(
                "ballast-service", List.of("-XX:TieredStopAtLevel=1", "-Xmx200m", "-jar", jar.toString()), environment);
    }

    private Connection securedBroker(Workspace workspace) throws InterruptedException {
        String keys = workspace.folder().resolve("broker.p12").toString();
        SharedSystem.Ended keytool = SharedSystem.await(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "san=ip:" + Ports.LOOPBACK,
                "-keystore",
                keys,
                "-storepass",
                secret));
        assertThat(keytool.exitCode()).as(keytool.err()).isZero();
        String login = LOGIN + "username=\"trassa\" password=\"" + secret + "\"";
        Map<String, String> trust = Map.of(
                "ssl.truststore.location", keys, "ssl.truststore.password", secret, "ssl.truststore.type", "PKCS12");
        Map<String, String> broker = new HashMap<>(trust);
        broker.putAll(Map.of(
                "listener.security.protocol.map",
                "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                "ssl.keystore.location",
                keys,
                "ssl.keystore.password",
                secret,
                "ssl.keystore.type",
                "PKCS12",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.client.plain.sasl.jaas.config",
                login + " user_trassa=\"" + secret + "\";"));
        LocalKafka kafka = new LocalKafka(workspace, List.of(Ports.any()), broker);
        kafka.awaitReady();
        Map<String, String> client = new HashMap<>(trust);
        client.putAll(
                Map.of("security.protocol", "SASL_SSL", "sasl.mechanism", "PLAIN", "sasl.jaas.config", login + ";"));
        return new Connection(kafka.bootstrap(), "plant-7", client);
    }

    private static String url(int port) {
        return "http://" + Ports.LOOPBACK + ":" + port;
    }
}
