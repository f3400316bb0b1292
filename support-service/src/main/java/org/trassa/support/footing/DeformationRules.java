package org.trassa.support.footing;

import static org.trassa.calc.Standard.FOUNDATIONS;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.Objects;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.FootingGround;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.Plane;
import org.trassa.support.foundation.Recalled;

/** The limits of 5.18 on settlement and tilt, for a footing on a uniform elastic half-space. */
record DeformationRules(FootingGround ground, FieldPath path) {
    private static final Clause LIMITS = MANUAL.at("5.18");
    private static final Clause METHOD = FOUNDATIONS.at("app. 2");
    private static final double GREATEST_SETTLEMENT = 0.15;
    private static final double GREATEST_SLOPE = 0.002;
    private static final CsvTable TILT = CsvTable.load(DeformationRules.class, "tilt.csv");
    private static final Axis SIDES =
            new Axis("the table of tilt, by the ratio of the sides", ONE, TILT.numbers("ratio"));
    private static final Curve ALONG_LONGER = new Curve(SIDES, TILT.numbers("longer"));
    private static final Curve ALONG_SHORTER = new Curve(SIDES, TILT.numbers("shorter"));

    List<Rule> all() {
        return List.of(this::settlement, this::difference, this::tilt);
    }

    void explain(Worksheet sheet) {
        Recalled.note(METHOD, "the formula of tilt and its coefficients", "формула крена и её коэффициенты", sheet);
        sheet.note(
                "method",
                Text.of(
                        "Settlement is that of the middle of a flexible rectangle on uniform ground of unlimited depth.",
                        "Осадка найдена для центра гибкого прямоугольника на однородном полупространстве."));
        if (ground.neighbour() == null) {
            sheet.notChecked(
                    "Difference in settlement between footings: give ground.neighbour",
                    "Разность осадок фундаментов: задайте ground.neighbour",
                    LIMITS);
        }
    }

    private StepBuilder.Ready settlementOf(Base base, BaseForces forces, Worksheet sheet) {
        double shape = sheet.step("Shape factor", "Коэффициент формы", LIMITS)
                .formula("omega = 2 / pi * (m * ln((1 + sqrt(1 + m^2)) / m) + ln(m + sqrt(1 + m^2)))", ONE)
                .with("m", 1 / base.ratio())
                .compute();
        return sheet.step("Settlement", "Осадка", LIMITS)
                .formula("s = omega * sigma * b * (1 - nu^2) / E", M)
                .with("omega", shape)
                .with("sigma", BearingRules.mean(base, forces, sheet).compute())
                .with("b", Math.min(base.length(), base.width()))
                .with("nu", ground.poissonRatio())
                .with("E", ground.modulus().kilopascals());
    }

    private void settlement(Base base, Combination forces, Worksheet sheet) {
        if (forces.service().restOn(base)) {
            Length limit = ground.settlementLimit();
            sheet.check("settlement", "Settlement", "Осадка", LIMITS)
                    .atMost(
                            settlementOf(base, forces.service(), sheet).publish("settlement"),
                            limit == null ? GREATEST_SETTLEMENT : limit.metres(),
                            M);
        }
    }

    private void difference(Base base, Combination forces, Worksheet sheet) {
        FootingGround.Neighbour neighbour = ground.neighbour();
        if (neighbour == null || !forces.service().restOn(base)) {
            return;
        }
        double difference = sheet.step("Relative difference in settlement", "Относительная разность осадок", LIMITS)
                .formula("r = abs(s - s_n) / L", ONE)
                .with("s", settlementOf(base, forces.service(), sheet).compute())
                .with("s_n", neighbour.settlement().metres())
                .with("L", neighbour.distance().metres())
                .publish("settlementDifference");
        sheet.check(
                        "settlement-difference",
                        "Relative difference in settlement",
                        "Относительная разность осадок",
                        LIMITS)
                .atMost(difference, Objects.requireNonNullElse(neighbour.limit(), GREATEST_SLOPE), ONE);
    }

    private void tilt(Base base, Combination forces, Worksheet sheet) {
        if (!forces.service().restOn(base)) {
            return;
        }
        double tilt = sheet.step("Tilt", "Крен", LIMITS)
                .formula("i = sqrt(i_x^2 + i_y^2)", ONE)
                .with("i_x", tiltIn(Plane.X, base, forces.service(), sheet.under(Plane.X)))
                .with("i_y", tiltIn(Plane.Y, base, forces.service(), sheet.under(Plane.Y)))
                .publish("tilt");
        sheet.check("tilt", "Tilt", "Крен", LIMITS)
                .atMost(tilt, Objects.requireNonNullElse(ground.tiltLimit(), GREATEST_SLOPE), ONE);
    }

    private double tiltIn(Plane plane, Base base, BaseForces forces, Worksheet sheet) {
        double side = base.side(plane);
        Curve table = side >= base.side(plane.other()) ? ALONG_LONGER : ALONG_SHORTER;
        double coefficient = sheet.step("Coefficient of tilt", "Коэффициент крена", METHOD)
                .found("k_e", table.at(1 / base.ratio(), path.of("length")), ONE)
                .at("eta", 1 / base.ratio())
                .compute();
        double eccentricity = forces.eccentricity(plane, sheet).compute();
        // The slope of the triangular diagram over that of a diagram that could pull.
        double lifting = eccentricity <= side / 6
                ? 1
                : sheet.step("Increase for lift-off", "Увеличение крена при отрыве", MANUAL.at("5.19 (9)"))
                        .formula("k_l = a^3 / (54 * e * (a / 2 - e)^2)", ONE)
                        .with("a", side)
                        .with("e", eccentricity)
                        .compute();
        return sheet.step("Tilt", "Крен", METHOD)
                .formula("i = k_l * (1 - nu^2) / E * k_e * M / (a / 2)^3", ONE)
                .with("k_l", lifting)
                .with("nu", ground.poissonRatio())
                .with("E", ground.modulus().kilopascals())
                .with("k_e", coefficient)
                .with("M", forces.moment(plane))
                .with("a", side)
                .compute();
    }
}
