package org.trassa.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trassa.client.Address;
import org.trassa.client.Answer;
import org.trassa.client.Submission;
import org.trassa.local.Installation;
import org.trassa.local.LaunchException;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.text.Language;

/**
 * Sets a run's answers aside in a file, and at the end has the services' own code make reports of them, in a process
 * on their jars. So reports need no REST, and slow printing does not hold up the exchange with Kafka.
 */
final class ReportSink implements AnswerSink {
    private static final String MAIN_CLASS = "org.trassa.report.RunReports";

    /** Below this many cases the optimising compiler costs more time than it saves. */
    private static final int LONG_RUN = 200;

    private final Path folder;
    private final Language language;
    private final List<ReportOptions.Format> formats;
    private final Path spool;
    private final OutputStream answers;
    private long count;

    ReportSink(Path folder, Language language, List<ReportOptions.Format> formats) throws IOException {
        this.folder = folder;
        this.language = language;
        this.formats = formats;
        spool = Files.createTempFile("trassa-answers", ".jsonl");
        spool.toFile().deleteOnExit();
        answers = new BufferedOutputStream(Files.newOutputStream(spool));
    }

    @Override
    public void accept(Answer answer) throws IOException {
        ObjectNode line = JsonNodeFactory.instance
                .objectNode()
                .put("origin", answer.submission().origin())
                .put("result", answer.json());
        // Only a service's result has a digest.
        if (answer.submission() instanceof Submission.Sendable sent
                && !answer.result().inputDigest().isEmpty()) {
            line.put("domain", Address.of(sent.json()).domain().name()).put("case", sent.json());
        }
        answers.write(Json.write(line));
        answers.write('\n');
        count++;
    }

    @Override
    public void finish() throws IOException {
        answers.close();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (count < LONG_RUN ? 1 : 4),
                "-Xmx512m",
                "-Djava.awt.headless=true",
                "-cp",
                classPath(),
                MAIN_CLASS,
                spool.toString(),
                folder.toString(),
                language.name()));
        formats.forEach(format -> command.add(format.name()));
        Process writer = new ProcessBuilder(command).redirectErrorStream(true).start();
        writer.getInputStream().transferTo(System.err);
        if (writer.onExit().join().exitValue() != 0) {
            throw new LaunchException("The reports in " + folder + " are incomplete.");
        }
        Trassa.say("the reports are listed in " + folder.resolve("index.html"));
    }

    private static String classPath() {
        List<String> entries = new ArrayList<>();
        for (Domain domain : Domain.values()) {
            for (String jars : List.of("app", "lib/main", "lib/boot")) {
                entries.add(Installation.current().service(domain).resolve(jars) + File.separator + "*");
            }
        }
        return String.join(File.pathSeparator, entries);
    }
}
