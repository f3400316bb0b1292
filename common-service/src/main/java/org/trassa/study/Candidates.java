package org.trassa.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputPath;
import org.trassa.model.input.InputReader;
import org.trassa.model.input.Shape;
import org.trassa.model.study.Setting;
import org.trassa.model.study.Variable;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.model.text.UserText;

/**
 * The values that one input may take in a study: numbers rising, words in the order listed.
 *
 * @param listed whether the case listed them one by one
 */
record Candidates(InputPath path, int count, IntFunction<Setting> settings, boolean listed) {

    /** The candidates, or nothing if the variable does not suit the input. {@code faults} stands at the variable. */
    static Optional<Candidates> of(
            Variable variable, Shape.Group kind, ObjectNode input, Ladder.Use use, Faults faults) {
        InputPath path;
        try {
            path = InputPath.parse(variable.input(), kind);
        } catch (InputPath.Unknown e) {
            faults.add(
                    "input",
                    FaultCode.UNKNOWN_FIELD,
                    "{}: {}",
                    UserText.quoted(variable.input()),
                    String.valueOf(e.getMessage()));
            return Optional.empty();
        }
        if (!path.single()) {
            faults.add("input", FaultCode.WRONG_TYPE, "{} holds several values. Name one of them.", path.text());
            return Optional.empty();
        }
        if (!path.replace(input.deepCopy(), input.nullNode())) {
            faults.outOfRange("input", "The case's input has no {}. Add the item, or name another.", path.text());
            return Optional.empty();
        }
        if (variable instanceof Variable.Listed list) {
            return listed(path, list.values(), faults.at("values"));
        }
        return Ladder.of((Variable.Range) variable, path.shape(), use, faults)
                .map(ladder -> new Candidates(path, ladder.count(), ladder::at, false));
    }

    private static Optional<Candidates> listed(InputPath path, List<Setting> values, Faults faults) {
        boolean sound = true;
        for (int i = 0; i < values.size(); i++) {
            sound &= InputReader.fits(values.get(i).json(), path.shape(), faults.at(i));
        }
        if (!sound) {
            return Optional.empty();
        }
        List<Setting> ordered = new ArrayList<>(values);
        Candidates candidates = new Candidates(path, ordered.size(), ordered::get, true);
        if (candidates.unit() != null) {
            ordered.sort(Comparator.comparingDouble(candidates::magnitude));
        }
        return Optional.of(candidates);
    }

    Setting at(int index) {
        return settings.apply(index);
    }

    /** The unit of the input's numbers in a result; none if it takes words. */
    @Nullable
    Unit unit() {
        if (path.shape() instanceof Shape.Measure measure) {
            return Arrays.stream(Unit.values())
                    .filter(unit -> unit.symbol().equals(measure.dimension().baseUnit()))
                    .findFirst()
                    .orElseThrow();
        }
        return path.shape() instanceof Shape.Plain ? Unit.ONE : null;
    }

    double magnitude(Setting setting) {
        return path.shape() instanceof Shape.Measure measure
                ? measure.dimension().parse(setting.json().asText())
                : setting.json().doubleValue();
    }

    /** The value in a sentence: in English just as a case would write it, so that it can be copied. */
    Localized wording(int index) {
        Setting setting = at(index);
        String written = setting instanceof Setting.Plain plain
                ? Ladder.decimal(plain.number())
                : setting.json().asText();
        Localized russian;
        if (path.shape() instanceof Shape.OneOf oneOf) {
            russian = Objects.requireNonNull(oneOf.choices().get(written));
        } else if (setting instanceof Setting.Flag flag) {
            russian = Text.verbatim(flag.set() ? "да" : "нет");
        } else {
            russian = Text.verbatim(unit() == null ? written : written.replace('.', ','));
        }
        return language -> language == Language.RU ? russian.in(language) : written;
    }

    String columnName() {
        return "input." + path.text();
    }

    void addColumn(SheetTable table) {
        Unit unit = unit();
        if (unit == null) {
            table.wordColumn(
                    columnName(), path.title().in(Language.EN), path.title().in(Language.RU));
        } else {
            table.column(columnName(), path.title(), unit);
        }
    }

    void addCell(SheetTable.Row row, int index) {
        if (unit() == null) {
            row.words(wording(index));
        } else {
            row.numbers(magnitude(at(index)));
        }
    }
}
