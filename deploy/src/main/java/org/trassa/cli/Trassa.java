package org.trassa.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.common.KafkaException;
import org.trassa.cli.sheet.TemplateCommand;
import org.trassa.local.LaunchException;
import org.trassa.model.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The trassa command. */
@Command(
        name = "trassa",
        description = "Checks pipeline design cases against Russian design documents.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            UpCommand.class,
            CatalogueCommands.Kinds.class,
            CatalogueCommands.Example.class,
            CatalogueCommands.Schema.class,
            TemplateCommand.class,
            WatchCommand.class,
            DeadLettersCommand.class
        })
public final class Trassa {
    /** The exit code for a rejected case, and for anything that went wrong. */
    public static final int TROUBLE = 2;

    private Trassa() {}

    public static void main(String[] arguments) {
        launch(new Trassa(), arguments);
    }

    /** Runs a command with UTF-8 output and plain error messages, and exits. */
    public static void launch(Object command, String[] arguments) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        CommandLine line = new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, failed, parsed) -> report(failure));
        line.getCommandSpec().version("trassa " + Release.VERSION);
        System.exit(line.execute(arguments));
    }

    /** Progress and trouble go to standard error, so that standard output holds results alone. */
    public static void say(String message) {
        System.err.println("trassa: " + message);
    }

    private static int report(Exception failure) {
        if (failure instanceof LaunchException) {
            say(String.valueOf(failure.getMessage()));
        } else if (failure instanceof KafkaException) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            say("Kafka: " + cause.getMessage() + ". Check --bootstrap and --client-config, and that the broker runs.");
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            say(failure.toString());
        } else {
            say("This is a defect; please report it.");
            Logger.getGlobal().log(Level.SEVERE, "Unexpected failure", failure);
        }
        return TROUBLE;
    }
}
