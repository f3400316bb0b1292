package org.trassa.support.foundation;

import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The table "designForces": the forces that act together in each section, for its design in reinforced concrete. */
public final class ForceTable {
    private final SheetTable table;
    private @Nullable Localized lastName;
    private Localized lastWords = Text.verbatim("");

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
                .words(words(forces.name()))
                .words(section)
                .numbers(depth, forces.axial(), forces.shearX(), forces.shearY(), forces.momentX(), forces.momentY());
    }

    /** A combination has many rows in a run, so its name is put into English once. */
    private Localized words(Localized name) {
        if (name instanceof Text text) {
            if (!text.equals(lastName)) {
                String english = text.english();
                lastName = text;
                lastWords = language -> language == Language.EN ? english : text.in(language);
            }
            return lastWords;
        }
        return name;
    }
}
