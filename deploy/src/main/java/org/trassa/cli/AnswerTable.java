package org.trassa.cli;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.Locale;
import org.trassa.client.Answer;
import org.trassa.model.Fault;
import org.trassa.model.Result;
import org.trassa.model.text.Numbers;
import org.trassa.model.text.UserText;

/** Prints a line for each result, and under it each failed check and each fault. */
final class AnswerTable implements AnswerSink {
    private static final String LINE = "%-34s %-25s %-9s %11s  %s%n";
    private static final int HEADLINE_VALUES = 2;

    private final PrintStream out;
    private boolean headed;

    AnswerTable(PrintStream out) {
        this.out = out;
    }

    @Override
    public void accept(Answer answer) {
        print(answer.result(), answer.submission().origin());
    }

    /** The origin stands in for a caseId that could not be read. */
    void print(Result result, String origin) {
        if (!headed) {
            out.printf(LINE, "CASE", "KIND", "STATUS", "UTILIZATION", "GOVERNING CHECK OR VALUES");
            headed = true;
        }
        out.printf(
                LINE,
                UserText.printable(result.caseId().isEmpty() ? origin : result.caseId()),
                UserText.printable(result.kind() == null ? "-" : result.kind()),
                result.status().word(),
                result.utilization() == null ? "-" : String.format(Locale.ROOT, "%.3f", result.utilization()),
                UserText.printable(headline(result)));
        for (Result.Check check : result.checks()) {
            if (!check.passed()) {
                out.println("    fails " + UserText.printable(describe(check) + " (" + check.clause() + ")"));
            }
        }
        for (Fault fault : result.errors()) {
            out.println(
                    "    " + UserText.printable((fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.message()));
        }
    }

    private static String headline(Result result) {
        return result.checks().stream()
                .max(Comparator.comparingDouble(Result.Check::utilization))
                .map(AnswerTable::describe)
                .orElseGet(() -> String.join(
                        ", ",
                        result.values().entrySet().stream()
                                .skip(Math.max(0, result.values().size() - HEADLINE_VALUES))
                                .map(value -> value.getKey() + " "
                                        + amount(
                                                value.getValue().value(),
                                                value.getValue().unit()))
                                .toList()));
    }

    private static String describe(Result.Check check) {
        return check.id() + ": " + Numbers.readable(check.demand()) + " of " + amount(check.capacity(), check.unit());
    }

    private static String amount(double value, String unit) {
        return Numbers.readable(value) + (unit.equals("1") ? "" : " " + unit);
    }
}
