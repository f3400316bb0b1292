package org.trassa.model.seismic;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;

/** A pipe of segments, whose joints take up the ground's movement, under any of the seismic hazards. */
@AutoService(KindInput.class)
@Kind(
        name = "seismic.segmented-pipe",
        en = "Segmented buried pipe in an earthquake",
        ru = "Сегментированный подземный трубопровод при землетрясении")
public record SegmentedPipeInput(
        @Field(en = "Pipe", ru = "Труба") BuriedPipe pipe,

        @Field(en = "Length of a segment", ru = "Длина сегмента", min = "0.5 m", max = "50 m")
        Length segmentLength,

        @Field(
                en = "Movement that a joint takes, either way",
                ru = "Поглощающая способность соединения в каждую сторону",
                min = "1 mm",
                max = "20 m")
        @Nullable
        Length jointCapacity,

        @Field(
                en = "Rotation that a joint takes",
                ru = "Допустимый угол поворота в соединении",
                min = "0.01 deg",
                max = "45 deg")
        @Nullable
        Angle jointRotationCapacity,

        @Field(
                en = "Chained joints in a zone that slides along the pipe",
                ru = "Каскадные соединения в зоне продольного смещения")
        @Nullable
        Chain chain,

        @Field(
                en = "Joints that share a fault's offset",
                ru = "Число соединений, воспринимающих смещение разлома",
                min = "1",
                max = "200")
        @Nullable
        Integer faultJoints,

        @Field(
                en = "How far the pipe can rise in liquefied soil",
                ru = "Возможная высота всплытия трубы",
                min = "0 m",
                max = "50 m")
        @Nullable
        Length buoyantRise,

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
        Hazards hazards)
        implements KindInput, PipeCase {

    /** Joints with stops, each of which pulls the next one open: STO 3.1.2.3. */
    public record Chain(
            @Field(
                    en = "Chained joints at each end of the zone",
                    ru = "Число каскадных соединений у каждого конца зоны",
                    min = "1",
                    max = "1000")
            int jointsPerEnd,

            @Field(
                    en = "Further joints beyond each end",
                    ru = "Число соединений за каждой границей зоны",
                    min = "0",
                    max = "100")
            int jointsOutsideZone,

            @Field(en = "Strength of a joint's stop", ru = "Несущая способность упора", min = "0.1 kN", max = "1000 MN")
            Force stopStrength) {}

    @Override
    public void validate(Faults faults) {
        validatePipeCase(faults);
        Hazards given = givenHazards();
        if (jointCapacity == null && (jointRotationCapacity != null || chain != null)) {
            faults.missing(
                    "jointCapacity",
                    "Joints cannot be checked without it. Give it, or leave out chain and jointRotationCapacity to learn what is needed.");
        }
        if (chain != null && given.longitudinal() == null && given.landslide() == null) {
            faults.conflict(
                    "chain",
                    "Chained joints serve longitudinal ground movement or a landslide. Give one, or leave this out.");
        }
        if (chain != null && pipe.yieldStrain() == null) {
            faults.missing(
                    "pipe.yieldStrain", "The force on the stops must not yield the pipe. Give the yield strain.");
        }
        if (faultJoints != null && given.fault() == null) {
            faults.conflict("faultJoints", "The case has no fault. Give hazards.fault, or leave this out.");
        }
        if (buoyantRise != null && given.liquefaction() == null) {
            faults.conflict(
                    "buoyantRise", "The case has no liquefaction. Give hazards.liquefaction, or leave this out.");
        }
    }
}
