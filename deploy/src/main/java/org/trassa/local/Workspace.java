package org.trassa.local;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A temporary folder and the processes that work in it. Closing it, or Ctrl-C, removes both. */
public final class Workspace implements AutoCloseable {
    /** For a process that lives for seconds or minutes, and is better off without the optimising compiler. */
    public static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    private final Path folder;
    private final List<Child> children = new ArrayList<>();
    private boolean closed;

    public Workspace() {
        try {
            folder = Files.createTempDirectory("trassa-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "workspace-cleanup"));
    }

    public Path folder() {
        return folder;
    }

    /** The options that give a child this process's classes and installation. */
    public static List<String> ownClassPath() {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of("-Dtrassa.home=" + Installation.current().home(), "-cp", classPath);
    }

    /** Starts this JDK's java with the arguments; its output goes to a log in the folder. */
    public Child java(String name, List<String> arguments) {
        return java(name, arguments, Map.of());
    }

    /** As {@link #java(String, List)}, with these environment variables added. */
    public synchronized Child java(String name, List<String> arguments, Map<String, String> environment) {
        if (closed) {
            throw new LaunchException("Stopped.");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        command.addAll(arguments);
        Path log = folder.resolve(name + "-" + children.size() + ".log");
        try {
            ProcessBuilder builder = new ProcessBuilder(command);
            // Settings meant for a production service must not redirect a local one.
            builder.environment()
                    .keySet()
                    .removeIf(variable -> variable.matches("(KAFKA|QUARKUS|TRASSA|MP_MESSAGING)_.*"));
            builder.environment().putAll(environment);
            Process process = builder.directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Child child = new Child(name, process, log);
            children.add(child);
            return child;
        } catch (IOException e) {
            throw new LaunchException("Cannot start " + name + ": " + e.getMessage(), e);
        }
    }

    /** Nothing here outlives the workspace, so there is nothing for a process to save first. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        children.forEach(Child::kill);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            System.err.println("trassa: could not remove " + folder + ": " + e.getMessage());
        }
    }
}
