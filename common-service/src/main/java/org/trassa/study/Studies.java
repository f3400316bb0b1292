package org.trassa.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trassa.calc.Clause;
import org.trassa.calc.Standard;
import org.trassa.calc.Worksheet;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Shape;
import org.trassa.model.study.Study;
import org.trassa.model.study.Variable;

/** Works a case that carries a study, for any kind. What it finds goes on an ordinary worksheet. */
public final class Studies {
    /** Where the numbers that a study adds are explained. */
    static final Clause METHOD = Standard.TRASSA.at("docs/studies.md");

    private Studies() {}

    /**
     * The sheet counts only if {@code faults}, which stands at the root of the case, is empty afterwards.
     *
     * @return the input that the sheet is for: after sizing it holds the value found
     */
    public static JsonNode run(Subject subject, JsonNode input, JsonNode json, Worksheet sheet, Faults faults) {
        Study study = StudyReader.read(json, faults.at("study")).orElse(null);
        if (study != null && input instanceof ObjectNode given) {
            Experiment experiment = new Experiment(
                    subject, given, variables(study, subject.description().shape(), given, faults));
            if (faults.isEmpty() && study instanceof Study.Size size) {
                return new Sizing(experiment, size.find(), sheet).run(faults);
            }
            if (faults.isEmpty() && study instanceof Study.Sweep sweep) {
                new Sweeping(experiment, sheet).run(sweep.show(), faults);
                return input;
            }
        }
        addInputFaults(subject, input, json, faults);
        return input;
    }

    private static List<Candidates> variables(Study study, Shape.Group kind, ObjectNode input, Faults faults) {
        if (study instanceof Study.Size size) {
            return Candidates.of(size.variable(), kind, input, Ladder.Use.SIZE, faults.at("study.size")).stream()
                    .toList();
        }
        List<Variable> vary = ((Study.Sweep) study).vary();
        List<Candidates> variables = new ArrayList<>();
        for (int i = 0; i < vary.size(); i++) {
            Faults here = faults.at("study.sweep.vary").at(i);
            Optional<Candidates> read = Candidates.of(vary.get(i), kind, input, Ladder.Use.SWEEP, here);
            if (read.isPresent()
                    && variables.stream()
                            .anyMatch(other -> other.path().overlaps(read.get().path()))) {
                here.conflict("input", "The other variable sets this input too. Vary two different inputs.");
            }
            read.ifPresent(variables::add);
        }
        return variables;
    }

    /** Lists the input's own faults beside those of a study that cannot run, but for the fields that it would set. */
    private static void addInputFaults(Subject subject, JsonNode input, JsonNode study, Faults faults) {
        List<String> varied = study.findValuesAsText("input").stream()
                .map(path -> "input." + path)
                .toList();
        Faults found = new Faults();
        subject.studyCap(input, found);
        found.list().stream()
                .filter(fault -> !varied.contains(fault.path()))
                .forEach(fault -> faults.add(fault.path(), fault.code(), fault.message()));
    }
}
