package org.trassa.model.seismic;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;

/** A welded pipe, whose joints are as strong as its wall, under any of the seismic hazards. */
@AutoService(KindInput.class)
@Kind(
        name = "seismic.continuous-pipe",
        en = "Continuous buried pipe in an earthquake",
        ru = "Непрерывный подземный трубопровод при землетрясении")
public record ContinuousPipeInput(
        @Field(en = "Pipe", ru = "Труба") BuriedPipe pipe,

        @Field(en = "Importance class", ru = "Класс трубопровода")
        ImportanceClass importanceClass,

        @Field(en = "Operation", ru = "Условия эксплуатации")
        Operation operation,

        @Field(en = "Depth to the pipe's axis", ru = "Глубина до оси трубы", min = "0.05 m", max = "50 m")
        Length axisDepth,

        @Field(en = "Native soil", ru = "Грунт естественного залегания")
        Soil soil,

        @Field(en = "Backfill", ru = "Грунт засыпки") @Nullable
        Soil backfill,

        @Field(
                en = "Friction factor of the pipe's surface",
                ru = "Коэффициент трения поверхности трубы",
                min = "0.1",
                max = "1")
        @Nullable
        Double frictionFactor,

        @Field(en = "Site", ru = "Площадка") @Nullable Site site,

        @Field(en = "Hazards", ru = "Сейсмические опасности") @Nullable
        Hazards hazards,

        @Field(en = "Strain limits", ru = "Допустимые деформации") @Nullable
        StrainLimits strainLimits)
        implements KindInput, PipeCase {

    @Override
    public void validate(Faults faults) {
        validatePipeCase(faults);
        StrainLimits.validate(strainLimits, pipe, faults);
        Hazards given = givenHazards();
        if (pipe.yieldStrain() == null && importanceClass != ImportanceClass.IV) {
            if (given.fault() != null) {
                faults.missing(
                        "pipe.yieldStrain",
                        "A fault crossing needs the yield strain for (5.14): the yield stress over the modulus.");
            } else if (!pipe.ofPolyethylene()) {
                faults.missing(
                        "pipe.yieldStrain",
                        "The closed forms hold for an elastic wall. Give the yield strain, so that this can be checked.");
            }
        }
        if (given.transverse() != null) {
            validateSoilAcross(given.transverse().soil(), "hazards.transverse.soil", faults);
        }
        if (given.landslide() != null && given.landslide().movementAngle().degrees() > 0) {
            validateSoilAcross(given.landslide().soil(), "hazards.landslide.soil", faults);
        }
    }

    private void validateSoilAcross(@Nullable Soil own, String path, Faults faults) {
        (own == null ? soil : own).validateForLateralSpring(faults.at(own == null ? "soil" : path));
    }
}
