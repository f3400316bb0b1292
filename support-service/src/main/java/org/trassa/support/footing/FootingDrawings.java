package org.trassa.support.footing;

import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.trassa.calc.Drawing;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FootingBody;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** The tables of a footing's result: its forces, its pressure diagrams and its outline. */
final class FootingDrawings {
    private FootingDrawings() {}

    static void forces(List<Combination> combinations, Worksheet sheet) {
        SheetTable table = sheet.table("baseForces", "Service forces at the base", "Нормативные нагрузки по подошве")
                .wordColumn("combination", "Combination", "Сочетание")
                .column("axial", "Vertical force", "Вертикальная сила", KN)
                .column("momentX", "Moment, X", "Момент, X", KN_M)
                .column("momentY", "Moment, Y", "Момент, Y", KN_M);
        for (Combination combination : combinations) {
            BaseForces forces = combination.service();
            table.row().words(combination.name()).numbers(forces.axial(), forces.momentX(), forces.momentY());
        }
    }

    /** In each plane, the diagram with the greatest edge pressure. */
    static void pressures(Base base, List<Combination> combinations, Worksheet sheet) {
        List<BaseForces> resting = combinations.stream()
                .map(Combination::service)
                .filter(forces -> forces.restOn(base))
                .toList();
        if (resting.isEmpty()) {
            return;
        }
        Text title = Text.of("Pressure under the base", "Эпюры давления под подошвой");
        SheetTable table = sheet.table(
                        "pressure", "Service pressure under the base", "Нормативное давление под подошвой")
                .wordColumn("plane", "Plane", "Плоскость")
                .column("distance", "From the loaded edge", "От нагруженного края", M)
                .column("pressure", "Pressure", "Давление", KPA)
                .drawn(new Drawing.Curves(title, "distance", List.of("pressure"), "plane", false));
        for (Plane plane : Plane.values()) {
            PressureDiagram diagram = Governing.of(
                    resting.stream()
                            .map(forces -> PressureDiagram.of(forces, base, plane, null, Worksheet.summary()))
                            .toList(),
                    PressureDiagram::edge);
            table.row().words(plane).numbers(0, diagram.edge());
            table.row().words(plane).numbers(diagram.contact(), diagram.farEnd());
            if (diagram.contact() < base.side(plane)) {
                table.row().words(plane).numbers(base.side(plane), 0);
            }
        }
    }

    static void outline(FootingBody body, Base base, Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "The footing, along the route", "Фундамент, разрез вдоль трассы");
        double level = (body.depth() == null ? body.height() : body.depth()).metres();
        sketch.layer(Text.of("Ground", "Грунт"), 0, level + base.length() / 4);
        double top = level - body.height().metres() + body.stepsHeight();
        sketch.block(Text.of("Base slab", "Нижняя плита"), top, level, base.length(), 0);
        int number = 0;
        for (FootingBody.Step step : body.stepsOrNone()) {
            number++;
            sketch.block(
                    Text.of("Step {}", "Ступень {}", number),
                    top - step.height().metres(),
                    top,
                    step.length().metres(),
                    0);
            top -= step.height().metres();
        }
    }
}
