package org.trassa.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A Java process that this one started. It exits by itself when its standard input closes. */
public record Child(String name, Process process, Path log) {
    private static final Duration START_LIMIT = Duration.ofMinutes(3);

    /** Kills it as kill -9 does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM and waits; false if it did not stop in time. */
    public boolean terminate(Duration patience) throws InterruptedException {
        // Process.destroy would also close its standard input.
        process.toHandle().destroy();
        return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    public void requireAlive() {
        if (!process.isAlive()) {
            throw new LaunchException(
                    name + " stopped with exit code " + process.exitValue() + ". Its last words:\n" + logTail());
        }
    }

    /** Waits until the condition holds, and fails if the process dies first. */
    public void await(BooleanSupplier ready) throws InterruptedException {
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        while (!ready.getAsBoolean()) {
            requireAlive();
            if (System.nanoTime() > deadline) {
                throw new LaunchException(name + " did not start in time. Its last words:\n" + logTail());
            }
            Thread.sleep(50);
        }
    }

    public String logText() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String logTail() {
        List<String> lines = logText().lines().toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 20), lines.size()));
    }
}
