package org.trassa.ballast.pipe;

import static org.trassa.calc.Standard.PIPELINES;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M4;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.text.Text;

/** The weight and the stiffness of a pipe whose wall is known. */
public final class PipeSection {
    private static final double STEEL_UNIT_WEIGHT = new Density(7850).unitWeight();
    private static final double POLYETHYLENE_UNIT_WEIGHT = 9.5;
    private static final double STEEL_MODULUS = 206e6;

    /** The second moment of area in m4 and the modulus in kPa. */
    public record Stiffness(double secondMoment, double modulus) {}

    private PipeSection() {}

    /** The diameter in metres that displaces water and soil. */
    public static double overallDiameter(Pipe pipe, Worksheet sheet) {
        if (pipe.coating() == null && pipe.lining() == null) {
            return pipe.outerDiameter().metres();
        }
        return sheet.step("Diameter over coating and lining", "Диаметр с изоляцией и футеровкой", VSN.at("4.5"))
                .formula("D = D_p + 2 * sum(t)", M)
                .with("D_p", pipe.outerDiameter().metres())
                .withAll(
                        "t",
                        wraps(pipe).stream()
                                .mapToDouble(wrap -> wrap.thickness().metres())
                                .toArray())
                .publish("overallDiameter");
    }

    /** The weight in kN/m of the wall, the coating and the lining. */
    public static double weight(Pipe pipe, Worksheet sheet) {
        List<Pipe.Wrap> wraps = wraps(pipe);
        double[] parts = new double[wraps.size() + 1];
        double diameter = pipe.outerDiameter().metres();
        parts[0] = ring(
                Text.of("Weight of the wall", "Вес стенки"), diameter, wall(pipe), wallUnitWeight(pipe, sheet), sheet);
        for (int i = 0; i < wraps.size(); i++) {
            Pipe.Wrap wrap = wraps.get(i);
            diameter += 2 * wrap.thickness().metres();
            Text title = i == 0 && pipe.coating() != null
                    ? Text.of("Weight of the coating", "Вес изоляции")
                    : Text.of("Weight of the lining", "Вес футеровки");
            parts[i + 1] = ring(
                    title, diameter, wrap.thickness().metres(), wrap.density().unitWeight(), sheet);
        }
        return sheet.step("Weight of the empty pipe", "Вес пустой трубы", PIPELINES.at("8.30"))
                .formula("q_p = sum(q)", KN_PER_M)
                .withAll("q", parts)
                .publish("pipeWeight");
    }

    /** The step that weighs what fills the bore, in kN/m. */
    public static StepBuilder.Ready contents(Pipe pipe, double unitWeight, Text title, Worksheet sheet) {
        return sheet.step(title, PIPELINES.at("8.30"))
                .formula("q_f = gamma_f * pi * (D_p - 2 * t)^2 / 4", KN_PER_M)
                .with("gamma_f", unitWeight)
                .with("D_p", pipe.outerDiameter().metres())
                .with("t", wall(pipe));
    }

    /** Only the wall resists bending. */
    public static Stiffness stiffness(Pipe pipe, Worksheet sheet) {
        double secondMoment = sheet.step(
                        "Second moment of the wall", "Момент инерции сечения трубы", PIPELINES.at("8.30"))
                .formula("I = pi * (D_p^4 - (D_p - 2 * t)^4) / 64", M4)
                .with("D_p", pipe.outerDiameter().metres())
                .with("t", wall(pipe))
                .compute();
        Pressure modulus = pipe.modulus();
        if (modulus == null) {
            sheet.defaultUsed(
                    "pipe.modulus", Text.of("206 GPa, for steel", "206 ГПа, как для стали"), PIPELINES.at("table 12"));
        }
        return new Stiffness(secondMoment, modulus == null ? STEEL_MODULUS : modulus.kilopascals());
    }

    /** Whether the case says more of the pipe than bending needs. */
    public static boolean hasWeightFields(Pipe pipe) {
        return pipe.density() != null || pipe.coating() != null || pipe.lining() != null;
    }

    /** For a kind that is given its uplift, and so never weighs the pipe. */
    public static void noteNotWeighed(Worksheet sheet) {
        sheet.note(
                "input-unused",
                Text.of(
                        "The pipe, its coating and its lining are not weighed here: their weight and buoyancy must be in the uplift.",
                        "Труба, изоляция и футеровка здесь не взвешиваются: их вес и объём должны быть учтены в плавучести."));
    }

    private static double wallUnitWeight(Pipe pipe, Worksheet sheet) {
        if (pipe.density() != null) {
            return pipe.density().unitWeight();
        }
        if (pipe.material() == null) {
            sheet.defaultUsed("pipe.material", Pipe.Material.STEEL, VSN.at("1.1"));
        }
        return pipe.material() == Pipe.Material.POLYETHYLENE ? POLYETHYLENE_UNIT_WEIGHT : STEEL_UNIT_WEIGHT;
    }

    private static double ring(Text title, double diameter, double thickness, double unitWeight, Worksheet sheet) {
        return sheet.step(title, PIPELINES.at("8.30"))
                .formula("q = gamma * pi * t * (D - t)", KN_PER_M)
                .with("gamma", unitWeight)
                .with("t", thickness)
                .with("D", diameter)
                .compute();
    }

    private static List<Pipe.Wrap> wraps(Pipe pipe) {
        List<Pipe.Wrap> wraps = new ArrayList<>(2);
        if (pipe.coating() != null) {
            wraps.add(pipe.coating());
        }
        if (pipe.lining() != null) {
            wraps.add(pipe.lining());
        }
        return wraps;
    }

    private static double wall(Pipe pipe) {
        return Objects.requireNonNull(pipe.wallThickness()).metres();
    }
}
