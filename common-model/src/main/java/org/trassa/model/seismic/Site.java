package org.trassa.model.seismic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Velocity;

/** The ground of a site and the design earthquake at it, with a return period of 475 years: STO 2.3 and 2.5. */
public record Site(
        @Field(en = "Soil class", ru = "Класс грунта") @Nullable
        SiteClass siteClass,

        @Field(
                en = "Borehole log, from the surface to at least 30 m",
                ru = "Слои от поверхности до глубины не менее 30 м",
                maxItems = 100)
        @Nullable
        List<BoreholeLayer> layers,

        @Field(en = "Seismic zone of IS 1893", ru = "Сейсмическая зона по IS 1893") @Nullable
        Zone zone,

        @Field(
                en = "Peak acceleration of bedrock",
                ru = "Пиковое ускорение скального основания",
                min = "0.001 g",
                max = "2 g")
        @Nullable
        Acceleration bedrockAcceleration,

        @Field(
                en = "Peak velocity of bedrock",
                ru = "Пиковая скорость скального основания",
                min = "0.001 m/s",
                max = "5 m/s")
        @Nullable
        Velocity bedrockVelocity,

        @Field(en = "Ground, for table 2.5.5", ru = "Грунт по табл. 2.5.5") @Nullable
        Ground ground,

        @Field(en = "Moment magnitude", ru = "Моментная магнитуда", min = "4", max = "9.5") @Nullable
        Double magnitude,

        @Field(en = "Distance to the source", ru = "Расстояние до очага", min = "0 km", max = "100 km") @Nullable
        Length distance)
        implements Validated {

    /** The depth in metres that decides the class. */
    public static final double CLASSIFIED_DEPTH = 30;

    /** Depths closer than this, in metres, are the same depth. */
    public static final double SAME_DEPTH = 1e-9;

    /** The zones of table 2.5.4. They are India's, not the intensity zones of Russian maps. */
    public enum Zone implements Choice {
        @Label(en = "Zone II", ru = "Зона II", word = "II")
        II,
        @Label(en = "Zone III", ru = "Зона III", word = "III")
        III,
        @Label(en = "Zone IV", ru = "Зона IV", word = "IV")
        IV,
        @Label(en = "Zone V", ru = "Зона V", word = "V")
        V
    }

    /** The three parts of table 2.5.5. */
    public enum Ground implements Choice {
        @Label(en = "Rock", ru = "Скальный грунт")
        ROCK,
        @Label(en = "Stiff soil", ru = "Жёсткий грунт")
        STIFF,
        @Label(en = "Soft soil", ru = "Мягкий грунт")
        SOFT
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("bedrockAcceleration", bedrockAcceleration, "zone", zone);
        if (siteClass == SiteClass.F) {
            faults.outOfRange(
                    "siteClass",
                    "Class F has no amplification factors in STO tables 2.5.3. It needs a geotechnical study and a dynamic analysis of the site.");
        }
        if (layers != null) {
            if (siteClass != null) {
                faults.conflict("siteClass", "Give siteClass or layers, not both.");
            }
            validateSpecialSoils(layers, faults);
            validateLog(layers, faults);
        }
        if (distance != null && bedrockVelocity != null) {
            faults.conflict(
                    "distance", "Table 2.5.5 is not used when bedrockVelocity is given. Leave out one of them.");
        } else if (distance != null && magnitude == null) {
            faults.missing("magnitude", "Table 2.5.5 needs the magnitude as well as the distance.");
        } else if (distance != null && magnitude != null && (magnitude < 6.5 || magnitude > 8.5)) {
            faults.outOfRange(
                    "magnitude",
                    "{} lies outside STO table 2.5.5, which runs from 6.5 to 8.5. Bring it into that range, or give the site's bedrockVelocity instead of the distance.",
                    magnitude);
        }
        if (ground != null && distance == null) {
            faults.missing(
                    "distance", "The ground serves table 2.5.5, which also needs the distance and the magnitude.");
        }
    }

    private static void validateSpecialSoils(List<BoreholeLayer> log, Faults faults) {
        for (int i = 0; i < log.size(); i++) {
            BoreholeLayer.Special special = log.get(i).special();
            if (special != null) {
                double total = 0;
                for (BoreholeLayer layer : log.subList(0, i + 1)) {
                    total += layer.special() == special ? layer.thickness().metres() : 0;
                }
                if (total > special.allowedThickness() + SAME_DEPTH) {
                    faults.at("layers")
                            .at(i)
                            .outOfRange(
                                    "special",
                                    "{} m of {} make this a class F site (STO table 2.3 allows {} m). It needs a geotechnical study and a dynamic analysis of the site.",
                                    total,
                                    special,
                                    special.allowedThickness());
                }
            }
        }
    }

    private static void validateLog(List<BoreholeLayer> log, Faults faults) {
        int count = 0;
        double depth = 0;
        boolean velocityThroughout = true;
        for (; count < log.size() && depth < CLASSIFIED_DEPTH - SAME_DEPTH; count++) {
            depth += log.get(count).thickness().metres();
            velocityThroughout &= log.get(count).shearWaveVelocity() != null;
        }
        if (depth < CLASSIFIED_DEPTH - SAME_DEPTH) {
            faults.outOfRange("layers", "The log ends at {} m. Carry it to 30 m, or give siteClass instead.", depth);
        }
        for (int i = 0; i < count && !velocityThroughout; i++) {
            if (log.get(i).undrainedStrength() == null && log.get(i).blowCount() == null) {
                faults.at("layers")
                        .at(i)
                        .missing(
                                "blowCount",
                                "Give shearWaveVelocity for every layer of the top 30 m, or blowCount or undrainedStrength for every one.");
            }
        }
    }
}
