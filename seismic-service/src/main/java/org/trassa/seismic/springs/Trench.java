package org.trassa.seismic.springs;

import static org.trassa.calc.Standard.STO;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.PipeCase;
import org.trassa.model.seismic.Soil;
import org.trassa.model.text.Text;

/**
 * A pipe in the ground. Lengths are in metres.
 *
 * @param nativeSoil holds the pipe sideways and from below
 * @param backfill holds it lengthwise and from above
 * @param soilPath the input field that the native soil came from
 */
public record Trench(
        double diameter, double axisDepth, double frictionFactor, Soil nativeSoil, Soil backfill, String soilPath) {

    /** For polyethylene: STO 2.9.1. */
    public static final double POLYETHYLENE_FRICTION = 0.43;

    /** The trench of a case, away from any hazard that has its own soil. */
    public static Trench of(PipeCase input, double diameter, Worksheet sheet) {
        if (input.backfill() != null && input.givenHazards().anyReplacesBackfill()) {
            sheet.note(
                    "input-not-used",
                    Text.of(
                            "backfill: not used at a hazard that has its own soil, which fills the trench there.",
                            "backfill: не учитывается там, где для опасности задан свой грунт; он принят и засыпкой."));
        }
        return of(diameter, input.axisDepth(), input.frictionFactor(), input.soil(), input.backfill(), sheet);
    }

    static Trench of(
            double diameter,
            Length axisDepth,
            @Nullable Double frictionFactor,
            Soil soil,
            @Nullable Soil backfill,
            Worksheet sheet) {
        // A catalogue pipe's diameter is not known until here.
        if (axisDepth.metres() < diameter / 2) {
            throw Rejection.outOfRange(
                    "axisDepth",
                    "The pipe stands out of the ground. Give a depth of at least its radius, {} m.",
                    diameter / 2);
        }
        if (frictionFactor == null) {
            sheet.defaultUsed(
                    "frictionFactor",
                    Text.of(
                            "0.43, for polyethylene; ALA 2001 has 0.6, which gives more strain",
                            "0,43 для полиэтилена; по ALA 2001 — 0,6, что даёт большие деформации"),
                    STO.at("2.9.1"));
        }
        if (backfill == null) {
            sheet.defaultUsed("backfill", Text.of("the native soil", "грунт естественного залегания"), STO.at("2.9.1"));
        }
        return new Trench(
                diameter,
                axisDepth.metres(),
                frictionFactor == null ? POLYETHYLENE_FRICTION : frictionFactor,
                soil,
                backfill == null ? soil : backfill,
                "soil");
    }

    /** The trench at a hazard. Its own soil, if it has one, is both the native soil and the backfill. */
    public Trench at(Hazard hazard, @Nullable Soil own) {
        return own == null
                ? this
                : new Trench(diameter, axisDepth, frictionFactor, own, own, "hazards." + hazard.word() + ".soil");
    }

    /** The trench at a fault, which may have a backfill of its own too: STO 5.5. */
    public Trench at(FaultCrossing fault) {
        Trench there = at(Hazard.FAULT, fault.soil());
        Soil fill = fault.backfill();
        return fill == null
                ? there
                : new Trench(diameter, axisDepth, frictionFactor, there.nativeSoil(), fill, there.soilPath());
    }

    /** Draws the cut through the trench. */
    public void sketch(Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "Pipe in its trench", "Труба в траншее");
        double bottom = axisDepth + diameter / 2;
        sketch.layer(Text.of("Backfill: {}", "Засыпка: {}", backfill.type()), 0, bottom);
        sketch.layer(Text.of("Native soil: {}", "Основание: {}", nativeSoil.type()), bottom, bottom + diameter);
        sketch.pipe(axisDepth, diameter);
    }
}
