package org.trassa.ballast.cover;

import static org.trassa.calc.Standard.PIPELINES;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KN_PER_M2;
import static org.trassa.calc.Unit.KN_PER_M3;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.trassa.ballast.buoyancy.Water;
import org.trassa.ballast.pipe.LoadDiagram;
import org.trassa.ballast.pipe.PipeSection;
import org.trassa.ballast.pipe.Threshold;
import org.trassa.ballast.pipe.TrenchSketch;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Pipe;
import org.trassa.model.ballast.SoilCoverInput;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.text.Text;

/** Backfill as ballast, plain, stabilised or in geotextile: VSN 007-88 2.6, 3.8, 3.9 and 4.9-4.11. */
@AutoService(Discoverable.class)
public final class SoilCover implements Calculation<SoilCoverInput> {
    /** Degrees of slope beyond which the backfill needs protection against erosion. */
    public static final double STEEP_SLOPE = 3;

    private static final double PRINTED_STIFFNESS_FACTOR = 0.012;
    private static final double DEEPEST_AXIS = 50;

    @Override
    public Class<SoilCoverInput> inputType() {
        return SoilCoverInput.class;
    }

    @Override
    public void calculate(SoilCoverInput input, Worksheet sheet) {
        double diameter = PipeSection.overallDiameter(input.pipe(), sheet);
        double axis = input.axisDepth().metres();
        double water = Water.unitWeight(input.waterDensity(), sheet);
        double reliability = Water.reliabilityFactor(input.crossing(), sheet);
        CoverSoil soil = CoverSoil.of(input.backfill(), sheet);
        if (input.geotextile() == null) {
            sheet.defaultUsed("geotextile", Text.of("none", "без НСМ"), VSN.at("4.10"));
        }
        boolean geotextile = Boolean.TRUE.equals(input.geotextile());
        double loadFactor = geotextile ? SoilFactors.LOAD_IN_GEOTEXTILE : SoilFactors.LOAD;
        double shape = sheet.step("Factor of the prism", "Коэффициент призмы выпора", VSN.at("4.9"))
                .formula("K = min(1, D_p)", ONE)
                .with("D_p", input.pipe().outerDiameter().metres())
                .compute();
        double level = Math.max(0, input.waterDepth().metres());
        UnitWeight particles = input.backfill().particleUnitWeight();
        double voids = input.backfill().voidRatio();
        sheet.restored(
                VSN.at("4.9 (14)-(16)"), "friction enters as tan(0.7 phi).", "трение учтено множителем tg(0,7 φ).");

        Prism design = new Prism(
                diameter,
                shape,
                level,
                soil,
                Water.submergedUnitWeight(particles, voids, water, reliability, sheet),
                loadFactor,
                SoilFactors.PURPOSE);
        double capacity = design.capacity(axis, sheet).publish("holdingCapacity");
        Worksheet limit = sheet.part("ultimate", Text.of("At the limit (4.11)", "Предельное значение (4.11)"));
        Prism ultimate = new Prism(
                diameter,
                shape,
                level,
                soil,
                Water.submergedUnitWeight(particles, voids, water, 1, limit),
                loadFactor,
                1);
        double ultimateCapacity = ultimate.capacity(axis, limit).publish("holdingCapacity");

        diagram(input, soil, diameter, ultimateCapacity, sheet);
        checkLoads(input, capacity, ultimateCapacity, sheet);
        if (input.uplift() != null && !input.crossing().river()) {
            sufficientDepth(input, design, ultimate, sheet);
        }
        checkSite(input, sheet);
        Pipe pipe = input.pipe();
        if (pipe.wallThickness() != null
                || pipe.material() != null
                || pipe.modulus() != null
                || PipeSection.hasWeightFields(pipe)) {
            PipeSection.noteNotWeighed(sheet);
        }
        Spacing.noteLineNotChecked(sheet);
        TrenchSketch.draw(diameter, axis, input.waterDepth().metres(), sheet);
    }

