package org.trassa.ballast.pile;

import static org.trassa.calc.Standard.R_480;
import static org.trassa.calc.Unit.DEG_C;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.frozen.FrozenColumn.Slice;
import org.trassa.calc.Clause;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.AnchorPile;
import org.trassa.model.ballast.AnchorPileInput;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.ballast.PileInstallation;
import org.trassa.model.ballast.PileInstallation.Method;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;
import org.trassa.model.text.Text;

/** Which ways of installing a pile the ground allows, and the hole that each needs: R 480-82 2.10, 3.2-3.4, 3.7-3.9. */
final class InstallationMethods {
    private static final double COLD = -1.5;
    private static final double WARM = -0.5;
    private static final double THAWING_COARSE_FRACTION = 0.15;
    private static final double ROUNDING = 1e-9;
    private static final Clause GROUND = R_480.at("3.4");

    /** Whether a method may be used. */
    enum Verdict implements Choice {
        @Label(en = "Allowed", ru = "Применим")
        ALLOWED,
        @Label(en = "Excluded", ru = "Неприменим")
        EXCLUDED,
        @Label(en = "Undecided", ru = "Недостаточно данных")
        UNDECIDED
    }

    private record Ruling(Verdict verdict, Text reason, Clause clause) {}

    private record Hole(double least, double greatest, Clause clause) {}

    private final AnchorPileInput input;
    private final List<Slice> ground;
    private final Worksheet sheet;
    private final double temperature;

    /** The ground is that along the pile. */
    InstallationMethods(AnchorPileInput input, List<Slice> ground, Worksheet sheet) {
        this.input = input;
        this.ground = ground;
        this.sheet = sheet;
        this.temperature = sheet.step(
                        "Mean temperature along the pile", "Средняя температура грунта по длине сваи", GROUND)
                .formula("t_m = sum(tl) / sum(l)", DEG_C)
                .withAll(
                        "tl",
                        ground.stream()
                                .mapToDouble(layer -> layer.temperature() * layer.thickness())
                                .toArray())
                .withAll("l", ground.stream().mapToDouble(Slice::thickness).toArray())
                .publish("meanTemperature");
    }

    void check(List<StarBlade> blades, Proportions sizes) {
        PileInstallation chosen = input.installation();
        SheetTable table = sheet.table("installationMethods", "Installation methods", "Способы погружения")
                .wordColumn("method", "Method", "Способ")
                .wordColumn("verdict", "Verdict", "Вывод")
                .wordColumn("reason", "Reason", "Основание")
                .wordColumn("clause", "Clause", "Пункт")
                .column("leastHole", "Least diameter of the hole", "Наименьший диаметр скважины", M)
                .column("greatestHole", "Greatest diameter of the hole", "Наибольший диаметр скважины", M);
        boolean anyLeft = false;
        for (Method method : Method.values()) {
            Ruling ruling = rule(method);
            Hole hole = hole(method);
            anyLeft |= ruling.verdict() != Verdict.EXCLUDED;
            SheetTable.Row row = table.row()
                    .words(method)
                    .words(ruling.verdict())
                    .words(ruling.reason())
                    .words(ruling.clause());
            if (hole == null) {
                row.blank().blank();
            } else {
                row.numbers(hole.least(), hole.greatest());
            }
            if (chosen != null && chosen.method() == method) {
                sizes.rule(
                        "installation-method",
                        Text.of("The ground allows the method", "Способ погружения применим в этих грунтах"),
                        ruling.verdict() == Verdict.ALLOWED,
                        ruling.clause());
                checkHole(chosen, hole, blades, sizes);
            }
        }
        if (!anyLeft) {
            sheet.warn(
                    "R 480-82 3.4 has no method for a pointed pile in this ground. A flat-tipped pile can be drilled in.",
                    "В п. 3.4 Р 480-82 нет способа погружения заострённой сваи в эти грунты. Сваю с плоским торцом можно установить в скважину.");
        }
        if (chosen == null) {
            sheet.defaultUsed(
                    "installation",
                    Text.of("natural soil round the pile, with no grout", "природный грунт вокруг сваи, без раствора"),
                    R_480.at("3.2"));
            sheet.notChecked(
                    "The method of installation and its hole: give installation",
                    "Способ погружения и диаметр скважины: задайте installation",
                    R_480.at("3.2-3.9"));
        }
    }

    private Ruling rule(Method method) {
        if (input.pile().tip() == AnchorPile.Tip.FLAT) {
            return method == Method.DRILLED
                    ? new Ruling(
                            Verdict.ALLOWED,
                            Text.of("Suits any frozen ground", "Применим в любых мёрзлых грунтах"),
                            R_480.at("3.3"))
                    : new Ruling(
                            Verdict.EXCLUDED,
                            Text.of(
                                    "A flat-tipped pile can only be drilled in",
                                    "Свая с плоским торцом только устанавливается в скважину"),
                            R_480.at("3.2"));
        }
        return switch (method) {
            case DRILLED -> drilled();
            case DRILL_DRIVEN ->
                temperature < COLD - ROUNDING || temperature > WARM + ROUNDING
                        ? excluded(Text.of(
                                "Needs ground from -1.5 to -0.5 °C", "Нужна температура грунта от -1,5 до -0,5 °C"))
                        : byCoarseFragments(0);
            case DRIVEN ->
                temperature <= WARM + ROUNDING
                        ? excluded(Text.of("Needs ground warmer than -0.5 °C", "Нужна температура грунта выше -0,5 °C"))
                        : byCoarseFragments(0);
            case STEAM_THAWED -> thawed();
        };
    }

