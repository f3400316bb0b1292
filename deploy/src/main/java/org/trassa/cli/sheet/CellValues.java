package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.input.Shape;
import org.trassa.model.quantity.Dimension;
import org.trassa.model.study.Setting;
import org.trassa.model.text.Language;
import org.trassa.model.text.UserText;

/** Turns the cells of one sheet into the values that a case would hold. */
final class CellValues {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Set<String> YES = Set.of("true", "yes", "1", "да", "истина");
    private static final Set<String> NO = Set.of("false", "no", "0", "нет", "ложь");
    private static final Set<String> NO_UNIT = Set.of("", "1", "-", "–", "—", "шт", "pcs");

    /** A cell that gives no sure value. The message says how to mend it. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        private final FaultCode code;

        Unreadable(FaultCode code, String message) {
            super(message, null, false, false);
            this.code = code;
        }

        FaultCode code() {
            return code;
        }
    }

    private final DecimalMarks marks;

    CellValues(Grid grid) {
        marks = new DecimalMarks(grid);
    }

    /** The cell is not blank. */
    JsonNode value(Cell cell, Column.Field column) throws Unreadable {
        Shape shape = column.path().shape();
        if (shape instanceof Shape.Words && !column.study()) {
            return fitting(NODES.textNode(text(cell)), shape);
        }
        requireValue(cell);
        if (shape instanceof Shape.Measure) {
            return fitting(quantity(number(cell), cell, column.unit()), shape);
        } else if (shape instanceof Shape.Plain) {
            return fitting(plain(number(cell), cell, column.unit()), shape);
        } else if (shape instanceof Shape.OneOf oneOf) {
            return fitting(NODES.textNode(word(cell.text(), oneOf)), shape);
        } else if (shape instanceof Shape.Flag) {
            String answer = folded(cell.text());
            return YES.contains(answer) || NO.contains(answer)
                    ? NODES.booleanNode(YES.contains(answer))
                    : fitting(NODES.textNode(answer), shape);
        } else if (shape instanceof Shape.Words) {
            return byLooks(cell, column.unit());
        }
        return nothing(cell, column);
    }

    /** The cell as a name or a label. */
    static String text(Cell cell) throws Unreadable {
        if (cell.type() == Cell.Type.BROKEN) {
            throw new Unreadable(FaultCode.WRONG_TYPE, cell.text());
        }
        return cell.text();
    }

    private static void requireValue(Cell cell) throws Unreadable {
        text(cell);
        if (cell.type() == Cell.Type.DATE) {
            throw new Unreadable(
                    FaultCode.NOT_A_NUMBER,
                    "The cell holds a date, which is what a spreadsheet makes of a number with the wrong decimal mark. Format it as a number and type it again.");
        }
    }

    private WrittenNumber number(Cell cell) throws Unreadable {
        if (cell.type() != Cell.Type.TEXT) {
            return new WrittenNumber(new BigDecimal(cell.text()), "", '.', false);
        }
        WrittenNumber number = WrittenNumber.parse(cell.text())
                .orElseThrow(() -> new Unreadable(
                        FaultCode.NOT_A_NUMBER,
                        UserText.quoted(cell.text())
                                + " is not a number. Write one like 1420, 1.42 or 1,42, or leave the cell empty."));
        if (number.doubtful() && !marks.decimal(number.mark())) {
            String thousands = number.value().movePointRight(3).toPlainString();
            String decimal = number.value().toPlainString().replace('.', number.mark()) + "0";
            throw new Unreadable(
                    FaultCode.NOT_A_NUMBER,
                    UserText.quoted(cell.text()) + " is ambiguous: its mark may part thousands or decimals. Write "
                            + thousands + " or " + decimal + ".");
        }
        return number;
    }

    private static JsonNode quantity(WrittenNumber number, Cell cell, String columnUnit) throws Unreadable {
        String unit = number.unit().isEmpty() ? columnUnit : Dimension.respelt(number.unit());
        if (cell.type() == Cell.Type.PERCENTAGE) {
            throw new Unreadable(
                    FaultCode.WRONG_UNIT, "The cell holds a percentage. Format it as a number and type it again.");
        } else if (unit.isEmpty()) {
            throw new Unreadable(
                    FaultCode.MISSING_UNIT,
                    "The unit is missing. Put it in the heading, in square brackets, or after the number.");
        }
        return NODES.textNode(Cell.decimal(number.value()) + " " + unit);
    }

    private static JsonNode plain(WrittenNumber number, Cell cell, String columnUnit) throws Unreadable {
        String unit = number.unit().isEmpty() && cell.type() != Cell.Type.PERCENTAGE
                ? columnUnit
                : Dimension.respelt(number.unit());
        if (!unit.equals("%") && !NO_UNIT.contains(unit)) {
            throw new Unreadable(
                    FaultCode.WRONG_UNIT,
                    "This is a plain number, so " + UserText.quoted(unit) + " does not fit. Give no unit, or %.");
        }
        return new Setting.Plain(
                        number.value().movePointLeft(unit.equals("%") ? 2 : 0).doubleValue())
                .json();
    }

    /** A study's value, whose shape is that of whichever input it varies. */
    private JsonNode byLooks(Cell cell, String columnUnit) throws Unreadable {
        String folded = folded(cell.text());
        if (folded.equals("true") || folded.equals("false")) {
            return NODES.booleanNode(folded.equals("true"));
        }
        Optional<WrittenNumber> looks = WrittenNumber.parse(cell.text());
        if (looks.isEmpty() || looks.get().unit().startsWith("-")) {
            return NODES.textNode(cell.text());
        }
        String unit = looks.get().unit().isEmpty() ? columnUnit : looks.get().unit();
        return unit.equals("%") || NO_UNIT.contains(unit)
                ? plain(number(cell), cell, columnUnit)
                : quantity(number(cell), cell, columnUnit);
    }

    /** The fixed word that the text spells, or whose English or Russian name it is; else the text. */
    private static String word(String text, Shape.OneOf shape) {
        if (shape.choices().containsKey(text)) {
            return text;
        }
        String wanted = folded(text);
        List<String> spelt = shape.choices().keySet().stream()
                .filter(word -> folded(word).equals(wanted))
                .toList();
        List<String> named = shape.choices().values().stream()
                .filter(choice -> folded(choice.in(Language.EN)).equals(wanted)
                        || folded(choice.in(Language.RU)).equals(wanted))
                .map(Choice::word)
                .toList();
        List<String> found = spelt.isEmpty() ? named : spelt;
        return found.size() == 1 ? found.get(0) : text;
    }

    /** An empty cell leaves a field out, so a list or an object that is there but empty needs a sign of its own. */
    private static JsonNode nothing(Cell cell, Column.Field column) throws Unreadable {
        boolean list = column.path().shape() instanceof Shape.Many;
        if (cell.text().equals(list ? "[]" : "{}")) {
            return list ? NODES.arrayNode() : NODES.objectNode();
        }
        String part = column.path().shape() instanceof Shape.Group group
                ? "." + group.names().get(0)
                : "[0]";
        throw new Unreadable(
                FaultCode.WRONG_TYPE,
                "This field holds several values. Give each a column, such as "
                        + column.path().text() + part + ".");
    }

    private static JsonNode fitting(JsonNode value, Shape shape) throws Unreadable {
        Faults faults = new Faults();
        if (InputReader.fits(value, shape, faults)) {
            return value;
        }
        Fault fault = faults.list().get(0);
        throw new Unreadable(fault.code(), fault.message());
    }

    private static String folded(String text) {
        return Header.squeezed(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
    }
}
