package org.trassa.seismic.springs;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KN_PER_M2;
import static org.trassa.calc.Unit.M;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.model.seismic.SoilSpringsInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeCatalogue;

/** The four soil springs as tables for a beam model: STO 2.9. */
@AutoService(Discoverable.class)
public final class SoilSprings implements Calculation<SoilSpringsInput> {
    private enum Direction implements Choice {
        @Label(en = "Axial", ru = "Вдоль оси")
        AXIAL,
        @Label(en = "Lateral", ru = "Вбок")
        LATERAL,
        @Label(en = "Uplift", ru = "Вверх")
        UPLIFT,
        @Label(en = "Bearing", ru = "Вниз")
        BEARING,
        @Label(en = "Vertical, upward positive", ru = "По вертикали, плюс вверх")
        VERTICAL
    }

    @Override
    public Class<SoilSpringsInput> inputType() {
        return SoilSpringsInput.class;
    }

    @Override
    public void calculate(SoilSpringsInput input, Worksheet sheet) {
        CataloguePipe named = input.pipe().catalogue();
        double diameter = named == null
                ? requireNonNull(input.pipe().outerDiameter()).metres()
                : PipeCatalogue.find(named).publishDiameter(sheet);
        Trench trench =
                Trench.of(diameter, input.axisDepth(), input.frictionFactor(), input.soil(), input.backfill(), sheet);
        Springs springs = Springs.of(trench, sheet);
        tabulate(springs, input.nodeSpacing(), sheet);

        SheetTable curves = sheet.table("curves", "Spring curves", "Диаграммы пружин")
                .wordColumn("direction", "Direction", "Направление")
                .column("displacement", "Displacement", "Смещение", M)
                .column("force", "Soil resistance", "Сопротивление грунта", KN_PER_M)
                .drawn(new Drawing.Curves(
                        Text.of("Spring curves", "Диаграммы пружин"),
                        "displacement",
                        List.of("force"),
                        "direction",
                        false));
        // Every yield displacement is less than this, so each curve ends on its plateau.
        double reach = Math.max(0.3 * diameter, 0.02);
        trace(curves, Direction.AXIAL, springs.axial(), springs.axial(), reach);
        trace(curves, Direction.LATERAL, springs.lateral(), springs.lateral(), reach);
        trace(curves, Direction.VERTICAL, springs.bearing(), springs.uplift(), reach);
        trench.sketch(sheet);
        sheet.notChecked(
                "That the soil is uniform down to the pipe, and that the trench walls do not change the backfill's resistance",
                "Однородность грунта до глубины трубы и отсутствие влияния стенок траншеи на сопротивление засыпки",
                STO.at("2.9.1"));
    }

    private static void tabulate(Springs springs, @Nullable Length nodeSpacing, Worksheet sheet) {
        SheetTable table = sheet.table("springs", "Soil springs", "Грунтовые пружины")
                .wordColumn("direction", "Direction", "Направление")
                .column("resistance", "Resistance", "Сопротивление", KN_PER_M)
                .column("yieldDisplacement", "Yield displacement", "Предельное упругое смещение", M)
                .column("stiffness", "Stiffness", "Жёсткость", KN_PER_M2);
        if (nodeSpacing != null) {
            table.column("nodeResistance", "Resistance at a node", "Сопротивление в узле", KN)
                    .column("nodeStiffness", "Stiffness at a node", "Жёсткость в узле", KN_PER_M);
        }
        add(table, Direction.AXIAL, springs.axial(), nodeSpacing);
        add(table, Direction.LATERAL, springs.lateral(), nodeSpacing);
        add(table, Direction.UPLIFT, springs.uplift(), nodeSpacing);
        add(table, Direction.BEARING, springs.bearing(), nodeSpacing);
    }

    private static void add(SheetTable table, Direction direction, Spring spring, @Nullable Length nodeSpacing) {
        SheetTable.Row row = table.row()
                .words(direction)
                .numbers(spring.resistance(), spring.yieldDisplacement(), spring.stiffness());
        if (nodeSpacing != null) {
            row.numbers(spring.resistance() * nodeSpacing.metres(), spring.stiffness() * nodeSpacing.metres());
        }
    }

    private static void trace(SheetTable curves, Direction direction, Spring negative, Spring positive, double reach) {
        curves.row().words(direction).numbers(-reach, -negative.resistance());
        curves.row().words(direction).numbers(-negative.yieldDisplacement(), -negative.resistance());
        curves.row().words(direction).numbers(0, 0);
        curves.row().words(direction).numbers(positive.yieldDisplacement(), positive.resistance());
        curves.row().words(direction).numbers(reach, positive.resistance());
    }
}
