package org.trassa.local;

import java.nio.file.Files;
import java.nio.file.Path;
import org.trassa.model.Domain;

/** Where the built services are: in a checkout, or in the unpacked archive. */
public record Installation(Path home) {
    public static Installation current() {
        return new Installation(Path.of(System.getProperty("trassa.home", ".."))
                .toAbsolutePath()
                .normalize());
    }

    /** The folder that holds a service's quarkus-run.jar, with its app and lib folders. */
    public Path service(Domain domain) {
        Path unpacked = home.resolve("services").resolve(domain.word());
        return Files.isDirectory(unpacked) ? unpacked : home.resolve(domain.word() + "-service/target/quarkus-app");
    }
}
