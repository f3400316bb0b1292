package org.trassa.ballast.spacing;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.trassa.ballast.pipe.PipeSection;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SpacedInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** How far apart the holders may stand, what the pipe suffers between them, and how many a stretch needs. */
public final class Spacing {
    /** Keeps 33 m at 1.1 m from counting as a little over 30 places in binary arithmetic. */
    private static final double ROUNDING = 1e-9;

    private final SpacedInput input;
    private final Holder holder;
    private final Clause clause;
    private final Worksheet sheet;
    private double shortest = Double.POSITIVE_INFINITY;
    private final DoubleStream.Builder bounds = DoubleStream.builder();

    public Spacing(SpacedInput input, Holder holder, Clause clause, Worksheet sheet) {
        this.input = input;
        this.holder = holder;
        this.clause = clause;
        this.sheet = sheet;
    }

    /** The holders that a length needs at this spacing. */
    public static double places(double length, double spacing) {
        return Math.ceil(length / spacing * (1 - ROUNDING));
    }

    /** No ballast kind designs the line itself. */
    public static void noteLineNotChecked(Worksheet sheet) {
        sheet.notChecked(
                "The line's strength and longitudinal stability under pressure and temperature",
                "Прочность и продольная устойчивость трубопровода при давлении и перепаде температур",
                VSN.at("4.1"));
    }

    /** Adds a bound in metres that the kind has of its own. */
    public void atMost(double spacing) {
        bounds.add(spacing);
        shortest = Math.min(shortest, spacing);
    }

    /** Writes it all, once, and gives the number of holders if the case gives a length that they can hold. */
    public OptionalDouble arrange() {
        if (PipeSection.hasWeightFields(input.pipe())) {
            PipeSection.noteNotWeighed(sheet);
        }
        noteLineNotChecked(sheet);
        double load = boundByLoads();
        if (load == 0) {
            return OptionalDouble.empty();
        }
        Span span = null;
        if (input.pipe().stiffnessKnown()) {
            span = new Span(
                    Span.Layout.ROW, input.pipe(), load, holder.length(), holder.stiffness(), input.limits(), sheet);
            span.shorterSpacing(shortest)
                    .ifPresent(spacing -> atMost(sheet.step(
                                    "Spacing that the pipe's bending allows", "Шаг по изгибу трубы", VSN.at("4.1, 4.2"))
                            .found("l_b", spacing, M)
                            .at("q", load)
                            .publish("bendingSpacing")));
        } else {
            sheet.notChecked(
                    "The pipe's bending between its holders: give pipe.wallThickness, and for polyethylene pipe.modulus",
                    "Изгиб трубы между точками закрепления: задайте pipe.wallThickness, а для полиэтилена и pipe.modulus",
                    VSN.at("4.1, 4.2"));
        }
        double greatest = sheet.step("Greatest spacing", "Наибольший шаг", clause)
                .formula("l_max = min(l)", M)
                .withAll("l", bounds.build().toArray())
                .publish("maxSpacing");
        double spacing = adopt(greatest);
        if (holder.length() > 0
                && !sheet.check(
                                "unbroken-row",
                                "An unbroken row would hold the pipe",
                                "Сплошная установка удерживает трубу",
                                clause)
                        .atMost(holder.length(), greatest, M)) {
            return OptionalDouble.empty();
        }
        if (span != null) {
            span.check(spacing, sheet);
        }
        return count(spacing);
    }

    /** Gives the greater load in kN/m, or zero if the case has none. */
    private double boundByLoads() {
        double greater = 0;
        LineLoad uplift = input.uplift();
        if (uplift == null) {
            sheet.notChecked("Flotation: give uplift", "Всплытие: задайте uplift", VSN.at("4.2"));
        } else {
            greater = uplift.kilonewtonsPerMetre();
            atMost(sheet.step("Spacing against flotation", "Шаг по устойчивости против всплытия", clause)
                    .formula("l_1 = B_d / q", M)
                    .with("B_d", holder.capacity())
                    .with("q", greater)
                    .publish("flotationSpacing"));
        }
        LineLoad stability = input.stabilityUplift();
        if (stability == null) {
            noteStabilityNotChecked(sheet);
            return greater;
        }
        atMost(sheet.step("Spacing for overall stability", "Шаг по общей устойчивости", clause)
                .formula("l_2 = B_u / q_u", M)
                .with("B_u", holder.ultimateCapacity())
                .with("q_u", stability.kilonewtonsPerMetre())
                .publish("stabilitySpacing"));
        return Math.max(greater, stability.kilonewtonsPerMetre());
    }

    public static void noteStabilityNotChecked(Worksheet sheet) {
        sheet.notChecked(
                "Overall stability of the line: give stabilityUplift",
                "Общая устойчивость трубопровода: задайте stabilityUplift",
                VSN.at("4.2"));
    }

    private double adopt(double greatest) {
        Length given = input.spacing();
        if (given == null) {
            sheet.notChecked(
                    "The spacing as built: give spacing, at most maxSpacing",
                    "Принятый шаг: задайте spacing не более maxSpacing",
                    clause);
            return Math.max(greatest, holder.length());
        }
        if (given.metres() < holder.length() * (1 - ROUNDING)) {
            throw Rejection.outOfRange(
                    "spacing",
                    "The units overlap. The spacing runs from centre to centre, and must be at least {} m.",
                    holder.length());
        }
        sheet.check("spacing", "Spacing", "Шаг установки", clause).atMost(given.metres(), greatest, M);
        return Math.max(given.metres(), holder.length());
    }

    private OptionalDouble count(double spacing) {
        Length length = input.length();
        if (length == null) {
            return OptionalDouble.empty();
        }
        boolean anchors = holder.length() == 0;
        double count = sheet.step(
                        "Places along the stretch, rounded up",
                        "Число мест установки на участке, с округлением вверх",
                        clause)
                .found("n", places(length.metres(), spacing), ONE)
                .at("L", length.metres())
                .at("l", spacing)
                .publish(anchors ? "deviceCount" : "groupCount");
        if (!anchors) {
            sheet.check("room", "The units fit into the stretch", "Устройства помещаются на участке", clause)
                    .atMost(count * holder.length(), length.metres(), M);
        }
        return OptionalDouble.of(count);
    }
}