    /** The uplift in kN/m that a pipe gains by going down from the case's depth into the water. */
    public static double addedUplift(SoilCoverInput input, double axisDepth) {
        if (axisDepth <= input.axisDepth().metres()) {
            return 0;
        }
        Worksheet trial = Worksheet.summary();
        double diameter = input.pipe().overallDiameter();
        double level = input.waterDepth().metres();
        double added = Water.submergedArea(diameter, axisDepth, level, trial).compute()
                - Water.submergedArea(diameter, input.axisDepth().metres(), level, trial)
                        .compute();
        return Water.reliabilityFactor(input.crossing(), trial)
                * Water.buoyantForce(added, Water.unitWeight(input.waterDensity(), trial), trial)
                        .compute();
    }

    private static void checkLoads(SoilCoverInput input, double capacity, double ultimateCapacity, Worksheet sheet) {
        if (input.uplift() == null) {
            sheet.notChecked("Flotation: give uplift", "Всплытие: задайте uplift", VSN.at("4.2"));
        } else {
            sheet.check("flotation", "Stability against flotation", "Устойчивость против всплытия", VSN.at("4.2, 4.9"))
                    .atMost(input.uplift().kilonewtonsPerMetre(), capacity, KN_PER_M);
        }
        if (input.stabilityUplift() == null) {
            Spacing.noteStabilityNotChecked(sheet);
        } else {
            sheet.check("stability", "Overall stability", "Общая устойчивость", VSN.at("4.2, 4.11"))
                    .atMost(input.stabilityUplift().kilonewtonsPerMetre(), ultimateCapacity, KN_PER_M);
        }
    }

    private static void sufficientDepth(SoilCoverInput input, Prism design, Prism ultimate, Worksheet sheet) {
        double uplift = Objects.requireNonNull(input.uplift()).kilonewtonsPerMetre();
        LineLoad stability = input.stabilityUplift();
        Worksheet trial = Worksheet.summary();
        DoubleUnaryOperator shortfall = depth -> {
            double lack = uplift - design.capacity(depth, trial).compute();
            if (stability != null) {
                lack = Math.max(
                        lack,
                        stability.kilonewtonsPerMetre()
                                - ultimate.capacity(depth, trial).compute());
            }
            return lack + addedUplift(input, depth);
        };
        double axis = input.axisDepth().metres();
        double shallowest = design.diameter() / 2;
        double depth;
        if (shortfall.applyAsDouble(axis) <= 0) {
            depth = shortfall.applyAsDouble(shallowest) <= 0
                    ? shallowest
                    : Threshold.between(shallowest, axis, shortfall);
        } else if (shortfall.applyAsDouble(DEEPEST_AXIS) <= 0) {
            depth = Threshold.between(axis, DEEPEST_AXIS, shortfall);
        } else {
            sheet.warn(
                    "No depth down to {} m lets this backfill hold the pipe.",
                    "Эта засыпка не удерживает трубу при любой глубине до {} м.",
                    DEEPEST_AXIS);
            return;
        }
        sheet.step("Depth of the axis that suffices", "Достаточная глубина оси трубы", VSN.at("2.6, 4.9"))
                .found("h_0req", depth, M)
                .at("q", uplift)
                .publish("requiredAxisDepth");
        sheet.step("Cover that suffices", "Достаточная высота засыпки над трубой", VSN.at("2.6"))
                .formula("h_req = h_0req - D / 2", M)
                .with("h_0req", depth)
                .with("D", design.diameter())
                .publish("requiredCover");
        sheet.notChecked(
                "The least cover that the line needs for other reasons",
                "Наименьшее заглубление трубопровода по другим условиям",
                PIPELINES.at("5.1"));
    }

