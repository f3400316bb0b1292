package org.trassa.ballast.frozen;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trassa.ballast.frozen.FrozenColumn.Slice;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.FrozenAnchorInput.Borehole;
import org.trassa.model.ballast.FrozenAnchorInput.Disc;
import org.trassa.model.ballast.Grout;
import org.trassa.model.text.Text;

/** The forces in kN that resist pulling one frozen-in anchor, before working factors (VSN 007-88 4.16, 4.17). */
final class PullOut {
    private static final double HOT_ROLLED_SURFACE = 0.7;
    private static final double ICY_GROUND = 0.9;

    private final FrozenAnchorInput anchor;
    private final FrozenColumn ground;
    private final Worksheet sheet;

    PullOut(FrozenAnchorInput anchor, FrozenColumn ground, Worksheet sheet) {
        this.anchor = anchor;
        this.ground = ground;
        this.sheet = sheet;
    }

    double discBearing() {
        List<Disc> discs = anchor.discsOrNone();
        double[] forces = new double[discs.size()];
        for (int i = 0; i < forces.length; i++) {
            Disc disc = discs.get(i);
            Worksheet part = sheet.under(Text.of("Disc {}", "Диск {}", i + 1));
            Slice layer = ground.above(disc.depth().metres());
            Borehole borehole = anchor.borehole();
            double pressure = FrozenStrengths.bearing(
                    borehole == null ? layer.soil() : borehole.grout().soil(),
                    layer.iceContent(),
                    disc.depth().metres(),
                    disc.temperature().celsius(),
                    "discs[" + i + "]",
                    part);
            double area = discArea(disc, anchor.rod(), part);
            forces[i] = part.step("Bearing resistance", "Сопротивление под диском", VSN.at("4.16 (25)"))
                    .formula("F_R = R * A", KN)
                    .with("R", pressure)
                    .with("A", area)
                    .compute();
        }
        return sheet.step("Bearing of all discs", "Сопротивление всех дисков", VSN.at("4.16 (25)"))
                .formula("F_discs = sum(F_R)", KN)
                .withAll("F_R", forces)
                .publish("discResistance");
    }

    static double discArea(Disc disc, FrozenAnchorInput.Rod rod, Worksheet sheet) {
        return sheet.step("Bearing area", "Площадь диска", VSN.at("4.16"))
                .formula("A = pi * (D^2 - d^2) / 4", M2)
                .with("D", disc.diameter().metres())
                .with("d", rod.diameter().metres())
                .compute();
    }

    double rodAdfreeze() {
        Grout grout = anchor.borehole() == null ? null : anchor.borehole().grout();
        double[] forces = new double[ground.slices().size()];
        for (int i = 0; i < forces.length; i++) {
            Slice layer = ground.slices().get(i);
            Worksheet part = sheet.under(layer.title());
            double strength = FrozenStrengths.adfreeze(layer.soil(), grout, layer.temperature(), layer.path(), part);
            forces[i] = part.step("Adfreeze on the rod", "Смерзание с тягой", VSN.at("4.16 (25)"))
                    .formula("F_af = gamma_af * k_ice * R_af * pi * d * l", KN)
                    .with(
                            "gamma_af",
                            anchor.rod().surface() == FrozenAnchorInput.Surface.HOT_ROLLED ? HOT_ROLLED_SURFACE : 1)
                    .with("k_ice", FrozenStrengths.icy(layer.iceContent()) ? ICY_GROUND : 1)
                    .with("R_af", strength)
                    .with("d", anchor.rod().diameter().metres())
                    .with("l", layer.thickness())
                    .compute();
        }
        return sheet.step("Adfreeze on the whole rod", "Смерзание по всей тяге", VSN.at("4.16 (25)"))
                .formula("F_rod = sum(F_af)", KN)
                .withAll("F_af", forces)
                .publish("adfreezeResistance");
    }

    /** The resistance of each cylinder on which the anchor can shear out; a bare rod in natural ground has none. */
    double[] shearSurfaces() {
        List<Double> surfaces = new ArrayList<>();
        if (!anchor.discsOrNone().isEmpty()) {
            surfaces.add(alongDiscs());
        }
        if (anchor.borehole() != null) {
            surfaces.add(alongBorehole(anchor.borehole()));
        }
        return surfaces.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** At each depth the cylinder is as wide as the widest disc that must pass there. */
    private double alongDiscs() {
        Worksheet surface = sheet.under(Text.of("Shear round the discs", "Сдвиг по контуру дисков"));
        List<Disc> discs = new ArrayList<>(anchor.discsOrNone());
        discs.sort(Comparator.comparingDouble(disc -> disc.depth().metres()));
        List<Double> forces = new ArrayList<>();
        double top = 0;
        for (int i = 0; i < discs.size(); i++) {
            double width = discs.get(i).diameter().metres();
            if (discs.stream().skip(i + 1L).anyMatch(lower -> lower.diameter().metres() >= width)) {
                continue;
            }
            double bottom = discs.get(i).depth().metres();
            for (Slice layer : ground.between(top, bottom).slices()) {
                forces.add(shear(layer, anchor.borehole() != null, width, surface));
            }
            top = bottom;
        }
        return total(forces, "discShearResistance", surface);
    }

    private double alongBorehole(Borehole borehole) {
        Worksheet surface = sheet.under(Text.of("Shear along the borehole wall", "Сдвиг по стенке скважины"));
        List<Double> forces = new ArrayList<>();
        for (Slice layer : ground.slices()) {
            forces.add(shear(layer, false, borehole.diameter().metres(), surface));
        }
        return total(forces, "boreholeShearResistance", surface);
    }

    private double shear(Slice layer, boolean throughGrout, double diameter, Worksheet surface) {
        Worksheet part = surface.under(layer.title());
        Borehole borehole = anchor.borehole();
        double strength = FrozenStrengths.shear(
                throughGrout && borehole != null ? borehole.grout().soil() : layer.soil(),
                layer.temperature(),
                layer.path(),
                part);
        return part.step("Shear resistance", "Сопротивление сдвигу", VSN.at("4.17 (26)"))
                .formula("F_sh = R_sh * pi * D * l", KN)
                .with("R_sh", strength)
                .with("D", diameter)
                .with("l", layer.thickness())
                .compute();
    }

    private static double total(List<Double> forces, String name, Worksheet surface) {
        return surface.step("Resistance of the surface", "Сопротивление по поверхности", VSN.at("4.17 (26)"))
                .formula("F_shear = sum(F_sh)", KN)
                .withAll(
                        "F_sh", forces.stream().mapToDouble(Double::doubleValue).toArray())
                .publish(name);
    }
}
