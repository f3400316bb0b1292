package org.trassa.support.loads;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The states of the pipes in which a column is worked. */
public enum LoadState implements Choice {
    @Label(en = "Operation", ru = "Эксплуатация")
    OPERATION,
    @Label(en = "Operation at the least weight", ru = "Эксплуатация при наименьшем весе")
    LIGHT,
    @Label(en = "Heaviest pattern", ru = "Наибольшая вертикальная нагрузка")
    HEAVIEST,
    @Label(en = "Lightest pattern", ru = "Наименьшая вертикальная нагрузка")
    LIGHTEST,
    @Label(en = "Left side loaded", ru = "Загружена левая сторона")
    LEANING_LEFT,
    @Label(en = "Right side loaded", ru = "Загружена правая сторона")
    LEANING_RIGHT;

    /** Whether own weight helps in this state. */
    public boolean light() {
        return this == LIGHT || this == LIGHTEST;
    }
}
