package org.trassa.support.footing;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FootingBody;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.ForceTable;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** The forces for the design of a footing's concrete, as in example 1. */
final class Concrete {
    private static final Clause CLAUSE = MANUAL.at("example 1");
    private static final double DESIGN_UNIT_WEIGHT = 1.1 * 24;

    private Concrete() {}

    /** The moment of the ground's pressure at the face of each step, over the whole width. */
    static void stepMoments(FootingBody body, Base base, List<Combination> combinations, Worksheet sheet) {
        List<Combination> resting = combinations.stream()
                .filter(forces -> forces.design() != null && forces.design().restOn(base))
                .toList();
        if (resting.size() < combinations.size()) {
            return;
        }
        int number = 0;
        for (FootingBody.Step step : body.stepsOrNone()) {
            number++;
            for (Plane plane : Plane.values()) {
                Combination worst = Governing.of(
                        resting,
                        forces -> moment(step, plane, base, forces, Worksheet.summary())
                                .compute());
                Worksheet face = sheet.under(Text.of("Step {}", "Ступень {}", number))
                        .under(plane)
                        .under(worst.name());
                moment(step, plane, base, worst, face).publish("step" + number + "Moment" + plane.name());
            }
        }
    }

    private static StepBuilder.Ready moment(
            FootingBody.Step step, Plane plane, Base base, Combination forces, Worksheet sheet) {
        double overhang = sheet.step("Overhang", "Вылет консоли", CLAUSE)
                .formula("a_1 = (a - a_s) / 2", M)
                .with("a", base.side(plane))
                .with("a_s", plane.pick(step.length(), step.width()).metres())
                .compute();
        return PressureDiagram.of(requireNonNull(forces.design()), base, plane, null, sheet)
                .moment(overhang, base.side(plane.other()), sheet);
    }

    /** The design forces at the top, at the bottom of the socket and under each step. Depths are from the top. */
    static void sectionForces(FootingBody body, List<ForceSet> sets, Worksheet sheet) {
        ForceTable table = new ForceTable(sheet);
        List<FootingBody.Step> steps = body.stepsOrNone();
        for (ForceSet top : sets) {
            table.add(Text.of("Top", "Обрез"), 0, top);
            if (body.socket() != null) {
                double depth = body.socket().depth().metres();
                table.add(Text.of("Bottom of the socket", "Дно стакана"), depth, below(top, steps, depth));
            }
            double depth = 0;
            for (int i = steps.size() - 1; i >= 0; i--) {
                depth += steps.get(i).height().metres();
                table.add(Text.of("Under step {}", "Низ ступени {}", i + 1), depth, below(top, steps, depth));
            }
        }
    }

    private static ForceSet below(ForceSet top, List<FootingBody.Step> steps, double depth) {
        double volume = 0;
        double left = depth;
        for (int i = steps.size() - 1; i >= 0; i--) {
            FootingBody.Step step = steps.get(i);
            double height = Math.min(left, step.height().metres());
            volume += height * step.length().metres() * step.width().metres();
            left -= height;
        }
        return new ForceSet(
                top.name(),
                top.axial() + DESIGN_UNIT_WEIGHT * volume,
                top.shearX(),
                top.shearY(),
                top.momentX() + top.shearX() * depth,
                top.momentY() + top.shearY() * depth);
    }

    static void checkSocket(@Nullable FootingBody body, Worksheet sheet) {
        Clause clause = MANUAL.at("3.20");
        FootingBody.Socket socket = body == null ? null : body.socket();
        if (socket == null) {
            sheet.notChecked(
                    "The joint with the column; for a socket give body.socket",
                    "Сопряжение с колонной; для стакана задайте body.socket",
                    clause);
            return;
        }
        double least = sheet.step("Least depth of the socket", "Наименьшая глубина заделки", clause)
                .formula("h_s = 1.5 * d", M)
                .with("d", socket.columnSize().metres())
                .compute();
        sheet.check("socket-depth", "Depth of the socket", "Глубина заделки колонны", clause)
                .atLeast(socket.depth().metres(), least, M);
        sheet.notChecked(
                "Anchorage of the column's bars in the socket", "Анкеровка арматуры колонны в стакане", clause);
    }
}
