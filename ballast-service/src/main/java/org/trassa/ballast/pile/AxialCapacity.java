package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.Objects;
import org.trassa.ballast.frozen.FrozenColumn;
import org.trassa.calc.Clause;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPileInput;
import org.trassa.model.ballast.AnchorPileInput.Direction;
import org.trassa.model.ballast.AnchorPileInput.StaticTest;
import org.trassa.model.ballast.AnchorPileInput.ThawedLayer;
import org.trassa.model.quantity.Force;
import org.trassa.model.text.Text;

/** The capacity of a pile in each direction, corrected by its test, against its load: R 480-82 (1), 5.5, 5.6, 5.13, 5.14. */
final class AxialCapacity {
    private static final double LEAST_RELIABILITY = 1.2;
    private static final double TEST_SAFETY = 1.1;
    private static final Clause LIMIT_STATE = R_480.at("4.5 (1)");

    private final AnchorPileInput input;
    private final EmbeddedPile pile;
    private final Worksheet sheet;
    private final double thawedFriction;
    private final double reliability;

    /** The parts that hold the pile, and its capacity in kN as calculated and as finally taken. */
    record Resistance(List<Part> parts, double calculated, double taken) {}

    AxialCapacity(AnchorPileInput input, EmbeddedPile pile, Worksheet sheet) {
        this.input = input;
        this.pile = pile;
        this.sheet = sheet;
        this.thawedFriction = input.thawedLayersOrNone().isEmpty() ? 0 : thawedFriction(input, sheet);
        this.reliability =
                sheet.orDefault(input.reliabilityFactor(), LEAST_RELIABILITY, "reliabilityFactor", LIMIT_STATE);
    }

    Resistance check(Direction direction) {
        Worksheet side = sheet.part(direction.word(), direction);
        List<Part> parts = pile.parts(direction, side);
        tabulate(parts, side);
        double calculated = sum(parts, direction, side).publish("calculatedCapacity");
        double capacity = taken(direction, calculated, side).publish("capacity");
        double allowed = side.step("Greatest design load", "Допускаемая расчётная нагрузка", LIMIT_STATE)
                .formula("N_max = Phi / k_n", KN)
                .with("Phi", capacity)
                .with("k_n", reliability)
                .publish("allowableLoad");
        Force load = direction == Direction.PUSH ? input.pushLoad() : input.pullLoad();
        if (load == null) {
            sheet.notChecked(Text.of(
                    "{}: give {}Load ({})", "{}: задайте {}Load ({})", direction, direction.word(), LIMIT_STATE));
        } else {
            side.check("capacity", "Capacity of the ground", "Несущая способность основания", LIMIT_STATE)
                    .atMost(load.kilonewtons(), allowed, KN);
        }
        return new Resistance(parts, calculated, capacity);
    }

    private StepBuilder.Ready sum(List<Part> parts, Direction direction, Worksheet side) {
        return side.step(
                        "Calculated capacity",
                        "Несущая способность по расчёту",
                        R_480.at(direction == Direction.PUSH ? "5.5 (3)" : "5.6 (6), (7)"))
                .formula("Phi_pr = m * (sum(Phi_z) + T_th)", KN)
                .with("m", input.workingFactor())
                .withAll("Phi_z", parts.stream().mapToDouble(Part::capacity).toArray())
                .with("T_th", thawedFriction);
    }

