package org.trassa.model.seismic;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** What an earthquake can do to a buried pipe: STO 2.4. */
public enum Hazard implements Choice {
    @Label(en = "Longitudinal ground movement", ru = "Продольное смещение грунта")
    LONGITUDINAL,
    @Label(en = "Transverse ground movement", ru = "Поперечное смещение грунта")
    TRANSVERSE,
    @Label(en = "Landslide", ru = "Оползень")
    LANDSLIDE,
    @Label(en = "Buoyancy in liquefied soil", ru = "Всплытие при разжижении грунта")
    LIQUEFACTION,
    @Label(en = "Fault crossing", ru = "Пересечение разлома")
    FAULT,
    @Label(en = "Seismic waves", ru = "Сейсмические волны")
    WAVE;

    /** What the names of its values and checks start with. */
    public String prefix() {
        return this == LIQUEFACTION ? "buoyancy" : word();
    }
}
