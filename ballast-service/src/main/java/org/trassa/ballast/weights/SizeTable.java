package org.trassa.ballast.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.text.Numbers;

/** A catalogue with one product for each pipe diameter that it lists. Nothing is interpolated. */
final class SizeTable<T> {
    /** Lets a 529 mm pipe take the 530 mm row. */
    private static final double TOLERANCE_MILLIMETRES = 1.5;

    private final Clause clause;
    private final double[] diameters;
    private final List<T> products;

    SizeTable(String resource, Clause clause, Function<CsvTable.Row, T> reader) {
        CsvTable table = CsvTable.load(SizeTable.class, resource);
        this.clause = clause;
        this.diameters = table.numbers("diameter");
        this.products = table.rows().stream().map(reader).toList();
    }

    Clause clause() {
        return clause;
    }

    Optional<T> find(Pipe pipe) {
        for (int i = 0; i < diameters.length; i++) {
            if (Math.abs(diameters[i] - 1000 * pipe.outerDiameter().metres()) <= TOLERANCE_MILLIMETRES) {
                return Optional.of(products.get(i));
            }
        }
        return Optional.empty();
    }

    T require(Pipe pipe) {
        return find(pipe)
                .orElseThrow(() -> Rejection.outOfRange(
                        "pipe.outerDiameter",
                        "{} is for pipes of {} mm only. For another pipe, describe a weight of your own in ballast.weights.",
                        clause,
                        Arrays.stream(diameters).mapToObj(Numbers::readable).collect(Collectors.joining(", "))));
    }
}
