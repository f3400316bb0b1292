package org.trassa.ballast.frozen;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.ballast.spacing.Holder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.Peat;
import org.trassa.model.text.Text;

/** How a device of frozen-in anchors gives under load (VSN 007-88 4.19). */
final class Yielding {
    private Yielding() {}

    /** The device's stiffness in kN/m; absent where it is taken as a fixed tie, as 4.19 allows. */
    static OptionalDouble stiffness(FrozenAnchorInput input, Worksheet sheet) {
        List<FrozenAnchorInput.Disc> discs = input.discsOrNone();
        if (discs.isEmpty() || discs.get(0).modulus() == null) {
            sheet.defaultUsed(
                    "discs[].modulus",
                    Text.of("anchors that do not give", "анкеры считаются неподвижными связями"),
                    VSN.at("4.19"));
            return OptionalDouble.empty();
        }
        double[] compliances = new double[discs.size()];
        for (int i = 0; i < compliances.length; i++) {
            FrozenAnchorInput.Disc disc = discs.get(i);
            Worksheet part = sheet.under(Text.of("Disc {}", "Диск {}", i + 1));
            compliances[i] = AnchorDevice.compliance(
                    Objects.requireNonNull(disc.modulus()),
                    Objects.requireNonNull(disc.poissonRatio()),
                    PullOut.discArea(disc, input.rod(), part),
                    AnchorDevice.groupFactor(
                            input.anchorCount(),
                            input.pipe().outerDiameter().metres(),
                            disc.diameter().metres(),
                            part),
                    part);
        }
        return OptionalDouble.of(AnchorDevice.stiffness(input.anchorCount(), compliances, sheet));
    }

    /** The falling branch runs from the trench's bottom, or else from the top of the frozen ground, which is steeper. */
    static void diagram(FrozenAnchorInput input, Holder device, Worksheet sheet) {
        double top = input.discsOrNone().stream()
                .mapToDouble(disc -> disc.depth().metres())
                .min()
                .orElseGet(input::rodEnd);
        Peat peat = input.peat();
        if (peat == null) {
            sheet.defaultUsed(
                    "peat.trenchDepth",
                    Text.of("permafrostDepth, for the diagram", "permafrostDepth, для диаграммы работы"),
                    VSN.at("4.8 (13)"));
        }
        double embedment = sheet.step(
                        "From the trench to the top disc or the rod's end",
                        "Расстояние от дна траншеи до верхнего диска или конца тяги",
                        VSN.at("4.8 (13)"))
                .formula("h_z1 = z_1 - z_trench", M)
                .with("z_1", top)
                .with("z_trench", (peat == null ? input.permafrostDepth() : peat.trenchDepth()).metres())
                .compute();
        FrozenAnchorInput.Heave heave = input.heave();
        double travel = heave == null
                ? 0
                : (heave.limiterTravel() == null ? heave.displacement() : heave.limiterTravel()).metres();
        AnchorDevice.diagram(device, embedment, travel, sheet);
    }
}
