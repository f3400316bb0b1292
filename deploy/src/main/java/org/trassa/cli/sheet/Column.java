package org.trassa.cli.sheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trassa.model.KindDescription;
import org.trassa.model.input.InputPath;
import org.trassa.model.input.Shapes;
import org.trassa.model.quantity.Dimension;

/** What a column means for cases of one kind. */
sealed interface Column {
    /** caseId, kind or a comment: nothing to put into the case. */
    record Passed() implements Column {}

    /** A label, the detail or the schemaVersion. */
    record Envelope(String name, boolean label) implements Column {}

    /**
     * A place in the input or the study.
     *
     * @param unit that of the cells which give none; may be empty
     */
    record Field(boolean study, InputPath path, String unit) implements Column {}

    /** Nothing for this kind. That is a fault only in a row that fills it. */
    record Unknown(String reason) implements Column {}

    /** A heading ends in its unit: "[mm]", "(mm)" or ", mm". The brackets of a list's item are no unit. */
    Pattern WITH_UNIT =
            Pattern.compile("(.*?)(?:\\s+\\[(1)]|\\[(?![\\d*\\s]*])([^\\[\\]]*)]|\\((.*)\\)|,([^\\[\\]]*))");

    /** Headings that people give a column of their own remarks. No other is passed over, or a misspelt field would be. */
    Set<String> REMARKS = Set.of(
            "remark",
            "remarks",
            "note",
            "notes",
            "comment",
            "comments",
            "примечание",
            "примечания",
            "комментарий",
            "№",
            "№п/п");

    /** The unit below is that in the row of units under the header, or empty. */
    static Column of(Cell cell, String unitBelow, KindDescription kind) {
        String heading = cell.text();
        String key = Header.key(cell);
        if (heading.startsWith("#") || key.equals("caseid") || key.equals("kind")) {
            return new Passed();
        } else if (key.equals("detail") || key.equals("schemaversion")) {
            return new Envelope(key.equals("detail") ? "detail" : "schemaVersion", false);
        } else if (heading.toLowerCase(Locale.ROOT).startsWith("labels.")) {
            return new Envelope(heading.substring("labels.".length()), true);
        } else if (heading.isEmpty()) {
            return new Unknown(
                    "The cell is under no heading. Give its column one, or start the heading with # to make it a comment.");
        }
        try {
            return field(heading, unitBelow, kind);
        } catch (InputPath.Unknown e) {
            if (REMARKS.contains(key)) {
                return new Passed();
            }
            return new Unknown("The heading does not fit " + kind.name() + ". " + e.getMessage()
                    + " Start a heading with # to make its column a comment.");
        }
    }

    private static Column field(String heading, String unitBelow, KindDescription kind) {
        String path = Normalizer.normalize(heading.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('\n', ' ');
        String unit = "";
        Matcher parts = WITH_UNIT.matcher(path.length() > Header.LONGEST_HEADING ? "" : path);
        if (parts.matches()) {
            path = parts.group(1);
            for (int group = 2; group <= parts.groupCount(); group++) {
                unit = parts.group(group) == null
                        ? unit
                        : Dimension.respelt(parts.group(group).strip());
            }
        }
        if (!unit.isEmpty() && !unitBelow.isEmpty() && !unit.equals(unitBelow)) {
            return new Unknown("The heading and the row below it give different units. Keep one.");
        }
        unit = unit.isEmpty() ? unitBelow : unit;
        path = Header.squeezed(path);
        if (path.regionMatches(true, 0, "study.", 0, "study.".length())) {
            return new Field(
                    true, InputPath.parse(path.substring("study.".length()), Shapes.of(StudyColumns.class)), unit);
        }
        boolean prefixed = path.regionMatches(true, 0, "input.", 0, "input.".length());
        InputPath place = InputPath.parse(prefixed ? path.substring("input.".length()) : path, kind.shape());
        return place.steps().stream().filter(InputPath.Each.class::isInstance).count() > 1
                ? new Unknown(
                        "Only one list in a heading can come one item a row. Number the items of the inner one: [0], [1].")
                : new Field(false, place, unit);
    }
}
