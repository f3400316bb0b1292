package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** The climate and surroundings of a support or a trestle. */
public record RackSite(
        @Field(en = "Wind", ru = "Ветер") RackWind wind,
        @Field(en = "Snow", ru = "Снег") @Nullable Snow snow,

        @Field(en = "Distance to a source of dust", ru = "Расстояние до источника пыли", min = "0 m", max = "100 km")
        @Nullable
        Length dustSourceDistance) {

    /** The snow cover, and the stretch of the traverse over which small cold pipes hold it. */
    public record Snow(
            @Field(
                    en = "Normative weight of the snow cover",
                    ru = "Нормативный вес снегового покрова",
                    min = "0 kPa",
                    max = "10 kPa")
            Pressure weight,

            @Field(
                    en = "Offset at which the snow starts",
                    ru = "Привязка начала снеговой полосы",
                    min = "-10 m",
                    max = "10 m")
            @Nullable
            Length from,

            @Field(
                    en = "Offset at which the snow ends",
                    ru = "Привязка конца снеговой полосы",
                    min = "-10 m",
                    max = "10 m")
            @Nullable
            Length to)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if ((from == null) != (to == null)) {
                faults.missing(from == null ? "from" : "to", "Give both ends of the snow, or neither.");
            } else if (from != null && to != null && to.metres() - from.metres() < 0.01) {
                faults.outOfRange("to", "The snow must end at least 10 mm to the right of its start.");
            }
        }
    }
}
