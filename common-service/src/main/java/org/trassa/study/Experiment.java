package org.trassa.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import org.trassa.calc.Worksheet;
import org.trassa.model.Json;
import org.trassa.model.input.Faults;
import org.trassa.model.study.Study;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** A case with some inputs left open. A choice fixes them: it holds the index of each variable's candidate. */
record Experiment(Subject subject, ObjectNode given, List<Candidates> variables) {
    /** A study reads at most this many bytes of input over all its evaluations. */
    static final int MOST_BYTES = 20_000_000;

    ObjectNode input(List<Integer> choice) {
        ObjectNode input = given.deepCopy();
        for (int i = 0; i < variables.size(); i++) {
            variables
                    .get(i)
                    .path()
                    .replace(input, variables.get(i).at(choice.get(i)).json());
        }
        return input;
    }

    Point evaluate(List<Integer> choice) {
        Worksheet sheet = Worksheet.summary();
        Faults faults = new Faults();
        try {
            subject.work(input(choice), sheet, faults);
        } catch (RuntimeException defect) {
            rethrowUnlessFaulty(defect, faults);
        }
        return Point.of(choice, sheet.findings(), faults.list());
    }

    /** The cap that the size of the input sets. */
    int cap() {
        return Math.min(Study.MAX_EVALUATIONS, MOST_BYTES / Json.write(given).length);
    }

    /** The cap that the kind declares for this choice, which is only read and not worked. */
    int cap(List<Integer> choice) {
        Faults faults = new Faults();
        OptionalInt declared = OptionalInt.empty();
        try {
            declared = subject.studyCap(input(choice), faults);
        } catch (RuntimeException defect) {
            rethrowUnlessFaulty(defect, faults);
        }
        return declared.orElse(Study.MAX_EVALUATIONS);
    }

    /** The choice in words: "spacing = 12 m; rod.diameter = 28 mm". */
    Localized wording(List<Integer> choice) {
        Localized first = wording(0, choice);
        return variables.size() == 1 ? first : Text.of("{}; {}", "{}; {}", first, wording(1, choice));
    }

    /** Rejects the case for the faults of a point, when no point at all could be worked. */
    void rejectFor(Point point, Faults faults) {
        point.faults().forEach(fault -> faults.add(fault.path(), fault.code(), fault.message()));
        faults.add(
                "study",
                point.faults().get(0).code(),
                "No point of the study could be worked. The other errors are those at {}.",
                wording(point.choice()));
    }

    private Localized wording(int variable, List<Integer> choice) {
        Candidates candidates = variables.get(variable);
        return Text.of("{} = {}", "{} = {}", candidates.path().text(), candidates.wording(choice.get(variable)));
    }

    /** A rule that trips over input already found faulty leaves the point rejected; anything else ends the study. */
    private static void rethrowUnlessFaulty(RuntimeException defect, Faults faults) {
        if (faults.isEmpty()) {
            throw defect;
        }
    }
}
