package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_M_PER_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput;
import org.trassa.model.text.Text;

/**
 * The ring under the soil's load: Malyshev (10)-(15). The soil meets the outer radius; the ring works at the mean one.
 */
final class BuriedRing {
    private static final Clause LOADS = MALYSHEV.at("(15)");
    private static final Clause MOMENT = MALYSHEV.at("(12)");
    private static final Clause THRUST = MALYSHEV.at("(13)");
    private static final Clause DISPLACEMENT = MALYSHEV.at("(14)");

    private final SoilPressureInput.Ring pipe;
    private final FreeField field;
    private final double depth;
    private final double stiffnessRatio;
    private final double meanRadius;
    private final double rigidity;
    private final double uniformPressure;
    private final double gradientPressure;

    BuriedRing(SoilPressureInput input, FreeField field, Worksheet sheet) {
        this.pipe = input.pipe();
        this.field = field;
        this.depth = input.axisDepth().metres();
        double wall = pipe.wallThickness().metres();
        stiffnessRatio = sheet.step(
                        "Stiffness of the soil against the ring", "Отношение жёсткостей грунта и кольца", LOADS)
                .formula("alpha = R^3 * E_1 * (1 - mu_0^2) / (S^3 * E_0)", ONE)
                .with("R", pipe.outerRadius())
                .with("E_1", input.soil().modulus().kilopascals())
                .with("mu_0", pipe.poissonRatio())
                .with("S", wall)
                .with("E_0", pipe.elasticModulus().kilopascals())
                .publish("stiffnessRatio");
        meanRadius = sheet.step("Mean radius", "Средний радиус кольца", MOMENT)
                .formula("R_m = R - S / 2", M)
                .with("R", pipe.outerRadius())
                .with("S", wall)
                .compute();
        rigidity = sheet.step("Flexural rigidity of the wall", "Цилиндрическая жёсткость стенки", DISPLACEMENT)
                .formula("D = E_0 * S^3 / (12 * (1 - mu_0^2))", KN_M)
                .with("E_0", pipe.elasticModulus().kilopascals())
                .with("S", wall)
                .with("mu_0", pipe.poissonRatio())
                .compute();
        uniformPressure = sheet.step("Uniform pressure on the ring", "Равномерное давление на кольцо", LOADS)
                .formula("P_0 = (1 + xi) * P / (1 + xi_0 + alpha * (S / R)^2)", KPA)
                .with("xi", field.lateralRatio())
                .with("P", field.verticalPressure())
                .with("xi_0", input.soil().lateralCoefficient())
                .with("alpha", stiffnessRatio)
                .with("S", wall)
                .with("R", pipe.outerRadius())
                .publish("uniformPressure");
        gradientPressure = sheet.step("First harmonic of pressure", "Первая гармоника давления", LOADS)
                .formula("P_1 = -P * R / (2 * H)", KPA)
                .with("P", field.verticalPressure())
                .with("R", pipe.outerRadius())
                .with("H", depth)
                .compute();
    }

    double stiffnessRatio() {
        return stiffnessRatio;
    }

    double meanRadius() {
        return meanRadius;
    }

