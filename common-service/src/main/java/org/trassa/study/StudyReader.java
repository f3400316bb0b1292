package org.trassa.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.study.Setting;
import org.trassa.model.study.Study;
import org.trassa.model.study.Variable;

/** Binds a case's study and lists every fault in its form. Whether it suits the kind is for {@link Candidates}. */
final class StudyReader {
    private static final List<String> RANGE_FIELDS = List.of("from", "to", "step", "points");
    private static final List<String> VARIABLE_FIELDS = List.of("input", "from", "to", "step", "points", "values");
    private static final List<String> SIZE_FIELDS = List.of("input", "find", "from", "to", "step", "points", "values");

    private StudyReader() {}

    /** The study, if enough of it can be read to look for further faults. {@code faults} stands at the study. */
    static Optional<Study> read(JsonNode json, Faults faults) {
        if (!isObject(json, List.of("size", "sweep"), faults)) {
            return Optional.empty();
        }
        JsonNode size = given(json, "size");
        JsonNode sweep = given(json, "sweep");
        faults.exactlyOne("size", size, "sweep", sweep);
        if (size != null) {
            return size(size, faults.at("size"));
        }
        return sweep == null ? Optional.empty() : sweep(sweep, faults.at("sweep"));
    }

    private static Optional<Study> size(JsonNode json, Faults faults) {
        if (!isObject(json, SIZE_FIELDS, faults)) {
            return Optional.empty();
        }
        String find = json.path("find").asText();
        Study.Goal goal = find.equals(Study.Goal.GREATEST.word()) ? Study.Goal.GREATEST : Study.Goal.LEAST;
        if (!find.equals(goal.word())) {
            FaultCode code = json.hasNonNull("find") ? FaultCode.UNKNOWN_VALUE : FaultCode.MISSING_FIELD;
            faults.add("find", code, "Give one of the words least, greatest.");
        }
        return variable(json, faults).map(variable -> new Study.Size(goal, variable));
    }

    private static Optional<Study> sweep(JsonNode json, Faults faults) {
        if (!isObject(json, List.of("vary", "show"), faults)) {
            return Optional.empty();
        }
        List<String> show = new ArrayList<>();
        if (json.hasNonNull("show") && isList(json.path("show"), Study.MAX_SHOWN, "names", faults.at("show"))) {
            for (int i = 0; i < json.path("show").size(); i++) {
                String name = text(
                        json.path("show").get(i),
                        "a value's name or a check's id",
                        faults.at("show").at(i));
                if (show.contains(name)) {
                    faults.at("show").at(i).conflict("", "This name is listed twice. Keep one.");
                } else if (name != null) {
                    show.add(name);
                }
            }
        }
        JsonNode vary = json.path("vary");
        if (!isList(vary, Study.MAX_VARIABLES, "inputs with their ranges or values", faults.at("vary"))) {
            return Optional.empty();
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < vary.size(); i++) {
            Faults here = faults.at("vary").at(i);
            if (isObject(vary.get(i), VARIABLE_FIELDS, here)) {
                variable(vary.get(i), here).ifPresent(variables::add);
            }
        }
        return variables.size() == vary.size() ? Optional.of(new Study.Sweep(variables, show)) : Optional.empty();
    }

    private static Optional<Variable> variable(JsonNode json, Faults faults) {
        String input = text(json.path("input"), "the path of the input to vary", faults.at("input"));
        if (json.hasNonNull("values")) {
            RANGE_FIELDS.stream()
                    .filter(json::hasNonNull)
                    .forEach(field -> faults.conflict(field, "Give values or a range, not both."));
            List<Setting> values = settings(json.path("values"), faults.at("values"));
            return input == null || values == null ? Optional.empty() : Optional.of(new Variable.Listed(input, values));
        }
        Setting from = setting(json.path("from"), faults.at("from"));
        Setting to = setting(json.path("to"), faults.at("to"));
        Setting step = json.hasNonNull("step") ? setting(json.path("step"), faults.at("step")) : null;
        Integer points = json.hasNonNull("points") ? points(json.path("points"), faults) : null;
        if (step != null && points != null) {
            faults.conflict("points", "Give step or points, not both.");
        }
        return input == null || from == null || to == null
                ? Optional.empty()
                : Optional.of(new Variable.Range(input, from, to, step, points));
    }

    private static @Nullable Integer points(JsonNode json, Faults faults) {
        int points = json.intValue();
        if (json.doubleValue() == points && points >= 2 && points <= Study.MAX_EVALUATIONS) {
            return points;
        }
        faults.outOfRange("points", "Give a whole number from 2 to {}.", Study.MAX_EVALUATIONS);
        return null;
    }

    private static @Nullable List<Setting> settings(JsonNode json, Faults faults) {
        if (!isList(json, Study.MAX_LISTED, "values", faults)) {
            return null;
        }
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < json.size(); i++) {
            Setting setting = setting(json.get(i), faults.at(i));
            if (setting != null) {
                settings.add(setting);
            }
        }
        return settings.size() == json.size() ? settings : null;
    }

    private static @Nullable Setting setting(JsonNode json, Faults faults) {
        if (json.isTextual()) {
            return new Setting.Written(json.textValue());
        } else if (json.isNumber()) {
            return new Setting.Plain(json.doubleValue());
        } else if (json.isBoolean()) {
            return new Setting.Flag(json.booleanValue());
        }
        faults.add(
                "",
                codeFor(json),
                "Give a single value, written as the input is. A study needs from and to, or values.");
        return null;
    }

    private static @Nullable String text(JsonNode json, String what, Faults faults) {
        if (json.isTextual() && json.textValue().length() <= Limits.MAX_TEXT) {
            return json.textValue();
        }
        faults.add("", codeFor(json), "Give {} as text of at most {} characters.", what, Limits.MAX_TEXT);
        return null;
    }

    private static boolean isObject(JsonNode json, List<String> fields, Faults faults) {
        if (json.isObject()) {
            InputReader.rejectUnknownFields(json, fields, faults);
        } else {
            faults.add("", FaultCode.WRONG_TYPE, "Give an object. Its fields are {}.", String.join(", ", fields));
        }
        return json.isObject();
    }

    private static boolean isList(JsonNode json, int most, String what, Faults faults) {
        if (json.isArray() && !json.isEmpty() && json.size() <= most) {
            return true;
        }
        FaultCode code = json.isArray() && !json.isEmpty() ? FaultCode.TOO_MANY : codeFor(json);
        faults.add("", code, "Give a list of 1 to {} {}.", most, what);
        return false;
    }

    private static FaultCode codeFor(JsonNode json) {
        return json.isMissingNode() || json.isNull() ? FaultCode.MISSING_FIELD : FaultCode.WRONG_TYPE;
    }

    private static @Nullable JsonNode given(JsonNode object, String field) {
        return object.hasNonNull(field) ? object.get(field) : null;
    }
}
