package org.trassa.support.foundation;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.support.Prism;

/** The two vertical planes, which the manual works one at a time. */
public enum Plane implements Choice {
    @Label(en = "Along the route (X)", ru = "Вдоль трассы (X)")
    X,
    @Label(en = "Across the route (Y)", ru = "Поперёк трассы (Y)")
    Y;

    public Plane other() {
        return this == X ? Y : X;
    }

    /** The one of two things that belongs to this plane. */
    public <T> T pick(T inX, T inY) {
        return this == X ? inX : inY;
    }

    /** The extent of a section in this plane, in m. */
    public double extent(Prism prism) {
        return this == X ? prism.extentX() : prism.extentY();
    }
}
