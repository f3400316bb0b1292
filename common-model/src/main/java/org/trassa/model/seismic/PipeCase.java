package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.quantity.Length;

/** What every kind that checks a buried pipe is given. */
public interface PipeCase {
    BuriedPipe pipe();

    ImportanceClass importanceClass();

    Operation operation();

    Length axisDepth();

    /** The native soil, which is also the backfill unless that is given. */
    Soil soil();

    @Nullable
    Soil backfill();

    @Nullable
    Double frictionFactor();

    @Nullable
    Site site();

    @Nullable
    Hazards hazards();

    default Hazards givenHazards() {
        Hazards hazards = hazards();
        return hazards == null ? Hazards.NONE : hazards;
    }

    /** The site, whether given by itself or in short within the wave hazard. */
    default @Nullable Site givenSite() {
        Hazards.Wave wave = givenHazards().wave();
        return site() == null && wave != null ? wave.asSite() : site();
    }

    /** Adds the faults that span the fields above. */
    default void validatePipeCase(Faults faults) {
        Length diameter = pipe().outerDiameter();
        if (diameter != null) {
            validateCover(diameter, axisDepth(), faults);
        }
        if (!pipe().ofPolyethylene()) {
            BuriedPipe.require(frictionFactor(), "frictionFactor", faults);
        }
        Hazards.Wave wave = givenHazards().wave();
        if (wave != null) {
            validateShaking(wave, site(), faults);
        }
        FaultCrossing fault = givenHazards().fault();
        Site site = givenSite();
        if (fault != null
                && fault.type() != FaultCrossing.Type.OBLIQUE
                && fault.displacement() == null
                && fault.magnitude() == null
                && (site == null || site.magnitude() == null)) {
            faults.missing(
                    "hazards.fault.displacement", "Give the fault's displacement, or a magnitude to estimate it from.");
        }
    }

    /** The pipe must lie wholly in the ground. */
    static void validateCover(Length diameter, Length axisDepth, Faults faults) {
        if (axisDepth.metres() < diameter.metres() / 2) {
            faults.outOfRange(
                    "axisDepth",
                    "The pipe stands out of the ground. Give a depth of at least its radius, {} m.",
                    diameter.metres() / 2);
        }
    }

    private static void validateShaking(Hazards.Wave wave, @Nullable Site site, Faults faults) {
        if (site == null) {
            Faults here = faults.at("hazards").at("wave");
            if (wave.bedrockAcceleration() == null) {
                here.missing("bedrockAcceleration", "Give it here, or describe the site under input.site.");
            }
            if (wave.distance() == null) {
                here.missing("distance", "Give it here with the magnitude, or describe the site under input.site.");
            }
            wave.asSite().validate(here);
        } else if (wave.describesSite()) {
            faults.conflict(
                    "hazards.wave",
                    "The site is described twice. Keep input.site, and leave bedrockAcceleration, siteClass, ground, magnitude and distance out of the wave.");
        } else if (site.distance() == null && site.bedrockVelocity() == null) {
            faults.missing(
                    "site.distance",
                    "Waves need the ground velocity. Give distance and magnitude, or bedrockVelocity.");
        }
    }
}
