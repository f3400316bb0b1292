package org.trassa.cli.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trassa.cli.CatalogueCommands;
import org.trassa.local.LaunchException;
import org.trassa.model.KindDescription;
import org.trassa.model.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that writes a {@link Template}. */
@Command(name = "template", description = "Writes a workbook with a kind's example filled in, and prints its name.")
public final class TemplateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "KIND")
    private String name = "";

    @Option(names = "--out", paramLabel = "FILE", description = "A new .xlsx or .csv file. Default: KIND.xlsx.")
    private @Nullable Path out;

    @Option(names = "--lang", paramLabel = "en|ru", description = "The language of the explanations. Default: en.")
    private Language language = Language.EN;

    @Override
    public Integer call() throws IOException {
        KindDescription kind = CatalogueCommands.kind(name);
        Path file = out == null ? Path.of(kind.name() + ".xlsx") : out;
        if (Files.exists(file)) {
            throw new LaunchException(file + " exists and may hold cases. Remove it, or give another name with --out.");
        }
        new Template(kind).write(file, language);
        System.out.println(file);
        return 0;
    }
}
