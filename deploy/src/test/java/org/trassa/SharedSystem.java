package org.trassa;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.trassa.local.Installation;
import org.trassa.local.LocalService;
import org.trassa.local.LocalSystem;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;
import org.trassa.model.Topics;

/** One real broker and the packaged services, started once for all process tests and stopped when their JVM exits. */
public final class SharedSystem {
    public static final Path ROOT = Installation.current().home();

    /** How a process ended, and what it printed. */
    public record Ended(int exitCode, String out, String err) {}

    private static LocalSystem system;

    private SharedSystem() {}

    public static synchronized LocalSystem get() throws InterruptedException {
        if (system == null) {
            system = new LocalSystem(Ports.any(), Topics.DEFAULT_PREFIX, 3, Workspace.QUICK_START);
        }
        return system;
    }

    /** The domain's service, started if need be, and ready. */
    public static LocalService service(Domain domain) throws InterruptedException {
        return get().service(domain, Ports.any()).awaitReady();
    }

    /** Runs deploy/trassa in the folder against the shared broker, with all three services up. */
    public static Ended trassa(Path folder, String... arguments) throws InterruptedException {
        for (Domain domain : Domain.values()) {
            get().service(domain, Ports.any());
        }
        List<String> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--bootstrap", get().connection().bootstrap()));
        return await(script(ROOT.resolve("deploy/trassa"), folder, all));
    }

    /** A script of the project, set to skip its build and to ignore any 'trassa up' of the user's own. */
    public static ProcessBuilder script(Path script, Path folder, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("TRASSA_NO_BUILD", "yes");
        builder.environment().put("TRASSA_STATE_DIR", folder.resolve(".state").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    public static Ended await(ProcessBuilder builder) throws InterruptedException {
        try {
            Path out = Files.createTempFile("trassa-out", ".txt");
            Path err = Files.createTempFile("trassa-err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(8, TimeUnit.MINUTES)) {
                    throw new AssertionError(builder.command() + " did not end: " + Files.readString(err));
                }
                return new Ended(
                        process.exitValue(),
                        new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(err), UTF_8));
            } finally {
                process.destroy();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
