package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** A straight member of plain section: a pile, or a column that stands on one. X is along the route, Y across it. */
public interface Prism {
    /** The outline of the section. */
    enum Outline implements Choice {
        @Label(en = "Square", ru = "Квадратное")
        SQUARE,
        @Label(en = "Rectangular", ru = "Прямоугольное")
        RECTANGULAR,
        @Label(en = "Round", ru = "Круглое")
        ROUND
    }

    Outline shape();

    /** The diameter, or the side along X. */
    Length size();

    @Nullable
    Length sizeY();

    @Nullable
    Length wallThickness();

    Pressure elasticModulus();

    /** The extent of the section along X, in m. */
    default double extentX() {
        return size().metres();
    }

    /** The extent of the section along Y, in m. */
    default double extentY() {
        Length side = sizeY();
        return side == null ? extentX() : side.metres();
    }

    default void validateSection(Faults faults) {
        if (shape() == Outline.RECTANGULAR && sizeY() == null) {
            faults.missing("sizeY", "A rectangular section has two sides. Give sizeY, the side across the route.");
        } else if (shape() != Outline.RECTANGULAR && sizeY() != null) {
            faults.conflict("sizeY", "Only a rectangular section has sizeY. Remove it, or change the shape.");
        }
        Length wall = wallThickness();
        double half = Math.min(extentX(), extentY()) / 2;
        if (wall != null && wall.metres() >= half) {
            faults.outOfRange(
                    "wallThickness", "The wall fills the section. Make it thinner than {} m, or leave it out.", half);
        }
    }
}
