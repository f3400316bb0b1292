package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileSoil;
import org.trassa.model.support.Prism;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** One pile in its ground, before any load: what a pile-column, a braced pair and a pile cap have in common. */
final class PileInGround {
    private static final double SHALLOWEST_DRIVEN = 4.5;
    private static final double SHALLOWEST_BORED = 3.5;

    private final Pile pile;
    private final PileSoil soil;
    private final FieldPath path;
    private final Worksheet sheet;
    private final List<Stratum> strata;
    private final AxialCapacity capacity;
    private final LateralPile inX;
    private final LateralPile inY;

    PileInGround(Pile pile, PileSoil soil, FieldPath path, Worksheet sheet) {
        this.pile = pile;
        this.soil = soil;
        this.path = path;
        this.sheet = sheet;
        strata = Stratum.round(pile, soil, path);
        capacity = new AxialCapacity(pile, soil, strata, path, sheet);
        double proportionality = Subgrade.proportionality(pile, soil, strata, sheet);
        if (pile.shape() == Prism.Outline.RECTANGULAR) {
            inX = LateralPile.of(pile, Plane.X, proportionality, "X", path, sheet.under(Plane.X));
            inY = LateralPile.of(pile, Plane.Y, proportionality, "Y", path, sheet.under(Plane.Y));
        } else {
            inX = LateralPile.of(pile, Plane.X, proportionality, "", path, sheet);
            inY = inX.turned();
        }
    }

    LateralPile in(Plane plane) {
        return plane.pick(inX, inY);
    }

    AxialCapacity capacity() {
        return capacity;
    }

    /** The pile in one plane under forces at the top of its free length. */
    BentPile underHead(Plane plane, double shear, double moment, Worksheet onto) {
        double atGround = onto.step(
                        "Moment at the ground", "Момент в уровне поверхности грунта", MANUAL.at("app. 2 (7)"))
                .formula("M_0 = M + H * l_0", KN_M)
                .with("M", moment)
                .with("H", shear)
                .with("l_0", pile.freeLength().metres())
                .publish("groundMoment" + plane.name());
        return in(plane).under(shear, atGround, onto);
    }

    /** The displacement of the top of a free length of this stiffness, with the given moment on it. */
    double topDisplacement(BentPile bent, double topMoment, double stiffness, Worksheet onto) {
        return onto.step("Displacement of the top", "Перемещение верха", MANUAL.at("app. 2 (5)"))
                .formula("u_p = u_0 + psi_0 * l_0 + H * l_0^3 / (3 * EI) + M * l_0^2 / (2 * EI)", M)
                .with("u_0", bent.groundDisplacement())
                .with("psi_0", bent.groundRotation())
                .with("l_0", pile.freeLength().metres())
                .with("H", bent.groundShear())
                .with("EI", stiffness)
                .with("M", topMoment)
                .publish("topDisplacement" + bent.pile().plane().name());
    }

    /** The rules of 5.21 and 3.24 for a pile that carries a column of its own. */
    void checkAsColumn() {
        boolean driven = pile.type() == Pile.Type.DRIVEN;
        sheet.check("embedment", "Least depth in the ground", "Наименьшая глубина погружения", MANUAL.at("5.21"))
                .atLeast(pile.embedment().metres(), driven ? SHALLOWEST_DRIVEN : SHALLOWEST_BORED, M);
        if (driven) {
            sheet.notChecked(
                    "That the pile-column does not stand on rock or the like, and has stirrups",
                    "Свая-колонна не работает как свая-стойка и имеет поперечное армирование",
                    MANUAL.at("3.24"));
        }
    }

    /** Checks the ground under and beside the pile for every combination, and gives the forces in the pile. */
    void check(List<LoadedPile> loaded, Prism aboveGround, int piles) {
        double greatest = Governing.of(loaded, LoadedPile::axial).axial();
        double least = Governing.of(loaded, candidate -> -candidate.axial()).axial();
        capacity.check(greatest, least, aboveGround, piles);
        new SidePressure(pile, soil, strata, path).check(loaded, sheet);
        PileForces.write(loaded, sheet);
        sheet.notChecked(
                "Settlement of the ground, its difference between supports, and weaker layers further below the tip",
                "Осадка основания, разность осадок опор и слабые подстилающие слои",
                MANUAL.at("5.18"));
    }

    /** Starts a cut through the layers, for the caller to add its piles to. */
    GroundSketch sketch() {
        GroundSketch sketch = new GroundSketch(sheet, "Piles in the ground", "Сваи в грунте");
        double bottom = pile.embedment().metres() + 1;
        if (strata.isEmpty()) {
            sketch.layer(Text.of("Ground", "Грунт"), 0, bottom);
        }
        for (Stratum stratum : strata) {
            sketch.layer(stratum.soil(), stratum.top(), Math.min(stratum.bottom(), bottom));
        }
        return sketch;
    }
}
