package org.trassa.local;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trassa.model.Domain;

/** One replica of a service, as a process on loopback. */
public record LocalService(Domain domain, int port, Child child) {
    /**
     * The same as in the container image. A fixed heap keeps memory level. The calculations are much code that each
     * runs briefly, so huge pages help, and less inlining halves the warm-up. The first option keeps other systems going.
     */
    public static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-Xms200m",
            "-Xmx200m",
            "-Xmn100m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseTransparentHugePages",
            "-XX:InlineSmallCode=500",
            "-XX:+UseSerialGC",
            "-XX:ReservedCodeCacheSize=64m");

    /** Starts it in local mode, without waiting. The settings are configuration properties, and may override that. */
    public static LocalService start(
            Workspace workspace, Domain domain, int port, List<String> jvmOptions, Map<String, String> settings) {
        Path jar = Installation.current().service(domain).resolve("quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new LaunchException(jar + " is missing. Run mvn package.");
        }
        List<String> arguments = new ArrayList<>(JVM_OPTIONS);
        arguments.addAll(jvmOptions);
        arguments.addAll(List.of(
                "-Dquarkus.profile=local",
                "-Dquarkus.http.host=" + Ports.LOOPBACK,
                "-Dquarkus.management.host=" + Ports.LOOPBACK,
                "-Dquarkus.http.port=" + port,
                "-Dtrassa.stop-with-input=true"));
        settings.forEach((name, value) -> arguments.add("-D" + name + "=" + value));
        arguments.addAll(List.of("-jar", jar.toString()));
        return new LocalService(
                domain, port, workspace.java(domain.word() + "-service", arguments, Map.of("MALLOC_ARENA_MAX", "2")));
    }

    public URI address() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }

    public LocalService awaitReady() throws InterruptedException {
        HttpClient http = HttpClient.newHttpClient();
        HttpRequest probe = HttpRequest.newBuilder(address().resolve("/q/health/ready"))
                .timeout(Duration.ofSeconds(10))
                .build();
        child.await(() -> {
            try {
                return http.send(probe, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
            } catch (IOException notYet) {
                return false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        });
        return this;
    }
}
