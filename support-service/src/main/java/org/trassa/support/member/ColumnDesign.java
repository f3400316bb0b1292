package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.model.support.Given.isSet;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackColumns;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Amount;

/** Writes a column's force sets and effective lengths, and checks its sway and its steel (5.14, 5.15, 5.17). */
public final class ColumnDesign {
    private static final double CANTILEVER = 2;

    /** What holds the top of a column along the route, which sets its effective length. */
    public enum Top {
        /** Nothing: an anchor support, or a block without one. */
        FREE,
        /** An anchor support, through the pipes or the span. */
        LED,
        /** The same, and the base is a hinge, so that the column leans without bending. */
        PENDULUM
    }

    private ColumnDesign() {}

    public static void write(
            Columns columns, List<ColumnForces> sets, Top top, RackMaterials materials, Worksheet sheet) {
        table(sets, sheet);
        peak(
                        sets,
                        set -> set.axial().design(),
                        Text.of("Greatest axial force", "Наибольшая продольная сила"),
                        KN,
                        sheet)
                .publish("axial");
        ColumnForces lightest = Governing.of(sets, set -> -set.axial().design());
        sheet.under(lightest.name())
                .step("Least axial force", "Наименьшая продольная сила", MANUAL.at("5.14"))
                .found("N_min", lightest.axial().design(), KN)
                .publish("leastAxial");
        peak(
                        sets,
                        set -> set.along().peak(),
                        Text.of("Greatest moment along the route", "Наибольший момент вдоль трассы"),
                        KN_M,
                        sheet)
                .publish("momentAlong");
        peak(
                        sets,
                        set -> set.across().peak(),
                        Text.of("Greatest moment across the route", "Наибольший момент поперёк трассы"),
                        KN_M,
                        sheet)
                .publish("momentAcross");
        peak(
                        sets,
                        set -> set.along().shear().design(),
                        Text.of("Greatest shear along the route", "Наибольшая поперечная сила вдоль трассы"),
                        KN,
                        sheet)
                .publish("shearAlong");
        peak(
                        sets,
                        set -> Math.abs(set.across().shear().design()),
                        Text.of("Greatest shear across the route", "Наибольшая поперечная сила поперёк трассы"),
                        KN,
                        sheet)
                .publish("shearAcross");

        RackColumns given = columns.given();
        RackColumns.Bracing bracing = given.bracing();
        double height = columns.height();
        double factor = top == Top.FREE
                ? CANTILEVER
                : sheet.orDefault(
                        given.lengthFactor(),
                        top == Top.PENDULUM ? 1 : CANTILEVER,
                        "columns.lengthFactor",
                        MANUAL.at("5.15, fig. 31"));
        double along = sheet.step("Effective length along the route", "Расчётная длина вдоль трассы", MANUAL.at("5.15"))
                .formula("l_x = mu * h", M)
                .with("mu", factor)
                .with("h", height)
                .publish("effectiveLengthAlong");
        double across = sheet.step(
                        "Effective length across the route", "Расчётная длина поперёк трассы", MANUAL.at("5.15"))
                .formula("l_y = mu * h", M)
                .with("mu", bracing == null ? CANTILEVER : bracing.lengthFactor())
                .with("h", height)
                .publish("effectiveLengthAcross");
        if (top == Top.FREE || !isSet(given.hingedBase())) {
            Sag.check(
                    "sway-along",
                    Text.of("Sway along the route", "Перемещение верха вдоль трассы"),
                    sways(sets, ColumnForces::along, columns),
                    materials,
                    sheet);
        }
        Sag.check(
                "sway-across",
                Text.of("Sway across the route", "Перемещение верха поперёк трассы"),
                sways(sets, ColumnForces::across, columns),
                materials,
                sheet);
        SteelCheck.check(
                columns.section(),
                Restraint.of(Restraint.Duty.MAIN, along, across),
                sets.stream().map(ColumnForces::inShaft).toList(),
                materials,
                sheet);
        columns.checkBracing(sets, materials, sheet);
    }

    private static List<Sag> sways(List<ColumnForces> sets, Function<ColumnForces, Effects> plane, Columns columns) {
        return sets.stream()
                .map(set -> new Sag(
                        Math.abs(plane.apply(set)
                                .sway()
                                .withCreep(columns.section().creep())),
                        columns.height(),
                        true))
                .toList();
    }

    private static StepBuilder.Finding peak(
            List<ColumnForces> sets,
            ToDoubleFunction<ColumnForces> force,
            Localized title,
            Unit unit,
            Worksheet sheet) {
        ColumnForces worst = Governing.of(sets, force);
        return sheet.under(worst.name())
                .step(title, MANUAL.at("5.14"))
                .found(unit == KN ? "F_max" : "M_max", force.applyAsDouble(worst), unit);
    }

    private static void table(List<ColumnForces> sets, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "forces",
                        "Design forces at the base, for the design of the section",
                        "Расчётные усилия в заделке для подбора сечения")
                .wordColumn("combination", "Combination", "Сочетание")
                .column("axial", "Axial force", "Продольная сила", KN)
                .column("momentAlong", "Moment along", "Момент вдоль трассы", KN_M)
                .column("momentAcross", "Moment across", "Момент поперёк трассы", KN_M)
                .column("shearAlong", "Shear along", "Поперечная сила вдоль", KN)
                .column("shearAcross", "Shear across", "Поперечная сила поперёк", KN)
                .column("torque", "Torque", "Крутящий момент", KN_M)
                .column("sustainedAxial", "Long-acting axial force", "Длительная продольная сила", KN)
                .column("sustainedMomentAlong", "Long-acting moment along", "Длительный момент вдоль", KN_M)
                .column("sustainedMomentAcross", "Long-acting moment across", "Длительный момент поперёк", KN_M);
        for (ColumnForces set : sets) {
            ForceSet design = set.at(Amount::design);
            ForceSet sustained = set.at(Amount::sustained);
            table.row()
                    .words(set.name())
                    .numbers(
                            design.axial(),
                            design.momentX(),
                            design.momentY(),
                            design.shearX(),
                            design.shearY(),
                            set.twist().design())
                    .numbers(sustained.axial(), sustained.momentX(), sustained.momentY());
        }
    }
}
