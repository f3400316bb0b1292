package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.ballast.AnchorPileInput;
import org.trassa.model.ballast.PileHeave;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.text.Text;

/** Whether the seasonal layer can lift a pile or tear it, finished and unfinished: R 480-82 5.15-5.21. */
final class FrostHeave {
    private static final double COATED = 0.7;
    private static final double PRESSING_FACTOR = 0.9;
    private static final double PULLING_FACTOR = 1.1;
    private static final double WORKING_FACTOR = 1;
    private static final double RELIABILITY = 1.1;
    private static final Clause STABILITY = R_480.at("5.16 (18)");
    private static final Clause TEARING = R_480.at("5.21 (23)");
    private static final Map<PileHeave.Soil, Curve> STRESSES = stresses();

    private final double heaveForce;
    private final double resistance;
    private final double pileWeight;
    private final double upperWeight;

    private FrostHeave(AnchorPileInput input, PileHeave heave, AxialCapacity.Resistance pull, Worksheet sheet) {
        heaveForce = heaveForce(input, heave, sheet);
        resistance = sheet.step("Resistance to heave", "Допускаемая сила выпучивания", STABILITY)
                .formula("Q_d = m * Q / k_n", KN)
                .with("m", WORKING_FACTOR)
                .with("Q", holdingForce(pull, sheet))
                .with("k_n", RELIABILITY)
                .publish("heaveResistance");
        pileWeight = orNone(heave.pileWeight(), "heave.pileWeight", STABILITY, sheet);
        upperWeight = orNone(heave.upperWeight(), "heave.upperWeight", TEARING, sheet);
    }

    /** Checks both stages, and returns the greater tearing force in kN. */
    static double check(AnchorPileInput input, PileHeave heave, AxialCapacity.Resistance pull, Worksheet whole) {
        Worksheet sheet = whole.under(Text.of("Frost heave", "Морозное пучение"));
        FrostHeave pile = new FrostHeave(input, heave, pull, sheet);
        double finished = pile.stage(heave.operation(), "operation", Text.of("Operation", "Эксплуатация"), sheet);
        double unfinished = pile.stage(
                heave.construction(),
                "construction",
                Text.of("Unfinished construction", "Незавершённое строительство"),
                sheet);
        PileHeave.Stage operation = heave.operation();
        if (kilonewtons(input.pullLoad()) > 0 && (operation == null || operation.pulling() == null)) {
            sheet.warn(
                    "The heave check counts no part of pullLoad. Give what of it is permanent as heave.operation.pulling, or 0 kN.",
                    "В проверке на пучение нагрузка pullLoad не учтена. Задайте её постоянную часть в heave.operation.pulling либо 0 кН.");
        }
        return sheet.step("Force that tears the pile", "Усилие, разрывающее сваю", TEARING)
                .formula("P_t = max(P_1, P_2, 0)", KN)
                .with("P_1", finished)
                .with("P_2", unfinished)
                .publish("tearingForce");
    }

    private double stage(PileHeave.@Nullable Stage loads, String name, Text title, Worksheet whole) {
        if (loads == null) {
            whole.defaultUsed("heave." + name, Text.of("an unloaded pile", "ненагруженная свая"), R_480.at("5.20"));
        }
        Worksheet sheet = whole.part(name, title);
        double pressing = loads == null ? 0 : kilonewtons(loads.pressing());
        double pulling = loads == null ? 0 : kilonewtons(loads.pulling());
        double lift = net(
                        sheet.step("Force that lifts the pile", "Выпучивающая сила за вычетом нагрузки", STABILITY),
                        pressing,
                        pulling,
                        pileWeight)
                .publish("uplift");
        sheet.check("heave", "Stability against frost heave", "Устойчивость на действие сил пучения", STABILITY)
                .atMost(lift, resistance, KN);
        return net(
                        sheet.step("Tension under the seasonal layer", "Растяжение сваи под сезонным слоем", TEARING),
                        pressing,
                        pulling,
                        upperWeight)
                .compute();
    }

