package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M2;

import java.util.ArrayList;
import java.util.List;
import org.trassa.ballast.pile.PileGround.Stretch;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile;
import org.trassa.model.ballast.AnchorPileInput.Direction;
import org.trassa.model.text.Text;

/** A pile in frozen ground, divided at its blades: R 480-82 5.5-5.12. It serves the designed and the test pile alike. */
final class EmbeddedPile {
    private final AnchorPile pile;
    private final List<StarBlade> blades;
    private final PileGround ground;

    /** Stretch i ends at blade i. */
    private final List<Stretch> stretches = new ArrayList<>();

    EmbeddedPile(AnchorPile pile, List<StarBlade> blades, PileGround ground, Worksheet sheet) {
        this.pile = pile;
        this.blades = blades;
        this.ground = ground;
        stretches.add(ground.along(
                ground.top(), blades.get(0).depth(), pile.upperDiameter(), pile.upperSurface(), sheet.under(title(0))));
        for (int i = 1; i < blades.size(); i++) {
            stretches.add(ground.along(
                    blades.get(i - 1).depth(),
                    blades.get(i).depth(),
                    pile.ringDiameter().metres(),
                    AnchorPile.Material.STEEL,
                    sheet.under(title(i))));
        }
    }

    /** The parts from the top down. */
    List<Part> parts(Direction direction, Worksheet sheet) {
        return direction == Direction.PUSH ? pushed(sheet) : pulled(sheet);
    }

    /** Each blade pushes into the part below it. */
    private List<Part> pushed(Worksheet sheet) {
        List<Part> parts = new ArrayList<>();
        parts.add(Part.adfreezeAlone(stretches.get(0)));
        for (int i = 1; i < blades.size(); i++) {
            StarBlade blade = blades.get(i - 1);
            parts.add(weaker(i, blade, blade.petalArea(), Direction.PUSH, R_480.at("5.5 (4), (5)"), sheet));
        }
        StarBlade lowest = blades.get(blades.size() - 1);
        Worksheet base = sheet.under(Text.of("Under the lowest blade", "Под нижней лопастью"));
        parts.add(Part.bearingAlone(
                lowest.depth(), bearing(lowest, lowest.planArea(), Direction.PUSH, R_480.at("5.5 (3)"), base)));
        return parts;
    }

    /** Each blade pulls into the part above it. */
    private List<Part> pulled(Worksheet sheet) {
        StarBlade top = blades.get(0);
        double area = sheet.step(
                        "Working area of the top blade", "Рабочая площадь верхней лопасти", R_480.at("5.12 (14)"))
                .formula("F_1 = F_z + 0.785 * (d_k^2 - d^2)", M2)
                .with("F_z", top.petalArea())
                .with("d_k", pile.ringDiameter().metres())
                .with("d", pile.upperDiameter())
                .compute();
        List<Part> parts = new ArrayList<>();
        parts.add(weaker(0, top, area, Direction.PULL, R_480.at("5.6 (6), (7)"), sheet));
        for (int i = 1; i < blades.size(); i++) {
            StarBlade blade = blades.get(i);
            parts.add(weaker(i, blade, blade.petalArea(), Direction.PULL, R_480.at("5.6 (8), (9)"), sheet));
        }
        return parts;
    }

    private Part weaker(int index, StarBlade blade, double area, Direction direction, Clause clause, Worksheet whole) {
        Worksheet sheet = whole.under(title(index));
        Stretch stretch = stretches.get(index);
        double bearing = bearing(blade, area, direction, clause, sheet);
        double shear = sheet.step("Shear through the ground", "Сопротивление внутреннему сдвигу", clause)
                .formula("T_sh = S * u", KN)
                .with("S", stretch.shear())
                .with("u", blade.shearPerimeter())
                .compute();
        double capacity = sheet.step("Capacity of the part", "Несущая способность участка", clause)
                .formula("Phi_z = min(T + T_R, T_sh)", KN)
                .with("T", stretch.adfreeze())
                .with("T_R", bearing)
                .with("T_sh", shear)
                .compute();
        return new Part(
                stretch.top(),
                stretch.bottom(),
                stretch.adfreeze(),
                bearing,
                shear,
                capacity,
                capacity < shear ? Part.Mechanism.ADFREEZE_AND_BEARING : Part.Mechanism.SHEAR);
    }

    private double bearing(StarBlade blade, double area, Direction direction, Clause clause, Worksheet sheet) {
        double pressure = ground.bearing(blade, direction, sheet);
        return sheet.step("Bearing of the blade", "Сопротивление грунта давлению лопасти", clause)
                .formula("T_R = R * F", KN)
                .with("R", pressure)
                .with("F", area)
                .compute();
    }

    private static Text title(int stretch) {
        return stretch == 0
                ? Text.of("Above blade 1", "Выше лопасти 1")
                : Text.of("Between blades {} and {}", "Между лопастями {} и {}", stretch, stretch + 1);
    }
}
