package org.trassa.testing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.trassa.model.CaseSchema;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.KindDescription;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.text.Language;

/** What must hold for every kind of a service. Each service's tests extend this once. */
public abstract class ServiceContract {
    private static final double REFERENCE_TOLERANCE_PERCENT = 0.5;

    private final Domain domain;

    protected ServiceContract(Domain domain) {
        this.domain = domain;
    }

    /** How many shaken copies of each example of this kind to try; a slow kind may ask for fewer. */
    protected int shakes(String kind) {
        return 150;
    }

    @Test
    void everyKindHasACalculationAnExampleAndAPage() {
        List<KindDescription> kinds = Catalogue.kinds().stream()
                .filter(kind -> kind.domain() == domain)
                .toList();
        assertThat(Trial.ENGINE.kinds().stream().map(KindDescription::name))
                .containsExactlyElementsOf(
                        kinds.stream().map(KindDescription::name).toList());
        String manual = ProjectFiles.below("docs", ".md").stream()
                .map(page -> new String(ProjectFiles.bytes(page), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
        for (KindDescription kind : kinds) {
            assertThat(Trial.example(kind.name()).json().path("kind").asText()).isEqualTo(kind.name());
            assertThat(manual.contains("# " + kind.name() + "\n"))
                    .as("a heading for %s in docs/", kind.name())
                    .isTrue();
        }
    }

    @Test
    void calculationsKnowNoFramework() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "org.eclipse.microprofile..",
                        "java.net..",
                        "java.time..",
                        "org.trassa.service..")
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.trassa." + domain.word(), "org.trassa.calc", "org.trassa.engine"));
    }

    @TestFactory
    Stream<DynamicTest> referenceCasesGiveTheirValues() {
        return eachFile("test-support/reference/" + domain.word(), file -> {
            JsonNode reference = ProjectFiles.json(file);
            Answer answer = new Trial((ObjectNode) reference.path("case")).run();
            String expected = reference.at("/expect/status").asText();
            assertThat(answer.status().word())
                    .as("%s", answer.result())
                    .isIn(expected.equals("computed") ? List.of("computed", "passed") : List.of(expected));
            for (Map.Entry<String, JsonNode> value :
                    reference.at("/expect/values").properties()) {
                assertThat(answer.value(value.getKey()))
                        .as(value.getKey())
                        .isCloseTo(
                                value.getValue().path("value").doubleValue(),
                                withinPercentage(REFERENCE_TOLERANCE_PERCENT));
                assertThat(answer.result().values().get(value.getKey()))
                        .extracting(Result.Value::unit)
                        .isEqualTo(value.getValue().path("unit").asText());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> examplesFitTheirSchemaAndPass() {
        return eachExample(trial -> {
            KindDescription kind =
                    Catalogue.find(trial.json().path("kind").asText()).orElseThrow();
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(CaseSchema.of(kind).toString(), InputFormat.JSON)
                            .validate(trial.json().toString(), InputFormat.JSON))
                    .isEmpty();
            Answer answer = trial.run();
            assertThat(answer.status())
                    .as("%s %s", answer.failedChecks(), answer.result().errors())
                    .isIn(Status.PASSED, Status.COMPUTED);
            assertThat(answer.result().notChecked()).isNotEmpty();
        });
    }

    @TestFactory
    Stream<DynamicTest> stepsChangeNothingAndTraceEveryValue() {
        return eachExample(trial -> {
            Result summary = new Trial(trial.json().deepCopy().put("detail", "summary"))
                    .run()
                    .result();
            Result full = trial.inFull().run().result();
            assertThat(summary.steps()).isNull();
            assertThat(full.values()).isEqualTo(summary.values());
            assertThat(full.checks()).isEqualTo(summary.checks());
            assertThat(full.steps())
                    .extracting(Result.Step::value)
                    .containsAll(full.values().values().stream()
                            .map(Result.Value::value)
                            .toList());
        });
    }

    @TestFactory
    Stream<DynamicTest> otherUnitsGiveTheSameAnswer() {
        return eachExample(trial -> {
            Answer given = trial.run();
            Answer converted = new Variations(trial).inOtherUnits().run();
            assertThat(converted.status()).as("%s", converted.result().errors()).isEqualTo(given.status());
            given.result()
                    .values()
                    .forEach((name, value) -> assertThat(converted.value(name))
                            .as(name)
                            .isCloseTo(value.value(), within(1e-6 * Math.abs(value.value()) + 1e-9)));
        });
    }

    @TestFactory
    Stream<DynamicTest> noInputInRangeBreaksACalculation() {
        return eachExample(trial -> {
            Variations variations = new Variations(trial);
            Random random = new Random(7);
            for (int i = shakes(trial.json().path("kind").asText()); i > 0; i--) {
                Trial shaken = variations.shaken(random);
                assertThat(shaken.run().result().errors())
                        .as("%s", shaken.json())
                        .noneMatch(fault -> fault.code().word().equals("internal-error"));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> examplesAreReportedInFullInBothLanguages() {
        return eachExample(trial -> {
            ReportAudit audit = new ReportAudit(trial);
            audit.verify(Language.EN);
            audit.verify(Language.RU);
        });
    }

    private Stream<DynamicTest> eachExample(Consumer<Trial> test) {
        return eachFile(
                "examples/" + domain.word(), file -> test.accept(new Trial((ObjectNode) ProjectFiles.json(file))));
    }

    private static Stream<DynamicTest> eachFile(String folder, Consumer<Path> test) {
        List<Path> files = ProjectFiles.below(folder, ".json");
        assertThat(files).isNotEmpty();
        return files.stream().map(file -> dynamicTest(file.getFileName().toString(), () -> test.accept(file)));
    }
}
