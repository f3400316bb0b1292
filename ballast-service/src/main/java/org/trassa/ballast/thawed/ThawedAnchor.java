package org.trassa.ballast.thawed;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.ballast.buoyancy.Water;
import org.trassa.ballast.spacing.Holder;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorSoil;
import org.trassa.model.ballast.ThawedAnchorInput;
import org.trassa.model.quantity.Force;
import org.trassa.model.text.Text;

/** Screw and expanding anchors: VSN 007-88 3.3-3.5, 4.6-4.8 and 6.4. */
@AutoService(Discoverable.class)
public final class ThawedAnchor implements Calculation<ThawedAnchorInput> {
    /** Metres of mineral soil that the top blades of an expanding anchor need above them. */
    public static final double EXPANDING_EMBEDMENT = 3;

    @Override
    public Class<ThawedAnchorInput> inputType() {
        return ThawedAnchorInput.class;
    }

    @Override
    public void calculate(ThawedAnchorInput input, Worksheet sheet) {
        double peat = input.peat() == null ? 0 : input.peat().underTrench();
        double pipe = input.pipe().outerDiameter().metres();
        List<AnchorDevice.Share> shares = new ArrayList<>();
        DoubleStream.Builder compliances = DoubleStream.builder();
        if (input.blades().get(0).soil() != null) {
            double water = Water.unitWeight(input.waterDensity(), sheet);
            for (ThawedAnchorInput.Blade blade : input.blades()) {
                Worksheet part = sheet.under(Text.of("Blade {}", "Лопасть {}", shares.size() + 1));
                BladeBearing bearing = BladeBearing.of(blade, peat, water, part);
                double group = AnchorDevice.groupFactor(
                        input.anchorCount(), pipe, blade.diameter().metres(), part);
                shares.add(new AnchorDevice.Share(bearing.capacity(), group));
                AnchorSoil soil = Objects.requireNonNull(blade.soil());
                if (soil.modulus() != null && soil.poissonRatio() != null) {
                    compliances.add(
                            AnchorDevice.compliance(soil.modulus(), soil.poissonRatio(), bearing.area(), group, part));
                }
            }
            publishSums(shares, input.testedCapacity() != null, sheet);
        }
        Force tested = input.testedCapacity();
        if (tested != null) {
            shares = List.of(new AnchorDevice.Share(
                    AnchorDevice.tested(tested, VSN.at("4.6"), sheet),
                    AnchorDevice.groupFactor(input.anchorCount(), pipe, input.anchorWidth(), sheet)));
        }
        double reliability = AnchorDevice.reliabilityFactor(input.reliabilityFactor(), tested != null, sheet);
        AnchorDevice.Capacity capacity =
                AnchorDevice.capacity(input.anchorCount(), shares, reliability, VSN.at("4.7 (7)"), sheet);
        Holder device = new Holder(
                capacity.design(),
                capacity.ultimate(),
                0,
                stiffness(input, compliances.build().toArray(), sheet));
        if (device.stiffness().isPresent()) {
            AnchorDevice.diagram(device, input.topBladeDepth() - peat, 0, sheet);
        }
        AnchorDevice.arrange(input, device, input.anchorCount(), input.anchorWidth(), VSN.at("4.2, 4.7"), sheet);
        checkRods(input, capacity, sheet);
        Applicability.check(input, input.topBladeDepth() - peat, sheet);
        sketch(input, peat, sheet);
    }

    private static void publishSums(List<AnchorDevice.Share> blades, boolean tested, Worksheet sheet) {
        sheet.step("Capacity of one anchor, by calculation", "Несущая способность анкера по расчёту", VSN.at("4.6 (4)"))
                .formula("F_d = sum(F_di)", KN)
                .withAll(
                        "F_di",
                        blades.stream()
                                .mapToDouble(blade -> blade.capacity().design())
                                .toArray())
                .publish(tested ? "calculatedAnchorCapacity" : "anchorCapacity");
        if (!tested) {
            sheet.step("Ultimate capacity of one anchor", "Предельная несущая способность анкера", VSN.at("4.8"))
                    .formula("F_u = sum(F_ui)", KN)
                    .withAll(
                            "F_ui",
                            blades.stream()
                                    .mapToDouble(blade -> blade.capacity().ultimate())
                                    .toArray())
                    .publish("ultimateAnchorCapacity");
        }
    }

    private static OptionalDouble stiffness(ThawedAnchorInput input, double[] compliances, Worksheet sheet) {
        if (compliances.length == input.blades().size()) {
            return OptionalDouble.of(AnchorDevice.stiffness(input.anchorCount(), compliances, sheet));
        }
        sheet.notChecked(
                "How far the anchors give, and their diagram: give the modulus and poissonRatio of every blade's soil",
                "Податливость анкеров и диаграмма их работы: задайте modulus и poissonRatio грунта каждой лопасти",
                VSN.at("4.8"));
        return OptionalDouble.empty();
    }

    private static void checkRods(ThawedAnchorInput input, AnchorDevice.Capacity device, Worksheet sheet) {
        sheet.notChecked(
                "Strength of the belt, the blades and their joints",
                "Прочность силового пояса, лопастей и их соединений",
                VSN.at("2.9"));
        Force resistance = input.rodResistance();
        if (resistance == null) {
            sheet.notChecked(
                    "Tension in the rod: give rodResistance", "Прочность тяги: задайте rodResistance", VSN.at("2.9"));
            return;
        }
        double tension = sheet.step("Greatest tension in one rod", "Наибольшее усилие в одной тяге", VSN.at("2.9"))
                .formula("N = B_u / z", KN)
                .with("B_u", device.ultimate())
                .with("z", input.anchorCount())
                .compute();
        sheet.check("rod-tension", "Tension in the rod", "Растяжение тяги", VSN.at("2.9"))
                .atMost(tension, resistance.kilonewtons(), KN);
    }

    private static void sketch(ThawedAnchorInput input, double peat, Worksheet sheet) {
        GroundSketch sketch =
                new GroundSketch(sheet, "One anchor, from the bottom of the trench", "Анкер, от дна траншеи");
        List<ThawedAnchorInput.Blade> blades = new ArrayList<>(input.blades());
        blades.sort(Comparator.comparingDouble(blade -> blade.depth().metres()));
        if (peat > 0) {
            sketch.layer(Text.of("Peat", "Торф"), 0, peat);
        }
        double top = peat;
        for (ThawedAnchorInput.Blade blade : blades) {
            sketch.layer(
                    blade.soil() == null
                            ? Text.of("Mineral soil", "Минеральный грунт")
                            : blade.soil().type(),
                    top,
                    blade.depth().metres());
            top = blade.depth().metres();
        }
        sketch.shaft(Text.of("Rod, not to scale", "Тяга, без масштаба"), 0, top, input.anchorWidth() / 10);
        for (ThawedAnchorInput.Blade blade : blades) {
            sketch.plate(
                    Text.of("Blade", "Лопасть"),
                    blade.depth().metres(),
                    blade.diameter().metres());
        }
    }
}
