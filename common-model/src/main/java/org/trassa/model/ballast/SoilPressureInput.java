package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Compressibility;
import org.trassa.model.quantity.Diffusivity;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.TimeSpan;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.quantity.Velocity;

/** A round pipe in a wide trench or a fill of saturated soil. Depths are from the ground surface. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.soil-pressure",
        en = "Pressure of saturated soil on a buried pipe",
        ru = "Давление водонасыщенного грунта на трубопровод")
public record SoilPressureInput(
        @Field(en = "Pipe", ru = "Труба") Ring pipe,

        @Field(en = "Depth of the pipe's axis", ru = "Глубина заложения оси трубы", above = "0 m", max = "1000 m")
        Length axisDepth,

        @Field(en = "Depth of the water table", ru = "Глубина уровня грунтовых вод", min = "0 m", max = "1000 m")
        Length waterDepth,

        @Field(en = "Soil", ru = "Грунт") Soil soil,

        @Field(en = "Excess head at the axis", ru = "Избыточный напор на уровне оси", min = "0 m", max = "2000 m")
        @Nullable
        Length excessHead,

        @Field(en = "Consolidation of the fill", ru = "Консолидация намытой толщи") @Nullable
        Consolidation consolidation,

        @Field(en = "Coefficients read from fig. 3", ru = "Коэффициенты по графикам рис. 3") @Nullable
        Chart chart,

        @Field(en = "Contact of soil and pipe", ru = "Контакт грунта с трубой") @Nullable
        Contact contact,

        @Field(en = "Trench", ru = "Траншея") @Nullable Trench trench,

        @Field(en = "Limits for the wall", ru = "Предельные значения для стенки") @Nullable
        WallLimits limits)
        implements KindInput {

    /** The pipe's cross-section. */
    public record Ring(
            @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "20 mm", max = "20 m")
            Length outerDiameter,

            @Field(en = "Wall thickness", ru = "Толщина стенки", min = "0.5 mm", max = "3 m")
            Length wallThickness,

            @Field(en = "Elastic modulus", ru = "Модуль упругости", min = "10 MPa", max = "1000 GPa")
            Pressure elasticModulus,

            @Field(en = "Poisson's ratio", ru = "Коэффициент Пуассона", min = "0", max = "0.5")
            double poissonRatio)
            implements Validated {
        public double outerRadius() {
            return outerDiameter.metres() / 2;
        }

        @Override
        public void validate(Faults faults) {
            if (wallThickness.metres() >= outerRadius()) {
                faults.outOfRange("wallThickness", "The wall must be thinner than the radius, {} m.", outerRadius());
            }
        }
    }

    /** The uniform soil round the pipe. */
    public record Soil(
            @Field(
                    en = "Unit weight of the particles",
                    ru = "Удельный вес частиц грунта",
                    min = "10 kN/m3",
                    max = "60 kN/m3")
            UnitWeight particleUnitWeight,

            @Field(en = "Porosity", ru = "Пористость", min = "0.01", max = "0.95")
            double porosity,

            @Field(en = "Moisture above the water table", ru = "Влажность выше уровня воды", min = "0", max = "15")
            @Nullable
            Double moisture,

            @Field(
                    en = "Lateral pressure coefficient of the skeleton",
                    ru = "Коэффициент бокового давления скелета",
                    min = "0",
                    max = "1")
            double lateralCoefficient,

            @Field(en = "Deformation modulus", ru = "Модуль деформации", min = "1 kPa", max = "10 GPa")
            Pressure modulus) {}

    /** A fill placed at a steady rate on a watertight base, which drains upward only. */
    public record Consolidation(
            @Field(en = "Time taken to place the fill", ru = "Продолжительность намыва", min = "1 h", max = "200 year")
            TimeSpan fillingTime,

            @Field(
                    en = "Time since the filling ended",
                    ru = "Время после окончания намыва",
                    min = "0 s",
                    max = "500 year")
            TimeSpan restTime,

            @Field(en = "Depth of the watertight base", ru = "Глубина водоупора", above = "0 m", max = "1000 m")
            @Nullable
            Length baseDepth,

            @Field(
                    en = "Coefficient of consolidation",
                    ru = "Коэффициент консолидации",
                    min = "1e-12 m2/s",
                    max = "100 m2/s")
            @Nullable
            Diffusivity coefficient,

            @Field(en = "Permeability", ru = "Коэффициент фильтрации", min = "1e-14 m/s", max = "0.01 m/s") @Nullable
            Velocity permeability,

            @Field(
                    en = "Compressibility: fall of void ratio per pressure",
                    ru = "Коэффициент уплотнения",
                    min = "0.001 1/MPa",
                    max = "100 1/MPa")
            @Nullable
            Compressibility compressibility)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.exactlyOne("coefficient", coefficient, "permeability", permeability);
            if (coefficient != null && compressibility != null) {
                faults.conflict("compressibility", "The coefficient already holds the compressibility. Leave one out.");
            } else if (coefficient == null && permeability != null && compressibility == null) {
                faults.missing("compressibility", "Give the compressibility beside the permeability.");
            }
        }
    }

    /** The three coefficients of (15). */
    public record Chart(
            @Field(
                    en = "Second harmonic of pressure",
                    ru = "Вторая гармоника нормального давления",
                    min = "-5",
                    max = "5")
            double p2,

            @Field(en = "Second harmonic of shear", ru = "Вторая гармоника касательной нагрузки", min = "-5", max = "5")
            double t2,

            @Field(en = "Third harmonic", ru = "Третья гармоника", min = "-5", max = "5")
            double p3) {}

    /** Whether the soil can slide round the pipe. */
    public enum Contact implements Choice {
        @Label(en = "Full bond", ru = "Полное сцепление")
        BOND,
        @Label(en = "Full slip", ru = "Полное проскальзывание")
        SLIP
    }

    /** The trench, for formula (1). */
    public record Trench(
            @Field(en = "Width", ru = "Ширина", above = "0 m", max = "5 km")
            Length width,

            @Field(
                    en = "Friction angle of the backfill",
                    ru = "Угол внутреннего трения засыпки",
                    min = "0 deg",
                    max = "60 deg")
            Angle frictionAngle) {}

    /** What the wall may take. The paper sets no limits; stresses are those of an uncracked, uniform wall. */
    public record WallLimits(
            @Field(en = "Compressive stress", ru = "Сжимающее напряжение", above = "0 MPa", max = "2000 MPa") @Nullable
            Pressure compressiveStress,

            @Field(en = "Tensile stress", ru = "Растягивающее напряжение", min = "0 MPa", max = "2000 MPa") @Nullable
            Pressure tensileStress,

            @Field(
                    en = "Relative change of diameter",
                    ru = "Относительное изменение диаметра",
                    above = "0",
                    max = "0.2")
            @Nullable
            Double deflection) {}

    @Override
    public void validate(Faults faults) {
        if (axisDepth.metres() < pipe.outerRadius()) {
            faults.outOfRange(
                    "axisDepth",
                    "The pipe stands out of the ground. Lay its axis at least {} m deep.",
                    pipe.outerRadius());
        }
        if (waterDepth.metres() > 0 && soil.moisture() == null) {
            faults.missing("soil.moisture", "Give the moisture of the soil above the water table; it adds weight.");
        }
        if (excessHead != null && excessHead.metres() > 0 && waterDepth.metres() > axisDepth.metres()) {
            faults.conflict(
                    "excessHead", "Soil above the water table has no excess head. Leave it out, or mend waterDepth.");
        }
        if (chart != null && contact != null) {
            faults.conflict(
                    "contact", "The contact matters to the elastic solution only. Give chart or contact, not both.");
        }
        if (consolidation != null) {
            validateFill(consolidation, faults);
        }
    }

    private void validateFill(Consolidation fill, Faults faults) {
        if (excessHead != null) {
            faults.conflict("consolidation", "Give excessHead or consolidation, not both.");
        } else if (waterDepth.metres() > 0) {
            faults.conflict(
                    "consolidation",
                    "The solution is for a fill under water up to its surface. Set waterDepth to 0 m, or give excessHead.");
        }
        Length base = fill.baseDepth();
        if (base != null && base.metres() < axisDepth.metres()) {
            faults.outOfRange(
                    "consolidation.baseDepth",
                    "The pipe must lie in the fill. Give a base at least {} m deep.",
                    axisDepth.metres());
        }
    }
}
