package org.trassa.support.loads;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** A column, or a line of spans, as seen along the route. */
public enum Side implements Choice {
    @Label(en = "Left column", ru = "Левая колонна")
    LEFT(-1),
    @Label(en = "Right column", ru = "Правая колонна")
    RIGHT(1),
    @Label(en = "Column", ru = "Колонна")
    SINGLE(0);

    private final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    public Side mirrored() {
        return this == LEFT ? RIGHT : this == RIGHT ? LEFT : SINGLE;
    }

    int sign() {
        return sign;
    }
}
