package org.trassa.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Findings;
import org.trassa.engine.Engine;
import org.trassa.engine.Envelope;
import org.trassa.engine.Evaluation;
import org.trassa.engine.Outcome;
import org.trassa.model.Catalogue;
import org.trassa.model.Detail;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Release;
import org.trassa.model.Result;
import org.trassa.model.text.Language;
import org.trassa.model.text.UserText;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/**
 * Writes the reports of a run. The trassa command starts this on the services' jars. A result on Kafka is English and
 * may have no steps, so each case is worked again here, and is reported only if that gives the very same result.
 */
public final class RunReports {
    /** The exit code when some case has no report. The reason has been printed. */
    private static final int INCOMPLETE = 2;

    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Path folder;
    private final Wording wording;
    private final List<ReportFormat> formats;
    private final Function<Domain, Engine> engines;
    private final FileNames names = new FileNames();
    private final RunIndex index;

    RunReports(Path folder, Language language, List<ReportFormat> formats, Function<Domain, Engine> engines) {
        this.folder = folder;
        this.wording = new Wording(language);
        this.formats = formats;
        this.engines = engines;
        this.index = new RunIndex(wording, formats);
    }

    /**
     * Takes a file of answers, the folder, the language and the formats. Each line of the file is a JSON object with
     * the case's origin, its result in Base64 and, if a service answered it, its domain and the case in Base64.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // This process ends with the command; nothing waits for that.
    public static void main(String[] arguments) {
        ProcessHandle.current().parent().ifPresent(command -> command.onExit().thenRun(() -> System.exit(INCOMPLETE)));
        PrintStream log = new PrintStream(System.err, true, StandardCharsets.UTF_8);
        Map<Domain, Engine> engines = new EnumMap<>(Domain.class);
        RunReports reports = new RunReports(
                Path.of(arguments[1]),
                Language.valueOf(arguments[2]),
                Arrays.stream(arguments).skip(3).map(ReportFormat::valueOf).toList(),
                domain -> engines.computeIfAbsent(domain, RunReports::engineOf));
        try (BufferedReader answers = Files.newBufferedReader(Path.of(arguments[0]))) {
            System.exit(reports.write(answers, log) ? 0 : INCOMPLETE);
        } catch (IOException e) {
            log.println("trassa: cannot write the reports: " + e);
            System.exit(INCOMPLETE);
        }
    }

    /** Whether every case got its report. */
    boolean write(BufferedReader answers, PrintStream log) throws IOException {
        boolean complete = true;
        long count = 0;
        long lastShown = System.nanoTime();
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            complete &= write(Json.readTree(line.getBytes(StandardCharsets.UTF_8)), log);
            count++;
            if (System.nanoTime() - lastShown > PROGRESS_NANOS) {
                log.println("trassa: " + count + " reports so far");
                lastShown = System.nanoTime();
            }
        }
        for (int page = 1; page <= index.pages(); page++) {
            Files.write(folder.resolve(RunIndex.fileName(page)), index.html(page));
        }
        return complete;
    }

    private boolean write(JsonNode answer, PrintStream log) throws IOException {
        Result result = Json.readResult(answer.path("result").binaryValue());
        String caseId = result.caseId().isEmpty() ? answer.path("origin").asText() : result.caseId();
        String name = names.next(caseId);
        // An earlier run's report must not pass for this one's, whatever happens below.
        for (ReportFormat format : ReportFormat.values()) {
            Files.deleteIfExists(folder.resolve(name + "." + format.extension()));
        }
        Optional<Evaluation> evaluation =
                answer.has("case") ? workedAgain(answer, result) : Optional.of(unanswered(caseId, result));
        String file = null;
        Prose reason;
        if (evaluation.isEmpty()) {
            reason = wording.say(
                    "No report: this installation gives another result than the service did.",
                    "Отчёта нет: результат этой установки отличается от результата сервиса.");
            log.println("trassa: no report on " + UserText.quoted(caseId) + ": this installation (" + Release.VERSION
                    + ") gives another result than the service (" + UserText.quoted(result.engineVersion())
                    + ") did. Use the service's own version, or ask it for the report over REST.");
        } else {
            try {
                Report report = Report.of(evaluation.get(), wording.language());
                for (ReportFormat format : formats) {
                    Files.write(folder.resolve(name + "." + format.extension()), format.render(report));
                }
                reason = reason(evaluation.get());
                file = name;
            } catch (RuntimeException defect) {
                reason = wording.say(
                        "No report, through a defect of the program.", "Отчёта нет из-за ошибки в программе.");
                log.println("trassa: no report on " + UserText.quoted(caseId) + ". This is a defect; please report it: "
                        + UserText.printable(defect.toString()));
            }
        }
        index.add(new RunIndex.Line(
                caseId,
                Objects.requireNonNullElse(result.kind(), ""),
                result.status(),
                result.utilization(),
                reason,
                file));
        return file != null;
    }

    private Optional<Evaluation> workedAgain(JsonNode answer, Result result) throws IOException {
        Outcome outcome = engines.apply(Domain.valueOf(answer.path("domain").asText()))
                .explain(answer.path("case").binaryValue());
        return outcome instanceof Outcome.Answered again
                        && Json.readResult(again.json()).equals(result)
                ? Optional.of(again.evaluation())
                : Optional.empty();
    }

    /** A case that reached no service has only its faults to report. */
    private static Evaluation unanswered(String caseId, Result result) {
        return new Evaluation(
                new Envelope(caseId, result.kind(), result.labels(), Detail.SUMMARY),
                Optional.ofNullable(result.kind()).flatMap(Catalogue::find).orElse(null),
                MissingNode.getInstance(),
                MissingNode.getInstance(),
                new Findings(),
                result.errors(),
                "");
    }

    private Prose reason(Evaluation evaluation) {
        if (!evaluation.faults().isEmpty()) {
            return Prose.name(evaluation.faults().get(0).path() + " ")
                    .then(FaultListing.message(evaluation.faults().get(0), wording));
        }
        return CheckListing.worstFirst(evaluation.findings().checks()).stream()
                .findFirst()
                .map(check -> Prose.of(wording.under(check.part(), check.title())))
                .orElse(Prose.EMPTY);
    }

    /** The engine that the domain's service has: an unknown kind is rejected with the kinds of that service alone. */
    private static Engine engineOf(Domain domain) {
        return new Engine(ServiceLoader.load(Discoverable.class).stream()
                .<Calculation<?>>map(found -> found.get().calculation())
                .filter(calculation ->
                        Catalogue.describe(calculation.inputType()).domain() == domain)
                .toList());
    }
}
