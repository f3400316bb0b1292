package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;

/** An active fault that the pipe crosses: STO 5.2. */
public record FaultCrossing(
        @Field(en = "Type", ru = "Тип разлома") Type type,

        @Field(en = "Expected slip", ru = "Ожидаемое смещение", min = "0 m", max = "30 m") @Nullable
        Length displacement,

        @Field(
                en = "Moment magnitude, to estimate the slip",
                ru = "Моментная магнитуда для оценки смещения",
                min = "4",
                max = "9.5")
        @Nullable
        Double magnitude,

        @Field(en = "A blind fault, whose slip follows (5.4)", ru = "Скрытый разлом, смещение по (5.4)") @Nullable
        Boolean blind,

        @Field(
                en = "Slip of an oblique fault along its strike",
                ru = "Сдвиговая составляющая косого разлома",
                min = "0 m",
                max = "30 m")
        @Nullable
        Length strikeSlip,

        @Field(
                en = "Slip of an oblique fault down its dip; negative if reverse",
                ru = "Сбросовая составляющая косого разлома; при взбросе отрицательная",
                min = "-30 m",
                max = "30 m")
        @Nullable
        Length dipSlip,

        @Field(en = "Dip", ru = "Угол падения", min = "0 deg", max = "90 deg") @Nullable
        Angle dipAngle,

        @Field(
                en = "Angle between pipe and fault trace; above 90° strike slip compresses the pipe",
                ru = "Угол между трубой и линией разлома; свыше 90° сдвиг сжимает трубу",
                min = "0 deg",
                max = "180 deg")
        Angle crossingAngle,

        @Field(
                en = "Distance to the nearest bend or anchor",
                ru = "Расстояние до ближайшего поворота или закрепления",
                min = "0.1 m",
                max = "10 km")
        @Nullable
        Length anchorDistance,

        @Field(en = "Soil at the fault", ru = "Грунт в зоне разлома") @Nullable
        Soil soil,

        @Field(en = "Backfill at the fault", ru = "Засыпка в зоне разлома") @Nullable
        Soil backfill)
        implements Validated {

    /** Which way the blocks move. */
    public enum Type implements Choice {
        @Label(en = "Strike-slip", ru = "Сдвиг")
        STRIKE_SLIP,
        @Label(en = "Normal", ru = "Сброс")
        NORMAL,
        @Label(en = "Reverse", ru = "Взброс")
        REVERSE,
        @Label(en = "Oblique", ru = "Косой разлом")
        OBLIQUE
    }

    /** The same fault, crossed another way. */
    public FaultCrossing crossed(Angle angle, @Nullable Length anchor, @Nullable Soil fill) {
        return new FaultCrossing(
                type, displacement, magnitude, blind, strikeSlip, dipSlip, dipAngle, angle, anchor, soil, fill);
    }

    @Override
    public void validate(Faults faults) {
        if (type == Type.OBLIQUE) {
            if (strikeSlip == null || dipSlip == null) {
                faults.missing(
                        strikeSlip == null ? "strikeSlip" : "dipSlip",
                        "An oblique fault needs strikeSlip and dipSlip.");
            }
            if (displacement != null || magnitude != null) {
                faults.conflict(
                        displacement == null ? "magnitude" : "displacement",
                        "An oblique fault takes strikeSlip and dipSlip instead. Leave this out.");
            }
        } else if (strikeSlip != null || dipSlip != null) {
            faults.conflict(
                    strikeSlip == null ? "dipSlip" : "strikeSlip",
                    "Only an oblique fault takes this. Give displacement or magnitude.");
        } else if (displacement != null && magnitude != null) {
            faults.conflict("magnitude", "Give displacement or magnitude, not both.");
        }
        validateGeometry(faults);
    }

    private void validateGeometry(Faults faults) {
        if (type != Type.STRIKE_SLIP && dipAngle == null) {
            faults.missing("dipAngle", "A fault that slips along its dip needs dipAngle.");
        }
        if (Boolean.TRUE.equals(blind) && (displacement != null || type == Type.OBLIQUE)) {
            faults.conflict(
                    "blind", "This chooses the formula for slip from magnitude. Leave it out when the slip is given.");
        }
    }
}
