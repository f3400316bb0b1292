package org.trassa.ballast.route;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;

/**
 * A method that works on a section.
 *
 * @param placing absent for backfill, which runs unbroken
 * @param axisDepth in metres, after any deepening
 * @param working writes the whole design by the method's own kind
 */
record Design(
        Method method, @Nullable Placing placing, double axisDepth, List<Bill.Line> lines, Consumer<Worksheet> working)
        implements Option {

    /** Weights, sets or devices: how many in all and in a group, and the groups' spacing in metres. */
    record Placing(double units, int groupSize, double spacing) {}

    double cost() {
        double cost = 0;
        for (Bill.Line line : lines) {
            cost += line.cost();
        }
        return cost;
    }
}
