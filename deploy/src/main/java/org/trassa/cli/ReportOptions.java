package org.trassa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.local.LaunchException;
import org.trassa.model.text.Language;
import picocli.CommandLine.Option;

/** Whether a run writes reports, and which. */
final class ReportOptions {
    /** The files that a report comes as. */
    enum Format {
        HTML,
        PDF
    }

    @Option(
            names = "--reports",
            paramLabel = "DIR",
            description = "Write a report on each case into this folder, with an index.html.")
    private @Nullable Path folder;

    @Option(names = "--report-format", paramLabel = "html|pdf", description = "Write only this format. Default: both.")
    private @Nullable Format format;

    /** The sink that writes the reports, if any are asked for. A folder that cannot take them is refused at once. */
    Optional<AnswerSink> sink(Language language) throws IOException {
        if (folder == null) {
            if (format != null) {
                throw new LaunchException("--report-format needs --reports DIR.");
            }
            return Optional.empty();
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new LaunchException("Cannot make the folder " + folder + ". Give another to --reports.", e);
        }
        if (!Files.isWritable(folder)) {
            throw new LaunchException("Cannot write into " + folder + ". Give another folder to --reports.");
        }
        return Optional.of(
                new ReportSink(folder, language, format == null ? List.of(Format.values()) : List.of(format)));
    }
}