    private Ruling drilled() {
        Temperature given =
                input.installation() == null ? null : input.installation().drillingLimit();
        if (given == null && temperature >= COLD - ROUNDING && temperature < -1) {
            sheet.defaultUsed(
                    "installation.drillingLimit",
                    Text.of(
                            "-1.5 °C, the colder end of the printed range",
                            "-1,5 °C, нижняя граница указанного диапазона"),
                    GROUND);
        }
        double limit = given == null ? COLD : given.celsius();
        return temperature < limit - ROUNDING
                ? allowed()
                : excluded(Text.of("Needs ground colder than {} °C", "Нужна температура грунта ниже {} °C", limit));
    }

    private Ruling thawed() {
        if (temperature > COLD + ROUNDING) {
            return excluded(Text.of("Needs ground at -1.5 °C or colder", "Нужна температура грунта -1,5 °C и ниже"));
        }
        for (Slice layer : ground) {
            if (layer.soil() == FrozenSoil.COARSE_SAND
                    || layer.soil() == FrozenSoil.MEDIUM_SAND
                    || !layer.hardFrozen()) {
                return excluded(Text.of(
                        "Layer {} is not hard-frozen clayey soil, fine sand or silty sand",
                        "Слой {} не является твердомёрзлым глинистым грунтом, мелким или пылеватым песком",
                        layer.index() + 1));
            }
        }
        Hole zone = hole(Method.STEAM_THAWED);
        if (zone != null && zone.least() > zone.greatest() + ROUNDING) {
            return new Ruling(
                    Verdict.EXCLUDED,
                    Text.of(
                            "The folded blades are wider than two shafts",
                            "Нераскрытые лопасти шире двух диаметров ствола"),
                    zone.clause());
        }
        return byCoarseFragments(THAWING_COARSE_FRACTION);
    }

    private Ruling byCoarseFragments(double limit) {
        Double share = input.coarseFraction();
        if (share == null) {
            return new Ruling(
                    Verdict.UNDECIDED,
                    Text.of("Give coarseFraction; the limit is {}", "Задайте coarseFraction; предел {}", limit),
                    GROUND);
        }
        return share > limit
                ? excluded(Text.of(
                        "The share of coarse fragments is above {}",
                        "Доля крупнообломочных включений больше {}",
                        limit))
                : allowed();
    }

    private static Ruling allowed() {
        return new Ruling(
                Verdict.ALLOWED, Text.of("Soil and temperature suit it", "Грунты и температура подходят"), GROUND);
    }

    private static Ruling excluded(Text reason) {
        return new Ruling(Verdict.EXCLUDED, reason, GROUND);
    }

    private @Nullable Hole hole(Method method) {
        Length given = input.pile().foldedDiameter();
        if (given == null) {
            return null;
        }
        double folded = given.metres();
        return switch (method) {
            case DRILLED -> new Hole(folded + 0.02, folded + 0.03, R_480.at("2.10, 3.7"));
            case DRILL_DRIVEN -> new Hole(folded - 0.02, folded - 0.01, R_480.at("3.8"));
            case DRIVEN -> null;
            case STEAM_THAWED ->
                new Hole(folded, 2 * input.pile().shaftDiameter().metres(), R_480.at("3.9"));
        };
    }

    private void checkHole(PileInstallation chosen, @Nullable Hole hole, List<StarBlade> blades, Proportions sizes) {
        Length diameter = chosen.holeDiameter();
        if (hole == null || diameter == null) {
            return;
        }
        sizes.within(
                "hole-diameter",
                Text.of("Diameter of the hole", "Диаметр скважины или зоны оттаивания"),
                diameter.metres(),
                hole.least(),
                hole.greatest(),
                hole.clause());
        if (chosen.method() != Method.DRILLED) {
            return;
        }
        for (StarBlade blade : blades) {
            if (input.blades().get(blade.index()).openDiameter() == null) {
                sheet.defaultUsed(
                        "blades[" + blade.index() + "].openDiameter",
                        Text.of(
                                "{} m, the least that its plan area allows",
                                "{} м — наименьший при её площади в плане",
                                blade.openDiameter()),
                        R_480.at("2.10"));
            }
            int number = blade.index() + 1;
            sizes.rule(
                    "blade-reach-" + number,
                    Text.of("Blade {} opens wider than the borehole", "Раскрытая лопасть {} шире скважины", number),
                    blade.openDiameter() > diameter.metres() + ROUNDING,
                    R_480.at("2.10"));
        }
    }
}
