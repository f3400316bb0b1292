package org.trassa.support.footing;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** The limits of 5.19 on eccentricity and pressure, for soil of this design resistance in kPa. */
record BearingRules(double resistance) {
    private static final Clause CLAUSE = MANUAL.at("5.19");
    private static final double MOST_LIFTED = 0.33;

    /** The rules, in the order of their checks. */
    List<Rule> all() {
        List<Rule> rules = new ArrayList<>();
        rules.add(this::meanPressure);
        rules.add(BearingRules::uplift);
        for (Plane plane : Plane.values()) {
            rules.add((base, forces, sheet) -> eccentricity(plane, base, forces.service(), sheet.under(plane)));
            rules.add((base, forces, sheet) -> edgePressure(plane, base, forces.service(), sheet.under(plane)));
            rules.add((base, forces, sheet) -> overturning(plane, base, forces, sheet.under(plane)));
        }
        rules.add(this::cornerPressure);
        return rules;
    }

    /** The share of the base that lifts. The limits on eccentricity stand for the limit on it, so it only warns. */
    static void liftOff(Base base, List<Combination> combinations, Worksheet sheet) {
        List<Combination> resting = combinations.stream()
                .filter(forces -> forces.service().restOn(base))
                .toList();
        if (resting.size() < combinations.size()) {
            sheet.warn(
                    "In some combination the resultant misses the base: the footing overturns or lifts, and has no pressure diagram.",
                    "В одном из сочетаний равнодействующая вне подошвы: фундамент опрокидывается или отрывается, эпюры давления нет.");
        }
        if (resting.isEmpty()) {
            return;
        }
        Combination worst =
                Governing.of(resting, forces -> contact(base, forces.service()).liftedShare());
        double share = sheet.under(worst.name())
                .step("Share of the base that lifts", "Доля площади отрыва", CLAUSE)
                .found("k_A", contact(base, worst.service()).liftedShare(), ONE)
                .publish("liftOffShare");
        if (share > MOST_LIFTED) {
            sheet.warn(
                    "{} of the base lifts. 5.19 allows 0.33, but lets its limits on eccentricity stand for that; they are what is checked.",
                    "Отрыв составляет {} площади подошвы. П. 5.19 допускает 0,33, но разрешает заменить это условие пределами эксцентриситета; проверены они.",
                    share);
        }
    }

    static StepBuilder.Ready mean(Base base, BaseForces forces, Worksheet sheet) {
        return sheet.step("Mean pressure", "Среднее давление", MANUAL.at("5.19, example 1"))
                .formula("sigma = N / (a * b)", KPA)
                .with("N", forces.axial())
                .with("a", base.length())
                .with("b", base.width());
    }

    private void meanPressure(Base base, Combination forces, Worksheet sheet) {
        sheet.check("mean-pressure", "Mean pressure", "Среднее давление под подошвой", CLAUSE)
                .atMost(mean(base, forces.service(), sheet).publish("meanPressure"), resistance, KPA);
    }

    private static void uplift(Base base, Combination forces, Worksheet sheet) {
        Double holdingDown = forces.holdingDown();
        if (holdingDown != null) {
            sheet.check(
                            "uplift",
                            "The footing presses on the ground",
                            "Фундамент прижат к основанию",
                            MANUAL.at("5.19, table 2"))
                    .holds(holdingDown > 0 && forces.service().axial() > 0);
        }
    }

    private static void eccentricity(Plane plane, Base base, BaseForces forces, Worksheet sheet) {
        if (forces.axial() <= 0) {
            return;
        }
        double eccentricity = forces.eccentricity(plane, sheet).publish(plane.pick("eccentricityX", "eccentricityY"));
        double limit = sheet.step("Limit of the eccentricity", "Предельный эксцентриситет", CLAUSE)
                .formula(forces.inTwoPlanes() ? "e_u = 0.23 * a" : "e_u = 0.28 * a", M)
                .with("a", base.side(plane))
                .compute();
        sheet.check(plane.pick("eccentricity-x", "eccentricity-y"), "Eccentricity", "Эксцентриситет", CLAUSE)
                .atMost(eccentricity, limit, M);
    }

    private void edgePressure(Plane plane, Base base, BaseForces forces, Worksheet sheet) {
        if (forces.restOn(base)) {
            double edge =
                    PressureDiagram.of(forces, base, plane, plane.name(), sheet).edge();
            sheet.check(
                            plane.pick("edge-pressure-x", "edge-pressure-y"),
                            "Pressure under the edge",
                            "Краевое давление",
                            MANUAL.at("5.19 (9)"))
                    .atMost(edge, limit("sigma_u = 1.2 * R", sheet), KPA);
        }
    }

    private static void overturning(Plane plane, Base base, Combination forces, Worksheet sheet) {
        BaseForces design = forces.design();
        Double holdingDown = forces.holdingDown();
        if (design == null || holdingDown == null || holdingDown <= 0) {
            return;
        }
        Clause clause = MANUAL.at("table 2 note 3");
        double holding = sheet.step("Moment that holds the footing", "Удерживающий момент", clause)
                .formula("M_u = N_d * a / 2", KN_M)
                .with("N_d", holdingDown)
                .with("a", base.side(plane))
                .compute();
        sheet.check(
                        plane.pick("overturning-x", "overturning-y"),
                        "Overturning under design forces",
                        "Опрокидывание от расчётных нагрузок",
                        clause)
                .moreThan(holding, design.moment(plane), KN_M);
    }

    private void cornerPressure(Base base, Combination combination, Worksheet sheet) {
        BaseForces forces = combination.service();
        if (!forces.restOn(base) || !forces.inTwoPlanes()) {
            return;
        }
        double peak = sheet.step(
                        "Peak over mean pressure, with no tension",
                        "Отношение наибольшего давления к среднему с учётом отрыва",
                        CLAUSE)
                .found("k", contact(base, forces).peak(), ONE)
                .at("e_x", forces.momentX() / forces.axial())
                .at("e_y", forces.momentY() / forces.axial())
                .compute();
        double corner = sheet.step("Pressure under the corner", "Давление под углом подошвы", CLAUSE)
                .formula("sigma_c = k * N / (a * b)", KPA)
                .with("k", peak)
                .with("N", forces.axial())
                .with("a", base.length())
                .with("b", base.width())
                .publish("cornerPressure");
        sheet.check("corner-pressure", "Pressure under the corner", "Угловое давление", CLAUSE)
                .atMost(corner, limit("sigma_u = 1.5 * R", sheet), KPA);
    }

    private double limit(String formula, Worksheet sheet) {
        return sheet.step("Limit of the pressure", "Предельное давление", CLAUSE)
                .formula(formula, KPA)
                .with("R", resistance)
                .compute();
    }

    private static Contact contact(Base base, BaseForces forces) {
        return Contact.at(
                forces.momentX() / forces.axial() / base.length(), forces.momentY() / forces.axial() / base.width());
    }
}
