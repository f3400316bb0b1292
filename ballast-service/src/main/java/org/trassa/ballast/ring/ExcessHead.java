package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.KN_PER_M3;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2_PER_S;
import static org.trassa.calc.Unit.ONE;

import java.util.Objects;
import org.trassa.calc.Clause;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput;
import org.trassa.model.ballast.SoilPressureInput.Consolidation;
import org.trassa.model.quantity.Diffusivity;
import org.trassa.model.quantity.Length;
import org.trassa.model.text.Text;

/** The head in metres by which the pore water at the pipe's axis exceeds the hydrostatic one. */
final class ExcessHead {
    private static final Clause CLAUSE = MALYSHEV.at("(6), (7)");
    private static final Text TITLE = Text.of("Excess head at the axis", "Избыточный напор на уровне оси");
    private static final int PROFILE_INTERVALS = 10;

    private ExcessHead() {}

    static double of(SoilPressureInput input, Worksheet sheet) {
        Consolidation fill = input.consolidation();
        Length given = input.excessHead();
        double head;
        if (fill != null) {
            head = byConsolidation(input, fill, sheet);
        } else {
            if (given == null) {
                sheet.defaultUsed(
                        "excessHead",
                        Text.of("0 m, as in consolidated soil", "0 м, как в консолидированном грунте"),
                        CLAUSE);
            }
            head = sheet.step(TITLE, CLAUSE)
                    .found("h", given == null ? 0 : given.metres(), M)
                    .publish("excessHead");
        }
        if (head > 0) {
            sheet.warn(
                    "Excess head eases the bending, and it drains away. Count it only for a temporary pipe or a wall that gains strength with time, and at the last date that matters.",
                    "Избыточный напор уменьшает изгиб и со временем рассеивается. Учитывайте его только для временного трубопровода или упрочняющейся стенки и на самый поздний расчётный срок.");
        }
        return head;
    }

    private static double byConsolidation(SoilPressureInput input, Consolidation fill, Worksheet whole) {
        Worksheet sheet = whole.under(Text.of("Consolidation", "Консолидация"));
        double axis = input.axisDepth().metres();
        Length base = fill.baseDepth();
        if (base == null) {
            sheet.defaultUsed(
                    "consolidation.baseDepth",
                    Text.of("the depth of the axis, {} m", "глубина оси, {} м", axis),
                    CLAUSE);
        }
        double thickness = base == null ? axis : base.metres();
        double coefficient = coefficient(fill, input.soil().porosity(), sheet);
        double growth = sheet.step("Time factor of the filling", "Фактор времени намыва", CLAUSE)
                .formula("T_f = c_v * t_f / H_f^2", ONE)
                .with("c_v", coefficient)
                .with("t_f", fill.fillingTime().seconds())
                .with("H_f", thickness)
                .compute();
        double rest = sheet.step("Time factor of the rest", "Фактор времени после намыва", CLAUSE)
                .formula("T_r = c_v * t_r / H_f^2", ONE)
                .with("c_v", coefficient)
                .with("t_r", fill.restTime().seconds())
                .with("H_f", thickness)
                .compute();
        double submerged = sheet.step("Submerged unit weight", "Удельный вес грунта во взвешенном состоянии", CLAUSE)
                .formula("gamma_sb = (gamma_s - gamma_w) * (1 - n)", KN_PER_M3)
                .with("gamma_s", input.soil().particleUnitWeight().kilonewtonsPerCubicMetre())
                .with("gamma_w", FreeField.WATER)
                .with("n", input.soil().porosity())
                .compute();
        double undrained = sheet.step("Head at the base without drainage", "Напор у водоупора без оттока воды", CLAUSE)
                .formula("h_0 = gamma_sb * H_f / gamma_w", M)
                .with("gamma_sb", submerged)
                .with("H_f", thickness)
                .with("gamma_w", FreeField.WATER)
                .compute();
        GrowingFill layer = new GrowingFill(growth, rest);
        double share = sheet.step(
                        "Share of that head left at the axis (Gibson)",
                        "Доля этого напора на уровне оси (решение Гибсона)",
                        CLAUSE)
                .found("U", layer.pressureAt(1 - axis / thickness), ONE)
                .at("T_f", growth)
                .at("T_r", rest)
                .at("H", axis)
                .compute();
        SheetTable profile = sheet.table(
                        "excessHeadProfile", "Excess head in the fill", "Избыточный напор в намытой толще")
                .column("depth", "Depth", "Глубина", M)
                .column("head", "Excess head", "Избыточный напор", M)
                .drawn(Drawing.downDepth(Text.of("Excess head", "Избыточный напор"), "depth", "head"));
        for (int i = 0; i <= PROFILE_INTERVALS; i++) {
            double fraction = (double) i / PROFILE_INTERVALS;
            profile.row(fraction * thickness, undrained * layer.pressureAt(1 - fraction));
        }
        sheet.note(
                "substitute-method",
                Text.of(
                        "The paper takes the excess head from another work. Here it is Gibson's solution for a growing layer, which gives 4.5 m where the paper's example has 3.9 m; a greater head means less bending.",
                        "В статье избыточный напор взят из другой работы. Здесь он найден по решению Гибсона для растущего слоя, которое даёт 4,5 м против 3,9 м в примере статьи; с ростом напора изгиб уменьшается."));
        return sheet.step(TITLE, CLAUSE)
                .formula("h = U * h_0", M)
                .with("U", share)
                .with("h_0", undrained)
                .publish("excessHead");
    }

    private static double coefficient(Consolidation fill, double porosity, Worksheet sheet) {
        StepBuilder step = sheet.step("Coefficient of consolidation", "Коэффициент консолидации", CLAUSE);
        Diffusivity given = fill.coefficient();
        StepBuilder.Ready coefficient = given != null
                ? step.found("c_v", given.squareMetresPerSecond(), M2_PER_S)
                : step.formula("c_v = k / ((1 - n) * a * gamma_w)", M2_PER_S)
                        .with("k", Objects.requireNonNull(fill.permeability()).metresPerSecond())
                        .with("n", porosity)
                        .with(
                                "a",
                                Objects.requireNonNull(fill.compressibility()).perKilopascal())
                        .with("gamma_w", FreeField.WATER);
        return coefficient.publish("consolidationCoefficient");
    }
}
