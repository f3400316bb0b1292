package org.trassa.seismic.springs;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.seismic.Soil;
import org.trassa.model.text.Text;

/** The four soil springs of STO 2.9. The closed forms need only the axial or the lateral resistance. */
public record Springs(Spring axial, Spring lateral, Spring uplift, Spring bearing) {
    /** The adhesion alpha * c of (2.10) peaks near this cohesion, in kPa. */
    private static final double STRONGEST_ADHESION = 250;

    /** Computes all four, and publishes each one's resistance and yield displacement. */
    public static Springs of(Trench trench, Worksheet sheet) {
        return new Springs(axial(trench, sheet), lateral(trench, sheet), uplift(trench, sheet), bearing(trench, sheet));
    }

    /** In kN/m; published as "axialResistance". */
    public static double axialResistance(Trench trench, Worksheet sheet) {
        Soil soil = trench.backfill();
        double cohesion = soil.cohesion().kilopascals();
        double angle = soil.frictionAngle().radians();
        if (cohesion > STRONGEST_ADHESION) {
            sheet.warn(
                    "Above 250 kPa, (2.10) gives less adhesion the stronger the soil is; the axial resistance may be too low.",
                    "При сцеплении свыше 250 кПа адгезия по (2.10) убывает с ростом прочности грунта; осевое сопротивление может быть занижено.");
        }
        double adhesion = sheet.step("Adhesion factor", "Коэффициент адгезии", STO.at("2.9.1 (2.10)"))
                .formula(
                        "alpha = 0.608 - 0.123 * (c / 100) - 0.274 / ((c / 100)^2 + 1) + 0.695 / ((c / 100)^3 + 1)",
                        ONE)
                .with("c", cohesion)
                .compute();
        Double given = soil.earthPressureCoefficient();
        StepBuilder atRest = sheet.step(
                "Earth pressure coefficient",
                "Коэффициент бокового давления",
                STO.at(given == null ? "2.9.1" : "2.9.1, table B1"));
        double earthPressure = given == null
                ? atRest.formula("K_0 = 1 - sin(phi)", ONE)
                        .withAngle("phi", angle)
                        .compute()
                : atRest.found("K_0", given, ONE).compute();
        return sheet.step("Axial soil resistance", "Осевое сопротивление грунта", STO.at("2.9.1 (2.9)"))
                .formula("t_u = pi * D * c * alpha + pi * D * H * gamma * (1 + K_0) / 2 * tan(f * phi)", KN_PER_M)
                .with("D", trench.diameter())
                .with("c", cohesion)
                .with("alpha", adhesion)
                .with("H", trench.axisDepth())
                .with("gamma", soil.unitWeight().kilonewtonsPerCubicMetre())
                .with("K_0", earthPressure)
                .with("f", trench.frictionFactor())
                .withAngle("phi", angle)
                .publish("axialResistance");
    }

    /** In kN/m; published as "lateralResistance". */
    public static double lateralResistance(Trench trench, Worksheet sheet) {
        Soil soil = trench.nativeSoil();
        double depthRatio = sheet.step("Relative depth", "Относительная глубина", STO.at("2.9.2"))
                .formula("x = H / D", ONE)
                .with("H", trench.axisDepth())
                .with("D", trench.diameter())
                .compute();
        double forCohesion = LateralFactors.forCohesion(trench, depthRatio, sheet);
        double forFriction = LateralFactors.forFriction(trench, depthRatio, sheet);
        return inSoil(
                        soil,
                        trench,
                        sheet.step("Lateral soil resistance", "Боковое сопротивление грунта", STO.at("2.9.2 (2.11)"))
                                .formula("P_u = N_ch * c * D + N_qh * gamma * H * D", KN_PER_M))
                .with("N_ch", forCohesion)
                .with("N_qh", forFriction)
                .publish("lateralResistance");
    }

    private static Spring axial(Trench trench, Worksheet sheet) {
        double resistance = axialResistance(trench, sheet);
        double displacement =
                switch (trench.backfill().type()) {
                    case DENSE_SAND -> 0.003;
                    case LOOSE_SAND -> 0.005;
                    case STIFF_CLAY -> 0.008;
                    case SOFT_CLAY -> 0.010;
                };
        return new Spring(
                resistance,
                sheet.step("Axial yield displacement", "Предельное упругое смещение вдоль оси", STO.at("2.9.1"))
                        .found("Delta_t", displacement, M)
                        .publish("axialYieldDisplacement"));
    }

    private static Spring lateral(Trench trench, Worksheet sheet) {
        double resistance = lateralResistance(trench, sheet);
        sheet.restored(
                STO.at("2.9.2 (2.14)"),
                "its cap is 0.15 D, as in ALA 2001, not 0.01-0.02 D.",
                "ограничение равно 0,15 D, как в ALA 2001, а не 0,01–0,02 D.");
        return new Spring(
                resistance,
                sheet.step("Lateral yield displacement", "Предельное упругое смещение вбок", STO.at("2.9.2 (2.14)"))
                        .formula("Delta_p = min(0.04 * (H + D / 2), 0.15 * D)", M)
                        .with("H", trench.axisDepth())
                        .with("D", trench.diameter())
                        .publish("lateralYieldDisplacement"));
    }

