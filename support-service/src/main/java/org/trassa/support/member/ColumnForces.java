package org.trassa.support.member;

import java.util.function.ToDoubleFunction;
import org.trassa.model.text.Localized;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.loads.Amount;

/** The forces of one combination at a column's base. Compression is positive, and includes the own weight. */
public record ColumnForces(
        Localized name, Amount axial, Amount ownWeight, Effects along, Effects across, Amount twist) {

    /** The forces at one level of load, as a foundation takes them. */
    public ForceSet at(ToDoubleFunction<Amount> level) {
        return new ForceSet(
                name,
                level.applyAsDouble(axial),
                level.applyAsDouble(along.shear()),
                level.applyAsDouble(across.shear()),
                level.applyAsDouble(along.moment()),
                level.applyAsDouble(across.moment()));
    }

    MemberForces inShaft() {
        return new MemberForces(
                name,
                axial.design(),
                along.peak(),
                across.peak(),
                Math.abs(along.shear().design()),
                Math.abs(across.shear().design()),
                twist.design());
    }
}
