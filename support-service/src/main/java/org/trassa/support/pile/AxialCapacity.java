package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Standard.PERMAFROST;
import static org.trassa.calc.Standard.PILES;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileSoil;
import org.trassa.model.support.Prism;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Recalled;
import org.trassa.support.foundation.Sections;

/** What the ground bears along a pile's axis: 5.21, which leaves the method to the pile norm. */
final class AxialCapacity {
    private static final Clause CLAUSE = MANUAL.at("5.21, example 5");
    private static final Clause RELIABILITY_CLAUSE = PILES.at("7.1");
    private static final double THICKEST_SLICE = 2;
    private static final double BORED_SHAFT_FACTOR = 0.6;
    private static final double RELIABILITY = 1.4;
    private static final double SHORT_PILE = 4;

    /** The tip bears on the ground from one of its sizes above it to this many below. */
    private static final double SIZES_BELOW_TIP = 4;

    private final Pile pile;
    private final PileSoil soil;
    private final List<Stratum> strata;
    private final FieldPath path;
    private final Worksheet sheet;
    private final @Nullable Double compression;
    private @Nullable Double shaft;

    AxialCapacity(Pile pile, PileSoil soil, List<Stratum> strata, FieldPath path, Worksheet sheet) {
        this.pile = pile;
        this.soil = soil;
        this.strata = strata;
        this.path = path;
        this.sheet = sheet;
        Force known = soil.capacity();
        if (known != null) {
            compression = sheet.step("Bearing capacity, as given", "Несущая способность сваи, заданная", CLAUSE)
                    .found("F_d", known.kilonewtons(), KN)
                    .publish("bearingCapacity");
        } else {
            compression = strata.isEmpty() ? null : calculated();
        }
    }

    /** The capacity in compression in kN, if the case says enough to find it. */
    OptionalDouble compression() {
        return compression == null ? OptionalDouble.empty() : OptionalDouble.of(compression);
    }

    /** The area that bears at the tip, in m2. An open shell bears on its wall alone. */
    double tipArea() {
        Length diameter = pile.tipDiameter();
        if (diameter == null) {
            return Sections.area(pile, CLAUSE, sheet);
        }
        return sheet.step("Area of the tip", "Площадь опирания", CLAUSE)
                .formula("A = pi * d_0^2 / 4", M2)
                .with("d_0", diameter.metres())
                .compute();
    }

    /**
     * Checks the greatest and the least force on the head, downward positive, in a foundation of so many piles. The
     * pile's weight only ever adds load.
     */
    void check(double greatest, double least, Prism aboveGround, int piles) {
        Force knownUplift = soil.upliftCapacity();
        boolean pulled = least < 0 && (knownUplift != null || !strata.isEmpty());

        if (compression == null) {
            sheet.notChecked(
                    "Bearing capacity of the pile: give soil.layers or soil.capacity",
                    "Несущая способность сваи: задайте soil.layers или soil.capacity",
                    MANUAL.at("5.21"));
        } else {
            double load = withWeight(greatest, aboveGround);
            sheet.check(
                            "bearing",
                            "Bearing capacity of the pile",
                            "Несущая способность сваи на сжатие",
                            MANUAL.at("5.21"))
                    .atMost(load, allowed(compression, reliabilityInCompression(load, piles), "allowedLoad"), KN);
        }
        if (pulled) {
            sheet.check("uplift", "Pull-out of the pile", "Несущая способность сваи на выдёргивание", MANUAL.at("5.21"))
                    .atMost(-least, allowed(tension(knownUplift), reliabilityInTension(piles), "allowedUplift"), KN);
        } else if (least < 0) {
            sheet.notChecked(
                    "Pull-out of the pile, which is in tension: give soil.layers or soil.upliftCapacity",
                    "Выдёргивание растянутой сваи: задайте soil.layers или soil.upliftCapacity",
                    MANUAL.at("5.21"));
        }
        checkFrost();
    }

    private double calculated() {
        Pressure given = soil.tipResistance();
        double resistance = 0;
        if (given != null) {
            resistance = given.kilopascals();
        } else if (pile.type() == Pile.Type.DRIVEN) {
            resistance = tabulatedTip();
        } else {
            sheet.defaultUsed(
                    path.of("soil.tipResistance"),
                    Text.of("0, since the table is for driven piles", "0, так как таблица дана для забивных свай"),
                    CLAUSE);
        }
        double tip = sheet.step("Resistance of the tip", "Сопротивление нижнего конца", CLAUSE)
                .formula("F_tip = R * A", KN)
                .with("R", resistance)
                .with("A", tipArea())
                .publish("tipCapacity");
        return sheet.step("Bearing capacity", "Несущая способность сваи", CLAUSE)
                .formula("F_d = F_tip + F_shaft", KN)
                .with("F_tip", tip)
                .with("F_shaft", shaft())
                .publish("bearingCapacity");
    }

