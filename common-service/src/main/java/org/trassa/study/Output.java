package org.trassa.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Unit;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Spelling;
import org.trassa.model.study.Study;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.model.text.UserText;

/** A column that a sweep shows: a value, or the utilization of a check. A point may lack it. */
record Output(String column, Localized title, Unit unit, Function<Point, Optional<Double>> number) {

    /** The outputs with these names. A name that is both a value's and a check's means the value. */
    static List<Output> named(List<String> names, List<Point> points, Faults faults) {
        Map<String, Output> known = values(points);
        for (Point point : points) {
            point.checks().forEach(check -> known.computeIfAbsent(check.id(), id -> of(check)));
        }
        List<Output> outputs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Output output = known.get(names.get(i));
            if (output == null) {
                faults.at(i)
                        .add(
                                "",
                                FaultCode.UNKNOWN_VALUE,
                                "No point has a value or a check {}. Did you mean \"{}\"?",
                                UserText.quoted(names.get(i)),
                                Spelling.nearest(names.get(i), known.keySet()));
            } else {
                outputs.add(output);
            }
        }
        return outputs;
    }

    /** The first values that are not the same at every point. */
    static List<Output> changing(List<Point> points) {
        return values(points).values().stream()
                .filter(output -> points.stream()
                                .map(output.number())
                                .flatMap(Optional::stream)
                                .distinct()
                                .count()
                        > 1)
                .limit(Study.MAX_SHOWN)
                .toList();
    }

    private static Map<String, Output> values(List<Point> points) {
        Map<String, Output> values = new LinkedHashMap<>();
        for (Point point : points) {
            point.values().forEach((name, value) -> values.computeIfAbsent(name, absent -> of(value)));
        }
        return values;
    }

    private static Output of(Entry.Value value) {
        return new Output(
                "values." + value.name(),
                titled(value.part(), value.title()),
                value.unit(),
                point -> Optional.ofNullable(point.values().get(value.name())).map(Entry.Value::value));
    }

    private static Output of(Entry.Check check) {
        return new Output(
                "checks." + check.id(),
                Text.of("Utilization: {}", "Коэффициент использования: {}", titled(check.part(), check.title())),
                Unit.ONE,
                point -> point.checks().stream()
                        .filter(other -> other.id().equals(check.id()))
                        .findFirst()
                        .map(Entry.Check::utilization));
    }

    static Localized titled(@Nullable Localized part, Localized title) {
        return part == null ? title : Text.of("{}. {}", "{}. {}", part, title);
    }
}
