package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput.Chart;
import org.trassa.model.text.Text;

/**
 * The second and third harmonics of pressure and shear on the ring, as Malyshev's fig. 3 scales them. The elastic ones
 * match a ring that bends without stretching to a hole in a heavy elastic plane, in plane strain; their second harmonic
 * is the solution of Burns and Richard (1964) and Hoeg (1968). docs/standards/malyshev.md has the derivation.
 */
record Coefficients(double pressure2, double shear2, double pressure3, double shear3) {
    private static final Clause FIGURE = MALYSHEV.at("fig. 3");
    private static final Text PRESSURE_2 =
            Text.of("Coefficient of the second harmonic of pressure", "Коэффициент второй гармоники давления");
    private static final Text SHEAR_2 =
            Text.of("Coefficient of the second harmonic of shear", "Коэффициент второй гармоники касательной нагрузки");
    private static final Text PRESSURE_3 =
            Text.of("Coefficient of the third harmonic of pressure", "Коэффициент третьей гармоники давления");

    /** The soil as an elastic plane: Kolosov's constant, and the ring's flexibility against the soil's shear modulus. */
    record Plane(double kolosov, double flexibility) {
        static Plane of(double lateralCoefficient, double stiffnessRatio, Worksheet sheet) {
            double poisson = sheet.step("Poisson's ratio of the soil", "Коэффициент Пуассона грунта", FIGURE)
                    .formula("nu = xi_0 / (1 + xi_0)", ONE)
                    .with("xi_0", lateralCoefficient)
                    .compute();
            return new Plane(
                    sheet.step("Kolosov's constant", "Постоянная Колосова", FIGURE)
                            .formula("kappa = 3 - 4 * nu", ONE)
                            .with("nu", poisson)
                            .compute(),
                    sheet.step("Flexibility of the ring", "Показатель гибкости кольца", FIGURE)
                            .formula("f = alpha / (1 + nu)", ONE)
                            .with("alpha", stiffnessRatio)
                            .with("nu", poisson)
                            .compute());
        }
    }

    /** The paper gives the third harmonic of shear the amplitude of that of pressure. */
    static Coefficients read(Chart chart, Worksheet sheet) {
        return new Coefficients(
                sheet.step(PRESSURE_2, FIGURE).found("k_P2", chart.p2(), ONE).publish("p2"),
                sheet.step(SHEAR_2, FIGURE).found("k_t2", chart.t2(), ONE).publish("t2"),
                sheet.step(PRESSURE_3, FIGURE).found("k_P3", chart.p3(), ONE).publish("p3"),
                chart.p3());
    }

    static Coefficients bonded(Plane soil, Worksheet sheet) {
        double kappa = soil.kolosov();
        double second = sheet.step(
                        "Relief of the second harmonic by bending", "Разгрузка второй гармоники за счёт изгиба", FIGURE)
                .formula("r_2 = 3 * (kappa + 1) * f / (2 * kappa + (kappa + 3) * f)", ONE)
                .with("kappa", kappa)
                .with("f", soil.flexibility())
                .compute();
        double third = sheet.step(
                        "Relief of the third harmonic by bending", "Разгрузка третьей гармоники за счёт изгиба", FIGURE)
                .formula("r_3 = 6 * (kappa + 1) * f / (6 * kappa + (kappa + 2) * f)", ONE)
                .with("kappa", kappa)
                .with("f", soil.flexibility())
                .compute();
        return new Coefficients(
                sheet.step(PRESSURE_2, FIGURE)
                        .formula("k_P2 = (kappa + 1) * (1 - r_2) / (2 * kappa)", ONE)
                        .with("kappa", kappa)
                        .with("r_2", second)
                        .publish("p2"),
                sheet.step(SHEAR_2, FIGURE)
                        .formula("k_t2 = (kappa + 1 + (kappa - 1) * r_2) / (2 * kappa)", ONE)
                        .with("kappa", kappa)
                        .with("r_2", second)
                        .publish("t2"),
                sheet.step(PRESSURE_3, FIGURE)
                        .formula("k_P3 = (kappa + 1) * (r_3 - 3) / (12 * kappa)", ONE)
                        .with("kappa", kappa)
                        .with("r_3", third)
                        .publish("p3"),
                sheet.step(
                                "Coefficient of the third harmonic of shear",
                                "Коэффициент третьей гармоники касательной нагрузки",
                                FIGURE)
                        .formula("k_t3 = -(3 * (kappa + 1) + (kappa - 1) * r_3) / (12 * kappa)", ONE)
                        .with("kappa", kappa)
                        .with("r_3", third)
                        .publish("t3"));
    }

    static Coefficients slipping(Plane soil, Worksheet sheet) {
        return new Coefficients(
                sheet.step(PRESSURE_2, FIGURE)
                        .formula("k_P2 = 3 * (kappa + 1) / (3 * kappa + 1 + 8 * f)", ONE)
                        .with("kappa", soil.kolosov())
                        .with("f", soil.flexibility())
                        .publish("p2"),
                0,
                sheet.step(PRESSURE_3, FIGURE)
                        .formula("k_P3 = -2 * (kappa + 1) / (4 * kappa + 2 + 3 * f)", ONE)
                        .with("kappa", soil.kolosov())
                        .with("f", soil.flexibility())
                        .publish("p3"),
                0);
    }
}