    /** The table is for a tip well inside its layer. Near a border the weaker soil counts. */
    private double tabulatedTip() {
        double depth = pile.embedment().metres();
        double size = Math.max(pile.extentX(), pile.extentY());
        List<Stratum> near = new ArrayList<>();
        for (Stratum stratum : Stratum.downTo(depth + SIZES_BELOW_TIP * size, soil, path)) {
            if (stratum.bottom() > depth - size + PileSoil.SAME_DEPTH
                    && stratum.startsAbove(depth + SIZES_BELOW_TIP * size)) {
                near.add(stratum);
            }
        }
        if (near.size() == 1) {
            return PileResistances.tip(near.get(0), depth, path.of("pile.embedment"), sheet);
        }
        double[] resistances = new double[near.size()];
        for (int i = 0; i < resistances.length; i++) {
            resistances[i] = PileResistances.tip(
                    near.get(i),
                    depth,
                    path.of("pile.embedment"),
                    sheet.under(near.get(i).title()));
        }
        sheet.warn(
                "{} layers lie between one pile size above the tip and four below. The tip takes the resistance of the weakest; give soil.tipResistance to use another.",
                "В пределах одного размера сечения выше нижнего конца сваи и четырёх ниже залегает несколько слоёв ({}). Принято сопротивление слабейшего; другое значение задаётся в soil.tipResistance.",
                near.size());
        return sheet.step(
                        "Resistance of the weakest layer at the tip",
                        "Сопротивление слабейшего слоя у нижнего конца",
                        MANUAL.at("5.21"))
                .formula("R = min(R_i)", KPA)
                .withAll("R_i", resistances)
                .compute();
    }

    /** Friction below the frost, in slices of at most 2 m, each read at its middle. */
    private double shaft() {
        if (shaft != null) {
            return shaft;
        }
        double frost = soil.frost() == null ? 0 : soil.frost().depth().metres();
        List<Double> slices = new ArrayList<>();
        for (Stratum stratum : strata) {
            double end = Math.min(stratum.bottom(), pile.embedment().metres());
            for (double top = Math.max(stratum.top(), frost); top < end - PileSoil.SAME_DEPTH; top += THICKEST_SLICE) {
                double bottom = Math.min(top + THICKEST_SLICE, end);
                Worksheet slice = sheet.under(Text.of("{}, {}-{} m", "{}, {}–{} м", stratum.title(), top, bottom));
                slices.add(slice.step("Friction per metre of perimeter", "Трение на метр периметра", CLAUSE)
                        .formula("T = f * l_i", KN_PER_M)
                        .with("f", PileResistances.shaft(stratum, (top + bottom) / 2, path.of("pile.embedment"), slice))
                        .with("l_i", bottom - top)
                        .compute());
            }
        }
        double factor = sheet.orDefault(
                soil.shaftFactor(),
                pile.type() == Pile.Type.DRIVEN ? 1 : BORED_SHAFT_FACTOR,
                path.of("soil.shaftFactor"),
                CLAUSE);
        shaft = sheet.step("Resistance of the shaft", "Сопротивление боковой поверхности", CLAUSE)
                .formula("F_shaft = gamma_cf * u * sum(T)", KN)
                .with("gamma_cf", factor)
                .with("u", Sections.perimeter(pile, CLAUSE, sheet))
                .withAll(
                        "T",
                        slices.isEmpty()
                                ? new double[] {0}
                                : slices.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())
                .publish("shaftCapacity");
        return shaft;
    }

    private double tension(@Nullable Force known) {
        StepBuilder step = sheet.step("Capacity in tension", "Несущая способность на выдёргивание", MANUAL.at("5.21"));
        if (known != null) {
            return step.found("F_du", known.kilonewtons(), KN).publish("upliftCapacity");
        }
        Recalled.note(
                PILES.at("7.2"),
                "in tension the shaft counts 0.8 times, or 0.6 times in less than 4 m of ground",
                "коэффициент 0,8 к трению при выдёргивании и 0,6 при погружении менее 4 м",
                sheet);
        return step.formula("F_du = gamma_c * F_shaft", KN)
                .with("gamma_c", pile.embedment().metres() < SHORT_PILE ? 0.6 : 0.8)
                .with("F_shaft", shaft())
                .publish("upliftCapacity");
    }

