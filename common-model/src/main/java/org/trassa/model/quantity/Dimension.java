package org.trassa.model.quantity;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;

/** What a quantity measures: its record type, the unit it is held in, and the units to suggest. */
public enum Dimension {
    LENGTH(Length.class, Length::new, "a length", "m", "mm cm m km"),
    AREA(Area.class, Area::new, "an area", "m2", "mm2 cm2 m2"),
    VOLUME(Volume.class, Volume::new, "a volume or section modulus", "m3", "mm3 cm3 m3 l"),
    SECOND_MOMENT(SecondMoment.class, SecondMoment::new, "a second moment of area", "m4", "mm4 cm4 m4"),
    FORCE(Force.class, Force::new, "a force", "kN", "N kN MN kgf tf"),
    LINE_LOAD(LineLoad.class, LineLoad::new, "a force per length", "kN/m", "N/m kN/m kgf/m tf/m"),
    PRESSURE(
            Pressure.class,
            Pressure::new,
            "a pressure, stress or modulus",
            "kPa",
            "Pa kPa MPa GPa bar kN/m2 kgf/cm2 tf/m2"),
    MOMENT(Moment.class, Moment::new, "a moment", "kN*m", "N*m kN*m kgf*m tf*m"),
    BENDING_STIFFNESS(
            BendingStiffness.class, BendingStiffness::new, "a bending stiffness", "kN*m2", "N*m2 kN*m2 kgf*cm2 tf*m2"),
    UNIT_WEIGHT(
            UnitWeight.class, UnitWeight::new, "a unit weight or subgrade modulus", "kN/m3", "N/m3 kN/m3 kgf/m3 tf/m3"),
    PROPORTIONALITY(
            Proportionality.class, Proportionality::new, "a soil proportionality factor", "kN/m4", "kN/m4 MN/m4 tf/m4"),
    DENSITY(Density.class, Density::new, "a density", "kg/m3", "kg/m3 t/m3 g/cm3"),
    MASS(Mass.class, Mass::new, "a mass", "kg", "kg t"),
    TEMPERATURE(Temperature.class, Temperature::new, "a temperature", "degC", "degC °C K"),
    TEMPERATURE_CHANGE(TemperatureChange.class, TemperatureChange::new, "a temperature difference", "K", "K degC"),
    THERMAL_EXPANSION(
            ThermalExpansion.class, ThermalExpansion::new, "a coefficient of thermal expansion", "1/K", "1/K 1/degC"),
    ANGLE(Angle.class, Angle::new, "an angle", "deg", "deg ° rad"),
    ACCELERATION(Acceleration.class, Acceleration::new, "an acceleration", "m/s2", "g m/s2 cm/s2"),
    VELOCITY(Velocity.class, Velocity::new, "a velocity or rate", "m/s", "m/s cm/s km/s m/day m/year"),
    TIME_SPAN(TimeSpan.class, TimeSpan::new, "a time", "s", "s min h day year"),
    COMPRESSIBILITY(Compressibility.class, Compressibility::new, "a compressibility", "1/kPa", "1/kPa 1/MPa cm2/kgf"),
    DIFFUSIVITY(
            Diffusivity.class,
            Diffusivity::new,
            "a coefficient of consolidation",
            "m2/s",
            "m2/s cm2/s m2/day m2/year cm2/year");

    private static final int REMEMBERED_SPELLINGS = 256;
    private static final double KELVINS_AT_ZERO_CELSIUS = 273.15;

    private final Class<? extends Quantity> type;
    private final String noun;
    private final String baseUnit;
    private final String usualUnits;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference holds no state.
    private final DoubleFunction<Quantity> factory;

    @SuppressWarnings("ImmutableEnumChecker") // A cache, invisible to callers.
    private final Map<String, Scale> spellings = new ConcurrentHashMap<>();

    Dimension(
            Class<? extends Quantity> type,
            DoubleFunction<Quantity> factory,
            String noun,
            String baseUnit,
            String usualUnits) {
        this.type = type;
        this.factory = factory;
        this.noun = noun;
        this.baseUnit = baseUnit;
        this.usualUnits = usualUnits;
    }

    public static Dimension of(Class<?> type) {
        for (Dimension dimension : values()) {
            if (dimension.type == type) {
                return dimension;
            }
        }
        throw new IllegalArgumentException(type + " is not a quantity");
    }

    /** The dimension in words, with its article: "a length". */
    public String noun() {
        return noun;
    }

    public String baseUnit() {
        return baseUnit;
    }

    /** The units that messages and forms offer. Any other product of known symbols is accepted too. */
    public List<String> usualUnits() {
        return List.of(usualUnits.split(" "));
    }

    /** The quantity of this dimension with the given magnitude in the base unit. */
    public Quantity quantity(double magnitude) {
        return factory.apply(magnitude);
    }

    /** Reads "1420 mm" or "1,42 м" and returns the magnitude in the base unit. */
    public double parse(String text) {
        WrittenQuantity written = WrittenQuantity.split(text);
        if (written.unit().isEmpty()) {
            throw new QuantityException(QuantityException.Reason.MISSING_UNIT, "The unit is missing. " + advice());
        }
        double magnitude = convert(written.number(), written.unit());
        if (!Double.isFinite(magnitude)) {
            throw new QuantityException(
                    QuantityException.Reason.NOT_A_NUMBER, "The number is too large. Give a finite one.");
        }
        return magnitude;
    }

    /** Converts a number in the given unit to the base unit. */
    public double convert(double number, String unit) {
        Scale scale = spellings.get(unit);
        if (scale == null) {
            scale = resolve(unit);
            if (spellings.size() < REMEMBERED_SPELLINGS) {
                spellings.put(unit, scale);
            }
        }
        double magnitude = number * scale.multiplier() / scale.divisor();
        return this == TEMPERATURE && UnitSymbols.isKelvin(unit) ? magnitude - KELVINS_AT_ZERO_CELSIUS : magnitude;
    }

    /** A unit with its symbols in their proper letter case and no full stop after it: "MPA" is MPa, "мм." is мм. */
    public static String respelt(String unit) {
        return UnitSymbols.respelt(unit.endsWith(".") ? unit.substring(0, unit.length() - 1) : unit);
    }

    /** How to write a quantity of this dimension. */
    public String advice() {
        return "Give " + noun + " as text with one of the units " + String.join(", ", usualUnits()) + ".";
    }

    private Scale resolve(String unit) {
        if (this == ACCELERATION && unit.equals("g")) {
            return new Scale(Acceleration.GRAVITY, 1, 0);
        }
        Scale base = UnitSymbols.parse(baseUnit).orElseThrow();
        return UnitSymbols.parse(unit)
                .map(given -> given.times(base, -1))
                .filter(ratio -> ratio.exponents() == 0)
                .orElseThrow(() -> new QuantityException(
                        QuantityException.Reason.WRONG_UNIT, "The unit does not fit. " + advice()));
    }
}
