package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** What the pipe may suffer between the things that hold it down. */
public record SpanLimits(
        @Field(en = "Allowable bending stress", ru = "Допускаемое напряжение изгиба", min = "0.1 MPa", max = "2000 MPa")
        @Nullable
        Pressure bendingStress,

        @Field(en = "Allowable lift", ru = "Допускаемый подъём", min = "0.1 mm", max = "5 m") @Nullable
        Length lift)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (bendingStress == null && lift == null) {
            faults.missing("bendingStress", "Give bendingStress, lift or both, or leave out limits.");
        }
    }
}
