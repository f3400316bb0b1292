package org.trassa.cli;

import org.trassa.local.LaunchException;
import org.trassa.model.CaseSchema;
import org.trassa.model.Catalogue;
import org.trassa.model.KindDescription;
import org.trassa.model.input.Spelling;
import org.trassa.model.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that describe kinds. They need no broker. */
public final class CatalogueCommands {
    private CatalogueCommands() {}

    /** The kind of this name, or a message that names the nearest. */
    public static KindDescription kind(String name) {
        return Catalogue.find(name)
                .orElseThrow(() -> new LaunchException(UserText.quoted(name) + " is not a kind. Did you mean "
                        + Spelling.nearest(
                                name,
                                Catalogue.kinds().stream()
                                        .map(KindDescription::name)
                                        .toList()) + "? 'trassa kinds' lists them."));
    }

    @Command(name = "kinds", description = "Lists the kinds, one a line.")
    static final class Kinds implements Runnable {
        @Override
        public void run() {
            Catalogue.kinds()
                    .forEach(kind -> System.out.printf(
                            "%-25s %s%n", kind.name(), kind.title().english()));
        }
    }

    @Command(name = "example", description = "Prints a case to start from.")
    static final class Example implements Runnable {
        @Parameters(paramLabel = "KIND")
        private String name = "";

        @Override
        public void run() {
            System.out.writeBytes(kind(name).example());
        }
    }

    @Command(name = "schema", description = "Prints the JSON Schema of a kind's case.")
    static final class Schema implements Runnable {
        @Parameters(paramLabel = "KIND")
        private String name = "";

        @Override
        public void run() {
            System.out.println(CaseSchema.of(kind(name)).toPrettyString());
        }
    }
}
