package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.KindDescription;
import org.trassa.model.Limits;

class RestIT {
    private static final String PROBLEM = "application/problem+json";
    private static final String CASE =
            new String(Catalogue.find("ballast.frozen-anchor").orElseThrow().example(), UTF_8);

    private static RequestSpecification to(Domain domain) throws InterruptedException {
        return given().baseUri(SharedSystem.service(domain).address().toString());
    }

    private static RequestSpecification json(String body) throws InterruptedException {
        return to(Domain.BALLAST).contentType("application/json").body(body.getBytes(UTF_8));
    }

    @Test
    void everyListedKindHasASchemaAndAnExampleThatRuns() throws InterruptedException {
        for (Domain domain : Catalogue.kinds().stream()
                .map(KindDescription::domain)
                .distinct()
                .toList()) {
            List<String> kinds = to(domain)
                    .get("/v1/kinds")
                    .then()
                    .statusCode(200)
                    .extract()
                    .jsonPath()
                    .getList("kind", String.class);
            assertThat(kinds)
                    .isEqualTo(Catalogue.kinds().stream()
                            .filter(kind -> kind.domain() == domain)
                            .map(KindDescription::name)
                            .toList());
            for (String kind : kinds) {
                to(domain)
                        .get("/v1/kinds/{kind}/schema", kind)
                        .then()
                        .statusCode(200)
                        .body("title", equalTo(kind));
                byte[] example =
                        to(domain).get("/v1/kinds/{kind}/example", kind).asByteArray();
                to(domain)
                        .contentType("application/json")
                        .body(example)
                        .post("/v1/calculations")
                        .then()
                        .statusCode(200)
                        .body("kind", equalTo(kind));
            }
        }
    }

    @Test
    void badInputIs422WithTheRejectedResult() throws InterruptedException {
        json(CASE.replace("1420 mm", "1420 m"))
                .post("/v1/calculations")
                .then()
                .statusCode(422)
                .body("status", equalTo("rejected"), "errors.path", hasItem("input.pipe.outerDiameter"));
    }

    @Test
    void requestsWithoutAResultGetProblemDetails() throws InterruptedException {
        json("{not json")
                .post("/v1/calculations")
                .then()
                .statusCode(400)
                .contentType(PROBLEM)
                .body("detail", containsString("line 1"));
        json("").post("/v1/calculations").then().statusCode(400).contentType(PROBLEM);
        to(Domain.BALLAST)
                .contentType("text/plain")
                .body(CASE)
                .post("/v1/calculations")
                .then()
                .statusCode(415)
                .contentType(PROBLEM);
        to(Domain.BALLAST)
                .contentType("application/x-www-form-urlencoded")
                .body(CASE)
                .post("/v1/calculations")
                .then()
                .statusCode(415)
                .contentType(PROBLEM);
        to(Domain.BALLAST)
                .get("/v1/kinds/support.footing/schema")
                .then()
                .statusCode(404)
                .contentType(PROBLEM);
    }

    @Test
    void aBodyOverTheLimitIs413WhetherOrNotItDeclaresItsLength() throws InterruptedException {
        String padded = CASE + " ".repeat(Limits.MAX_BYTES - CASE.getBytes(UTF_8).length);
        json(padded).post("/v1/calculations").then().statusCode(200);
        json(padded + " ").post("/v1/calculations").then().statusCode(413).contentType(PROBLEM);
        json(padded.repeat(12)).post("/v1/calculations").then().statusCode(413).contentType(PROBLEM);
        to(Domain.BALLAST)
                .contentType("application/json")
                .body(new ByteArrayInputStream((padded + " ").getBytes(UTF_8)))
                .post("/v1/calculations")
                .then()
                .statusCode(413)
                .contentType(PROBLEM);
    }

    @Test
    void healthMetricsAndOpenApiAnswerAndNoLabelHoldsUsersText() throws InterruptedException {
        json(CASE.replace("ballast.frozen-anchor", "ballast.my-secret"))
                .post("/v1/calculations")
                .then()
                .statusCode(422);
        to(Domain.BALLAST).get("/v1/my-secret").then().statusCode(404);
        to(Domain.BALLAST).get("/q/health").then().statusCode(200).body("checks.name", hasItem("kafka-loop"));
        to(Domain.BALLAST).get("/q/openapi").then().statusCode(200).body(containsString("/v1/calculations"));
        to(Domain.BALLAST)
                .get("/q/metrics")
                .then()
                .statusCode(200)
                .body(
                        containsString("trassa_cases_total{kind=\"unknown\",status=\"rejected\",transport=\"rest\""),
                        not(containsString("secret")));
    }
}
