package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Findings;
import org.trassa.calc.Worksheet;
import org.trassa.model.Catalogue;
import org.trassa.model.Detail;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.KindDescription;
import org.trassa.model.Limits;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Spelling;
import org.trassa.model.text.UserText;
import org.trassa.study.Studies;

/** The one path from a case's bytes to its result's bytes, which Kafka and REST share. No input makes it throw. */
public final class Engine {
    private static final Logger LOG = Logger.getLogger(Engine.class.getName());

    private final Map<String, KindRunner<?>> runners = new TreeMap<>();

    public Engine(List<? extends Calculation<?>> calculations) {
        for (Calculation<?> calculation : calculations) {
            KindRunner<?> runner = KindRunner.of(calculation);
            runners.put(runner.description().name(), runner);
        }
    }

    /** The engine with every calculation on the class path. */
    public static Engine discover() {
        return new Engine(ServiceLoader.load(Discoverable.class).stream()
                .<Calculation<?>>map(found -> found.get().calculation())
                .toList());
    }

    public List<KindDescription> kinds() {
        return runners.values().stream().map(KindRunner::description).toList();
    }

    public Outcome answer(byte[] caseBytes) {
        return answer(caseBytes, false);
    }

    /** As {@link #answer(byte[])}, with the steps kept in the evaluation whatever detail the case asks for. */
    public Outcome explain(byte[] caseBytes) {
        return answer(caseBytes, true);
    }

    private Outcome answer(byte[] caseBytes, boolean withSteps) {
        Faults faults = new Faults();
        CaseText text = CaseText.parse(caseBytes, faults);
        Optional<Envelope> read = Envelope.read(text, faults);
        if (read.isEmpty()) {
            return new Outcome.Unreadable(faults.list().get(0));
        }
        Envelope envelope = read.get();
        KindRunner<?> runner = envelope.kind() == null ? null : runners.get(envelope.kind());
        KindDescription kind = runner == null ? null : runner.description();
        JsonNode input = text.tree().path("input");
        JsonNode study = text.tree().path("study");
        String digest = InputDigest.of(text, caseBytes);
        try {
            Optional<Findings> findings = Optional.empty();
            if (text.whole() && runner == null) {
                rejectKind(envelope.kind(), faults);
            } else if (text.whole() && runner != null) {
                boolean steps = withSteps || envelope.detail() == Detail.FULL;
                if (text.tree().hasNonNull("study")) {
                    Worksheet sheet = steps ? Worksheet.withSteps() : Worksheet.summary();
                    input = Studies.run(runner, input, study, sheet, faults);
                    findings = faults.isEmpty() ? Optional.of(sheet.findings()) : findings;
                } else {
                    findings = runner.run(input, steps, faults);
                }
            }
            return write(new Evaluation(
                    envelope, kind, input, study, findings.orElseGet(Findings::new), faults.list(), digest));
        } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError defect) {
            LOG.log(
                    Level.SEVERE,
                    defect,
                    () -> "The calculation of case " + UserText.quoted(envelope.caseId()) + " failed");
            // A rule that trips over input already found faulty is no defect that the sender needs to hear of.
            List<Fault> reasons = faults.isEmpty()
                    ? List.of(new Fault(
                            "",
                            FaultCode.INTERNAL_ERROR,
                            "The calculation failed through a defect of the service. Report the case."))
                    : faults.list();
            return write(new Evaluation(envelope, kind, input, study, new Findings(), reasons, digest));
        }
    }

    private static Outcome write(Evaluation evaluation) {
        Outcome.Answered answered = new Outcome.Answered(evaluation);
        return answered.json().length <= Limits.MAX_BYTES
                ? answered
                : answered.tooLargeFor("the limit of " + Limits.MAX_BYTES);
    }

    private void rejectKind(@Nullable String kind, Faults faults) {
        String offered = String.join(", ", runners.keySet());
        if (kind == null) {
            faults.missing("kind", "This field is required. Give one of {}.", offered);
            return;
        }
        String mend = Catalogue.find(kind)
                .map(other -> "Send it to the " + other.domain().word() + " service.")
                .orElseGet(() -> "Did you mean \"" + Spelling.nearest(kind, runners.keySet()) + "\"?");
        faults.add(
                "kind",
                FaultCode.UNKNOWN_KIND,
                "{} is not a kind of this service. {} Its kinds are {}.",
                UserText.quoted(kind),
                mend,
                offered);
    }
}
