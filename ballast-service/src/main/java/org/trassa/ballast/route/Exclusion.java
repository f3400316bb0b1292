package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;

import org.trassa.calc.Clause;
import org.trassa.calc.Entry;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.text.Text;

/** Why a method cannot hold a section. The words are short, since a long route has thousands; a legend explains them. */
enum Exclusion implements Choice, Option {
    @Label(word = "2.2-size", en = "2.2 size", ru = "2.2 диаметр")
    NOT_LISTED("tables 1-3", "The catalogue has nothing for this pipe", "В каталоге нет устройства для этой трубы"),
    @Label(word = "2.6-depth", en = "2.6 depth", ru = "2.6 глубина")
    TOO_SHALLOW(
            "2.6, 4.9",
            "The backfill does not hold the pipe at any depth offered",
            "Засыпка не удерживает трубу при допустимой глубине"),
    @Label(word = "2.9-rod", en = "2.9 rod", ru = "2.9 тяга")
    WEAK_ROD("2.9, 2.10", "The rod is weaker than the anchor in this ground", "Тяга слабее анкера в этом грунте"),
    @Label(word = "3.3-terrain", en = "3.3 terrain", ru = "3.3 местность")
    SCREW_TERRAIN(
            "3.3",
            "Screw anchors are for swamps and for ground that is yet to flood",
            "Винтовые анкеры применяются на болотах и при прогнозируемом обводнении"),
    @Label(word = "3.3-peat", en = "3.3 peat", ru = "3.3 торф")
    SCREW_PEAT("3.3", "The swamp is deeper than the trench", "Болото глубже траншеи"),
    @Label(word = "3.4-depth", en = "3.4 depth", ru = "3.4 глубина")
    SHALLOW_BLADES(
            "3.4",
            "The top blades lie less than 3 m into mineral soil",
            "Верхние лопасти заглублены в минеральный грунт менее чем на 3 м"),
    @Label(word = "3.6-method", en = "3.6 method", ru = "3.6 способ")
    SOIL_IN_CHANNEL(
            "3.6",
            "Only weights and anchors hold an underwater crossing, and soil is not counted",
            "Подводный переход удерживают только утяжелители и анкеры, без учёта грунта"),
    @Label(word = "3.6-width", en = "3.6 width", ru = "3.6 ширина")
    WIDE_CHANNEL("3.6", "The crossing is wider than 50 m", "Переход шире 50 м"),
    @Label(word = "3.6-span", en = "3.6 span", ru = "3.6 пролёт")
    CHANNEL_SPAN(
            "3.6",
            "Held from the banks, the pipe bends beyond the limits",
            "При закреплении на берегах изгиб трубы превышает допустимый"),
    @Label(word = "3.7-peat", en = "3.7 peat", ru = "3.7 торф")
    CONTAINER_PEAT("3.7", "The swamp is deeper than the trench", "Болото глубже траншеи"),
    @Label(word = "3.7-fill", en = "3.7 fill", ru = "3.7 грунт")
    NO_IMPORTED_FILL(
            "3.7",
            "On a swamp the containers need imported fill, and none is offered",
            "На болоте нужен привозной грунт, а он не задан"),
    @Label(word = "3.8-terrain", en = "3.8 terrain", ru = "3.8 местность")
    STABILISED_TERRAIN(
            "3.8",
            "Stabilised soil is not for swamps or marshy ground",
            "Закреплённый грунт не применяется на болотах и заболоченных участках"),
    @Label(word = "3.8-water", en = "3.8 water", ru = "3.8 вода")
    STABILISED_WATER("3.8", "Stabilised soil needs a dry trench", "Закреплённый грунт требует траншеи без воды"),
    @Label(word = "3.9-terrain", en = "3.9 terrain", ru = "3.9 местность")
    GEOTEXTILE_TERRAIN("3.9", "Geotextile is not for thawed swamps", "Грунт с НСМ не применяется на талых болотах"),
    @Label(word = "3.9-water", en = "3.9 water", ru = "3.9 вода")
    GEOTEXTILE_WATER("3.9", "Geotextile needs a dry trench", "Грунт с НСМ требует траншеи без воды"),
    @Label(word = "3.9-slope", en = "3.9 slope", ru = "3.9 уклон")
    SLOPE(
            "3.9",
            "The slope is over 3 degrees, and the backfill is not protected",
            "Уклон более 3°, а засыпка не защищена от размыва"),
    @Label(word = "3.10-thawed", en = "3.10 thawed", ru = "3.10 талый")
    NO_PERMAFROST("3.10", "There is no permafrost", "Вечномёрзлого грунта нет"),
    @Label(word = "3.10-peat", en = "3.10 peat", ru = "3.10 торф")
    FROZEN_PEAT("3.10", "The peat is deeper than the trench", "Торф глубже траншеи"),
    @Label(word = "3.10-gravel", en = "3.10 gravel", ru = "3.10 грунт")
    GRAVEL("3.10", "The frozen ground is neither sandy nor clayey", "Мёрзлый грунт не песчаный и не глинистый"),
    @Label(word = "3.10-warm", en = "3.10 warm", ru = "3.10 температура")
    WARM(
            "3.10, 5.12",
            "The ground is not hard-frozen, or too warm for a drilled anchor",
            "Грунт не твердомёрзлый или слишком тёплый для буроопускного анкера"),
    @Label(word = "3.10-length", en = "3.10 length", ru = "3.10 длина")
    SHORT_ANCHOR(
            "3.10",
            "A disc, or too much of the rod, lies in ground that thaws",
            "Диск или слишком большая часть тяги находится в оттаивающем грунте"),
    @Label(word = "4.2-open", en = "4.2 open trench", ru = "4.2 до засыпки")
    OPEN_TRENCH(
            "4.2",
            "Nothing holds the pipe until the trench is backfilled",
            "До засыпки траншеи трубу ничто не удерживает"),
    @Label(word = "4.2-weak", en = "4.2 weak", ru = "4.2 не держит")
    TOO_LIGHT("4.2", "Even an unbroken row does not hold the pipe", "Даже сплошная установка не удерживает трубу"),
    @Label(word = "4.2-room", en = "4.2 room", ru = "4.2 нет места")
    NO_ROOM(
            "4.2, 4.7",
            "The units needed do not fit, or anchors would stand under three widths apart",
            "Устройства не помещаются на участке, или шаг анкеров меньше трёх их размеров"),
    @Label(word = "4.4-data", en = "4.4 data", ru = "4.4 нет данных")
    NO_DATA(
            "4.4",
            "The ground lacks what this method needs: backfill, stabilisedBackfill, anchorSoil (with its modulus, if lift is limited), or permafrost.layers down to the anchor's end",
            "Не заданы нужные данные: backfill, stabilisedBackfill, anchorSoil (с модулем, если ограничен подъём) или permafrost.layers до конца анкера"),
    @Label(word = "4.6-soil", en = "4.6 soil", ru = "4.6 грунт")
    OUTSIDE_TABLE(
            "table 5",
            "The friction angle lies outside 13 to 34 degrees",
            "Угол внутреннего трения вне пределов от 13 до 34°"),
    @Label(word = "4.8-frozen", en = "4.8 frozen", ru = "4.8 мерзлота")
    BLADES_IN_PERMAFROST("4.8", "The blades would reach permafrost", "Лопасти достигают вечномёрзлого грунта"),
    @Label(word = "4.9-soil", en = "4.9 soil", ru = "4.9 грунт")
    UNSTABLE_SOIL("4.9, 4.12", "The soil is peat, erodes or liquefies", "Грунт торфяной, размываемый или разжижается"),
    @Label(word = "4.15-soil", en = "4.15 soil", ru = "4.15 грунт")
    SALINE_OR_ICY(
            "4.15",
            "The frozen ground is saline, organic or has an ice content over 0.4",
            "Мёрзлый грунт засолённый, биогенный или с льдистостью более 0,4"),
    @Label(word = "4.16-discs", en = "4.16 discs", ru = "4.16 диски")
    DISCS(
            "4.16",
            "The discs lie too near the thaw or each other",
            "Диски слишком близко к границе оттаивания или друг к другу"),
    @Label(word = "4.20-heave", en = "4.20 heave", ru = "4.20 пучение")
    NO_LIMITERS(
            "4.20",
            "The ground heaves, and no force limiters are offered",
            "Грунт пучинистый, а ограничители усилий не заданы"),
    @Label(word = "5.13-steam", en = "5.13 steam", ru = "5.13 оттаивание")
    STEAM_THAWING(
            "5.13",
            "The ground is too warm or too coarse for steam thawing",
            "Грунт слишком тёплый или крупнообломочный для опускного способа"),
    @Label(word = "5.14-hole", en = "5.14 hole", ru = "5.14 скважина")
    NARROW_BOREHOLE("5.14", "The borehole is too narrow for the anchor", "Скважина слишком узка для анкера");

