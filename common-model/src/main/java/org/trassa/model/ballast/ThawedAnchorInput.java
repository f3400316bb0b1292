package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** A device of screw or expanding anchors in thawed ground. Blade depths are from the bottom of the trench. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.thawed-anchor",
        en = "Screw and expanding anchors in thawed ground",
        ru = "Винтовые и раскрывающиеся анкеры в талых грунтах")
public record ThawedAnchorInput(
        @Field(en = "Pipe", ru = "Труба") Pipe pipe,

        @Field(en = "Type of the anchor", ru = "Тип анкера") @Nullable
        Type type,

        @Field(en = "Anchors in one device", ru = "Число анкеров в устройстве", min = "1", max = "8")
        int anchorCount,

        @Field(en = "Blades of one anchor", ru = "Лопасти одного анкера", maxItems = 10)
        List<Blade> blades,

        @Field(
                en = "Density of the water, with its salts",
                ru = "Плотность воды с учётом солей",
                min = "950 kg/m3",
                max = "1300 kg/m3")
        @Nullable
        Density waterDensity,

        @Field(en = "Peat cover", ru = "Торфяной покров") @Nullable
        Peat peat,

        @Field(
                en = "Capacity of one anchor in a static test",
                ru = "Несущая способность анкера по испытанию",
                above = "0 kN",
                max = "10 MN")
        @Nullable
        Force testedCapacity,

        @Field(
                en = "Design tensile resistance of one rod",
                ru = "Расчётная несущая способность одной тяги",
                above = "0 kN",
                max = "10 MN")
        @Nullable
        Force rodResistance,

        @Field(en = "Reliability factor", ru = "Коэффициент надёжности анкера", min = "1.2", max = "3") @Nullable
        Double reliabilityFactor,

        @Field(
                en = "Uplift in the flotation check",
                ru = "Плавучесть трубопровода",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad uplift,

        @Field(
                en = "Uplift in the overall stability check",
                ru = "Нагрузка вверх при проверке общей устойчивости",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad stabilityUplift,

        @Field(en = "Spacing of the devices", ru = "Шаг анкерных устройств", min = "0.1 m", max = "1000 m") @Nullable
        Length spacing,

        @Field(en = "Length of the stretch", ru = "Длина участка", min = "1 m", max = "1000 km") @Nullable
        Length length,

        @Field(en = "Limits on the pipe between the devices", ru = "Ограничения для трубы между устройствами") @Nullable
        SpanLimits limits)
        implements KindInput, SpacedInput {

    /** The two anchors of VSN 007-88 2.9. */
    public enum Type implements Choice {
        @Label(en = "Screw anchor (VAU)", ru = "Винтовой (ВАУ)")
        SCREW,
        @Label(en = "Expanding anchor (AR)", ru = "Раскрывающийся (АР)")
        EXPANDING
    }

    /** A helix, or one tier of opened flaps. */
    public record Blade(
            @Field(
                    en = "Diameter, or greatest size in plan",
                    ru = "Диаметр или наибольший размер в плане",
                    min = "20 mm",
                    max = "3 m")
            Length diameter,

            @Field(
                    en = "Area, if the blade is not a full circle",
                    ru = "Площадь, если лопасть не круглая",
                    min = "1 cm2",
                    max = "8 m2")
            @Nullable
            Area area,

            @Field(
                    en = "Depth below the bottom of the trench",
                    ru = "Глубина от дна траншеи",
                    min = "0.1 m",
                    max = "50 m")
            Length depth,

            @Field(en = "Soil above the blade", ru = "Грунт над лопастью") @Nullable
            AnchorSoil soil)
            implements Validated {
        /** Lets the area of a full circle be given rounded up. */
        private static final double ROUNDED_AREA = 1.01;

        @Override
        public void validate(Faults faults) {
            double circle = Math.PI * diameter.metres() * diameter.metres() / 4;
            if (area != null && area.squareMetres() > ROUNDED_AREA * circle) {
                faults.outOfRange("area", "A blade of this size has at most {} m2.", circle);
            }
            if (soil != null && soil.outsideTable()) {
                faults.outOfRange(
                        "soil.frictionAngle",
                        "VSN 007-88 table 5 runs from 13 to 34 deg. Bring the angle into that range, or give testedCapacity and no soil.");
            }
        }
    }

    /** The depth in metres of the top blade below the trench. */
    public double topBladeDepth() {
        double depth = Double.POSITIVE_INFINITY;
        for (Blade blade : blades) {
            depth = Math.min(depth, blade.depth().metres());
        }
        return depth;
    }

    /** The size in metres of the widest blade. */
    public double anchorWidth() {
        double width = 0;
        for (Blade blade : blades) {
            width = Math.max(width, blade.diameter().metres());
        }
        return width;
    }

    @Override
    public void validate(Faults faults) {
        validateSpacing(faults);
        if (waterDensity != null && testedCapacity != null && blades.stream().allMatch(blade -> blade.soil() == null)) {
            faults.conflict("waterDensity", "With a test and no soil, the water's density has no use. Leave it out.");
        }
        for (int i = 0; i < blades.size(); i++) {
            Blade blade = blades.get(i);
            Faults here = faults.at("blades").at(i);
            pipe.requireNarrowerAnchor(anchorCount, blade.diameter().metres(), "diameter", here);
            if (blade.soil() == null
                    && (testedCapacity == null || blades.stream().anyMatch(other -> other.soil() != null))) {
                here.missing("soil", "Give the soil of every blade, or testedCapacity and the soil of none.");
            }
            if (limits != null
                    && limits.lift() != null
                    && (blade.soil() == null || blade.soil().modulus() == null)) {
                here.missing(
                        "soil.modulus",
                        "The pipe's lift includes the anchors' own. Give the modulus, or leave out limits.lift.");
            }
            if (peat != null && blade.depth().metres() <= peat.underTrench()) {
                here.outOfRange(
                        "depth", "The blade lies in peat. Set it more than {} m below the trench.", peat.underTrench());
            }
            for (Blade other : blades.subList(0, i)) {
                if (Math.abs(other.depth().metres() - blade.depth().metres()) < FrozenAnchorInput.SAME_DEPTH) {
                    here.conflict(
                            "depth", "Two blades lie at one depth. Give a tier of flaps as one blade, with its area.");
                }
            }
        }
    }
}
