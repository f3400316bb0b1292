package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.frozen.FrozenColumn;
import org.trassa.ballast.frozen.FrozenColumn.Slice;
import org.trassa.ballast.frozen.FrozenStrengths;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile.Material;
import org.trassa.model.ballast.AnchorPileInput.Direction;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.ballast.Grout;
import org.trassa.model.ballast.PileInstallation;
import org.trassa.model.quantity.Length;

/**
 * What the frozen ground offers a pile. Blades open from a borehole into the natural soil and so meet both it and the
 * grout; the weaker of the two counts.
 */
final class PileGround {
    private static final double ICY_GROUND = 0.9;

    private final FrozenColumn column;
    private final @Nullable Grout grout;
    private final @Nullable Length hole;

    /**
     * The ground along a part of the pile.
     *
     * @param adfreeze in kN, on the pile's own surface
     * @param shear in kN for each metre of a shear surface's perimeter
     */
    record Stretch(double top, double bottom, double adfreeze, double shear) {}

    PileGround(FrozenColumn column, @Nullable PileInstallation installation) {
        this.column = column;
        this.grout = installation == null ? null : installation.grout();
        this.hole = installation == null ? null : installation.holeDiameter();
    }

    /** How much of the bond of frozen soil to concrete a surface has. */
    static double surfaceFactor(Material surface, Clause clause, Worksheet sheet) {
        double factor =
                switch (surface) {
                    case STEEL -> 0.7;
                    case TIMBER -> 0.9;
                    case CONCRETE -> 1;
                };
        return sheet.step("Factor for the surface", "Коэффициент вида поверхности смерзания", clause)
                .found("gamma_af", factor, ONE)
                .compute();
    }

    double top() {
        return column.slices().get(0).top();
    }

    Stretch along(double top, double bottom, double diameter, Material surface, Worksheet sheet) {
        double surfaceFactor = surfaceFactor(surface, VSN.at("table 8"), sheet);
        List<Slice> slices = column.between(top, bottom).slices();
        double[] adfreeze = new double[slices.size()];
        double[] shear = new double[slices.size()];
        for (int i = 0; i < slices.size(); i++) {
            Slice layer = slices.get(i);
            Worksheet part = sheet.under(layer.title());
            double bond = FrozenStrengths.adfreeze(layer.soil(), grout, layer.temperature(), layer.path(), part);
            adfreeze[i] = part.step(
                            "Adfreeze on the pile",
                            "Сопротивление по поверхности смерзания со сваей",
                            R_480.at("5.8 (10)"))
                    .formula("T_af = gamma_af * k_ice * R_af * pi * d * l", KN)
                    .with("gamma_af", surfaceFactor)
                    .with("k_ice", FrozenStrengths.icy(layer.iceContent()) ? ICY_GROUND : 1)
                    .with("R_af", bond)
                    .with("d", diameter)
                    .with("l", layer.thickness())
                    .compute();
            double strength = FrozenStrengths.shear(layer.soil(), layer.temperature(), layer.path(), part);
            if (grout != null && hole != null) {
                adfreeze[i] = part.step(
                                "No more than the borehole's wall holds",
                                "Не более сопротивления сдвигу по стенке скважины",
                                R_480.at("3.3, 5.8"))
                        .formula("T_af = min(T_af, R_sh * pi * D_h * l)", KN)
                        .with("T_af", adfreeze[i])
                        .with("R_sh", strength)
                        .with("D_h", hole.metres())
                        .with("l", layer.thickness())
                        .compute();
                strength = weaker(
                        strength,
                        FrozenStrengths.shear(grout.soil(), layer.temperature(), layer.path(), part.under(grout)),
                        part);
            }
            shear[i] = part.step(
                            "Shear per metre of perimeter",
                            "Сопротивление сдвигу на метр периметра",
                            R_480.at("5.9 (11)"))
                    .formula("s = R_sh * l", KN_PER_M)
                    .with("R_sh", strength)
                    .with("l", layer.thickness())
                    .compute();
        }
        return new Stretch(
                top,
                bottom,
                sheet.step("Adfreeze on the part", "Сопротивление участка по смерзанию", R_480.at("5.8 (10)"))
                        .formula("T = sum(T_af)", KN)
                        .withAll("T_af", adfreeze)
                        .compute(),
                sheet.step(
                                "Shear of the part per metre of perimeter",
                                "Сопротивление участка сдвигу на метр периметра",
                                R_480.at("5.9 (11)"))
                        .formula("S = sum(s)", KN_PER_M)
                        .withAll("s", shear)
                        .compute());
    }

    /** The pressure in kPa that the ground bears under a pushed blade or over a pulled one. */
    double bearing(StarBlade blade, Direction direction, Worksheet sheet) {
        Slice layer = direction == Direction.PULL ? column.above(blade.depth()) : below(blade.depth());
        double pressure = pressure(layer.soil(), layer, blade, sheet);
        return grout == null
                ? pressure
                : weaker(pressure, pressure(grout.soil(), layer, blade, sheet.under(grout)), sheet);
    }

    private Slice below(double depth) {
        return column.slices().stream()
                .filter(layer -> layer.bottom() > depth + FrozenAnchorInput.SAME_DEPTH)
                .findFirst()
                .orElseThrow();
    }

    private static double pressure(FrozenSoil soil, Slice layer, StarBlade blade, Worksheet sheet) {
        return FrozenStrengths.bearing(
                soil, layer.iceContent(), blade.depth(), blade.temperature(), "blades[" + blade.index() + "]", sheet);
    }

    private static double weaker(double soil, double grout, Worksheet sheet) {
        return sheet.step(
                        "The weaker of soil and grout",
                        "Меньшее из сопротивлений грунта и раствора",
                        R_480.at("3.3, 5.5"))
                .formula("R = min(R_soil, R_grout)", KPA)
                .with("R_soil", soil)
                .with("R_grout", grout)
                .compute();
    }
}