    private StepBuilder.Ready net(StepBuilder step, double pressing, double pulling, double weight) {
        return step.formula("P = T_h + n_up * N_up - n_down * (N_down + G)", KN)
                .with("T_h", heaveForce)
                .with("n_up", PULLING_FACTOR)
                .with("N_up", pulling)
                .with("n_down", PRESSING_FACTOR)
                .with("N_down", pressing)
                .with("G", weight);
    }

    private static double heaveForce(AnchorPileInput input, PileHeave heave, Worksheet sheet) {
        double depth = Objects.requireNonNull(input.seasonalDepth()).metres();
        double coating = Boolean.TRUE.equals(heave.coated()) ? COATED : 1;
        StepBuilder step = sheet.step(
                "Tangential heave stress", "Расчётная удельная касательная сила пучения", R_480.at("5.16, 5.20"));
        Pressure given = heave.stress();
        StepBuilder.Ready stress;
        if (given == null) {
            double onConcrete = sheet.step(
                            "Heave stress on concrete, by SNiP II-18-76 app. 5",
                            "Удельная сила пучения по бетону, прил. 5 СНиП II-18-76",
                            R_480.at("5.16"))
                    .found(
                            "tau_0",
                            Objects.requireNonNull(STRESSES.get(heave.soil())).at(depth, "seasonalDepth"),
                            KPA)
                    .at("d_f", depth)
                    .compute();
            stress = step.formula("tau = k_c * gamma_af * tau_0", KPA)
                    .with("k_c", coating)
                    .with("gamma_af", PileGround.surfaceFactor(input.pile().upperSurface(), R_480.at("5.16"), sheet))
                    .with("tau_0", onConcrete);
        } else {
            stress = step.formula("tau = k_c * tau_0", KPA).with("k_c", coating).with("tau_0", given.kilopascals());
        }
        return sheet.step("Heave force", "Сила пучения", STABILITY)
                .formula("T_h = tau * pi * d * d_f + T_s", KN)
                .with("tau", stress.publish("heaveStress"))
                .with("d", input.pile().upperDiameter())
                .with("d_f", depth)
                .with("T_s", orNone(heave.structureForce(), "heave.structureForce", STABILITY, sheet))
                .publish("heaveForce");
    }

    /** A pull test that falls short of the calculation speaks against the same frozen ground here. */
    private static double holdingForce(AxialCapacity.Resistance pull, Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Force that holds the pile down", "Сила, удерживающая сваю от выпучивания", R_480.at("5.17 (19)-(22)"));
        StepBuilder.Computing force = pull.taken() < pull.calculated()
                ? step.formula("Q = sum(Phi_z) * Phi / Phi_pr", KN)
                        .with("Phi", pull.taken())
                        .with("Phi_pr", pull.calculated())
                : step.formula("Q = sum(Phi_z)", KN);
        return force.withAll(
                        "Phi_z",
                        pull.parts().stream().mapToDouble(Part::capacity).toArray())
                .publish("holdingForce");
    }

    private static double orNone(@Nullable Force given, String path, Clause clause, Worksheet sheet) {
        return sheet.orDefault(given == null ? null : given.kilonewtons(), 0, path, clause);
    }

    private static double kilonewtons(@Nullable Force force) {
        return force == null ? 0 : force.kilonewtons();
    }

    private static Map<PileHeave.Soil, Curve> stresses() {
        CsvTable table = CsvTable.load(FrostHeave.class, "heave.csv");
        Axis depths = new Axis("the table of heave stresses", M, table.numbers("depth"));
        Map<PileHeave.Soil, Curve> curves = new EnumMap<>(PileHeave.Soil.class);
        for (PileHeave.Soil soil : PileHeave.Soil.values()) {
            curves.put(soil, new Curve(depths, table.numbers(soil.word())));
        }
        return curves;
    }
}
