package org.trassa.model.ballast;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** What fills a borehole round an anchor. */
public enum Grout implements Choice {
    @Label(en = "Coarse sand grout", ru = "Раствор из крупного песка")
    COARSE_SAND(FrozenSoil.COARSE_SAND),
    @Label(en = "Medium sand grout", ru = "Раствор из песка средней крупности")
    MEDIUM_SAND(FrozenSoil.MEDIUM_SAND),
    @Label(en = "Fine sand grout", ru = "Раствор из мелкого песка")
    FINE_SAND(FrozenSoil.FINE_SAND),
    @Label(en = "Silty sand grout", ru = "Раствор из пылеватого песка")
    SILTY_SAND(FrozenSoil.SILTY_SAND),
    @Label(en = "Sandy loam grout", ru = "Супесчаный раствор")
    SANDY_LOAM(FrozenSoil.SANDY_LOAM),
    @Label(en = "Loam grout", ru = "Суглинистый раствор")
    LOAM(FrozenSoil.LOAM),
    @Label(en = "Clay grout", ru = "Глинистый раствор")
    CLAY(FrozenSoil.CLAY),
    /** It has a row in table 8 only; in tables 7 and 9 it counts as the weakest sand. */
    @Label(en = "Lime-sand grout", ru = "Известково-песчаный раствор")
    LIME_SAND(FrozenSoil.FINE_SAND);

    private final FrozenSoil soil;

    Grout(FrozenSoil soil) {
        this.soil = soil;
    }

    /** The soil whose table rows it takes. */
    public FrozenSoil soil() {
        return soil;
    }
}
