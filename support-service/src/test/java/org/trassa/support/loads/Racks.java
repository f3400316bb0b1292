package org.trassa.support.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trassa.model.Table;
import org.trassa.testing.Trial;

/** Builds cases with listed pipes, and reads their tables. */
public final class Racks {
    private Racks() {}

    /** A warm insulated pipe of 300 mm without product; further fields replace those of the same name. */
    public static String pipe(double offset, double weight, String... more) {
        Map<String, String> fields = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "'offset': '" + offset + " m'",
                                "'weight': '" + weight + " kN/m'",
                                "'outerDiameter': '300 mm'",
                                "'productWeight': '0 kN/m'",
                                "'temperature': '80 degC'",
                                "'insulated': true"),
                        Stream.of(more))
                .forEach(field -> fields.put(field.substring(0, field.indexOf(':')), field));
        return "{" + String.join(", ", fields.values()) + "}";
    }

    public static Trial withPipes(Trial trial, String... pipes) {
        return trial.withJson("pipework.pipes", "[" + String.join(", ", pipes) + "]");
    }

    /** Matches a hand calculation. */
    public static void same(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-9));
    }

    /** Matches a printed figure to half a unit of its last digit. */
    public static void printed(double actual, String figure) {
        int decimals = figure.contains(".") ? figure.length() - figure.indexOf('.') - 1 : 0;
        assertThat(actual).isCloseTo(Double.parseDouble(figure), within(0.5001 * Math.pow(10, -decimals)));
    }

    /** The number in the first row that has a cell of words which contains each of the texts. */
    public static double cell(Table table, String column, String... texts) {
        for (List<Table.Cell> row : table.rows()) {
            String words = row.stream()
                    .filter(Table.Word.class::isInstance)
                    .map(word -> ((Table.Word) word).text())
                    .collect(Collectors.joining("|"));
            if (Stream.of(texts).allMatch(words::contains)) {
                return ((Table.Figure) row.get(table.indexOf(column))).value();
            }
        }
        throw new AssertionError("No row with " + List.of(texts) + " in " + table);
    }
}