    private static Spring uplift(Trench trench, Worksheet sheet) {
        Soil soil = trench.backfill();
        double forCohesion = 0;
        if (soil.cohesion().kilopascals() > 0) {
            if (trench.axisDepth() > 10 * trench.diameter()) {
                sheet.warn(
                        "Ncv is given up to H/D = 10; its cap of 10 is kept at this greater depth.",
                        "Ncv задан до H/D = 10; на большей глубине сохранено его предельное значение 10.");
            }
            forCohesion = sheet.step("Uplift factor for cohesion", "Коэффициент подъёма по сцеплению", STO.at("2.9.4"))
                    .formula("N_cv = min(2 * H / D, 10)", ONE)
                    .with("H", trench.axisDepth())
                    .with("D", trench.diameter())
                    .compute();
        }
        double cap = surchargeFactor(soil, sheet);
        double forFriction = sheet.step("Uplift factor for friction", "Коэффициент подъёма по трению", STO.at("2.9.4"))
                .formula("N_qv = min(phi * H / (44 * D), N_q)", ONE)
                .with("phi", soil.frictionAngle().degrees())
                .with("H", trench.axisDepth())
                .with("D", trench.diameter())
                .with("N_q", cap)
                .compute();
        double resistance = inSoil(
                        soil,
                        trench,
                        sheet.step("Uplift soil resistance", "Сопротивление грунта подъёму", STO.at("2.9.4 (2.15)"))
                                .formula("Q_u = N_cv * c * D + N_qv * gamma * H * D", KN_PER_M))
                .with("N_cv", forCohesion)
                .with("N_qv", forFriction)
                .publish("upliftResistance");
        String displacement =
                switch (soil.type()) {
                    case DENSE_SAND -> "Delta_qu = min(0.01 * H, 0.1 * D)";
                    case LOOSE_SAND -> "Delta_qu = min(0.02 * H, 0.1 * D)";
                    case STIFF_CLAY -> "Delta_qu = min(0.1 * H, 0.2 * D)";
                    case SOFT_CLAY -> "Delta_qu = min(0.2 * H, 0.2 * D)";
                };
        return new Spring(
                resistance,
                sheet.step(
                                "Uplift yield displacement",
                                "Предельное упругое смещение вверх",
                                STO.at("2.9.4 (2.16), (2.17)"))
                        .formula(displacement, M)
                        .with("H", trench.axisDepth())
                        .with("D", trench.diameter())
                        .publish("upliftYieldDisplacement"));
    }

    private static Spring bearing(Trench trench, Worksheet sheet) {
        Soil soil = trench.nativeSoil();
        double degrees = soil.frictionAngle().degrees();
        double forCohesion = sheet.step(
                        "Bearing factor for cohesion, at the friction angle plus 0.001°",
                        "Коэффициент несущей способности по сцеплению при угле трения плюс 0,001°",
                        STO.at("2.9.5 (2.19)"))
                .formula("N_c = (exp(pi * tan(phi)) * tan(pi / 4 + phi / 2)^2 - 1) / tan(phi)", ONE)
                .withAngle("phi", Math.toRadians(degrees + 0.001))
                .compute();
        double forSurcharge = surchargeFactor(soil, sheet);
        double forWeight = sheet.step(
                        "Bearing factor for weight",
                        "Коэффициент несущей способности по весу грунта",
                        STO.at("2.9.5 (2.19)"))
                .formula("N_gamma = exp(0.18 * phi - 2.5)", ONE)
                .with("phi", degrees)
                .compute();
        UnitWeight total = soil.totalUnitWeight();
        if (total == null) {
            total = soil.unitWeight();
            sheet.defaultUsed(
                    trench.soilPath() + ".totalUnitWeight",
                    Text.of(
                            "the effective one, as above the water table",
                            "эффективный вес, как выше уровня грунтовых вод"),
                    STO.at("2.9.5"));
        }
        double resistance = inSoil(
                        soil,
                        trench,
                        sheet.step(
                                        "Bearing soil resistance",
                                        "Сопротивление грунта вдавливанию",
                                        STO.at("2.9.5 (2.18)"))
                                .formula(
                                        "Q_d = N_c * c * D + N_q * gamma * H * D + N_gamma * gamma_t * D^2 / 2",
                                        KN_PER_M))
                .with("N_c", forCohesion)
                .with("N_q", forSurcharge)
                .with("N_gamma", forWeight)
                .with("gamma_t", total.kilonewtonsPerCubicMetre())
                .publish("bearingResistance");
        boolean granular = soil.type() == Soil.Type.DENSE_SAND || soil.type() == Soil.Type.LOOSE_SAND;
        return new Spring(
                resistance,
                sheet.step("Bearing yield displacement", "Предельное упругое смещение вниз", STO.at("2.9.5"))
                        .formula(granular ? "Delta_qd = 0.1 * D" : "Delta_qd = 0.2 * D", M)
                        .with("D", trench.diameter())
                        .publish("bearingYieldDisplacement"));
    }

    private static double surchargeFactor(Soil soil, Worksheet sheet) {
        return sheet.step(
                        "Bearing factor for surcharge",
                        "Коэффициент несущей способности по пригрузке",
                        STO.at("2.9.5 (2.19)"))
                .formula("N_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2)^2", ONE)
                .withAngle("phi", soil.frictionAngle().radians())
                .compute();
    }

    private static StepBuilder.Computing inSoil(Soil soil, Trench trench, StepBuilder.Computing resistance) {
        return resistance
                .with("c", soil.cohesion().kilopascals())
                .with("gamma", soil.unitWeight().kilonewtonsPerCubicMetre())
                .with("H", trench.axisDepth())
                .with("D", trench.diameter());
    }
}
