package org.trassa.ballast.route;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** The ways to hold a section down. Where costs tie, the earlier one wins. */
enum Method implements Choice {
    @Label(en = "Single UBO", ru = "УБО одиночные")
    UBO("ubo"),
    @Label(en = "UBO in groups", ru = "УБО группами")
    UBO_GROUPS("uboGroups"),
    @Label(en = "1-UBKm", ru = "1-УБКм")
    UBKM("ubkm"),
    @Label(en = "Own weights", ru = "Свои утяжелители")
    OWN_WEIGHTS("ownWeights"),
    @Label(en = "Containers", ru = "ПКБУ")
    CONTAINERS("containers"),
    @Label(en = "Plain backfill", ru = "Минеральный грунт")
    BACKFILL("backfill"),
    @Label(en = "Stabilised backfill", ru = "Закреплённый грунт")
    STABILISED_BACKFILL("stabilisedBackfill"),
    @Label(en = "Geotextile", ru = "Грунт с НСМ")
    GEOTEXTILE("geotextile"),
    @Label(en = "Screw anchors", ru = "Винтовые анкеры")
    SCREW_ANCHORS("screwAnchors"),
    @Label(en = "Expanding anchors", ru = "Раскрывающиеся анкеры")
    EXPANDING_ANCHORS("expandingAnchors"),
    @Label(en = "Frozen-in anchors", ru = "Вмораживаемые анкеры")
    FROZEN_ANCHORS("frozenAnchors");

    private final String field;

    Method(String field) {
        this.field = field;
    }

    /** Its name in the case, and that of its column and its table in the result. */
    String field() {
        return field;
    }

    boolean grouped() {
        return this == UBO_GROUPS || this == CONTAINERS;
    }

    boolean soilCover() {
        return this == BACKFILL || this == STABILISED_BACKFILL || this == GEOTEXTILE;
    }
}
