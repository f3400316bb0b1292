package org.trassa.ballast.spacing;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.pipe.PipeSection;
import org.trassa.ballast.pipe.Threshold;
import org.trassa.calc.Clause;
import org.trassa.calc.Entry;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.ballast.SpanLimits;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/**
 * The pipe as a beam under an even uplift. Each holder spreads its force over its own length, so that for a row of
 * anchors the moment is q l^2 / 12 and the deflection q l^4 / (384 E I).
 */
public final class Span {
    private static final Clause CLAUSE = VSN.at("4.1, 4.2");

    /** What stands beyond the span. */
    public enum Layout {
        /** More spans like it, which clamp its ends. */
        ROW("M = q * g * max(l + g, 2 * l - g) / 24", "f = q * g * l * (l^2 + l * g - g^2) / (384 * E * I)"),
        /** Pipe that is ballasted for its own uplift only, and so cannot be relied on for a moment. */
        ALONE("M = q * g * l / 8", "f = q * g * l * (3 * l^2 + 3 * l * g - g^2) / (384 * E * I)");

        private final String moment;
        private final String deflection;

        Layout(String moment, String deflection) {
            this.moment = moment;
            this.deflection = deflection;
        }
    }

    private final Layout layout;
    private final double diameter;
    private final PipeSection.Stiffness stiffness;
    private final double uplift;
    private final double heldLength;
    private final OptionalDouble holderStiffness;
    private final @Nullable SpanLimits limits;

    /** The stress in kPa and the lift in metres. */
    private record Response(double stress, double lift) {}

    /** The pipe's stiffness must be known. The uplift is in kN/m, and the rest as in {@link Holder}. */
    public Span(
            Layout layout,
            Pipe pipe,
            double uplift,
            double heldLength,
            OptionalDouble holderStiffness,
            @Nullable SpanLimits limits,
            Worksheet sheet) {
        this.layout = layout;
        this.diameter = pipe.outerDiameter().metres();
        this.stiffness = PipeSection.stiffness(pipe, sheet);
        this.uplift = uplift;
        this.heldLength = heldLength;
        this.holderStiffness = holderStiffness;
        this.limits = limits;
    }

    /** The greatest spacing in metres that keeps the limits, if it is less than the one proposed. */
    OptionalDouble shorterSpacing(double proposed) {
        return limits == null || proposed <= heldLength || excess(proposed) <= 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Threshold.between(heldLength, proposed, this::excess));
    }

    /** Publishes the stress and the lift at this spacing, and checks them. */
    public void check(double spacing, Worksheet sheet) {
        Response response = respond(spacing, sheet);
        Pressure stress = limits == null ? null : limits.bendingStress();
        if (stress == null) {
            sheet.notChecked(
                    "The pipe's bending stress: give limits.bendingStress",
                    "Напряжение изгиба трубы: задайте limits.bendingStress",
                    CLAUSE);
        } else {
            sheet.check("bending-stress", "Bending stress in the pipe", "Напряжение изгиба в трубе", CLAUSE)
                    .atMost(response.stress(), stress.kilopascals(), KPA);
        }
        Length lift = limits == null ? null : limits.lift();
        if (lift == null) {
            sheet.notChecked("The pipe's lift: give limits.lift", "Подъём трубы: задайте limits.lift", CLAUSE);
        } else {
            sheet.check("lift", "Lift of the pipe", "Подъём трубы", CLAUSE).atMost(response.lift(), lift.metres(), M);
        }
    }

    private double excess(double spacing) {
        Worksheet trial = Worksheet.summary();
        check(spacing, trial);
        double greatest = 0;
        for (Entry.Check check : trial.findings().checks()) {
            greatest = Math.max(greatest, check.demand() / check.capacity());
        }
        return greatest - 1;
    }

    private Response respond(double spacing, Worksheet sheet) {
        double gap = sheet.step("Free span", "Свободный пролёт", CLAUSE)
                .formula("g = l - a", M)
                .with("l", spacing)
                .with("a", heldLength)
                .compute();
        double moment = sheet.step("Greatest bending moment", "Наибольший изгибающий момент", CLAUSE)
                .formula(layout.moment, KN_M)
                .with("q", uplift)
                .with("g", gap)
                .with("l", spacing)
                .publish("bendingMoment");
        double stress = sheet.step("Bending stress", "Напряжение изгиба", CLAUSE)
                .formula("sigma = M * D_p / (2 * I)", KPA)
                .with("M", moment)
                .with("D_p", diameter)
                .with("I", stiffness.secondMoment())
                .publish("bendingStress");
        double deflection = sheet.step("Deflection of the span", "Прогиб в пролёте", CLAUSE)
                .formula(layout.deflection, M)
                .with("q", uplift)
                .with("g", gap)
                .with("l", spacing)
                .with("E", stiffness.modulus())
                .with("I", stiffness.secondMoment())
                .publish("spanDeflection");
        StepBuilder step = sheet.step("Lift at mid-span", "Подъём в середине пролёта", CLAUSE);
        StepBuilder.Computing lift = holderStiffness.isEmpty()
                ? step.formula("u = f", M)
                : step.formula("u = f + q * l / C_a", M)
                        .with("q", uplift)
                        .with("l", spacing)
                        .with("C_a", holderStiffness.getAsDouble());
        return new Response(stress, lift.with("f", deflection).publish("lift"));
    }
}
