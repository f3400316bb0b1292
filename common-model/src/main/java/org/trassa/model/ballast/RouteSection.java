package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** A stretch of a route along which nothing changes. Depths are from the top of the backfill. */
public record RouteSection(
        @Field(en = "Chainage of the start", ru = "Начало участка", min = "0 m", max = "10000 km")
        Length from,

        @Field(en = "Chainage of the end", ru = "Конец участка", above = "0 m", max = "10000 km")
        Length to,

        @Field(en = "Name of its ground", ru = "Название грунтовых условий")
        String ground,

        @Field(en = "Depth of the pipe's axis", ru = "Глубина оси трубы", above = "0 m", max = "12 m")
        Length axisDepth,

        @Field(
                en = "Depth of the design water level",
                ru = "Глубина расчётного уровня воды",
                min = "-100 m",
                max = "100 m")
        Length waterDepth,

        @Field(en = "The trench is dry during the work", ru = "При производстве работ воды в траншее нет") @Nullable
        Boolean dryTrench,

        @Field(
                en = "Depth of the water during construction",
                ru = "Глубина уровня воды при строительстве",
                min = "-100 m",
                max = "100 m")
        @Nullable
        Length constructionWaterDepth,

        @Field(en = "Slope along the route", ru = "Продольный уклон", min = "0 deg", max = "60 deg") @Nullable
        Angle slope,

        @Field(en = "Elastic bend", ru = "Упругий изгиб") @Nullable
        Bend bend,

        @Field(
                en = "Uplift in the overall stability check",
                ru = "Нагрузка вверх при проверке общей устойчивости",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad stabilityUplift,

        @Field(en = "Width of the channel at a crossing", ru = "Ширина русла на переходе", min = "0.1 m", max = "50 km")
        @Nullable
        Length channelWidth)
        implements Validated {

    /** In metres, to the micrometre: a difference of long chainages is otherwise never a round number. */
    public double length() {
        return Math.rint((to.metres() - from.metres()) * 1e6) / 1e6;
    }

    @Override
    public void validate(Faults faults) {
        if (length() < 1) {
            faults.outOfRange("to", "A section must end at least 1 m after its start, {} m.", from.metres());
        } else if (channelWidth != null && channelWidth.metres() > length()) {
            faults.outOfRange(
                    "channelWidth", "The section, {} m long, must take in the whole channel and its banks.", length());
        }
        if (Boolean.TRUE.equals(dryTrench) && constructionWaterDepth != null) {
            faults.conflict("constructionWaterDepth", "A dry trench has no water level. Leave out one of the two.");
        }
    }
}