    private double reliabilityInCompression(double load, int piles) {
        double heavy = pile.type() == Pile.Type.DRIVEN ? 600 : 2500;
        if (soil.reliabilityFactor() != null || piles > 1 || load <= heavy) {
            return sheet.orDefault(soil.reliabilityFactor(), RELIABILITY, path.of("soil.reliabilityFactor"), CLAUSE);
        }
        Recalled.note(
                RELIABILITY_CLAUSE,
                "a sole pile under more than 600 kN, or 2500 kN unless driven, has a reliability factor of 1.6",
                "коэффициент надёжности 1,6 для одиночной сваи при нагрузке более 600 кН на забивную и 2500 кН на прочие",
                sheet);
        return sheet.orDefault(null, 1.6, path.of("soil.reliabilityFactor"), RELIABILITY_CLAUSE);
    }

    /** The 1.4 of the manual's examples is for compression. */
    private double reliabilityInTension(int piles) {
        if (soil.reliabilityFactor() == null) {
            Recalled.note(
                    RELIABILITY_CLAUSE,
                    "in tension the reliability factor is 1.75 for up to 5 piles, 1.65 up to 10, 1.55 up to 20, then 1.4",
                    "коэффициент надёжности при выдёргивании 1,75 при числе свай до 5, 1,65 до 10, 1,55 до 20, далее 1,4",
                    sheet);
        }
        double byCount = piles <= 5 ? 1.75 : piles <= 10 ? 1.65 : piles <= 20 ? 1.55 : RELIABILITY;
        Double given = soil.reliabilityFactor();
        if (given == null) {
            sheet.defaultUsed(
                    path.of("soil.reliabilityFactor"),
                    Text.of("{} in tension", "{} при выдёргивании", byCount),
                    RELIABILITY_CLAUSE);
        }
        return given == null ? byCount : given;
    }

    private double allowed(double capacity, double reliability, String name) {
        return sheet.step("Load that the pile may take", "Допускаемая нагрузка на сваю", CLAUSE)
                .formula("P = F / gamma_k", KN)
                .with("F", capacity)
                .with("gamma_k", reliability)
                .publish(name);
    }

    private double withWeight(double head, Prism aboveGround) {
        double buried = Sections.area(pile, CLAUSE, sheet);
        return sheet.step(
                        "Load on the ground, with own weight",
                        "Нагрузка на сваю с собственным весом",
                        MANUAL.at("5.21, table 2"))
                .formula("N_p = N + 1.1 * (gamma * A * l + gamma_0 * A_0 * l_0)", KN)
                .with("N", head)
                .with("gamma", Sections.unitWeight(pile))
                .with("A", buried)
                .with("l", pile.embedment().metres())
                .with("gamma_0", Sections.unitWeight(aboveGround))
                .with(
                        "A_0",
                        aboveGround.equals(pile)
                                ? buried
                                : Sections.area(
                                        aboveGround,
                                        CLAUSE,
                                        sheet.under(Text.of("Above the ground, A0", "Надземная часть, A0"))))
                .with("l_0", pile.freeLength().metres())
                .publish("pileLoad");
    }

    private void checkFrost() {
        PileSoil.Frost frost = soil.frost();
        if (frost != null) {
            sheet.check(
                            "frost-depth",
                            "The tip lies below the frost",
                            "Нижний конец ниже глубины промерзания",
                            MANUAL.at("5.21"))
                    .moreThan(pile.embedment().metres(), frost.depth().metres(), M);
        }
        Pressure stress = frost == null ? null : frost.heaveStress();
        if (frost == null || stress == null) {
            sheet.notChecked(
                    "Frost heave of the pile: give soil.frost with its heaveStress",
                    "Морозное пучение: задайте soil.frost и heaveStress",
                    MANUAL.at("5.21"));
            return;
        }
        Clause clause = PERMAFROST.at("section 4");
        if (frost.permanentLoad() == null) {
            sheet.defaultUsed(path.of("soil.frost.permanentLoad"), Text.of("0 kN", "0 кН"), clause);
        }
        double heave = sheet.step("Heave force less the load", "Сила пучения за вычетом нагрузки", clause)
                .formula("F_fh = tau_fh * u * d_f - 0.9 * N_g", KN)
                .with("tau_fh", stress.kilopascals())
                .with("u", Sections.perimeter(pile, clause, sheet))
                .with("d_f", frost.depth().metres())
                .with("N_g", ForceSet.orZero(frost.permanentLoad()))
                .publish("heaveForce");
        double hold = sheet.step("Hold of the ground below the frost", "Удерживающая сила талого грунта", clause)
                .formula("F_r = F_shaft / 1.1", KN)
                .with("F_shaft", shaft())
                .compute();
        sheet.check("frost-heave", "Frost heave", "Устойчивость при морозном пучении", clause)
                .atMost(heave, hold, KN);
    }
}