    private static void diagram(SoilCoverInput input, CoverSoil soil, double diameter, double peak, Worksheet sheet) {
        if (soil.modulus().isEmpty()) {
            sheet.notChecked(
                    "How far the backfill gives, and its diagram: give backfill.modulus",
                    "Податливость засыпки и диаграмма её работы: задайте backfill.modulus",
                    VSN.at("4.11"));
            return;
        }
        double axis = input.axisDepth().metres();
        sheet.restored(
                VSN.at("4.11 (19)"),
                "its k0 is the depth of the axis, and l0 is 1 m.",
                "k0 принято равным глубине оси, l0 = 1 м.");
        double subgrade = sheet.step(
                        "Subgrade modulus, upward", "Коэффициент нормального сопротивления грунта", VSN.at("4.11 (19)"))
                .formula("C_y0 = k * E / ((1 - mu^2) * sqrt(l_0 * D)) * (1 - exp(-2 * h_0 / D))", KN_PER_M3)
                .with(
                        "k",
                        sheet.orDefault(
                                input.stiffnessFactor(),
                                PRINTED_STIFFNESS_FACTOR,
                                "stiffnessFactor",
                                VSN.at("4.11 (19)")))
                .with("E", soil.modulus().getAsDouble())
                .with(
                        "mu",
                        sheet.orDefault(
                                input.backfill().poissonRatio(), 0, "backfill.poissonRatio", VSN.at("4.11 (19)")))
                .with("l_0", 1)
                .with("D", diameter)
                .with("h_0", axis)
                .publish("subgradeModulus");
        double stiffness = sheet.step("Slope of the rising branch", "Наклон восходящей ветви", VSN.at("4.11 (18)"))
                .formula("C = C_y0 * D", KN_PER_M2)
                .with("C_y0", subgrade)
                .with("D", diameter)
                .publish("coverStiffness");
        double rise = sheet.step(
                        "Displacement at the ultimate capacity",
                        "Перемещение при предельной нагрузке",
                        VSN.at("4.11 fig. 10"))
                .formula("u_u = q_u / C", M)
                .with("q_u", peak)
                .with("C", stiffness)
                .publish("peakDisplacement");
        double bottom = axis + diameter / 2;
        StepBuilder falling = sheet.step("Slope of the falling branch", "Наклон нисходящей ветви", VSN.at("4.11 (20)"));
        if (Boolean.TRUE.equals(input.geotextile())) {
            falling.formula("C_p = 0", KN_PER_M2).publish("softeningStiffness");
            LoadDiagram.write(peak, KN_PER_M, rise, bottom, 0, sheet);
        } else {
            falling.formula("C_p = q_u / H", KN_PER_M2)
                    .with("q_u", peak)
                    .with("H", bottom)
                    .publish("softeningStiffness");
            LoadDiagram.write(peak, KN_PER_M, rise, 0, bottom, sheet);
        }
    }

    /** It runs after the load checks. */
    private static void checkSite(SoilCoverInput input, Worksheet sheet) {
        if (input.dryTrench() == null) {
            sheet.notChecked(
                    "A dry trench until it is backfilled: give dryTrench",
                    "Отсутствие воды в траншее до засыпки: задайте dryTrench",
                    VSN.at("3.8, 3.9, 4.2"));
        } else {
            sheet.check(
                            "dry-trench",
                            "The trench is dry until it is backfilled",
                            "Воды в траншее до засыпки нет",
                            VSN.at("3.8, 3.9, 4.2"))
                    .holds(input.dryTrench());
        }
        boolean guarded = Boolean.TRUE.equals(input.erosionProtection());
        if (input.slope() == null && !guarded) {
            sheet.notChecked(
                    "Erosion on slopes over 3 degrees: give slope",
                    "Размыв засыпки на уклонах более 3°: задайте slope",
                    VSN.at("3.9"));
        } else {
            sheet.check(
                            "erosion",
                            "A slope over 3 degrees is protected",
                            "Уклон более 3° защищён от размыва",
                            VSN.at("3.9"))
                    .holds(guarded || (input.slope() != null && input.slope().degrees() <= STEEP_SLOPE));
        }
        if (input.crossing().river()) {
            sheet.warn(
                    "Backfill is not counted as ballast in a river channel or a reservoir (SNiP 2.05.06-85* 8.32).",
                    "В руслах рек и водохранилищах вес засыпки при балластировке не учитывается (СНиП 2.05.06-85* 8.32).");
            // A case with no other check asks for a capacity, and gets no verdict either way.
            if (!sheet.findings().checks().isEmpty()) {
                sheet.check(
                                "outside-channel",
                                "The backfill lies outside a channel",
                                "Засыпка находится вне русла",
                                PIPELINES.at("8.32"))
                        .holds(false);
            }
        }
        sheet.notChecked(
                "That the backfill stays stable when it is flooded and the pipe moves",
                "Устойчивость грунта засыпки при обводнении и перемещении трубы",
                VSN.at("4.9"));
    }
}
