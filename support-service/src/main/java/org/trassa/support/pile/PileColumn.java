package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.RAD;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileColumnInput;
import org.trassa.model.support.PileFoundation;
import org.trassa.model.support.PlainMember;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;
import org.trassa.support.foundation.Sections;

/** A pile-column, or a column grouted into one pile: Manual to SNiP 2.09.03-85 5.20-5.23 and appendix 2. */
@AutoService(Discoverable.class)
public final class PileColumn implements Calculation<PileColumnInput> {
    private static final double CANTILEVER = 2;

    /** The pile under one combination, and how far its top moves in service. */
    private record Response(ForceSet forces, LoadedPile pile, double displacement) {}

    /** The pile with what stands on it, and the bending stiffness of that in each plane. */
    private record Stem(
            PileInGround ground, double freeLength, double stiffnessX, double stiffnessY, double loadFactor) {

        Response under(ForceSet forces, Worksheet sheet) {
            Worksheet alongX = sheet.under(Plane.X);
            BentPile inX = ground.underHead(Plane.X, forces.shearX(), forces.momentX(), alongX);
            double topX = top(inX, forces.momentX(), stiffnessX, alongX);
            Worksheet alongY = sheet.under(Plane.Y);
            BentPile inY = ground.underHead(Plane.Y, forces.shearY(), forces.momentY(), alongY);
            double topY = top(inY, forces.momentY(), stiffnessY, alongY);
            return new Response(
                    forces,
                    LoadedPile.headed(forces, freeLength, inX, inY),
                    TopSway.inService(topX, topY, loadFactor, sheet));
        }

        private double top(BentPile bent, double moment, double stiffness, Worksheet sheet) {
            sheet.step("Rotation of the top", "Угол поворота верха", MANUAL.at("app. 2 (6)"))
                    .formula("psi_p = psi_0 + H * l_0^2 / (2 * EI) + M * l_0 / EI", RAD)
                    .with("psi_0", bent.groundRotation())
                    .with("H", bent.groundShear())
                    .with("l_0", freeLength)
                    .with("EI", stiffness)
                    .with("M", moment)
                    .publish("topRotation" + bent.pile().plane().name());
            return ground.topDisplacement(bent, moment, stiffness, sheet);
        }
    }

    @Override
    public Class<PileColumnInput> inputType() {
        return PileColumnInput.class;
    }

    @Override
    public void calculate(PileColumnInput input, Worksheet sheet) {
        check(input.foundation(), ForceSet.of(input.loads(), input.moreLoads()), FieldPath.INPUT, sheet);
    }

    /**
     * Checks a pile and its column for every force set; each check shows the set that governs it.
     *
     * @param forces one or more sets of design forces at the top of the free length. The weight of the pile and of that
     *     length is added here.
     * @param path where the foundation lies within the case's input
     * @param sheet a part of its own for each foundation of a case
     */
    public static void check(PileFoundation foundation, List<ForceSet> forces, FieldPath path, Worksheet sheet) {
        Pile pile = foundation.pile();
        PlainMember column = foundation.column();
        double freeLength = pile.freeLength().metres();
        PileInGround ground = new PileInGround(pile, foundation.soil(), path, sheet);
        if (column == null && pile.type() != Pile.Type.DRIVEN && freeLength > 0) {
            sheet.defaultUsed(
                    path.of("column"), Text.of("the pile's own section", "сечение самой сваи"), MANUAL.at("5.20"));
        }
        Stem stem = new Stem(
                ground,
                freeLength,
                stiffness(column, ground, Plane.X, sheet),
                stiffness(column, ground, Plane.Y, sheet),
                TopSway.loadFactor(foundation.meanLoadFactor(), path, sheet));

        List<Response> responses = new ArrayList<>();
        for (ForceSet set : forces) {
            responses.add(stem.under(set, forces.size() == 1 ? sheet.under(set.name()) : Worksheet.summary()));
        }
        Response swaying = Governing.of(responses, Response::displacement);
        Worksheet shown = sheet.under(swaying.forces().name());
        if (forces.size() > 1) {
            stem.under(swaying.forces(), shown);
        }
        TopSway.check(swaying.displacement(), freeLength, foundation.displacementLimit(), shown);
        List<LoadedPile> loaded = new ArrayList<>();
        responses.forEach(response -> loaded.add(response.pile()));

        ground.checkAsColumn();
        ground.check(loaded, column == null ? pile : column, 1);
        double axial = Governing.of(forces, ForceSet::axial).axial();
        for (Plane plane : Plane.values()) {
            Worksheet side = sheet.under(plane);
            double clampDepth = column == null ? ground.in(plane).clampDepth(side) : 0;
            Buckling.check(
                    plane,
                    CANTILEVER,
                    freeLength,
                    clampDepth,
                    plane.pick(stem.stiffnessX(), stem.stiffnessY()),
                    axial,
                    side);
        }
        GroundSketch sketch = ground.sketch();
        sketch.shaft(
                pile.type(), column == null ? -freeLength : 0, pile.embedment().metres(), pile.extentX());
        if (column != null) {
            sketch.shaft(Text.of("Column", "Колонна"), -freeLength, 0, column.extentX());
        }
    }

    private static double stiffness(@Nullable PlainMember column, PileInGround ground, Plane plane, Worksheet sheet) {
        return column == null
                ? ground.in(plane).stiffness()
                : Sections.bendingStiffness(
                        column,
                        plane,
                        MANUAL.at("5.20"),
                        sheet.under(Text.of("Column", "Колонна")).under(plane));
    }
}
