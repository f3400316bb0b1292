package org.trassa.support.member;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackFoundation;
import org.trassa.model.text.Text;
import org.trassa.support.footing.SpreadFooting;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.loads.Amount;
import org.trassa.support.pile.PileColumn;

/** Carries a column's force sets on down into its footing or its pile. */
public final class Foundations {
    private Foundations() {}

    /** The field is where the foundation stands in the case's input. */
    public static void check(
            @Nullable RackFoundation foundation,
            String field,
            Columns columns,
            List<ColumnForces> sets,
            Worksheet sheet) {
        if (foundation == null) {
            sheet.notChecked(Text.of(
                    "The foundation: {} is not given ({})",
                    "Фундамент: поле {} не задано ({})",
                    field,
                    MANUAL.at("5.18-5.23")));
            return;
        }
        if (sets.stream().anyMatch(set -> set.twist().design() > 0)) {
            sheet.notChecked(
                    "The foundation under the column's torque",
                    "Фундамент на крутящий момент колонны",
                    MANUAL.at("5.3"));
        }
        if (foundation.footing() != null) {
            SpreadFooting.check(
                    foundation.footing(),
                    sets.stream().map(set -> set.at(Amount::design)).toList(),
                    new FieldPath(field + ".footing"),
                    sheet.part("footing", Text.of("Footing", "Фундамент")));
        } else {
            PileColumn.check(
                    requireNonNull(foundation.pile()),
                    sets.stream().map(set -> atTop(set, columns)).toList(),
                    new FieldPath(field + ".pile"),
                    sheet.part("pile", Text.of("Pile", "Свая")));
        }
    }

    /** The forces at the column's top that give at least its forces at the ground; the pile adds the weight again. */
    private static ForceSet atTop(ColumnForces set, Columns columns) {
        ForceSet base = set.at(Amount::design);
        return new ForceSet(
                base.name(),
                base.axial() - set.ownWeight().design(),
                base.shearX(),
                base.shearY(),
                raised(base.momentX(), base.shearX(), columns.height()),
                raised(base.momentY(), base.shearY(), columns.height()));
    }

    /** Loads below the top would need a moment there that turns it back; that relief is not taken. */
    private static double raised(double moment, double shear, double height) {
        double atTop = moment - shear * height;
        return moment * shear > 0 && atTop * moment < 0 ? 0 : atTop;
    }
}
