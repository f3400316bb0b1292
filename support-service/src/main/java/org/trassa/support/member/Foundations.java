package org.trassa.support.member;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.CappedPiles;
import org.trassa.model.support.PileCapInput;
import org.trassa.model.support.RackFoundation;
import org.trassa.model.text.Text;
import org.trassa.support.footing.SpreadFooting;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.loads.Amount;
import org.trassa.support.pile.PileCap;
import org.trassa.support.pile.PileColumn;

/** Carries a column's force sets on down into its footing, its pile or its pile cap. */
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
            Worksheet part = sheet.part("footing", Text.of("Footing", "Фундамент"));
            OptionalDouble width = SpreadFooting.check(
                    foundation.footing(),
                    sets.stream().map(set -> set.at(Amount::design)).toList(),
                    new FieldPath(field + ".footing"),
                    part);
            if (width.isPresent() && !columns.stance().single()) {
                part.check(
                                "room",
                                "The footings of the two columns do not overlap",
                                "Подошвы фундаментов двух колонн не перекрываются",
                                MANUAL.at("5.19"))
                        .atMost(
                                toMillimetre(width.getAsDouble()),
                                toMillimetre(columns.stance().columnSpacing()),
                                M);
            }
        } else if (foundation.pileCap() != null) {
            onCap(
                    foundation.pileCap(),
                    new FieldPath(field + ".pileCap"),
                    columns,
                    sets,
                    sheet.part("pileCap", Text.of("Pile cap", "Свайный ростверк")));
        } else {
            PileColumn.check(
                    requireNonNull(foundation.pile()),
                    sets.stream().map(set -> atTop(set, columns)).toList(),
                    new FieldPath(field + ".pile"),
                    sheet.part("pile", Text.of("Pile", "Свая")));
        }
    }

    private static double toMillimetre(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }

    private static void onCap(
            CappedPiles given, FieldPath path, Columns columns, List<ColumnForces> sets, Worksheet sheet) {
        List<ForceSet> forces = new ArrayList<>();
        boolean lopsided = given.piles().stream()
                .anyMatch(place -> given.piles().stream().noneMatch(other -> mirrors(place, other)));
        for (ColumnForces set : sets) {
            ForceSet base = set.at(Amount::design);
            forces.add(base);
            // The forces along the route act either way, which only a lopsided group can tell apart.
            if (lopsided) {
                forces.add(new ForceSet(
                        Text.of("{}, reversed along the route", "{}, в обратную сторону вдоль трассы", base.name()),
                        base.axial(),
                        -base.shearX(),
                        base.shearY(),
                        -base.momentX(),
                        base.momentY()));
            }
        }
        // A hinged column leans as far as it is led, whatever its foundation does.
        PileCapInput.UpperPart column = new PileCapInput.UpperPart(
                new Length(columns.height()),
                new Length(columns.hinged() ? 0 : sway(sets, ColumnForces::along, columns)),
                new Length(sway(sets, ColumnForces::across, columns)));
        PileCap.check(given.under(column), forces, path, sheet);
    }

    private static boolean mirrors(PileCapInput.Place one, PileCapInput.Place other) {
        return Math.abs(one.x().metres() + other.x().metres())
                        + Math.abs(one.y().metres() - other.y().metres())
                < 1e-9;
    }

    /** The column's own greatest movement under design loads, with creep. */
    private static double sway(List<ColumnForces> sets, Function<ColumnForces, Effects> plane, Columns columns) {
        return sets.stream()
                .map(set -> plane.apply(set).sway())
                .mapToDouble(
                        sway -> Math.abs(sway.design() + (columns.section().creep() - 1) * sway.sustainedService()))
                .max()
                .orElseThrow();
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
