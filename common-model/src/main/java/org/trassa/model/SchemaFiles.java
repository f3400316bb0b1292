package org.trassa.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes each kind's JSON Schema into the folder named. The build runs it, so that they ship in this module's jar. */
public final class SchemaFiles {
    private SchemaFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (KindDescription kind : Catalogue.kinds()) {
            Files.write(folder.resolve(kind.name() + ".json"), Json.write(CaseSchema.of(kind)));
        }
    }
}
