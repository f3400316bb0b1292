package org.trassa.ballast.thawed;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.ONE;

import java.util.Objects;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.ballast.buoyancy.Water;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.ballast.AnchorSoil;
import org.trassa.model.ballast.ThawedAnchorInput;

/**
 * What one blade holds in thawed soil, VSN 007-88 (5).
 *
 * @param area in m2
 */
record BladeBearing(double area, AnchorDevice.Capacity capacity) {
    private static final CsvTable FACTORS = CsvTable.load(BladeBearing.class, "bearing-factors.csv");
    private static final Axis ANGLES = new Axis("VSN 007-88 table 5", DEG, FACTORS.numbers("angle"));
    private static final Curve ON_COHESION = new Curve(ANGLES, FACTORS.numbers("alpha1"));
    private static final Curve ON_OVERBURDEN = new Curve(ANGLES, FACTORS.numbers("alpha2"));

    /** The peat is what is left of it under the trench, in metres; the water's unit weight is in kN/m3. */
    static BladeBearing of(ThawedAnchorInput.Blade blade, double peat, double water, Worksheet sheet) {
        AnchorSoil soil = Objects.requireNonNull(blade.soil());
        StepBuilder areaStep = sheet.step("Area of the blade", "Площадь лопасти", VSN.at("4.6"));
        double area = blade.area() == null
                ? areaStep.formula("A = pi * a^2 / 4", M2)
                        .with("a", blade.diameter().metres())
                        .compute()
                : areaStep.found("A", blade.area().squareMetres(), M2).compute();
        double depth = peat == 0
                ? blade.depth().metres()
                : sheet.step(
                                "Mineral soil above the blade",
                                "Толща минерального грунта над лопастью",
                                VSN.at("3.4, 4.6"))
                        .formula("h_1 = h - h_peat", M)
                        .with("h", blade.depth().metres())
                        .with("h_peat", peat)
                        .compute();
        double angle = soil.frictionAngle().degrees();
        double ultimate = sheet.step(
                        "Ultimate capacity of the blade",
                        "Предельная несущая способность лопасти",
                        VSN.at("4.6 (5), 4.8"))
                .formula("F_u = (alpha_1 * c + alpha_2 * gamma_sb * h_1) * A", KN)
                .with("alpha_1", factor("alpha_1", ON_COHESION, angle, sheet))
                .with("c", soil.cohesion().kilopascals())
                .with("alpha_2", factor("alpha_2", ON_OVERBURDEN, angle, sheet))
                .with(
                        "gamma_sb",
                        Water.submergedUnitWeight(soil.particleUnitWeight(), soil.voidRatio(), water, 1, sheet))
                .with("h_1", depth)
                .with("A", area)
                .compute();
        double working = sheet.step("Working factor of the soil", "Коэффициент условий работы", VSN.at("table 4"))
                .found("gamma_c", workingFactor(soil.type()), ONE)
                .compute();
        double design = sheet.step("Capacity of the blade", "Несущая способность лопасти", VSN.at("4.6 (5)"))
                .formula("F_d = gamma_c * F_u", KN)
                .with("gamma_c", working)
                .with("F_u", ultimate)
                .compute();
        return new BladeBearing(area, new AnchorDevice.Capacity(design, ultimate));
    }

    private static double factor(String symbol, Curve table, double angle, Worksheet sheet) {
        return sheet.step("Bearing factor", "Коэффициент несущей способности", VSN.at("table 5"))
                .found(symbol, table.at(angle, "blades"), ONE)
                .at("phi", angle)
                .compute();
    }

    private static double workingFactor(AnchorSoil.Type soil) {
        return switch (soil) {
            case DRY_SAND, FIRM_CLAY -> 0.7;
            case MOIST_SAND, VERY_SOFT_CLAY -> 0.6;
            case SATURATED_SAND -> 0.5;
        };
    }
}
