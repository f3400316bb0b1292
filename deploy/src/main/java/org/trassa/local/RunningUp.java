package org.trassa.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trassa.client.Connection;

/** The note by which other commands of this installation find a running {@code trassa up}. */
public final class RunningUp {
    private RunningUp() {}

    public static void announce(Connection connection) throws IOException {
        Path note = note();
        Files.createDirectories(note.getParent());
        Files.write(note, List.of(identity(ProcessHandle.current()), connection.bootstrap(), connection.topicPrefix()));
        note.toFile().deleteOnExit();
    }

    /** The broker of a running {@code up}. A note left by a killed one is ignored. */
    public static Optional<Connection> find() {
        try {
            List<String> lines = Files.readAllLines(note());
            return ProcessHandle.of(Long.parseLong(lines.get(0).split(" ", 2)[0]))
                    .filter(process -> identity(process).equals(lines.get(0))
                            && process.children().findAny().isPresent())
                    .map(process -> new Connection(lines.get(1), lines.get(2), Map.of()));
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException noNote) {
            return Optional.empty();
        }
    }

    /** Process ids come round again; with the command they do not. */
    private static String identity(ProcessHandle process) {
        return process.pid() + " " + process.info().command().orElse("");
    }

    private static Path note() {
        String folder = System.getenv("TRASSA_STATE_DIR");
        Path state = folder == null ? Path.of(System.getProperty("user.home"), ".trassa") : Path.of(folder);
        return state.resolve("up-"
                + Integer.toHexString(Installation.current().home().toString().hashCode()));
    }
}
