package org.trassa.ballast.cover;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_PER_M;

import org.trassa.ballast.buoyancy.Water;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;

/**
 * The soil that a rising pipe must lift and shear, VSN 007-88 (14)-(16), in kN and m.
 *
 * @param shapeFactor the standard's K
 * @param waterDepth not negative: water above the ground adds nothing to the soil's submerged weight
 */
record Prism(
        double diameter,
        double shapeFactor,
        double waterDepth,
        CoverSoil soil,
        double submergedUnitWeight,
        double loadFactor,
        double purposeFactor) {
    private static final Text COLUMN = Text.of("Weight of the soil over the pipe", "Вес грунта над трубой");
    private static final Text SIDES =
            Text.of("Overburden on the sides of the prism", "Давление грунта по граням призмы");

    /** The step that gives the holding capacity in kN/m with the axis at this depth. */
    StepBuilder.Ready capacity(double axisDepth, Worksheet sheet) {
        boolean dry = waterDepth > axisDepth;
        boolean drowned = waterDepth <= axisDepth - diameter / 2;
        Clause clause = VSN.at(dry ? "4.9 (16)" : drowned ? "4.9 (14)" : "4.9 (15)");
        StepBuilder.Computing column;
        StepBuilder.Computing sides;
        if (dry) {
            column = sheet.step(COLUMN, clause).formula("G = gamma * D * (h_0 - pi * D / 8)", KN_PER_M);
            sides = sheet.step(SIDES, clause).formula("W = gamma * h_0^2", KN_PER_M);
        } else {
            column = drowned
                    ? sheet.step(COLUMN, clause)
                            .formula("G = D * (gamma * h_w + gamma_sb * (h_0 - h_w - pi * D / 8))", KN_PER_M)
                    : sheet.step(COLUMN, clause)
                            .formula(
                                    "G = gamma * (h_w * D - pi * D^2 / 4 + F_w) + gamma_sb * ((h_0 - h_w) * D + pi * D^2 / 8 - F_w)",
                                    KN_PER_M)
                            .with(
                                    "F_w",
                                    Water.submergedArea(diameter, axisDepth, waterDepth, sheet)
                                            .compute());
            sides = sheet.step(SIDES, clause)
                    .formula("W = gamma * h_w * (2 * h_0 - h_w) + gamma_sb * (h_0 - h_w)^2", KN_PER_M);
            column.with("h_w", waterDepth).with("gamma_sb", submergedUnitWeight);
            sides.with("h_w", waterDepth).with("gamma_sb", submergedUnitWeight);
        }
        return sheet.step("Holding capacity of the backfill", "Удерживающая способность засыпки", clause)
                .formula(
                        "q_s = n / gamma_n * (G + K * (W * tan(0.7 * phi) + 0.7 * h_0 * c / cos(0.7 * phi)))", KN_PER_M)
                .with("n", loadFactor)
                .with("gamma_n", purposeFactor)
                .with(
                        "G",
                        column.with("gamma", soil.unitWeight())
                                .with("D", diameter)
                                .with("h_0", axisDepth)
                                .compute())
                .with("K", shapeFactor)
                .with(
                        "W",
                        sides.with("gamma", soil.unitWeight())
                                .with("h_0", axisDepth)
                                .compute())
                .withAngle("phi", soil.frictionAngle())
                .with("h_0", axisDepth)
                .with("c", soil.cohesion());
    }
}
