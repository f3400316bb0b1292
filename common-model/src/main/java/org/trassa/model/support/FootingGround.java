package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** What the settlement and the tilt of a footing are found from, and their limits if the process is stricter than 5.18. */
public record FootingGround(
        @Field(en = "Modulus of deformation", ru = "Модуль деформации", min = "1 MPa", max = "10 GPa")
        Pressure modulus,

        @Field(en = "Poisson's ratio", ru = "Коэффициент Пуассона", min = "0", max = "0.5")
        double poissonRatio,

        @Field(en = "The next footing", ru = "Соседний фундамент") @Nullable
        Neighbour neighbour,

        @Field(en = "Limit of the settlement", ru = "Предельная осадка", min = "1 mm", max = "15 cm") @Nullable
        Length settlementLimit,

        @Field(en = "Limit of the tilt", ru = "Предельный крен", min = "0.0001", max = "0.002") @Nullable
        Double tiltLimit) {

    /** The footing against which the difference in settlement is checked. */
    public record Neighbour(
            @Field(en = "Distance", ru = "Расстояние", min = "0.5 m", max = "100 m")
            Length distance,

            @Field(en = "Its settlement", ru = "Его осадка", min = "0 m", max = "1 m")
            Length settlement,

            @Field(
                    en = "Limit of the relative difference",
                    ru = "Предельная относительная разность осадок",
                    min = "0.0001",
                    max = "0.002")
            @Nullable
            Double limit) {}
}
