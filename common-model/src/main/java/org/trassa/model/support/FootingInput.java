package org.trassa.model.support;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Moment;
import org.trassa.model.quantity.Pressure;

/** A footing under service forces at its base, or under design forces at its top. */
@AutoService(KindInput.class)
@Kind(name = "support.footing", en = "Footing of a support", ru = "Отдельный фундамент опоры")
public record FootingInput(
        @Field(
                en = "Length of the base, along the route",
                ru = "Длина подошвы вдоль трассы",
                min = "0.1 m",
                max = "30 m")
        @Nullable
        Length length,

        @Field(
                en = "Width of the base, across the route",
                ru = "Ширина подошвы поперёк трассы",
                min = "0.1 m",
                max = "30 m")
        @Nullable
        Length width,

        @Field(
                en = "Design resistance of the soil",
                ru = "Расчётное сопротивление грунта",
                min = "5 kPa",
                max = "20 MPa")
        Pressure soilResistance,

        @Field(
                en = "Service forces at the base, own weight included",
                ru = "Нормативные нагрузки по подошве с собственным весом")
        @Nullable
        ServiceLoads serviceLoads,

        @Field(en = "Design forces at the top", ru = "Расчётные нагрузки на обрез") @Nullable
        DesignForces loads,

        @Field(en = "Further combinations at the top", ru = "Другие сочетания на обрезе", minItems = 0, maxItems = 40)
        @Nullable
        List<DesignForces> moreLoads,

        @Field(en = "Body of the footing", ru = "Тело фундамента") @Nullable
        FootingBody body,

        @Field(en = "Deformation of the ground", ru = "Деформации основания") @Nullable
        FootingGround ground,

        @Field(
                en = "Module in which to find the least size",
                ru = "Модуль для подбора наименьших размеров",
                min = "0.1 m",
                max = "1 m")
        @Nullable
        Length sizeModule,

        @Field(en = "Mean load factor", ru = "Средний коэффициент надёжности по нагрузке", min = "1", max = "1.5")
        @Nullable
        Double meanLoadFactor)
        implements KindInput {

    /** The forces of 5.19. A moment bears the name of the plane it acts in, and is zero if left out. */
    public record ServiceLoads(
            @Field(
                    en = "Vertical force, positive downward",
                    ru = "Вертикальная сила, положительна вниз",
                    min = "0.001 kN",
                    max = "100 MN")
            Force axial,

            @Field(
                    en = "Moment in the plane of the length",
                    ru = "Момент в плоскости длины",
                    min = "-100 MN*m",
                    max = "100 MN*m")
            @Nullable
            Moment momentX,

            @Field(
                    en = "Moment in the plane of the width",
                    ru = "Момент в плоскости ширины",
                    min = "-100 MN*m",
                    max = "100 MN*m")
            @Nullable
            Moment momentY) {}

    public Footing footing() {
        return new Footing(length, width, soilResistance, body, ground, sizeModule, meanLoadFactor);
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("serviceLoads", serviceLoads, "loads", loads);
        if (loads != null) {
            footing().validate(faults);
            return;
        }
        footing().validateSize(faults);
        if (moreLoads != null) {
            faults.conflict("moreLoads", "Further combinations go with loads. Give loads in place of serviceLoads.");
        }
        if (body != null && (body.weight() != null || body.depth() != null)) {
            faults.conflict(
                    body.weight() != null ? "body.weight" : "body.depth",
                    "serviceLoads already hold the footing's weight. Remove this field.");
        }
        boolean stepped = body != null && body.steps() != null;
        if (body != null && !stepped) {
            faults.missing(
                    "body.steps", "With serviceLoads the body serves for the step moments only. Give its steps.");
        } else if (stepped && meanLoadFactor == null) {
            faults.missing("meanLoadFactor", "Step moments need design forces. Give meanLoadFactor.");
        } else if (!stepped && meanLoadFactor != null) {
            faults.conflict(
                    "meanLoadFactor",
                    "With serviceLoads it serves for the step moments only. Give body.steps, or remove it.");
        }
    }
}
