package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Pressure;

/** The wind across the route (4.31-4.33). */
public record RackWind(
        @Field(
                en = "Normative pressure, with any height factor",
                ru = "Нормативное давление с учётом высоты",
                min = "0 kPa",
                max = "3 kPa")
        @Nullable
        Pressure pressure,

        @Field(en = "Wind region", ru = "Ветровой район") @Nullable
        Region region,

        @Field(en = "Terrain", ru = "Тип местности") @Nullable
        Terrain terrain,

        @Field(
                en = "Aerodynamic factor, in place of table 5",
                ru = "Аэродинамический коэффициент вместо табл. 5",
                min = "0.7",
                max = "2.5")
        @Nullable
        Double aerodynamicFactor,

        @Field(
                en = "Aerodynamic factor of the columns",
                ru = "Аэродинамический коэффициент колонн",
                min = "0",
                max = "2.5")
        @Nullable
        Double columnFactor)
        implements Validated {

    /** The wind regions of SNiP 2.01.07-85*. */
    public enum Region implements Choice {
        @Label(en = "Ia", ru = "Ia", word = "Ia")
        IA,
        @Label(en = "I", ru = "I", word = "I")
        I,
        @Label(en = "II", ru = "II", word = "II")
        II,
        @Label(en = "III", ru = "III", word = "III")
        III,
        @Label(en = "IV", ru = "IV", word = "IV")
        IV,
        @Label(en = "V", ru = "V", word = "V")
        V,
        @Label(en = "VI", ru = "VI", word = "VI")
        VI,
        @Label(en = "VII", ru = "VII", word = "VII")
        VII
    }

    /** Its types of terrain. */
    public enum Terrain implements Choice {
        @Label(en = "A, open", ru = "A, открытая", word = "A")
        A,
        @Label(en = "B, towns and woods", ru = "B, города и лесные массивы", word = "B")
        B,
        @Label(en = "C, tall buildings", ru = "C, застройка выше 25 м", word = "C")
        C
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("pressure", pressure, "region", region);
        if (region != null && terrain == null) {
            faults.missing("terrain", "A wind region needs the terrain, for the height factor.");
        }
        if (region == null && terrain != null) {
            faults.conflict(
                    "terrain",
                    "A given pressure is used as it stands. Leave out the terrain, or give a region instead.");
        }
    }
}
