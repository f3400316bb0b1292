package org.trassa.ballast.weights;

import static org.trassa.calc.Standard.GROUPED_WEIGHTS;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trassa.ballast.buoyancy.Water;
import org.trassa.ballast.cover.SoilFactors;
import org.trassa.ballast.pipe.LoadDiagram;
import org.trassa.ballast.spacing.Holder;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.GroupedInput;
import org.trassa.model.ballast.HeldSoil;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.text.Text;

/** What weights and containers share: the soil on a group (VSN 007-88 (21), 4.14), and the spacing of the groups. */
final class Groups {
    private static final double WIDEST_GAP = 25;

    private final GroupedInput input;
    private final Worksheet sheet;
    private final int size;
    private final double length;
    private final double water;
    private final double reliability;

    /** A force in kN: against flotation, and at the limit of 4.14. */
    record Hold(double design, double ultimate) {}

    /** The unit's length along the pipe is in metres; the units of a group touch. */
    Groups(GroupedInput input, double unitLength, Worksheet sheet) {
        this.input = input;
        this.sheet = sheet;
        Integer given = input.groupSize();
        if (given == null) {
            sheet.defaultUsed("groupSize", Text.verbatim("1"), VSN.at("2.5"));
        }
        size = given == null ? 1 : given;
        length = sheet.step("Length of a group", "Длина группы", VSN.at("2.5"))
                .formula("a = N * l_unit", M)
                .with("N", size)
                .with("l_unit", unitLength)
                .publish("groupLength");
        water = Water.unitWeight(input.waterDensity(), sheet);
        reliability = Water.reliabilityFactor(input.crossing(), sheet);
    }

    int size() {
        return size;
    }

    double length() {
        return length;
    }

    double water() {
        return water;
    }

    double reliability() {
        return reliability;
    }

    /** The backfill, unless there is none or a river may take it away. */
    Optional<HeldSoil> countedBackfill() {
        if (input.backfill() != null && input.crossing().river()) {
            sheet.warn(
                    "The backfill is left out: it is not counted in a river channel or a reservoir (SNiP 2.05.06-85* 8.32).",
                    "Засыпка не учтена: в руслах рек и водохранилищах её вес не учитывается (СНиП 2.05.06-85* 8.32).");
            return Optional.empty();
        }
        return Optional.ofNullable(input.backfill());
    }

    /** Publishes, under this name, what saturated soil of this cross-section in m2 holds along a group. */
    Hold soil(String name, Text title, Clause clause, UnitWeight particles, double voidRatio, double area) {
        Worksheet part = sheet.part(name, title);
        Worksheet limit = part.part("ultimate", Text.of("At the limit (4.14)", "Предельное значение (4.14)"));
        return new Hold(
                saturated(
                        area,
                        Water.submergedUnitWeight(particles, voidRatio, water, reliability, part),
                        SoilFactors.PURPOSE,
                        clause,
                        part),
                saturated(area, Water.submergedUnitWeight(particles, voidRatio, water, 1, limit), 1, clause, limit));
    }

    /** As {@link #soil}, for the backfill on a group. */
    Hold backfill(HeldSoil soil, double area) {
        sheet.notChecked(
                "That the backfill resists erosion and covers the whole prism that is counted",
                "Устойчивость засыпки против размыва и наличие всей учтённой призмы грунта",
                VSN.at("4.12, 4.13"));
        return soil(
                "soil",
                Text.of("Backfill on a group", "Засыпка над группой"),
                VSN.at("4.12 (21)"),
                soil.particleUnitWeight(),
                soil.voidRatio(),
                area);
    }

    private double saturated(double area, double unitWeight, double purposeFactor, Clause clause, Worksheet part) {
        double load = part.step(
                        "Holding capacity per metre of a group", "Удерживающая способность на метр группы", clause)
                .formula("q_s = n / gamma_n * F * gamma_sb", KN_PER_M)
                .with("n", SoilFactors.LOAD)
                .with("gamma_n", purposeFactor)
                .with("F", area)
                .with("gamma_sb", unitWeight)
                .publish("holdingCapacity");
        return part.step("Hold-down from a whole group", "Пригрузка от всей группы", clause)
                .formula("P = q_s * a", KN)
                .with("q_s", load)
                .with("a", length)
                .compute();
    }

    /** Spaces the groups, and gives the step that counts the units if the case has a length that they can hold. */
    Optional<StepBuilder.Ready> arrange(Hold units, Hold backfill, Clause clause) {
        Holder group = new Holder(
                total(
                                units.design(),
                                backfill.design(),
                                Text.of("Hold-down from a group", "Пригрузка от группы"),
                                "B_d = P_units + P_soil",
                                clause)
                        .publish("groupCapacity"),
                total(
                                units.ultimate(),
                                backfill.ultimate(),
                                Text.of("Ultimate hold-down from a group", "Предельная пригрузка от группы"),
                                "B_u = P_units + P_soil",
                                VSN.at("4.14"))
                        .publish("ultimateGroupCapacity"),
                length,
                OptionalDouble.empty());
        LoadDiagram.write(
                group.ultimateCapacity(), KN, 0, input.pipe().outerDiameter().metres(), 0, sheet);
        Spacing spacing = new Spacing(input, group, clause, sheet);
        spacing.atMost(sheet.step(
                        "Spacing at the widest clear gap",
                        "Шаг при наибольшем расстоянии в свету",
                        GROUPED_WEIGHTS.at("(g ≤ 25 m)"))
                .formula("l_g = a + g_max", M)
                .with("a", length)
                .with("g_max", WIDEST_GAP)
                .publish("gapSpacing"));
        LineLoad early = input.constructionUplift();
        if (early != null && early.kilonewtonsPerMetre() > 0) {
            spacing.atMost(sheet.step("Spacing before backfilling", "Шаг до засыпки траншеи", VSN.at("4.2"))
                    .formula("l_c = P_units / q_c", M)
                    .with("P_units", units.design())
                    .with("q_c", early.kilonewtonsPerMetre())
                    .publish("constructionSpacing"));
        }
        OptionalDouble groups = spacing.arrange();
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of(sheet.step("Units on the stretch", "Число устройств на участке", clause)
                        .formula("N_all = N * n", ONE)
                        .with("N", size)
                        .with("n", groups.getAsDouble()));
    }

    private StepBuilder.Ready total(double units, double soil, Text title, String formula, Clause clause) {
        return sheet.step(title, clause)
                .formula(formula, KN)
                .with("P_units", units)
                .with("P_soil", soil);
    }
}
