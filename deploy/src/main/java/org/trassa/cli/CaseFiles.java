package org.trassa.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trassa.cli.sheet.Spreadsheets;
import org.trassa.client.Submission;
import org.trassa.local.LaunchException;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;

/** Finds the case files that a user names, and reads each by its type. */
public final class CaseFiles {
    private static final List<String> ENDINGS = Stream.concat(
                    Stream.of(".json", ".jsonl", ".ndjson"), Spreadsheets.ENDINGS.stream())
            .toList();

    private CaseFiles() {}

    /** The files named, and the case files below each folder named, by name. Hidden ones are passed over. */
    public static List<Path> find(List<Path> named) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : named) {
            if (!Files.exists(path)) {
                throw new LaunchException(path + " does not exist.");
            }
            List<Path> found = Files.isDirectory(path) ? below(path) : List.of(path);
            if (found.isEmpty()) {
                throw new LaunchException(path + " holds no case files (" + String.join(", ", ENDINGS) + ").");
            }
            files.addAll(found);
        }
        return files;
    }

    /** Hands on each case of the file as it is read. A file that cannot be read is a refusal, not the run's end. */
    public static void read(Path file, Consumer<Submission> cases) {
        try {
            if (Spreadsheets.reads(file)) {
                Spreadsheets.read(file, cases, Trassa::say);
            } else {
                JsonCases.read(file, cases);
            }
        } catch (IOException e) {
            cases.accept(new Submission.Refused(
                    file.toString(), new Fault("", FaultCode.MALFORMED_JSON, "The file cannot be read: " + e)));
        }
    }

    private static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> isCaseFile(folder.relativize(file)))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isCaseFile(Path relative) {
        for (Path part : relative) {
            // Excel keeps a lock file named ~$... beside an open workbook.
            if (part.toString().startsWith(".") || part.toString().startsWith("~$")) {
                return false;
            }
        }
        return ENDINGS.stream().anyMatch(relative.toString().toLowerCase(Locale.ROOT)::endsWith);
    }
}
