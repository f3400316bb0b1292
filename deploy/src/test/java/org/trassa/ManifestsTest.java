package org.trassa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trassa.client.Connection;
import org.trassa.local.LocalService;
import org.trassa.model.Domain;
import org.trassa.model.Release;
import org.trassa.model.Topics;

/** What can be known of the container, Compose and Kubernetes files without an engine or a cluster. */
class ManifestsTest {
    private static final Path DEPLOY = SharedSystem.ROOT.resolve("deploy");

    /** Reads into the Kubernetes API's own model, and refuses a field that it does not have. */
    private static final YAMLMapper STRICT = YAMLMapper.builder()
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    @ParameterizedTest
    @EnumSource
    void kubernetesFilesFitTheApiAndTheService(Domain domain) throws IOException {
        String name = domain.word() + "-service";
        List<JsonNode> documents = STRICT.readerFor(JsonNode.class)
                .<JsonNode>readValues(
                        DEPLOY.resolve("kubernetes/" + name + ".yaml").toFile())
                .readAll();
        Deployment deployment = STRICT.treeToValue(documents.get(0), Deployment.class);
        Service service = STRICT.treeToValue(documents.get(1), Service.class);
        JsonNode scaler = documents.get(2).path("spec");
        assertThatThrownBy(() ->
                        STRICT.treeToValue(((ObjectNode) documents.get(0).deepCopy()).put("spek", 1), Deployment.class))
                .isInstanceOf(UnrecognizedPropertyException.class);

        var pod = deployment.getSpec().getTemplate();
        Container container = pod.getSpec().getContainers().get(0);
        assertThat(pod.getMetadata().getLabels())
                .containsAllEntriesOf(deployment.getSpec().getSelector().getMatchLabels())
                .containsAllEntriesOf(service.getSpec().getSelector());
        assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(container.getImage()).contains(name + ":" + Release.VERSION);
        assertThat(container.getResources().getLimits()).containsKey("memory");
        assertThat(List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                .allSatisfy(probe ->
                        assertThat(probe.getHttpGet().getPort().getStrVal()).isEqualTo("management"))
                .extracting(probe -> probe.getHttpGet().getPath())
                .containsExactly("/q/health/live", "/q/health/live", "/q/health/ready");

        Connection connection = new Connection("", Topics.DEFAULT_PREFIX, Map.of());
        assertThat(scaler.at("/scaleTargetRef/name").asText())
                .isEqualTo(deployment.getMetadata().getName());
        assertThat(scaler.at("/triggers/0/metadata/topic").asText())
                .isEqualTo(connection.topics(domain).cases());
        assertThat(scaler.at("/triggers/0/metadata/consumerGroup").asText()).isEqualTo(connection.group(domain));
    }

    @ParameterizedTest
    @EnumSource
    void composeBuildsEachServiceWithTheMeasuredJvmOptions(Domain domain) throws IOException {
        JsonNode service =
                STRICT.readTree(DEPLOY.resolve("compose.yaml").toFile()).at("/services/" + domain.word() + "-service");
        assertThat(service.at("/build/args/SERVICE").asText()).isEqualTo(domain.word());
        assertThat(service.path("ports"))
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"))
                .isNotEmpty();
        Path containerFile = DEPLOY.resolve(service.at("/build/context").asText())
                .resolve(service.at("/build/dockerfile").asText());
        assertThat(Files.readString(containerFile))
                .contains(LocalService.JVM_OPTIONS)
                .contains("USER 10001");
    }
}
