package org.trassa.model.support;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Pressure;

/** What one pipe puts on its fixed bearing besides friction (4.22). The far side repeats the near unless it is given. */
public record PipeAnchorage(
        @Field(en = "Compensator's force", ru = "Нормативное усилие компенсатора", min = "0 kN", max = "5 MN")
        Force compensatorForce,

        @Field(
                en = "Compensator's force on the far side",
                ru = "Усилие компенсатора с другой стороны",
                min = "0 kN",
                max = "5 MN")
        @Nullable
        Force farCompensatorForce,

        @Field(
                en = "Area of unbalanced pressure, for a gland or bellows",
                ru = "Площадь неуравновешенного давления при сальниковом или линзовом компенсаторе",
                min = "0 m2",
                max = "15 m2")
        @Nullable
        Area thrustArea,

        @Field(
                en = "That area on the far side; zero behind a closed valve",
                ru = "То же с другой стороны; за закрытой задвижкой — ноль",
                min = "0 m2",
                max = "15 m2")
        @Nullable
        Area farThrustArea,

        @Field(en = "Working pressure", ru = "Рабочее давление", min = "0 MPa", max = "50 MPa") @Nullable
        Pressure pressure,

        @Field(en = "Test pressure", ru = "Пробное давление", min = "0 MPa", max = "75 MPa") @Nullable
        Pressure testPressure)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (thrustArea != null && pressure == null) {
            faults.missing("pressure", "A thrust area needs the working pressure.");
        }
        if (thrustArea == null && (pressure != null || testPressure != null || farThrustArea != null)) {
            faults.missing(
                    "thrustArea",
                    "Pressure acts on the support only through a thrust area. Give it, or leave out the pressures for a bent compensator.");
        }
    }
}
