package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;

/** Limits in the place of those of STO 2.8.2. Strains are fractions, not per cent. */
public record StrainLimits(
        @Field(en = "In tension", ru = "При растяжении", min = "0.0001", max = "0.5") @Nullable
        Double tension,

        @Field(en = "In compression", ru = "При сжатии", min = "0.0001", max = "0.5") @Nullable
        Double compression,

        @Field(en = "In compression under waves", ru = "При сжатии от сейсмических волн", min = "0.00005", max = "0.5")
        @Nullable
        Double waveCompression,

        @Field(en = "A critical part, which must stay elastic", ru = "Критический участок, работающий только упруго")
        @Nullable
        Boolean keepElastic) {

    public static final StrainLimits NOT_GIVEN = new StrainLimits(null, null, null, null);

    /** Adds the faults of a case's {@code strainLimits} beside its {@code pipe}; paths are from the input's root. */
    public static void validate(@Nullable StrainLimits given, BuriedPipe pipe, Faults faults) {
        StrainLimits limits = given == null ? NOT_GIVEN : given;
        if (!pipe.ofPolyethylene()) {
            BuriedPipe.require(limits.tension(), "strainLimits.tension", faults);
            BuriedPipe.require(limits.compression(), "strainLimits.compression", faults);
        }
        if (Boolean.TRUE.equals(limits.keepElastic()) && pipe.yieldStrain() == null) {
            faults.missing("pipe.yieldStrain", "keepElastic limits the strain to the yield strain. Give it.");
        }
    }
}
