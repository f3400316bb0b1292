package org.trassa;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.trassa.local.LocalService;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.KindDescription;

class PageIT {
    private static final KindDescription ANCHOR =
            Catalogue.find("ballast.frozen-anchor").orElseThrow();

    @TempDir
    static Path profile;

    @TempDir
    static Path downloads;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(profile, downloads);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWasRefusedOrThrown() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void everyExampleGoesThroughItsFormUnchanged() throws InterruptedException {
        for (Domain domain : Domain.values()) {
            LocalService service = SharedSystem.service(domain);
            visit(service, "");
            for (KindDescription kind : Catalogue.kinds().stream()
                    .filter(each -> each.domain() == domain)
                    .toList()) {
                browser.report();
                browser.choose("kind", kind.name());
                browser.report();
                // As if each control had been edited, so that the case is what the form reads and not what it was
                // given.
                browser.driver.executeScript(
                        "document.querySelectorAll('#fields input, #fields select').forEach(control => control.dispatchEvent(new Event('input')))");
                browser.click("calculate");
                String digest = given().contentType("application/json")
                        .body(kind.example())
                        .post(service.address() + "/v1/calculations")
                        .path("inputDigest");
                assertThat(browser.report()).contains(kind.title().english(), digest);
            }
            assertThat((List<?>) browser.driver.executeScript(
                            "return performance.getEntriesByType('resource').map(entry => entry.name)"))
                    .isNotEmpty()
                    .allMatch(address -> address.toString().startsWith(service.address() + "/"));
        }
    }

    @Test
    void faultsStandBesideTheirFieldsUntilMended() throws InterruptedException {
        openAnchor();
        browser.type("input.pipe.outerDiameter", "1420");
        browser.type("input.layers[1].thickness", "");
        browser.type("input.anchorCount", "two");
        assertThat(browser.find("state").getText()).contains("not for the case in the form");
        assertThat(browser.find("download-pdf").isEnabled()).isFalse();
        browser.click("calculate");
        assertThat(browser.report()).contains("Rejected");
        assertThat(browser.faultsAt("input.pipe.outerDiameter"))
                .singleElement()
                .asString()
                .contains("unit");
        assertThat(browser.faultsAt("input.layers[1].thickness"))
                .singleElement()
                .asString()
                .contains("required");
        assertThat(browser.faultsAt("input.anchorCount")).hasSize(1);

        browser.choose("language", "ru");
        assertThat(browser.report()).contains("Исходные данные отклонены");
        assertThat(browser.faultsAt("input.pipe.outerDiameter"))
                .singleElement()
                .asString()
                .startsWith("Не указана единица");
        browser.type("input.pipe.outerDiameter", "1,42 м");
        browser.type("input.layers[1].thickness", "180 см");
        browser.type("input.anchorCount", "2");
        browser.type("input.iceContent", "0,15");
        browser.type("input.spacing", "30 m");
        browser.click("calculate");
        assertThat(browser.report()).contains("Проверки не выполнены");
        assertThat(browser.driver.findElements(By.className("fault"))).isEmpty();
        assertThat(browser.find("fields").getText()).contains("Наружный диаметр");
    }

    @Test
    void whatIsAddedAndRemovedIsInTheDownloads() throws InterruptedException, IOException {
        openAnchor();
        browser.type("caseId", "edited");
        browser.click("remove:input.heave");
        browser.click("add:input.layers");
        browser.choose("input.layers[2].soil", "clay");
        browser.click("remove:input.layers[0]");
        browser.click("download-case");
        JsonNode saved = Json.readTree(downloaded("edited.json"));
        assertThat(saved.path("input").has("heave")).isFalse();
        assertThat(saved.at("/input/layers").findValuesAsText("soil")).containsExactly("fine-sand", "clay");

        browser.click("calculate");
        browser.report();
        browser.click("download-pdf");
        assertThat(downloaded("edited.pdf")).startsWith("%PDF-".getBytes(UTF_8));
    }

