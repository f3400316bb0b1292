package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput;

/** The ground at the depth of the axis as it would be without the pipe: Malyshev (2)-(9). The pressure is in kPa. */
record FreeField(double verticalPressure, double lateralRatio) {
    static final double WATER = 9.81;

    /** Lets a fill that has not drained at all have no effective pressure in binary arithmetic. */
    private static final double ROUNDING = 1e-9;

    static FreeField of(SoilPressureInput input, Worksheet sheet) {
        SoilPressureInput.Soil soil = input.soil();
        double depth = input.axisDepth().metres();
        double dry = sheet.step(
                        "Soil above both the water and the axis",
                        "Толща грунта над уровнем воды и осью",
                        MALYSHEV.at("(2)"))
                .formula("H_w = min(z_w, H)", M)
                .with("z_w", input.waterDepth().metres())
                .with("H", depth)
                .compute();
        double skeleton = sheet.step(
                        "Weight of the skeleton and its moisture",
                        "Давление от веса скелета и его влаги",
                        MALYSHEV.at("(2)"))
                .formula("P_sk = gamma_s * (1 - n) * (H + w * H_w)", KPA)
                .with("gamma_s", soil.particleUnitWeight().kilonewtonsPerCubicMetre())
                .with("n", soil.porosity())
                .with("H", depth)
                .with("w", soil.moisture() == null ? 0 : soil.moisture())
                .with("H_w", dry)
                .compute();
        double water = sheet.step("Weight of the pore water", "Давление от веса воды в порах", MALYSHEV.at("(3)"))
                .formula("P_w = gamma_w * n * (H - H_w)", KPA)
                .with("gamma_w", WATER)
                .with("n", soil.porosity())
                .with("H", depth)
                .with("H_w", dry)
                .compute();
        double vertical = sheet.step("Vertical pressure", "Вертикальное давление", MALYSHEV.at("(4)"))
                .formula("P = P_sk + P_w", KPA)
                .with("P_sk", skeleton)
                .with("P_w", water)
                .publish("verticalPressure");
        double head = ExcessHead.of(input, sheet);
        double effective = sheet.step("Effective pressure", "Эффективное давление", MALYSHEV.at("(6)"))
                .formula("P_eff = P_sk - gamma_w * (1 - n) * (H - H_w) - gamma_w * h", KPA)
                .with("P_sk", skeleton)
                .with("gamma_w", WATER)
                .with("n", soil.porosity())
                .with("H", depth)
                .with("H_w", dry)
                .with("h", head)
                .publish("effectivePressure");
        if (effective < -ROUNDING * vertical) {
            throw Rejection.outOfRange(
                    "excessHead",
                    "Such a head would lift the soil above the pipe. Give at most {} m.",
                    head + effective / WATER);
        }
        double pore = sheet.step("Pore pressure", "Нейтральное давление", MALYSHEV.at("(7)"))
                .formula("P_n = gamma_w * (H - H_w + h)", KPA)
                .with("gamma_w", WATER)
                .with("H", depth)
                .with("H_w", dry)
                .with("h", head)
                .publish("porePressure");
        double lateral = sheet.step("Lateral pressure", "Боковое давление", MALYSHEV.at("(5), (8)"))
                .formula("q = xi_0 * P_eff + P_n", KPA)
                .with("xi_0", soil.lateralCoefficient())
                .with("P_eff", effective)
                .with("P_n", pore)
                .publish("lateralPressure");
        double ratio = sheet.step(
                        "Overall lateral pressure coefficient",
                        "Условный коэффициент бокового давления",
                        MALYSHEV.at("(9)"))
                .formula("xi = q / P", ONE)
                .with("q", lateral)
                .with("P", vertical)
                .publish("lateralRatio");
        return new FreeField(vertical, ratio);
    }
}
