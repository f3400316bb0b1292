package org.trassa.ballast.anchor;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.pipe.LoadDiagram;
import org.trassa.ballast.spacing.Holder;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SpacedInput;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** What all anchor devices share: the factors of VSN 007-88 4.7, the diagram of 4.8 and the tests of 6.4. */
public final class AnchorDevice {
    /** From this many anchor widths apart, 4.7 takes anchors as sharing no soil. */
    public static final double INDEPENDENT_WIDTHS = 3;

    private static final double CALCULATED_RELIABILITY = 1.4;
    private static final double TESTED_RELIABILITY = 1.2;

    /** What one anchor or one device holds in kN: against flotation, and at the limit. */
    public record Capacity(double design, double ultimate) {}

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

    /** Publishes one anchor's capacity. A test gives one load, so the ultimate capacity gains nothing over it. */
    public static Capacity tested(Force tested, Clause clause, Worksheet sheet) {
        double design = sheet.step(
                        "Capacity of one anchor, from the test", "Несущая способность анкера по испытанию", clause)
                .found("F_d", tested.kilonewtons(), KN)
                .publish("anchorCapacity");
        double ultimate = sheet.step("Ultimate capacity of one anchor", "Предельная несущая способность анкера", clause)
                .formula("F_u = F_d", KN)
                .with("F_d", design)
                .publish("ultimateAnchorCapacity");
        return new Capacity(design, ultimate);
    }

    /** A part of one anchor, such as a blade, with the working factor that its width earns. */
    public record Share(Capacity capacity, double groupFactor) {}

    /** Publishes the device's capacities; the clause is that of the design one. */
    public static Capacity capacity(
            int anchorCount, List<Share> shares, double reliability, Clause clause, Worksheet sheet) {
        double[] design = new double[shares.size()];
        double[] ultimate = new double[shares.size()];
        for (int i = 0; i < design.length; i++) {
            Share share = shares.get(i);
            design[i] = reduced(share.groupFactor(), share.capacity().design(), "F_md = m_a * F", clause, sheet);
            ultimate[i] = reduced(
                    share.groupFactor(), share.capacity().ultimate(), "F_mu = m_a * F", VSN.at("4.8 (8)"), sheet);
        }
        return new Capacity(
                sheet.step("Design capacity of the device", "Расчётная несущая способность устройства", clause)
                        .formula("B_d = z * sum(F_md) / gamma_k", KN)
                        .with("z", anchorCount)
                        .withAll("F_md", design)
                        .with("gamma_k", reliability)
                        .publish("deviceCapacity"),
                sheet.step(
                                "Ultimate capacity of the device",
                                "Предельная несущая способность устройства",
                                VSN.at("4.8 (8)"))
                        .formula("B_u = z * sum(F_mu) / gamma_k", KN)
                        .with("z", anchorCount)
                        .withAll("F_mu", ultimate)
                        .with("gamma_k", reliability)
                        .publish("ultimateDeviceCapacity"));
    }

    private static double reduced(double factor, double force, String formula, Clause clause, Worksheet sheet) {
        return sheet.step("Capacity within the device", "Несущая способность в составе устройства", clause)
                .formula(formula, KN)
                .with("m_a", factor)
                .with("F", force)
                .compute();
    }

    /** How far a blade or a disc of this area in m2 gives under a unit force, in m/kN. */
    public static double compliance(
            Pressure modulus, double poissonRatio, double area, double groupFactor, Worksheet sheet) {
        double stiffness = sheet.step("Stiffness in the soil", "Жёсткость в грунте", VSN.at("4.8 (10)"))
                .formula("C = 0.225 * E * sqrt(A) / (1 - mu^2)", KN_PER_M)
                .with("E", modulus.kilopascals())
                .with("A", area)
                .with("mu", poissonRatio)
                .compute();
        return sheet.step("Compliance within the device", "Податливость в составе устройства", VSN.at("4.8 (9)"))
                .formula("delta = 1 / (m_a * C)", M_PER_KN)
                .with("m_a", groupFactor)
                .with("C", stiffness)
                .compute();
    }

    /** Publishes the device's stiffness in kN/m. Its blades are springs in series. */
    public static double stiffness(int anchorCount, double[] compliances, Worksheet sheet) {
        return sheet.step("Stiffness of the device", "Жёсткость устройства", VSN.at("4.8 (9), (11), (12)"))
                .formula("C_a = z / sum(delta)", KN_PER_M)
                .with("z", anchorCount)
                .withAll("delta", compliances)
                .publish("deviceStiffness");
    }

    /** Writes the diagram. The embedment is the top blade's, and the travel a force limiter's or zero, in metres. */
    public static void diagram(Holder device, double embedment, double travel, Worksheet sheet) {
        double rise = device.stiffness().isEmpty()
                ? 0
                : sheet.step(
                                "Displacement at the ultimate capacity",
                                "Перемещение при предельной нагрузке",
                                VSN.at("4.8 fig. 9"))
                        .formula("u_u = B_u / C_a", M)
                        .with("B_u", device.ultimateCapacity())
                        .with("C_a", device.stiffness().getAsDouble())
                        .publish("peakDisplacement");
        sheet.step("Slope of the falling branch", "Наклон нисходящей ветви", VSN.at("4.8 (13)"))
                .formula("C_p = B_u / h_z1", KN_PER_M)
                .with("B_u", device.ultimateCapacity())
                .with("h_z1", embedment)
                .publish("softeningStiffness");
        LoadDiagram.write(device.ultimateCapacity(), KN, rise, travel, embedment, sheet);
    }

    /** Spaces the devices, counts them and says how many anchors to test. The width is the anchor's, in metres. */
    public static void arrange(
            SpacedInput input, Holder device, int anchorCount, double width, Clause clause, Worksheet sheet) {
        OptionalDouble devices = new Spacing(input, device, clause, sheet).arrange();
        Length spacing = input.spacing();
        double distance = spacing != null
                ? spacing.metres()
                : input.uplift() == null
                        ? Double.POSITIVE_INFINITY
                        : device.capacity() / input.uplift().kilonewtonsPerMetre();
        if (distance < INDEPENDENT_WIDTHS * width) {
            sheet.warn(
                    "The devices stand less than three anchor widths apart and share their soil, which VSN 007-88 4.7 allows for only within a device.",
                    "Шаг устройств меньше трёх размеров анкера; их взаимное влияние ВСН 007-88 4.7 учитывает только в пределах одного устройства.");
        }
        if (devices.isEmpty()) {
            sheet.notChecked(
                    "The number of anchors to test: give length",
                    "Число анкеров для испытаний: задайте length",
                    VSN.at("6.4"));
            return;
        }
        double anchors = sheet.step("Anchors on the stretch", "Число анкеров на участке", VSN.at("6.4"))
                .formula("N = z * n", ONE)
                .with("z", anchorCount)
                .with("n", devices.getAsDouble())
                .publish("totalAnchors");
        toTest(anchors, sheet).publish("anchorsToTest");
    }

    /** The step that gives the anchors to test among those of one stretch: one in fifty, and at least three. */
    public static StepBuilder.Ready toTest(double anchors, Worksheet sheet) {
        return sheet.step("Anchors to test on acceptance", "Число анкеров для приёмочных испытаний", VSN.at("6.4"))
                .formula("N_t = min(N, max(3, ceil(N / 50)))", ONE)
                .with("N", anchors);
    }
}
