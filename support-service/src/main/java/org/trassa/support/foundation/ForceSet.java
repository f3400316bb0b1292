package org.trassa.support.foundation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.quantity.Quantity;
import org.trassa.model.support.DesignForces;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/**
 * Design forces that act together on a foundation, in kN and m. The axial force is positive downward. A moment bears
 * the name of the plane it acts in, and grows down a column by the shear of that plane times the drop.
 */
public record ForceSet(Localized name, double axial, double shearX, double shearY, double momentX, double momentY) {

    /** A case's first combination and its further ones. */
    public static List<ForceSet> of(DesignForces first, @Nullable List<DesignForces> more) {
        List<ForceSet> sets = new ArrayList<>();
        sets.add(of(first, 1));
        if (more != null) {
            for (DesignForces forces : more) {
                sets.add(of(forces, sets.size() + 1));
            }
        }
        return sets;
    }

    private static ForceSet of(DesignForces forces, int number) {
        String name = forces.name();
        return new ForceSet(
                name == null ? Text.of("Combination {}", "Сочетание {}", number) : Text.verbatim(name),
                forces.axial().kilonewtons(),
                orZero(forces.shearX()),
                orZero(forces.shearY()),
                orZero(forces.momentX()),
                orZero(forces.momentY()));
    }

    /** A force or a moment that a case may leave out. */
    public static double orZero(@Nullable Quantity given) {
        return given == null ? 0 : given.magnitude();
    }

    public double shear(Plane plane) {
        return plane == Plane.X ? shearX : shearY;
    }

    public double moment(Plane plane) {
        return plane == Plane.X ? momentX : momentY;
    }
}
