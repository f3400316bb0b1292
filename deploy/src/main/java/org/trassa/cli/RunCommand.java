package org.trassa.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trassa.cli.sheet.ResultSheets;
import org.trassa.client.Answer;
import org.trassa.client.Connection;
import org.trassa.client.Exchange;
import org.trassa.local.LocalSystem;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;
import org.trassa.model.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Posts cases to Kafka, waits, and prints their results. Without a broker it starts one and the services it needs.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:Every case passed or was computed.",
            "1:A check failed.",
            "2:A case was rejected, or something went wrong."
        })
final class RunCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_FOLDER",
            description = "A case, an array of cases, JSON Lines, CSV or XLSX; or a folder of such files.")
    private List<Path> named = new ArrayList<>();

    @Option(names = "--json", description = "Print one result a line, in input order, and nothing else.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the results to this .xlsx or .csv file.")
    private @Nullable Path out;

    @Option(names = "--lang", paramLabel = "en|ru", description = "The language of the files written. Default: en.")
    private Language language = Language.EN;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up when no result has come for this long. Default: 180.")
    private int timeoutSeconds = 180;

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Path> files = CaseFiles.find(named);
        Tally tally = new Tally();
        List<AnswerSink> sinks = new ArrayList<>();
        sinks.add(json ? RunCommand::printJson : new AnswerTable(System.out));
        if (out != null) {
            sinks.add(new ResultSheets(out, language, files));
        }
        sinks.add(tally);
        reports.sink(language).ifPresent(sinks::add);

        Optional<Connection> existing = broker.existing();
        if (existing.isPresent()) {
            Trassa.say("using the broker at " + existing.get().bootstrap());
            exchange(files, existing.get(), new Services(null), sinks);
        } else {
            Trassa.say("starting a Kafka broker");
            try (LocalSystem system = new LocalSystem(Ports.any(), broker.topicPrefix(), 1, Workspace.QUICK_START)) {
                exchange(files, system.connection(), new Services(system), sinks);
            }
        }
        for (AnswerSink sink : sinks) {
            sink.finish();
        }
        return tally.exitCode();
    }

    private void exchange(List<Path> files, Connection connection, Services services, List<AnswerSink> sinks) {
        try (Exchange exchange = new Exchange(
                connection, services, Duration.ofSeconds(timeoutSeconds), answer -> deliver(answer, sinks))) {
            files.forEach(file -> CaseFiles.read(file, exchange::post));
            exchange.finish();
        }
    }

    private static void deliver(Answer answer, List<AnswerSink> sinks) {
        try {
            for (AnswerSink sink : sinks) {
                sink.accept(answer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void printJson(Answer answer) {
        System.out.writeBytes(answer.json());
        System.out.println();
    }

    /** The services that this run starts; none if they are someone else's. */
    private record Services(@Nullable LocalSystem own) implements Exchange.Services {
        @Override
        public void need(Domain domain) {
            if (own != null) {
                Trassa.say("starting " + domain.word() + "-service");
                own.service(domain, Ports.any());
            }
        }

        @Override
        public void requireAlive() {
            if (own != null) {
                own.requireAlive();
            }
        }
    }
}
