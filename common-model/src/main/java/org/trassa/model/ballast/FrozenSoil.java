package org.trassa.model.ballast;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The frozen soils of VSN 007-88 tables 7-9. */
public enum FrozenSoil implements Choice {
    @Label(en = "Gravel and other coarse soil", ru = "Крупнообломочный грунт")
    GRAVEL,
    @Label(en = "Coarse sand", ru = "Песок крупный")
    COARSE_SAND,
    @Label(en = "Medium sand", ru = "Песок средней крупности")
    MEDIUM_SAND,
    @Label(en = "Fine sand", ru = "Песок мелкий")
    FINE_SAND,
    @Label(en = "Silty sand", ru = "Песок пылеватый")
    SILTY_SAND,
    @Label(en = "Sandy loam", ru = "Супесь")
    SANDY_LOAM,
    @Label(en = "Loam", ru = "Суглинок")
    LOAM,
    @Label(en = "Clay", ru = "Глина")
    CLAY;

    public boolean clayey() {
        return this == SANDY_LOAM || this == LOAM || this == CLAY;
    }
}