    @Test
    void anOpenedFileKeepsItsStudyAndItsMistakes() throws InterruptedException, IOException {
        openAnchor();
        String study = Files.readString(SharedSystem.ROOT.resolve("examples/ballast/study-size-spacing.json"));
        browser.find("file")
                .sendKeys(
                        Files.writeString(downloads.resolve("study.json"), study.replace("\"salinity\"", "\"salinty\""))
                                .toString());
        browser.await(() -> !browser.faultsAt("input.salinty").isEmpty());
        browser.click("remove:input.salinty");
        browser.click("calculate");
        assertThat(browser.report()).contains("Passed", "Sizing");
    }

    @Test
    void hostileTextStaysText() throws InterruptedException, IOException {
        String hostile =
                "\"></title><img src=x onerror=\"top.document.title='run'\"><script>top.document.title='run'</script>";
        openAnchor();
        browser.type("caseId", hostile);
        browser.type("labelName-0", "__proto__");
        browser.type("labelText-0", "</td>" + hostile);
        browser.click("add:labels");
        browser.type("labelName-1", "<b>name</b>");
        browser.type("input.uplift", "<img src=y>");
        browser.click("calculate");
        assertThat(browser.report()).contains(hostile, "__proto__", "</td>" + hostile, "<b>name</b>", "<img src=y>");
        assertThat(
                        browser.driver.executeScript(
                                "return [document, document.getElementById('report').contentDocument].flatMap(page => [...page.body.querySelectorAll('img, script, b')]).length"))
                .isEqualTo(0L);
        assertThat(browser.driver.getTitle()).isEqualTo("Trassa");

        browser.click("download-html");
        String name = "title_img_src_x_onerror_top.document.title_run_script_top.do.html";
        assertThat(downloaded(name)).isNotEmpty();
        browser.driver.get(downloads.resolve(name).toUri().toString());
        assertThat(browser.driver.getTitle()).isEqualTo(hostile);
        assertThat(browser.driver.findElements(By.cssSelector("img, script, b")))
                .isEmpty();
    }

    @Test
    void aGuardedServiceAsksForAToken() throws InterruptedException, GeneralSecurityException {
        KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        Map<String, String> settings =
                new HashMap<>(SharedSystem.get().connection().serviceSettings());
        settings.put("trassa.topic-prefix", "guarded-page");
        settings.put("trassa.rest.require-token", "true");
        settings.put(
                "quarkus.oidc.public-key",
                Base64.getEncoder().encodeToString(keys.getPublic().getEncoded()));
        try (Workspace workspace = new Workspace()) {
            visit(
                    LocalService.start(workspace, Domain.BALLAST, Ports.any(), Workspace.QUICK_START, settings)
                            .awaitReady(),
                    ANCHOR.name());
            browser.await(() -> browser.find("token").isDisplayed());
            browser.type("token", "wrong\n");
            browser.await(() -> browser.find("trouble").getText().contains("refused the token"));
            browser.type("token", token(keys) + "\n");
            assertThat(browser.report()).contains("Passed");
            assertThat(browser.find("token").isDisplayed()).isFalse();
        }
    }

    private static void visit(LocalService service, String kind) {
        browser.driver.get("about:blank");
        browser.driver.get(service.address() + "/#" + kind);
    }

    private static void openAnchor() throws InterruptedException {
        visit(SharedSystem.service(Domain.BALLAST), ANCHOR.name());
        assertThat(browser.report()).contains("Passed");
    }

    private static byte[] downloaded(String name) throws IOException {
        Path file = downloads.resolve(name);
        browser.await(() -> file.toFile().length() > 0);
        return Files.readAllBytes(file);
    }

    private static String token(KeyPair keys) throws GeneralSecurityException {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        long now = Instant.now().getEpochSecond();
        String signed = base64.encodeToString(Json.write(Map.of("alg", "RS256", "typ", "JWT"))) + "."
                + base64.encodeToString(Json.write(Map.of("sub", "page-test", "iat", now, "exp", now + 600)));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + base64.encodeToString(signature.sign());
    }
}
