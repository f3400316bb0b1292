package org.trassa.ballast.pipe;

import static org.trassa.calc.Unit.M;

import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;

/** Writes the table "diagram": what holds the pipe against how far the pipe has risen (VSN 007-88 fig. 9 and 10). */
public final class LoadDiagram {
    private LoadDiagram() {}

    /**
     * The load rises to its peak over {@code rise}, stays there over {@code level} and drops to nothing over {@code
     * fall}. All three are in metres; a level or a fall of zero is left out.
     */
    public static void write(double peak, Unit unit, double rise, double level, double fall, Worksheet sheet) {
        SheetTable table = sheet.table("diagram", "Load-displacement diagram", "Диаграмма работы")
                .column("displacement", "Upward displacement", "Перемещение вверх", M)
                .column("load", "Holding capacity", "Удерживающая способность", unit)
                .drawn(Drawing.curves(
                        Text.of("Load-displacement diagram", "Диаграмма работы"), "displacement", "load"));
        table.row(0, 0);
        table.row(rise, peak);
        if (level > 0) {
            table.row(rise + level, peak);
        }
        if (fall > 0) {
            table.row(rise + level + fall, 0);
        }
    }
}