    private StepBuilder.Ready taken(Direction direction, double calculated, Worksheet side) {
        for (int i = 0; i < input.testsOrNone().size(); i++) {
            StaticTest test = input.testsOrNone().get(i);
            if (test.direction() == direction) {
                double tested = testPile(test, "tests[" + i + "]", side.under(Text.of("Test pile", "Опытная свая")));
                double ratio = side.step(
                                "Designed pile against test pile",
                                "Коэффициент различия условий работы свай",
                                R_480.at("5.14 (16)"))
                        .formula("K = Phi_pr / Phi_op", ONE)
                        .with("Phi_pr", calculated)
                        .with("Phi_op", tested)
                        .publish("testRatio");
                double resistance = side.step(
                                "Design resistance in the test",
                                "Расчётное сопротивление опытной сваи",
                                R_480.at("5.14 (17)"))
                        .formula("P = P_n / K_g", KN)
                        .with("P_n", test.resistance().kilonewtons())
                        .with("K_g", TEST_SAFETY)
                        .compute();
                return side.step(
                                "Capacity, corrected by the test",
                                "Несущая способность с учётом испытания",
                                R_480.at("5.14 (15)"))
                        .formula("Phi = K * P", KN)
                        .with("K", ratio)
                        .with("P", resistance);
            }
        }
        sheet.notChecked(Text.of(
                "{}: the static test that working drawings need ({})",
                "{}: статическое испытание для рабочих чертежей ({})",
                direction,
                R_480.at("5.3")));
        return side.step("Capacity", "Несущая способность", R_480.at("5.3"))
                .formula("Phi = Phi_pr", KN)
                .with("Phi_pr", calculated);
    }

    /** The test pile shares the designed one's make, installation, working factor and thawed layers. */
    private double testPile(StaticTest test, String path, Worksheet side) {
        Force given = test.calculatedCapacity();
        if (given != null) {
            return side.step("Calculated capacity", "Несущая способность по расчёту", R_480.at("5.14 (16)"))
                    .found("Phi_op", given.kilonewtons(), KN)
                    .publish("testPileCapacity");
        }
        FrozenColumn column = FrozenColumn.of(
                Objects.requireNonNull(test.permafrostDepth()).metres(),
                Objects.requireNonNull(test.layers()),
                input.iceContent());
        EmbeddedPile tested = new EmbeddedPile(
                input.pile(),
                StarBlade.open(input.pile(), Objects.requireNonNull(test.blades()), path + ".blades", side),
                new PileGround(column, input.installation()),
                side);
        return sum(tested.parts(test.direction(), side), test.direction(), side).publish("testPileCapacity");
    }

    private static double thawedFriction(AnchorPileInput input, Worksheet sheet) {
        List<ThawedLayer> layers = input.thawedLayersOrNone();
        double[] forces = new double[layers.size()];
        for (int i = 0; i < forces.length; i++) {
            forces[i] = sheet.step(
                            Text.of("Friction in thawed layer {}", "Трение в талом слое {}", i + 1), R_480.at("5.13"))
                    .formula("T_f = f * pi * d * l", KN)
                    .with("f", layers.get(i).sideResistance().kilopascals())
                    .with("d", input.pile().upperDiameter())
                    .with("l", layers.get(i).thickness().metres())
                    .compute();
        }
        return sheet.step(
                        "Friction in thawed ground",
                        "Сопротивление по боковой поверхности в талых грунтах",
                        R_480.at("5.13"))
                .formula("T_th = sum(T_f)", KN)
                .withAll("T_f", forces)
                .publish("thawedFriction");
    }

    private static void tabulate(List<Part> parts, Worksheet side) {
        SheetTable table = side.table("parts", "Parts of the pile", "Участки сваи")
                .column("top", "Depth of top", "Глубина верха", M)
                .column("bottom", "Depth of bottom", "Глубина низа", M)
                .column("adfreeze", "Adfreeze", "Смерзание", KN)
                .column("bearing", "Bearing", "Давление лопасти", KN)
                .column("shear", "Shear", "Внутренний сдвиг", KN)
                .column("capacity", "Capacity", "Несущая способность", KN)
                .wordColumn("mechanism", "Governing mechanism", "Определяющая схема");
        for (Part part : parts) {
            SheetTable.Row row = table.row(part.top(), part.bottom(), part.adfreeze(), part.bearing());
            (part.canShear() ? row.numbers(part.shear()) : row.blank())
                    .numbers(part.capacity())
                    .words(part.mechanism());
        }
    }
}
