package org.trassa.support.foundation;

import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Localized;

/** The table "designForces": the forces that act together in each section, for its design in reinforced concrete. */
public final class ForceTable {
    private final SheetTable table;

    public ForceTable(Worksheet sheet) {
        table = sheet.table("designForces", "Forces for the design of sections", "Усилия для расчёта сечений")
                .wordColumn("combination", "Combination", "Сочетание")
                .wordColumn("section", "Section", "Сечение")
                .column("depth", "Depth", "Глубина", M)
                .column("axial", "Axial force", "Продольная сила", KN)
                .column("shearX", "Shear, X", "Поперечная сила, X", KN)
                .column("shearY", "Shear, Y", "Поперечная сила, Y", KN)
                .column("momentX", "Moment, X", "Момент, X", KN_M)
                .column("momentY", "Moment, Y", "Момент, Y", KN_M);
    }

    public void add(Localized section, double depth, ForceSet forces) {
        table.row()
                .words(forces.name())
                .words(section)
                .numbers(depth, forces.axial(), forces.shearX(), forces.shearY(), forces.momentX(), forces.momentY());
    }
}
