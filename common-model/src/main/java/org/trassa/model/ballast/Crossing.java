package org.trassa.model.ballast;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The classes of SNiP 2.05.06-85* 8.30, which set the reliability factor against flotation. */
public enum Crossing implements Choice {
    @Label(en = "Swamp, floodplain or still water", ru = "Болото, пойма или водоём без течения")
    SWAMP,
    @Label(en = "River channel up to 200 m wide", ru = "Русло реки шириной до 200 м")
    NARROW_RIVER,
    @Label(en = "Wider or mountain river, or reservoir", ru = "Река шире 200 м, горная река или водохранилище")
    WIDE_RIVER,
    @Label(en = "Oil or product line that can be emptied", ru = "Нефте- или продуктопровод с возможным опорожнением")
    OIL_LINE;

    /** Whether the water may wash the backfill away. */
    public boolean river() {
        return this == NARROW_RIVER || this == WIDE_RIVER;
    }
}
