package org.trassa.seismic.pipe;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.ONE;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.StrainLimits;

/** The strain limits of STO 2.8.2, and the check (2.4) against them. */
public record AllowableStrains(double tension, double compression, double waveCompression) {

    public static AllowableStrains of(@Nullable StrainLimits given, PipeWall wall, Worksheet sheet) {
        StrainLimits limits = given == null ? StrainLimits.NOT_GIVEN : given;
        Clause clause = STO.at("2.8.2");
        double tension = sheet.orDefault(limits.tension(), 0.2, "strainLimits.tension", clause);
        double compression = sheet.orDefault(limits.compression(), 0.03, "strainLimits.compression", clause);
        double underWaves =
                sheet.orDefault(limits.waveCompression(), compression / 2, "strainLimits.waveCompression", clause);
        if (wall.given().ofPolyethylene() && (tension > 0.2 || Math.max(compression, underWaves) > 0.03)) {
            sheet.warn(
                    "The case's strain limits are above the STO's 20 % in tension or 3 % in compression.",
                    "Заданные допустимые деформации выше установленных СТО: 20 % при растяжении и 3 % при сжатии.");
        }
        if (!Boolean.TRUE.equals(limits.keepElastic())) {
            return new AllowableStrains(tension, compression, underWaves);
        }
        double elastic = sheet.step(
                        "Strain limit of a critical part", "Предел деформации критического участка", STO.at("2.7.1"))
                .found("epsilon_y", wall.yieldStrain(sheet), ONE)
                .publish("elasticStrainLimit");
        return new AllowableStrains(
                Math.min(tension, elastic), Math.min(compression, elastic), Math.min(underWaves, elastic));
    }

    public double compressionUnder(Hazard hazard) {
        return hazard == Hazard.WAVE ? waveCompression : compression;
    }

    /**
     * Adds the operating strain where it hurts, never where it helps, and writes the checks "tension" and
     * "compression". The seismic strains are both given as sizes.
     *
     * @return the totals
     */
    public Totals check(
            double tensile, double compressive, OperatingStrain operating, double compressionLimit, Worksheet sheet) {
        Clause clause = STO.at("2.8 (2.4)");
        double stretched = sheet.step("Total tensile strain", "Полная деформация растяжения", clause)
                .formula("epsilon_ten = epsilon_s + max(epsilon_op, 0) + epsilon_load", ONE)
                .with("epsilon_s", tensile)
                .with("epsilon_op", operating.axial())
                .with("epsilon_load", operating.fromLoads())
                .compute();
        double squeezed = sheet.step("Total compressive strain", "Полная деформация сжатия", clause)
                .formula("epsilon_com = epsilon_s + max(-epsilon_op, 0) + epsilon_load", ONE)
                .with("epsilon_s", compressive)
                .with("epsilon_op", operating.axial())
                .with("epsilon_load", operating.fromLoads())
                .compute();
        sheet.check("tension", "Tensile strain", "Деформация растяжения", clause)
                .atMost(stretched, tension, ONE);
        sheet.check("compression", "Compressive strain", "Деформация сжатия", clause)
                .atMost(squeezed, compressionLimit, ONE);
        return new Totals(stretched, squeezed);
    }

    /** Seismic plus operating strain, as sizes. */
    public record Totals(double tensile, double compressive) {}
}
