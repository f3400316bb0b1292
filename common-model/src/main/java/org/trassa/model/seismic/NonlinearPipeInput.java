package org.trassa.model.seismic;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Length;

/** A welded pipe as a yielding beam on yielding springs: STO 2.7.2 and 3.2.1.3. */
@AutoService(KindInput.class)
@Kind(
        name = "seismic.nonlinear-pipe",
        en = "Nonlinear finite-element analysis of a buried pipe",
        ru = "Нелинейный расчёт подземного трубопровода методом конечных элементов")
public record NonlinearPipeInput(
        @Field(en = "Pipe", ru = "Труба") BuriedPipe pipe,

        @Field(en = "Wall past yield", ru = "Работа стенки за пределом текучести") @Nullable
        WallHardening hardening,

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

        @Field(en = "Hazards", ru = "Сейсмические опасности")
        Hazards hazards,

        @Field(en = "Pattern of ground movement across the pipe", ru = "Форма поперечного смещения грунта") @Nullable
        Pattern transversePattern,

        @Field(en = "Strain limits", ru = "Допустимые деформации") @Nullable
        StrainLimits strainLimits)
        implements KindInput, PipeCase {

    /** How a transverse movement or a landslide is spread along the pipe. */
    public enum Pattern implements Choice {
        @Label(en = "Cosine, greatest in the middle", ru = "По косинусоиде с максимумом в середине")
        COSINE,
        @Label(en = "A block with sharp edges", ru = "Блок с резкими границами")
        BLOCK
    }

    @Override
    public void validate(Faults faults) {
        validatePipeCase(faults);
        StrainLimits.validate(strainLimits, pipe, faults);
        if (pipe.yieldStrain() == null) {
            faults.missing("pipe.yieldStrain", "Give the yield strain: the yield stress over the modulus.");
        }
        boolean across = hazards.transverse() != null || hazards.landslide() != null;
        if (!across && transversePattern != null) {
            faults.conflict("transversePattern", "This serves a transverse movement or a landslide. Leave it out.");
        }
        if (!across && hazards.longitudinal() == null && hazards.liquefaction() == null && hazards.fault() == null) {
            faults.missing(
                    "hazards",
                    "Give a ground movement, a liquefied zone or a fault. For waves alone use seismic.continuous-pipe.");
        }
        for (Hazard hazard : Hazard.values()) {
            if (hazard != Hazard.WAVE && hazards.has(hazard)) {
                Soil own = ownSoil(hazard);
                (own == null ? soil : own)
                        .validateForLateralSpring(
                                faults.at(own == null ? "soil" : "hazards." + hazard.word() + ".soil"));
            }
        }
    }

    /** The soil that a hazard brings with it, if any. */
    public @Nullable Soil ownSoil(Hazard hazard) {
        return switch (hazard) {
            case LONGITUDINAL ->
                hazards.longitudinal() == null ? null : hazards.longitudinal().soil();
            case TRANSVERSE ->
                hazards.transverse() == null ? null : hazards.transverse().soil();
            case LANDSLIDE ->
                hazards.landslide() == null ? null : hazards.landslide().soil();
            case FAULT -> hazards.fault() == null ? null : hazards.fault().soil();
            case WAVE -> hazards.wave() == null ? null : hazards.wave().soil();
            case LIQUEFACTION -> null;
        };
    }
}
