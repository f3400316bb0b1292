package org.trassa.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.model.Case;
import org.trassa.model.Detail;
import org.trassa.model.Release;
import org.trassa.model.Result;
import org.trassa.model.Table;
import org.trassa.model.text.Language;

/** Turns an evaluation into the result of the contract. */
final class Results {
    private Results() {}

    static Result of(Evaluation evaluation) {
        Findings findings = evaluation.findings();
        Envelope envelope = evaluation.envelope();
        Map<String, Result.Value> values = new LinkedHashMap<>();
        findings.values()
                .forEach((name, value) -> values.put(
                        name, new Result.Value(value.value(), value.unit().symbol())));
        List<Result.Check> checks = new ArrayList<>();
        findings.checks().forEach(check -> checks.add(check(check)));
        Map<String, Table> tables = new LinkedHashMap<>();
        findings.tables().forEach((name, table) -> tables.put(name, table.toWire()));
        Set<Result.Note> notes = new LinkedHashSet<>();
        findings.notes()
                .forEach(note ->
                        notes.add(new Result.Note(note.code(), note.message().in(Language.EN))));
        Set<String> notChecked = new LinkedHashSet<>();
        findings.notChecked().forEach(demand -> notChecked.add(demand.in(Language.EN)));
        OptionalDouble utilization = findings.utilization();
        return new Result(
                Case.SCHEMA_VERSION,
                envelope.caseId(),
                envelope.kind(),
                envelope.labels(),
                evaluation.status(),
                utilization.isPresent() ? utilization.getAsDouble() : null,
                values,
                checks,
                tables,
                List.copyOf(notes),
                List.copyOf(notChecked),
                evaluation.faults(),
                envelope.detail() == Detail.FULL
                        ? findings.steps().stream().map(Results::step).toList()
                        : null,
                Release.VERSION,
                evaluation.inputDigest());
    }

    private static Result.Check check(Entry.Check check) {
        return new Result.Check(
                check.id(),
                check.demand(),
                check.capacity(),
                check.unit().symbol(),
                check.utilization(),
                check.passed(),
                check.clause().in(Language.EN));
    }

    private static Result.Step step(Entry.Step step) {
        String title = step.title().in(Language.EN);
        return new Result.Step(
                step.part() == null ? title : step.part().in(Language.EN) + ". " + title,
                step.working().symbol(),
                step.working().inSymbols(),
                step.working().inNumbers(),
                step.value(),
                step.unit().symbol(),
                step.clause().in(Language.EN));
    }
}
