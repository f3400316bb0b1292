package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KELVIN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M2;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.sizeOr;

import org.trassa.calc.Worksheet;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.text.Text;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.member.Section;

/** What the climate's temperature does to the columns of a block (5.4-5.6). */
final class ClimateForces {
    private static final double CONCRETE_EXPANSION = 10e-6;
    private static final double STEEL_EXPANSION = 12e-6;

    private final BlockPlan plan;
    private final double height;
    private final double strain;
    private final double stiffness;

    ClimateForces(TrestleInput input, BlockPlan plan, Section column, Worksheet sheet) {
        this.plan = plan;
        height = input.columns().height().metres();
        TrestleInput.Climate climate = input.climate();
        if (climate == null) {
            sheet.defaultUsed(
                    "climate",
                    Text.of(
                            "no effect of temperature, as for a short block or hinged columns",
                            "температурные воздействия не учтены, как допускается для короткого блока или шарнирных колонн"),
                    MANUAL.at("5.4, note 1"));
            strain = 0;
            stiffness = 0;
            return;
        }
        double change = sheet.step(
                        "Design change of temperature",
                        "Расчётное изменение температуры конструкций",
                        MANUAL.at("4.3, table 2"))
                .formula("Delta_t = gamma_f * (t_w - t_c)", KELVIN)
                .with("gamma_f", LoadFactors.CLIMATE)
                .with("t_w", climate.warm().celsius())
                .with("t_c", climate.cold().celsius())
                .publish("temperatureChange");
        strain = sheet.step("Thermal strain of the span", "Относительная температурная деформация", MANUAL.at("5.5"))
                .formula("epsilon = alpha * Delta_t", ONE)
                .with(
                        "alpha",
                        sizeOr(climate.expansion(), input.span().ofSteel() ? STEEL_EXPANSION : CONCRETE_EXPANSION))
                .with("Delta_t", change)
                .publish("thermalStrain");
        stiffness = isSet(input.columns().hingedBase())
                ? 0
                : sheet.step(
                                "Bending stiffness of a column, with creep",
                                "Жёсткость колонны с учётом ползучести",
                                MANUAL.at("5.6, example 4"))
                        .formula("B = E * I / c", KN_M2)
                        .with("E", column.modulus())
                        .with("I", column.inertia())
                        .with("c", column.creep())
                        .publish("columnStiffness");
    }

    /** The movement of a support's top, in m. */
    double movement(int support, Worksheet sheet) {
        return sheet.step(
                        "Movement of the support's top", "Горизонтальное перемещение верха опоры", MANUAL.at("5.5 (8)"))
                .formula("Delta = epsilon * y", M)
                .with("epsilon", strain)
                .with("y", Math.abs(plan.supports().get(support) - plan.stillAt()))
                .publish("movement");
    }

    /** The force on one column whose top is moved by this much, in kN. */
    double force(double movement, Worksheet sheet) {
        return sheet.step(
                        "Force on a column from the climate's temperature",
                        "Горизонтальная сила на колонну от климатических воздействий",
                        MANUAL.at("5.4"))
                .formula("P_t = 3 * Delta * B / h^3", KN)
                .with("Delta", movement)
                .with("B", stiffness)
                .with("h", height)
                .publish("temperatureForce");
    }

    /** What the other columns of its line leave for an anchor's column, in kN. */
    double onAnchor(Worksheet sheet) {
        return sheet.step(
                        "Unbalanced force of the other columns from temperature",
                        "Неуравновешенная температурная сила от промежуточных колонн",
                        MANUAL.at("5.4"))
                .formula("P_t = 3 * epsilon * abs(sum(y)) * B / h^3", KN)
                .with("epsilon", strain)
                .withAll(
                        "y",
                        plan.supports().stream()
                                .mapToDouble(position -> position - plan.stillAt())
                                .toArray())
                .with("B", stiffness)
                .with("h", height)
                .publish("temperatureForce");
    }

    /**
     * The force as a load. It is short-acting; but it was found with the stiffness after creep, so it must be raised for
     * creep like a long-acting one to give back the movement.
     */
    static Amount asLoad(double force) {
        double service = force / LoadFactors.CLIMATE;
        return new Amount(force, service, 0, service);
    }
}
