package org.trassa.ballast.anchor;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** What all anchor devices share: the factors of VSN 007-88 4.7, and the spacing that their capacity allows. */
public final class AnchorDevice {
    private static final double CALCULATED_RELIABILITY = 1.4;
    private static final double TESTED_RELIABILITY = 1.2;

    private AnchorDevice() {}

    public static double reliabilityFactor(@Nullable Double given, boolean tested, Worksheet sheet) {
        double required = tested ? TESTED_RELIABILITY : CALCULATED_RELIABILITY;
        if (given != null && given < required) {
            sheet.warn(
                    "The reliability factor {} is below the {} of VSN 007-88 4.7; the 1.25 for frozen-in anchors lapsed in 1990.",
                    "Коэффициент надёжности {} меньше {} по ВСН 007-88 4.7; значение 1,25 для вмораживаемых анкеров действовало до 1990 г.",
                    given,
                    required);
        }
        return sheet.orDefault(given, required, "reliabilityFactor", VSN.at("4.7"));
    }

    /** The loss from anchors that stand close enough to share their soil. The anchor is no wider than the pipe. */
    public static double groupFactor(int anchorCount, double pipeDiameter, double anchorWidth, Worksheet sheet) {
        var step = sheet.step("Working factor of the device", "Коэффициент условий работы устройства", VSN.at("4.7"));
        if (anchorCount == 1) {
            return step.found("m_a", 1, ONE).at("z", anchorCount).compute();
        }
        return step.formula("m_a = min(1, 0.25 * (1 + D / a))", ONE)
                .with("D", pipeDiameter)
                .with("a", anchorWidth)
                .compute();
    }

    /** Publishes the greatest spacing in metres for the uplifts given, and checks the case's spacing against it. */
    public static OptionalDouble maxSpacing(
            double capacity,
            double ultimateCapacity,
            @Nullable LineLoad uplift,
            @Nullable LineLoad stabilityUplift,
            @Nullable Length spacing,
            String clause,
            Worksheet sheet) {
        DoubleStream.Builder limits = DoubleStream.builder();
        if (uplift == null) {
            sheet.notChecked("Flotation: give uplift", "Всплытие: задайте uplift", VSN.at("4.2"));
        } else {
            limits.add(sheet.step("Spacing against flotation", "Шаг по устойчивости против всплытия", VSN.at(clause))
                    .formula("l_1 = B_d / q", M)
                    .with("B_d", capacity)
                    .with("q", uplift.kilonewtonsPerMetre())
                    .publish("flotationSpacing"));
        }
        if (stabilityUplift == null) {
            sheet.notChecked(
                    "Overall stability of the line: give stabilityUplift",
                    "Общая устойчивость трубопровода: задайте stabilityUplift",
                    VSN.at("4.2"));
        } else {
            limits.add(sheet.step("Spacing for overall stability", "Шаг по общей устойчивости", VSN.at(clause))
                    .formula("l_2 = B_u / q_u", M)
                    .with("B_u", ultimateCapacity)
                    .with("q_u", stabilityUplift.kilonewtonsPerMetre())
                    .publish("stabilitySpacing"));
        }
        if (uplift == null && stabilityUplift == null) {
            return OptionalDouble.empty();
        }
        double greatest = sheet.step("Greatest spacing of the devices", "Наибольший шаг устройств", VSN.at(clause))
                .formula("l_max = min(l)", M)
                .withAll("l", limits.build().toArray())
                .publish("maxSpacing");
        if (spacing == null) {
            sheet.notChecked(
                    "The spacing as built: give spacing, at most maxSpacing",
                    "Принятый шаг: задайте spacing не более maxSpacing",
                    VSN.at(clause));
        } else {
            sheet.check("spacing", "Spacing of the devices", "Шаг анкерных устройств", VSN.at(clause))
                    .atMost(spacing.metres(), greatest, M);
        }
        return OptionalDouble.of(greatest);
    }
}
