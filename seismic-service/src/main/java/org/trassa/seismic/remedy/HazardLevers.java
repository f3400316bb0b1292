package org.trassa.seismic.remedy;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN_PER_M;

import java.util.function.Function;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.text.Text;

/** The changes at a hazard that help a continuous and a segmented pipe alike. */
public final class HazardLevers {
    /** Flatter than this, in degrees, a pipe runs along the fault zone instead of crossing it. */
    private static final double FLATTEST_CROSSING = 10;

    private HazardLevers() {}

    /** Ballast against buoyancy. The function puts other hazards into the case. */
    public static <I> Lever<I> ballast(Hazards hazards, double diameter, Function<Hazards, I> change) {
        Hazards.Liquefaction zone = requireNonNull(hazards.liquefaction());
        double displaced =
                Math.PI * diameter * diameter / 4 * zone.saturatedUnitWeight().kilonewtonsPerCubicMetre();
        return new Lever.Slide<>(
                "hazards.liquefaction.ballast",
                Text.of("Ballast, by its weight in the liquefied soil", "Балласт, по весу в разжиженном грунте"),
                KN_PER_M,
                zone.ballast() == null ? 0 : zone.ballast().kilonewtonsPerMetre(),
                displaced + 0.01,
                100,
                weight -> change.apply(hazards.with(new Hazards.Liquefaction(
                        zone.zoneLength(),
                        zone.saturatedUnitWeight(),
                        zone.contentUnitWeight(),
                        new LineLoad(weight),
                        zone.overburden()))));
    }

    /** Turns the crossing towards the angle at which the fault neither stretches nor compresses the pipe. */
    public static <I> Lever<I> crossingAngle(Hazards hazards, Function<Hazards, I> change) {
        FaultCrossing fault = requireNonNull(hazards.fault());
        double given = fault.crossingAngle().degrees();
        double neutral =
                switch (fault.type()) {
                    case STRIKE_SLIP -> 90;
                    case NORMAL, REVERSE -> given <= 90 ? 0 : 180;
                    case OBLIQUE ->
                        90
                                + Math.toDegrees(StrictMath.atan2(
                                        requireNonNull(fault.dipSlip()).metres()
                                                * StrictMath.cos(requireNonNull(fault.dipAngle())
                                                        .radians()),
                                        requireNonNull(fault.strikeSlip()).metres()));
                };
        return new Lever.Slide<>(
                "hazards.fault.crossingAngle",
                Text.of("Another crossing angle", "Другой угол пересечения"),
                DEG,
                given,
                Math.max(FLATTEST_CROSSING, Math.min(neutral, 180 - FLATTEST_CROSSING)),
                1,
                angle -> change.apply(
                        hazards.with(fault.crossed(new Angle(angle), fault.anchorDistance(), fault.backfill()))));
    }
}
