package org.trassa.ballast.frozen;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import com.google.auto.service.AutoService;
import java.util.List;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.ballast.anchor.AnchorDevice.Capacity;
import org.trassa.ballast.spacing.Holder;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.Grout;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.text.Text;

/** Disc and rod anchors frozen into permafrost: VSN 007-88 3.10, 4.15-4.20, 5.11-5.14. */
@AutoService(Discoverable.class)
public final class FrozenAnchor implements Calculation<FrozenAnchorInput> {
    private static final double DESIGN_WORKING_FACTOR = 1.2;
    private static final double ULTIMATE_WORKING_FACTOR = 1.5;

    @Override
    public Class<FrozenAnchorInput> inputType() {
        return FrozenAnchorInput.class;
    }

    @Override
    public void calculate(FrozenAnchorInput input, Worksheet sheet) {
        FrozenColumn ground = FrozenColumn.of(input.permafrostDepth().metres(), input.layers(), input.iceContent())
                .between(0, input.rodEnd());
        Force tested = input.testedCapacity();
        Capacity anchor =
                tested == null ? calculated(input, ground, sheet) : AnchorDevice.tested(tested, VSN.at("4.16"), sheet);
        anchor = withForceLimiter(anchor, input, sheet);

        double reliability = AnchorDevice.reliabilityFactor(input.reliabilityFactor(), tested != null, sheet);
        double group = AnchorDevice.groupFactor(
                input.anchorCount(), input.pipe().outerDiameter().metres(), input.anchorWidth(), sheet);
        Capacity capacity = AnchorDevice.capacity(
                input.anchorCount(),
                List.of(new AnchorDevice.Share(anchor, group)),
                reliability,
                VSN.at("4.18 (27)"),
                sheet);
        Holder device = new Holder(capacity.design(), capacity.ultimate(), 0, Yielding.stiffness(input, sheet));
        Yielding.diagram(input, device, sheet);
        AnchorDevice.arrange(input, device, input.anchorCount(), input.anchorWidth(), VSN.at("4.18"), sheet);

        // Heaving ground pulls until the limiters release, whatever the device is credited with.
        checkRod(input, input.heave() == null ? capacity.ultimate() : input.anchorCount() * anchor.ultimate(), sheet);
        Detailing.check(input, ground, sheet);
        sketch(input, ground, sheet);
        if (input.salinity() == null) {
            sheet.notChecked(
                    "Salinity of at most 0.1 %: give salinity",
                    "Засолённость не более 0,1 %: задайте salinity", VSN.at("4.15"));
        }
        sheet.notChecked(
                "That the ground is not organic, and the thermal forecast behind its temperatures",
                "Отсутствие биогенных грунтов и теплотехнический прогноз температур",
                VSN.at("4.15, 4.16"));
        sheet.notChecked(
                "The tolerances of setting: 5 cm in depth and 0.5 m along the pipe",
                "Допуски установки: 5 см по глубине и 0,5 м вдоль трубы",
                VSN.at("5.11"));
        sheet.notChecked(
                "Strength of the belt, the discs and their joints",
                "Прочность силового пояса, дисков и их соединений",
                VSN.at("2.10"));
    }

    private static Capacity calculated(FrozenAnchorInput input, FrozenColumn ground, Worksheet sheet) {
        if (input.borehole() != null && input.borehole().grout() == Grout.LIME_SAND) {
            sheet.warn(
                    "Tables 7 and 9 have no lime-sand grout; it is taken there as fine sand.",
                    "В табл. 7 и 9 нет известково-песчаного раствора; он принят как мелкий песок.");
        }
        if (input.tipDepth() == null) {
            sheet.defaultUsed("tipDepth", Text.of("{} m", "{} м", input.rodEnd()), VSN.at("4.16"));
        }
        FrozenColumn.Slice last = ground.slices().get(ground.slices().size() - 1);
        if (last.thickness() < input.layers().get(last.index()).thickness().metres() - FrozenAnchorInput.SAME_DEPTH) {
            sheet.warn(
                    "The anchor ends inside a layer. That layer's temperature must be the one at the middle of the part that the anchor touches (VSN 007-88 4.16).",
                    "Анкер заканчивается внутри слоя. Температура этого слоя должна относиться к середине части, пройденной анкером (ВСН 007-88 4.16).");
        }
        PullOut pullOut = new PullOut(input, ground, sheet);
        double discs = pullOut.discBearing();
        double rod = pullOut.rodAdfreeze();
        double[] shear = pullOut.shearSurfaces();
        String resistance =
                shear.length == 0 ? "gamma_c * (F_discs + F_rod)" : "min(gamma_c * (F_discs + F_rod), F_shear)";
        var design = sheet.step("Capacity of one anchor", "Несущая способность анкера", VSN.at("4.16-4.18 (25), (26)"))
                .formula("F_d = " + resistance, KN)
                .with("gamma_c", DESIGN_WORKING_FACTOR);
        var ultimate = sheet.step(
                        "Ultimate capacity of one anchor", "Предельная несущая способность анкера", VSN.at("4.19"))
                .formula("F_u = " + resistance, KN)
                .with("gamma_c", ULTIMATE_WORKING_FACTOR);
        if (shear.length > 0) {
            design.withAll("F_shear", shear);
            ultimate.withAll("F_shear", shear);
        }
        return new Capacity(
                design.with("F_discs", discs).with("F_rod", rod).publish("anchorCapacity"),
                ultimate.with("F_discs", discs).with("F_rod", rod).publish("ultimateAnchorCapacity"));
    }

