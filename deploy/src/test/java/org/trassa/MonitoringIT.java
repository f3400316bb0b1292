package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.local.Child;
import org.trassa.local.Ports;
import org.trassa.model.Domain;
import org.trassa.model.Json;

class MonitoringIT {
    private static final Path MONITORING = SharedSystem.ROOT.resolve("deploy/monitoring");

    @TempDir
    Path folder;

    private final String address = Ports.LOOPBACK + ":" + Ports.any();

    @Test
    void eachAlertFiresWhenItShouldAndNotOtherwise() throws InterruptedException {
        SharedSystem.Ended test = SharedSystem.await(
                new ProcessBuilder(Programs.required("promtool"), "test", "rules", "alerts-test.yaml")
                        .directory(MONITORING.toFile()));
        assertThat(test.exitCode()).as(test.out() + test.err()).isZero();
    }

    @Test
    void everyPanelAndEveryAlertFindsItsSeriesInARealPrometheus() throws Exception {
        String program = Programs.required("prometheus");
        Files.writeString(folder.resolve("prometheus.yaml"), """
                global: {scrape_interval: 1s}
                rule_files: ['%s']
                scrape_configs:
                  - job_name: trassa
                    metrics_path: /q/metrics
                    static_configs: [{targets: ['%s'], labels: {service: ballast-service}}]
                """.formatted(
                        MONITORING.resolve("alerts.yaml"),
                        SharedSystem.service(Domain.BALLAST).address().getAuthority()));
        Path log = folder.resolve("prometheus.log");
        Child prometheus = new Child(
                "prometheus",
                new ProcessBuilder(
                                program,
                                "--config.file=prometheus.yaml",
                                "--storage.tsdb.path=data",
                                "--web.listen-address=" + address)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
        try {
            prometheus.await(
                    () -> prometheus.logText().contains("Server is ready") && finds("count_over_time(up[1m]) > 1"));
            new Wire(SharedSystem.get().connection())
                    .exchange("monitored", Json.write(Wire.anchorCase("monitored")), "?".getBytes(UTF_8));
            prometheus.await(() -> finds("increase(trassa_cases_total{status='passed',transport='kafka'}[1m]) > 0")
                    && finds("increase(trassa_dead_letters_total[1m]) > 0"));

            List<String> queries =
                    new ArrayList<>(Json.readTree(SharedSystem.bytes(MONITORING.resolve("dashboard.json")))
                            .findValuesAsText("expr"));
            JsonNode rules =
                    new YAMLMapper().readTree(MONITORING.resolve("alerts.yaml").toFile());
            for (String alert : rules.findValuesAsText("expr")) {
                // An alert's own query is empty while all is well; the series that it selects must not be.
                Pattern.compile("\\b(?:(?:trassa|jvm)_\\w+|up)\\b(?:\\{[^}]*})?")
                        .matcher(alert)
                        .results()
                        .forEach(selector -> queries.add(selector.group()));
            }
            assertThat(queries)
                    .hasSizeGreaterThan(12)
                    .allMatch(query ->
                            finds(query.replace("$__rate_interval", "1m").replace("$service", ".+")));
            assertThat(finds("trassa_no_such_metric")).isFalse();
        } finally {
            prometheus.kill();
        }
    }

    private boolean finds(String query) {
        JsonNode answer = Json.readTree(given().urlEncodingEnabled(false)
                .contentType("application/x-www-form-urlencoded")
                .body("query=" + URLEncoder.encode(query, UTF_8))
                .post("http://" + address + "/api/v1/query")
                .asByteArray());
        assertThat(answer.path("status").asText()).as("%s: %s", query, answer).isEqualTo("success");
        return !answer.at("/data/result").isEmpty();
    }
}
