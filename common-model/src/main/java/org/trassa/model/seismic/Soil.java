package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;

/** A native soil or a backfill, as the springs of STO 2.9 need it. */
public record Soil(
        @Field(en = "Type", ru = "Вид грунта") Type type,

        @Field(en = "Cohesion", ru = "Удельное сцепление", min = "0 kPa", max = "450 kPa")
        Pressure cohesion,

        @Field(en = "Friction angle", ru = "Угол внутреннего трения", min = "0 deg", max = "45 deg")
        Angle frictionAngle,

        @Field(en = "Effective unit weight", ru = "Эффективный удельный вес", min = "1 kN/m3", max = "30 kN/m3")
        UnitWeight unitWeight,

        @Field(en = "Total unit weight", ru = "Полный удельный вес", min = "1 kN/m3", max = "30 kN/m3") @Nullable
        UnitWeight totalUnitWeight,

        @Field(
                en = "Earth pressure coefficient at rest",
                ru = "Коэффициент бокового давления",
                min = "0.25",
                max = "1.5")
        @Nullable
        Double earthPressureCoefficient)
        implements Validated {

    /** The type sets the displacements at which the springs yield. */
    public enum Type implements Choice {
        @Label(en = "Dense sand", ru = "Плотный песок")
        DENSE_SAND,
        @Label(en = "Loose sand", ru = "Рыхлый песок")
        LOOSE_SAND,
        @Label(en = "Stiff clay", ru = "Жёсткая глина")
        STIFF_CLAY,
        @Label(en = "Soft clay", ru = "Мягкая глина")
        SOFT_CLAY
    }

    @Override
    public void validate(Faults faults) {
        if (cohesion.kilopascals() < 0.1 && frictionAngle.degrees() < 1) {
            faults.outOfRange("frictionAngle", "The soil has no strength. Give it cohesion, a friction angle or both.");
        }
        if (totalUnitWeight != null && totalUnitWeight.magnitude() < unitWeight.magnitude()) {
            faults.outOfRange(
                    "totalUnitWeight",
                    "The total unit weight is less than the effective one. Give at least {} kN/m3.",
                    unitWeight.magnitude());
        }
    }

    /** The rule for a soil that the lateral spring is taken in. */
    public void validateForLateralSpring(Faults faults) {
        if (frictionAngle.degrees() > 0 && frictionAngle.degrees() < 20 - 1e-9) {
            faults.outOfRange(
                    "frictionAngle",
                    "STO table B2 has no row for {} deg. Give 20 to 45 deg, or 0 deg with the undrained strength as cohesion.",
                    frictionAngle.degrees());
        }
    }
}