    /** A limiter set below the anchor's capacity gives way first, and so caps it. */
    private static Capacity withForceLimiter(Capacity anchor, FrozenAnchorInput input, Worksheet sheet) {
        FrozenAnchorInput.Heave heave = input.heave();
        if (heave == null) {
            sheet.notChecked(
                    "Force limiters, needed if the ground under the pipe heaves: give heave",
                    "Ограничители усилий при пучении грунта под трубой: задайте heave",
                    VSN.at("4.20"));
            return anchor;
        }
        double release = sheet.step(
                        "Release force of a limiter", "Усилие срабатывания ограничителя", VSN.at("4.20 (28)"))
                .formula("P_k = F_u", KN)
                .with("F_u", anchor.ultimate())
                .publish("limiterForce");
        double travel = sheet.step("Travel of a limiter", "Ход ограничителя", VSN.at("4.20 (28)"))
                .formula("Delta_k = Delta_heave", M)
                .with("Delta_heave", heave.displacement().metres())
                .publish("limiterTravel");
        Force givenForce = heave.limiterForce();
        Length givenTravel = heave.limiterTravel();
        if (givenForce == null || givenTravel == null) {
            sheet.notChecked(
                    "The limiters as built: fit them to limiterForce and limiterTravel",
                    "Принятые ограничители: подберите их по limiterForce и limiterTravel",
                    VSN.at("4.20"));
            return anchor;
        }
        sheet.check(
                        "limiter-force",
                        "Limiter releases before the anchor pulls out",
                        "Ограничитель срабатывает до выдёргивания анкера",
                        VSN.at("4.20 (28)"))
                .atMost(givenForce.kilonewtons(), release, KN);
        sheet.check("limiter-travel", "Travel of the limiter", "Ход ограничителя", VSN.at("4.20 (28)"))
                .atLeast(givenTravel.metres(), travel, M);
        Worksheet limited = sheet.under(Text.of("With the limiter", "С ограничителем"));
        return new Capacity(
                limited.step("Capacity of one anchor", "Несущая способность анкера", VSN.at("4.20"))
                        .formula("F_d = min(F_d, P_k)", KN)
                        .with("F_d", anchor.design())
                        .with("P_k", givenForce.kilonewtons())
                        .compute(),
                limited.step("Ultimate capacity of one anchor", "Предельная несущая способность анкера", VSN.at("4.20"))
                        .formula("F_u = min(F_u, P_k)", KN)
                        .with("F_u", anchor.ultimate())
                        .with("P_k", givenForce.kilonewtons())
                        .compute());
    }

    private static void checkRod(FrozenAnchorInput input, double deviceLoad, Worksheet sheet) {
        Pressure strength = input.rod().designStrength();
        if (strength == null) {
            sheet.notChecked(
                    "Tension in the rod: give rod.designStrength",
                    "Прочность тяги: задайте rod.designStrength",
                    VSN.at("2.10"));
            return;
        }
        double resistance = sheet.step("Tensile resistance of the rods", "Несущая способность тяг", VSN.at("2.10"))
                .formula("N_t = z * R_y * pi * d^2 / 4", KN)
                .with("z", input.anchorCount())
                .with("R_y", strength.kilopascals())
                .with("d", input.rod().diameter().metres())
                .publish("rodResistance");
        sheet.check("rod-tension", "Tension in the rods", "Растяжение тяг", VSN.at("2.10"))
                .atMost(deviceLoad, resistance, KN);
    }

    private static void sketch(FrozenAnchorInput input, FrozenColumn ground, Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "One anchor in the ground", "Анкер в грунте");
        sketch.layer(
                Text.of("Ground that thaws", "Оттаивающий грунт"),
                0,
                input.permafrostDepth().metres());
        for (FrozenColumn.Slice layer : ground.slices()) {
            sketch.layer(
                    Text.of("{}, {} °C", "{}, {} °C", layer.soil(), layer.temperature()), layer.top(), layer.bottom());
        }
        if (input.borehole() != null) {
            sketch.shaft(
                    input.borehole().grout(),
                    0,
                    input.rodEnd(),
                    input.borehole().diameter().metres());
        }
        sketch.shaft(
                Text.of("Rod", "Тяга"),
                0,
                input.rodEnd(),
                input.rod().diameter().metres());
        for (FrozenAnchorInput.Disc disc : input.discsOrNone()) {
            sketch.plate(
                    Text.of("Disc", "Диск"),
                    disc.depth().metres(),
                    disc.diameter().metres());
        }
    }
}
