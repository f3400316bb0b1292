package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.BracedPilesInput;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** Two pile-columns with cross bracing: Manual to SNiP 2.09.03-85 5.24 and 5.25. */
@AutoService(Discoverable.class)
public final class BracedPiles implements Calculation<BracedPilesInput> {
    @Override
    public Class<BracedPilesInput> inputType() {
        return BracedPilesInput.class;
    }

    @Override
    public void calculate(BracedPilesInput input, Worksheet sheet) {
        List<ForceSet> sets = ForceSet.of(input.loads(), input.moreLoads());
        PileInGround ground = new PileInGround(input.pile(), input.soil(), FieldPath.INPUT, sheet);
        BracedPanel panel = BracedPanel.of(input);
        BracedPair pair = new BracedPair(input, ground, panel, sheet);

        double axial = Governing.of(sets, ForceSet::axial).axial();
        boolean stable = sheet.check(
                        "buckling-braced",
                        "Buckling above the lower joints",
                        "Устойчивость стоек выше нижних узлов",
                        MANUAL.at("5.25 (15)"))
                .moreThan(pair.criticalLoad(), axial, KN);
        if (stable) {
            double loadFactor = TopSway.loadFactor(input.meanLoadFactor(), FieldPath.INPUT, sheet);
            ForceSet swaying =
                    Governing.of(sets, set -> pair.serviceDisplacement(set, loadFactor, Worksheet.summary()));
            Worksheet shown = sheet.under(swaying.name());
            TopSway.check(
                    pair.serviceDisplacement(swaying, loadFactor, shown),
                    panel.height(),
                    input.displacementLimit(),
                    shown);
        }
        pair.greatestBraceForce(Governing.of(sets, set -> Math.abs(set.shearY())), sheet);

        List<LoadedPile> loaded = new ArrayList<>();
        sets.forEach(set -> loaded.addAll(pair.piles(set)));
        ground.checkAsColumn();
        ground.check(loaded, input.pile(), 2);
        effectiveLengths(input, ground, pair, sets, loaded, sheet);

        sheet.notChecked(
                "Strength and buckling of the diagonals, which must take maxBraceForce in compression too, and their joints",
                "Прочность и устойчивость раскосов на усилие maxBraceForce, в том числе сжимающее, и их крепления",
                MANUAL.at("5.2, 5.25"));
        GroundSketch sketch = ground.sketch();
        for (double side : new double[] {-0.5, 0.5}) {
            sketch.block(
                    input.pile().type(),
                    -panel.height(),
                    input.pile().embedment().metres(),
                    input.pile().extentY(),
                    side * panel.spacing());
        }
    }

    private static void effectiveLengths(
            BracedPilesInput input,
            PileInGround ground,
            BracedPair pair,
            List<ForceSet> sets,
            List<LoadedPile> loaded,
            Worksheet sheet) {
        double height = input.pile().freeLength().metres();
        Worksheet along = sheet.under(Plane.X);
        Buckling.check(
                Plane.X,
                sheet.orDefault(input.lengthFactorX(), 2, "lengthFactorX", MANUAL.at("5.15")),
                height,
                ground.in(Plane.X).clampDepth(along),
                ground.in(Plane.X).stiffness(),
                Governing.of(loaded, LoadedPile::axial).axial(),
                along);
        Worksheet across = sheet.under(Plane.Y);
        double clampDepth = ground.in(Plane.Y).clampDepth(across);
        double factor = across.step(
                        "Effective length factor, no less than table 7 implies",
                        "Коэффициент расчётной длины, не менее следующего из табл. 7",
                        MANUAL.at("5.15, 5.25 (15)"))
                .formula("mu = max(mu_0, pi * sqrt(2 * EI / N_cr) / (l_0 + l_s))", ONE)
                .with("mu_0", sheet.orDefault(input.lengthFactorY(), 1, "lengthFactorY", MANUAL.at("example 6")))
                .with("EI", ground.in(Plane.Y).stiffness())
                .with("N_cr", pair.criticalLoad())
                .with("l_0", height)
                .with("l_s", clampDepth)
                .compute();
        // In their own plane the two piles sway together, so the overturning couple cancels.
        Buckling.check(
                Plane.Y,
                factor,
                height,
                clampDepth,
                ground.in(Plane.Y).stiffness(),
                Governing.of(sets, ForceSet::axial).axial() / 2,
                across);
    }
}
