package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.quantity.Velocity;

/** The hazards that a stretch of pipe meets. A hazard's own soil replaces the case's soil and backfill there. */
public record Hazards(
        @Field(en = "Longitudinal ground movement", ru = "Продольное смещение грунта") @Nullable
        Longitudinal longitudinal,

        @Field(en = "Transverse ground movement", ru = "Поперечное смещение грунта") @Nullable
        Transverse transverse,

        @Field(en = "Landslide", ru = "Оползень") @Nullable Landslide landslide,

        @Field(en = "Liquefaction", ru = "Разжижение грунта") @Nullable
        Liquefaction liquefaction,

        @Field(en = "Fault", ru = "Разлом") @Nullable FaultCrossing fault,

        @Field(en = "Seismic waves", ru = "Сейсмические волны") @Nullable
        Wave wave) {

    public static final Hazards NONE = new Hazards(null, null, null, null, null, null);

    /** A block of ground that slides along the pipe: STO 3.1. */
    public record Longitudinal(
            @Field(en = "Ground displacement", ru = "Смещение грунта", min = "0 m", max = "50 m")
            Length displacement,

            @Field(en = "Length of the zone", ru = "Длина зоны", min = "1 m", max = "10 km")
            Length zoneLength,

            @Field(en = "Soil in the zone", ru = "Грунт в зоне") @Nullable
            Soil soil) {}

    /** Ground that moves across the pipe, most in the middle of the zone: STO 3.2. */
    public record Transverse(
            @Field(en = "Ground displacement", ru = "Смещение грунта", min = "0 m", max = "50 m")
            Length displacement,

            @Field(en = "Width of the zone, along the pipe", ru = "Ширина зоны вдоль трубы", min = "1 m", max = "10 km")
            Length zoneWidth,

            @Field(en = "Soil in the zone", ru = "Грунт в зоне") @Nullable
            Soil soil) {}

    /** A slide whose movement is known: STO 3.3.3. */
    public record Landslide(
            @Field(en = "Ground displacement", ru = "Смещение грунта", min = "0 m", max = "50 m")
            Length displacement,

            @Field(en = "Length of pipe in the slide", ru = "Длина трубы в теле оползня", min = "1 m", max = "10 km")
            Length zoneLength,

            @Field(
                    en = "Angle between the movement and the pipe",
                    ru = "Угол между направлением смещения и трубой",
                    min = "0 deg",
                    max = "90 deg")
            Angle movementAngle,

            @Field(en = "Soil of the slide", ru = "Грунт оползня") @Nullable
            Soil soil) {}

    /** A stretch of liquefied soil: STO 4.1. */
    public record Liquefaction(
            @Field(en = "Length of pipe free to rise", ru = "Длина всплывающего участка", min = "0.5 m", max = "10 km")
            Length zoneLength,

            @Field(
                    en = "Unit weight of the saturated soil",
                    ru = "Удельный вес водонасыщенного грунта",
                    min = "9 kN/m3",
                    max = "30 kN/m3")
            UnitWeight saturatedUnitWeight,

            @Field(
                    en = "Unit weight of what always fills the pipe",
                    ru = "Удельный вес постоянного заполнения трубы",
                    min = "0 kN/m3",
                    max = "25 kN/m3")
            @Nullable
            UnitWeight contentUnitWeight,

            @Field(
                    en = "Weight of ballast, submerged in the soil",
                    ru = "Вес балласта во взвешенном в грунте состоянии",
                    min = "0 kN/m",
                    max = "1000 kN/m")
            @Nullable
            LineLoad ballast,

            @Field(en = "Overburden to be counted", ru = "Учитываемое давление грунта сверху") @Nullable
            Overburden overburden) {}

    /** The last term of (4.1). */
    public record Overburden(
            @Field(
                    en = "Vertical earth pressure on the pipe",
                    ru = "Вертикальное давление грунта на трубу",
                    min = "0 kPa",
                    max = "1000 kPa")
            Pressure verticalPressure,

            @Field(en = "Height of water above the pipe", ru = "Высота воды над трубой", min = "0 m", max = "50 m")
            Length waterHeight)
            implements Validated {

        /** In kN/m3. */
        public static final double WATER_UNIT_WEIGHT = 9.81;

        @Override
        public void validate(Faults faults) {
            double water = WATER_UNIT_WEIGHT * waterHeight.metres();
            if (verticalPressure.kilopascals() < water * (1 - 1e-9)) {
                faults.outOfRange(
                        "verticalPressure", "This is the total pressure, so it is at least the water's {} kPa.", water);
            }
        }
    }

    /** Passing waves: STO 6. The five fields after the type are a short form of the case's {@link Site}. */
    public record Wave(
            @Field(en = "Type", ru = "Тип волн") WaveType type,

            @Field(
                    en = "Peak acceleration of bedrock",
                    ru = "Пиковое ускорение скального основания",
                    min = "0.001 g",
                    max = "2 g")
            @Nullable
            Acceleration bedrockAcceleration,

            @Field(en = "Soil class", ru = "Класс грунта") @Nullable
            SiteClass siteClass,

            @Field(en = "Ground, for table 2.5.5", ru = "Грунт по табл. 2.5.5")
            Site.@Nullable Ground ground,

            @Field(en = "Moment magnitude", ru = "Моментная магнитуда", min = "6.5", max = "8.5") @Nullable
            Double magnitude,

            @Field(en = "Distance to the source", ru = "Расстояние до очага", min = "0 km", max = "100 km") @Nullable
            Length distance,

            @Field(en = "Propagation velocity", ru = "Скорость распространения", min = "50 m/s", max = "10 km/s")
            @Nullable
            Velocity propagationVelocity,

            @Field(
                    en = "Angle of incidence of shear waves, from the vertical",
                    ru = "Угол падения поперечных волн к вертикали",
                    min = "1 deg",
                    max = "90 deg")
            @Nullable
            Angle incidenceAngle,

            @Field(en = "Apparent wavelength", ru = "Кажущаяся длина волны", min = "10 m", max = "20 km") @Nullable
            Length wavelength,

            @Field(en = "Soil along the pipe", ru = "Грунт вдоль трубы") @Nullable
            Soil soil)
            implements Validated {

        /** Whether any field of the short form is given. */
        public boolean describesSite() {
            return bedrockAcceleration != null
                    || siteClass != null
                    || ground != null
                    || magnitude != null
                    || distance != null;
        }

        /** The site that the short form stands for. */
        public Site asSite() {
            return new Site(siteClass, null, null, bedrockAcceleration, null, ground, magnitude, distance);
        }

        @Override
        public void validate(Faults faults) {
            if (type == WaveType.RAYLEIGH && incidenceAngle != null) {
                faults.conflict("incidenceAngle", "Rayleigh waves run along the surface. Leave the angle out.");
            }
        }
    }

    /** Shear waves govern within five focal depths of the epicentre, Rayleigh waves beyond: STO 6.1.2. */
    public enum WaveType implements Choice {
        @Label(en = "Shear waves", ru = "Поперечные волны")
        SHEAR,
        @Label(en = "Rayleigh waves", ru = "Волны Рэлея")
        RAYLEIGH
    }

    public boolean has(Hazard hazard) {
        return switch (hazard) {
            case LONGITUDINAL -> longitudinal != null;
            case TRANSVERSE -> transverse != null;
            case LANDSLIDE -> landslide != null;
            case LIQUEFACTION -> liquefaction != null;
            case FAULT -> fault != null;
            case WAVE -> wave != null;
        };
    }

    /** Whether some hazard's own soil stands in for the case's backfill along the pipe. */
    public boolean anyReplacesBackfill() {
        return (longitudinal != null && longitudinal.soil() != null)
                || (landslide != null && landslide.soil() != null)
                || (fault != null && fault.soil() != null && fault.backfill() == null)
                || (wave != null && wave.soil() != null);
    }

    public Hazards with(Liquefaction other) {
        return new Hazards(longitudinal, transverse, landslide, other, fault, wave);
    }

    public Hazards with(FaultCrossing other) {
        return new Hazards(longitudinal, transverse, landslide, liquefaction, other, wave);
    }
}
