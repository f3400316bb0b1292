package org.trassa.testing;

import java.util.List;
import org.trassa.model.Fault;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.Table;

/** A result, with look-ups that fail a test helpfully. */
public record Answer(Result result) {
    public Status status() {
        return result.status();
    }

    public double value(String name) {
        Result.Value value = result.values().get(name);
        if (value == null) {
            throw missing("value " + name, result.values().keySet().toString());
        }
        return value.value();
    }

    public Result.Check check(String id) {
        return result.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> missing(
                        "check " + id,
                        result.checks().stream().map(Result.Check::id).toList().toString()));
    }

    public Table table(String name) {
        Table table = result.tables().get(name);
        if (table == null) {
            throw missing("table " + name, result.tables().keySet().toString());
        }
        return table;
    }

    public List<String> failedChecks() {
        return result.checks().stream()
                .filter(check -> !check.passed())
                .map(Result.Check::id)
                .toList();
    }

    /** The paths of the errors, such as "input.pipe.outerDiameter". */
    public List<String> faultPaths() {
        return result.errors().stream().map(Fault::path).toList();
    }

    /** The messages of the notes with this code. */
    public List<String> notes(String code) {
        return result.notes().stream()
                .filter(note -> note.code().equals(code))
                .map(Result.Note::message)
                .toList();
    }

    private AssertionError missing(String what, String among) {
        return new AssertionError(
                "No " + what + " among " + among + "; status " + status() + ", errors " + result.errors());
    }
}