    RingState under(Coefficients coefficients, Worksheet sheet) {
        Harmonics pressure = new Harmonics(
                uniformPressure,
                gradientPressure,
                second(
                        Text.of("Second harmonic of pressure", "Вторая гармоника давления"),
                        "P_2 = (1 - xi) * k * P",
                        coefficients.pressure2(),
                        sheet),
                third(
                        Text.of("Third harmonic of pressure", "Третья гармоника давления"),
                        "P_3 = (1 - xi) * k * P * R / H",
                        coefficients.pressure3(),
                        sheet));
        RingState.Sines shear = new RingState.Sines(
                -gradientPressure,
                second(
                        Text.of("Second harmonic of shear", "Вторая гармоника касательной нагрузки"),
                        "t_2 = (1 - xi) * k * P",
                        coefficients.shear2(),
                        sheet),
                third(
                        Text.of("Third harmonic of shear", "Третья гармоника касательной нагрузки"),
                        "t_3 = (1 - xi) * k * P * R / H",
                        coefficients.shear3(),
                        sheet));
        Harmonics moment = new Harmonics(
                0,
                0,
                sheet.step("Second harmonic of moment", "Вторая гармоника момента", MOMENT)
                        .formula("M_2 = R_m^2 * (2 * P_2 + t_2) / 6", KN_M_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_2", pressure.second())
                        .with("t_2", shear.second())
                        .compute(),
                sheet.step("Third harmonic of moment", "Третья гармоника момента", MOMENT)
                        .formula("M_3 = R_m^2 * (3 * P_3 + t_3) / 24", KN_M_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_3", pressure.third())
                        .with("t_3", shear.third())
                        .compute());
        Harmonics inward = inward(moment, sheet);
        RingState.Sines along = new RingState.Sines(
                0,
                sheet.step(
                                "Second harmonic of tangential displacement",
                                "Вторая гармоника тангенциального перемещения",
                                DISPLACEMENT)
                        .formula("v_2 = u_2 / 2", M)
                        .with("u_2", inward.second())
                        .compute(),
                sheet.step(
                                "Third harmonic of tangential displacement",
                                "Третья гармоника тангенциального перемещения",
                                DISPLACEMENT)
                        .formula("v_3 = u_3 / 3", M)
                        .with("u_3", inward.third())
                        .compute());
        return new RingState(pressure, shear, moment, thrust(pressure, shear, sheet), inward, along);
    }

    private double second(Text title, String formula, double coefficient, Worksheet sheet) {
        return sheet.step(title, LOADS)
                .formula(formula, KPA)
                .with("xi", field.lateralRatio())
                .with("k", coefficient)
                .with("P", field.verticalPressure())
                .compute();
    }

    private double third(Text title, String formula, double coefficient, Worksheet sheet) {
        return sheet.step(title, LOADS)
                .formula(formula, KPA)
                .with("xi", field.lateralRatio())
                .with("k", coefficient)
                .with("P", field.verticalPressure())
                .with("R", pipe.outerRadius())
                .with("H", depth)
                .compute();
    }

    /** The print of (13) lacks the first harmonic, without which the ring is not in equilibrium. */
    private Harmonics thrust(Harmonics pressure, RingState.Sines shear, Worksheet sheet) {
        return new Harmonics(
                sheet.step("Uniform thrust", "Равномерное сжатие кольца", THRUST)
                        .formula("N_0 = R_m * P_0", KN_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_0", pressure.mean())
                        .compute(),
                sheet.step("First harmonic of thrust", "Первая гармоника нормальной силы", THRUST)
                        .formula("N_1 = R_m * P_1", KN_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_1", pressure.first())
                        .compute(),
                sheet.step("Second harmonic of thrust", "Вторая гармоника нормальной силы", THRUST)
                        .formula("N_2 = -R_m * (P_2 + 2 * t_2) / 3", KN_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_2", pressure.second())
                        .with("t_2", shear.second())
                        .compute(),
                sheet.step("Third harmonic of thrust", "Третья гармоника нормальной силы", THRUST)
                        .formula("N_3 = -R_m * (P_3 + 3 * t_3) / 8", KN_PER_M)
                        .with("R_m", meanRadius)
                        .with("P_3", pressure.third())
                        .with("t_3", shear.third())
                        .compute());
    }

    private Harmonics inward(Harmonics moment, Worksheet sheet) {
        return new Harmonics(
                sheet.step("Uniform radial displacement", "Равномерное радиальное перемещение", DISPLACEMENT)
                        .formula("u_0 = P_0 * R_m^2 / (E_0 * S)", M)
                        .with("P_0", uniformPressure)
                        .with("R_m", meanRadius)
                        .with("E_0", pipe.elasticModulus().kilopascals())
                        .with("S", pipe.wallThickness().metres())
                        .compute(),
                0,
                sheet.step(
                                "Second harmonic of radial displacement",
                                "Вторая гармоника радиального перемещения",
                                DISPLACEMENT)
                        .formula("u_2 = M_2 * R_m^2 / (3 * D)", M)
                        .with("M_2", moment.second())
                        .with("R_m", meanRadius)
                        .with("D", rigidity)
                        .compute(),
                sheet.step(
                                "Third harmonic of radial displacement",
                                "Третья гармоника радиального перемещения",
                                DISPLACEMENT)
                        .formula("u_3 = M_3 * R_m^2 / (8 * D)", M)
                        .with("M_3", moment.third())
                        .with("R_m", meanRadius)
                        .with("D", rigidity)
                        .compute());
    }
}
