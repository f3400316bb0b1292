package org.trassa.support.loads;

import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** Puts together what each pipe's friction does to one force, in the way that 4.19 finds worst. */
final class Friction {
    static final int MOST_COUNTED = 10;

    private static final CsvTable COINCIDENCE = CsvTable.load(Friction.class, "coincidence.csv");
    private static final Curve FACTOR = new Curve(
            new Axis("the manual's table 4", ONE, COINCIDENCE.numbers("pipes")).andMore(),
            COINCIDENCE.numbers("factor"));
    private static final Localized HALF = Text.of("half of all pipes", "половина от всех трубопроводов");
    private static final Localized ALL = Text.of("all pipes", "все трубопроводы");

    /** A pipe, or a heating pair that moves as one, with its signed effect. */
    record Line(Localized name, Amount effect) {
        double size() {
            return Math.abs(effect.design());
        }
    }

    private Friction() {}

    static double coincidence(int lines) {
        return FACTOR.at(lines, "pipework.pipes");
    }

    static Worst worst(FrictionRule rule, List<Line> lines) {
        return switch (rule) {
            case ONE_PIPE, WORST_PAIR -> pair(lines);
            case PAIR_OR_HALF ->
                pair(lines)
                        .orLarger(new Worst(
                                Amount.sum(lines, Line::effect).times(0.5).magnitude(), HALF));
            case NON_SIMULTANEOUS ->
                new Worst(Amount.sum(counted(lines), effect -> effect).times(coincidence(lines.size())), ALL);
            case ALL_BARE -> new Worst(Amount.sum(lines, line -> line.effect().magnitude()), ALL);
        };
    }

    /** The effects that table 4 sums: the ten largest. */
    static List<Amount> counted(List<Line> lines) {
        List<Line> sorted = new ArrayList<>(lines);
        sorted.sort((one, other) -> Double.compare(other.size(), one.size()));
        List<Amount> counted = new ArrayList<>();
        for (int i = 0; i < Math.min(sorted.size(), MOST_COUNTED); i++) {
            counted.add(sorted.get(i).effect().magnitude());
        }
        return counted;
    }

    /** One pipe may be warming while another cools, so each of the two moves whichever way is worse. */
    private static Worst pair(List<Line> lines) {
        Line first = null;
        Line second = null;
        for (Line line : lines) {
            if (line.size() > (first == null ? 0 : first.size())) {
                second = first;
                first = line;
            } else if (line.size() > (second == null ? 1e-9 : second.size())) {
                second = line;
            }
        }
        if (first == null) {
            return Worst.NONE;
        }
        return second == null
                ? new Worst(first.effect().magnitude(), first.name())
                : new Worst(
                        first.effect().magnitude().plus(second.effect().magnitude()),
                        Text.of("{} and {}", "{} и {}", first.name(), second.name()));
    }
}