    private final String place;
    private final String english;
    private final String russian;

    Exclusion(String place, String english, String russian) {
        this.place = place;
        this.english = english;
        this.russian = russian;
    }

    Clause clause() {
        return VSN.at(place);
    }

    Text reason() {
        return Text.of(english, russian);
    }

    /** What a failed check of a method's kind means for a route. The route's own rules forestall its other checks. */
    static Exclusion of(Entry.Check failed) {
        String id = failed.id();
        if (id.startsWith("hard-frozen-")) {
            return WARM;
        }
        if (id.startsWith("disc-")) {
            return DISCS;
        }
        return switch (id) {
            case "unbroken-row" -> TOO_LIGHT;
            case "rod-tension" -> WEAK_ROD;
            case "blade-depth" -> SHALLOW_BLADES;
            case "frozen-length" -> SHORT_ANCHOR;
            case "drilling-temperature" -> WARM;
            case "steam-thawing-temperature", "coarse-fraction" -> STEAM_THAWING;
            case "borehole-diameter" -> NARROW_BOREHOLE;
            case "flotation", "stability" -> TOO_SHALLOW;
            case "channel-bending-stress", "channel-lift" -> CHANNEL_SPAN;
            default -> throw new IllegalStateException("No rule of the route forestalled the check " + id);
        };
    }
}
