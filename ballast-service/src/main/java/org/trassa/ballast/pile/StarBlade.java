package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile;
import org.trassa.model.ballast.AnchorPile.Blade;
import org.trassa.model.quantity.Length;
import org.trassa.model.text.Text;

/**
 * An opened blade in plan, in m and m2: R 480-82 5.9-5.11.
 *
 * @param planArea the petals with all that the ring encloses
 * @param openDiameter as given, else that of a circle with the plan area, than which the star is no narrower
 */
record StarBlade(
        int index,
        double depth,
        double temperature,
        double petalArea,
        double planArea,
        double openDiameter,
        double shearPerimeter) {
    private static final double FLAT_OPENING = 0.5;
    private static final double POINTED_OPENING = 0.35;

    /** The path is that of the list in the case. */
    static List<StarBlade> open(AnchorPile pile, List<Blade> blades, String path, Worksheet sheet) {
        double opening = sheet.step("Opening factor of the petals", "Коэффициент раскрытия лепестков", R_480.at("5.9"))
                .found("K_l", pile.tip() == AnchorPile.Tip.FLAT ? FLAT_OPENING : POINTED_OPENING, ONE)
                .compute();
        List<StarBlade> opened = new ArrayList<>(blades.size());
        for (Blade blade : blades) {
            opened.add(open(opened.size(), blade, opening, pile.ringDiameter().metres(), sheet));
        }
        if (blades.stream().anyMatch(blade -> blade.shearPerimeter() == null)) {
            sheet.defaultUsed(
                    path + "[].shearPerimeter",
                    Text.of(
                            "that of a circle with the blade's plan area, the least possible",
                            "периметр круга, равновеликого лопасти в плане, — наименьший возможный"),
                    R_480.at("5.9 (11)"));
        }
        return opened;
    }

    private static StarBlade open(int index, Blade blade, double opening, double ring, Worksheet whole) {
        Worksheet sheet = whole.under(title(index));
        double petals = sheet.step("Working area of the petals", "Рабочая площадь лепестков", R_480.at("5.11 (13)"))
                .formula("F_z = h * b / 2 * K_z * K_l", M2)
                .with("h", blade.petalLength().metres())
                .with("b", blade.petalWidth().metres())
                .with("K_z", blade.petalCount())
                .with("K_l", opening)
                .compute();
        double plan = sheet.step("Plan area of the blade", "Площадь лопасти в плане", R_480.at("5.10 (12)"))
                .formula("F_p = F_z + 0.785 * d_k^2", M2)
                .with("F_z", petals)
                .with("d_k", ring)
                .compute();
        double diameter = sheet.step(
                        "Diameter of a circle of that area", "Диаметр равновеликого круга", R_480.at("5.9 (11)"))
                .formula("D_e = sqrt(4 * F_p / pi)", M)
                .with("F_p", plan)
                .compute();
        Length given = blade.shearPerimeter();
        var step = sheet.step(
                "Perimeter of the shear surface", "Периметр поверхности внутреннего сдвига", R_480.at("5.9 (11)"));
        double perimeter = (given == null
                        ? step.formula("u = pi * D_e", M).with("D_e", diameter)
                        : step.found("u", given.metres(), M))
                .compute();
        return new StarBlade(
                index,
                blade.depth().metres(),
                blade.temperature().celsius(),
                petals,
                plan,
                blade.openDiameter() == null ? diameter : blade.openDiameter().metres(),
                perimeter);
    }

    static Text title(int index) {
        return Text.of("Blade {}", "Лопасть {}", index + 1);
    }
}
