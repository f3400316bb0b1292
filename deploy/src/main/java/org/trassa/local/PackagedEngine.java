package org.trassa.local;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trassa.model.Domain;

/** A packaged service's calculations, loaded into this process without Quarkus or Kafka. */
public final class PackagedEngine {
    private PackagedEngine() {}

    /** A function from a case's bytes to its result's bytes, which are none for a dead letter. */
    @SuppressWarnings("unchecked") // DirectAnswers is such a function.
    public static UnaryOperator<byte[]> load(Domain domain) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        Path home = Installation.current().service(domain);
        try (Stream<Path> files = Files.walk(home)) {
            List<URL> jars = new ArrayList<>();
            for (Path jar : files.filter(
                            file -> file.startsWith(home.resolve("app")) || file.startsWith(home.resolve("lib/main")))
                    .filter(Files::isRegularFile)
                    .toList()) {
                jars.add(jar.toUri().toURL());
            }
            ClassLoader service = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            thread.setContextClassLoader(service);
            return (UnaryOperator<byte[]>) service.loadClass("org.trassa.engine.DirectAnswers")
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new LaunchException("Cannot load " + domain.word() + "-service. Run mvn package.", e);
        } finally {
            thread.setContextClassLoader(own);
        }
    }
}
