package org.trassa.seismic.springs;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.text.Text;

/** The factors of (2.11), from STO table B2. */
final class LateralFactors {
    /** The polynomials turn away from the theory that they fit beyond this H/D. */
    private static final double DEEPEST = 18;

    private static final CsvTable TABLE = CsvTable.load(LateralFactors.class, "lateral.csv");
    private static final Axis ANGLES = new Axis("STO table B2", DEG, TABLE.numbers("angle"));
    private static final Curve CONSTANT = column("a");
    private static final Curve LINEAR = column("b");
    private static final Curve SQUARE = column("c");
    private static final Curve CUBE = column("d");
    private static final Curve FOURTH = column("e");

    private LateralFactors() {}

    static double forCohesion(Trench trench, double depthRatio, Worksheet sheet) {
        if (trench.nativeSoil().cohesion().kilopascals() == 0) {
            return 0;
        }
        return sheet.step(
                        "Lateral factor for cohesion",
                        "Коэффициент бокового сопротивления по сцеплению",
                        STO.at("2.9.2 (2.12), table B2"))
                .formula("N_ch = min(6.752 + 0.065 * x - 11.063 / (x + 1)^2 + 7.119 / (x + 1)^3, 9)", ONE)
                .with("x", depthRatio)
                .compute();
    }

    static double forFriction(Trench trench, double depthRatio, Worksheet sheet) {
        double angle = trench.nativeSoil().frictionAngle().degrees();
        if (angle == 0) {
            return 0;
        }
        if (depthRatio > DEEPEST) {
            sheet.warn(
                    "H/D = {} is beyond table B2; Nqh is held at its value for H/D = 18.",
                    "H/D = {} выходит за пределы табл. Б2; Nqh принят по H/D = 18.",
                    depthRatio);
        }
        if (angle > 35) {
            sheet.note(
                    "corrected-table",
                    Text.of(
                            "Coefficient e of table B2 is taken as positive for 40° and 45°; the printed minus makes Nqh fall with depth.",
                            "Коэффициент e табл. Б2 для 40° и 45° принят положительным: с напечатанным минусом Nqh убывает с глубиной."));
        }
        String path = trench.soilPath() + ".frictionAngle";
        return sheet.step(
                        "Lateral factor for friction",
                        "Коэффициент бокового сопротивления по трению",
                        STO.at("2.9.2 (2.13), table B2"))
                .formula("N_qh = a + b * x + c * x^2 + d * x^3 + e * x^4", ONE)
                .with("a", CONSTANT.at(angle, path))
                .with("b", LINEAR.at(angle, path))
                .with("c", SQUARE.at(angle, path))
                .with("d", CUBE.at(angle, path))
                .with("e", FOURTH.at(angle, path))
                .with("x", Math.min(depthRatio, DEEPEST))
                .compute();
    }

    private static Curve column(String name) {
        return new Curve(ANGLES, TABLE.numbers(name));
    }
}
