package org.trassa.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list or a curve in a result: named columns, and rows of numbers and words. */
public record Table(List<Column> columns, List<List<Cell>> rows) {

    /** A column; one of words has no unit. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Column(String name, @Nullable String unit) {}

    /** A JSON number or string. A cell with nothing to say is an empty word. */
    public sealed interface Cell {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Cell of(JsonNode json) {
            return json.isNumber() ? new Figure(json.doubleValue()) : new Word(json.asText());
        }
    }

    /** A number in its column's unit. */
    public record Figure(@JsonValue double value) implements Cell {}

    /** A fixed word or a piece of text. */
    public record Word(@JsonValue String text) implements Cell {}

    /** The position of a column in each row. */
    public int indexOf(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column)) {
                return i;
            }
        }
        throw new IllegalArgumentException("No column " + column);
    }

    /** The numbers of a column from top to bottom, with NaN for a cell that holds none. */
    public double[] numbers(String column) {
        int index = indexOf(column);
        return rows.stream()
                .mapToDouble(row -> row.get(index) instanceof Figure figure ? figure.value() : Double.NaN)
                .toArray();
    }

    /** The words of a column from top to bottom. */
    public List<String> words(String column) {
        int index = indexOf(column);
        return rows.stream()
                .map(row -> row.get(index) instanceof Word word ? word.text() : "")
                .toList();
    }
}
