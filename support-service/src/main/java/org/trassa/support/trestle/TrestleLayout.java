package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.M;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;

import java.util.List;
import java.util.Objects;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.RackWalkway;
import org.trassa.model.support.TrestleBlock;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.support.TrestleSetting;
import org.trassa.model.support.TrestleSpan;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.member.LayoutCheck;

/** The layout rules of section 2, and those of section 3 that the case's numbers decide. */
final class TrestleLayout {
    private static final List<Double> USUAL_SPANS = List.of(12.0, 18.0, 24.0, 30.0);
    private static final double NEAR = 5;

    private TrestleLayout() {}

    static void check(TrestleLoads loads, Worksheet sheet) {
        TrestleInput input = loads.input();
        TrestleSetting setting = Objects.requireNonNullElse(input.setting(), TrestleSetting.UNSTATED);
        LayoutCheck rules = new LayoutCheck(sheet, !isSet(setting.recommendationsAsWarnings()));
        crossing(input, setting, sheet);
        sheet.check(
                        "height-module",
                        "Height of the lowest tier a multiple of 0.6 m",
                        "Высота до нижнего яруса кратна 0,6 м",
                        MANUAL.at("2.6"))
                .holds(LayoutCheck.modular(loads.rack()));
        rules.foundationLevel(input.geometry().topHeight()
                - loads.decks().get(loads.decks().size() - 1).rise()
                - input.columns().height().metres());
        rules.evenness(loads.rack(), loads.layout());
        if (setting.loopDistance() == null) {
            sheet.notChecked(
                    "Expansion loops within 5 m of a temperature break: setting.loopDistance is not given",
                    "Гибкие компенсаторы не далее 5 м от температурного разрыва: setting.loopDistance не задано",
                    MANUAL.at("2.12"));
        } else {
            rules.recommendAtMost(
                    "loop-distance",
                    Text.of(
                            "Expansion loops within 5 m of the temperature break",
                            "Компенсаторы не далее 5 м от температурного разрыва"),
                    "2.12",
                    setting.loopDistance().metres(),
                    NEAR,
                    M);
        }
        branches(input.block(), loads.plan(), rules);
        rules.recommend(
                "span-module",
                Text.of("Spans of 12, 18, 24 or 30 m", "Шаг опор 12, 18, 24 или 30 м"),
                "2.18",
                input.block().spans().stream()
                        .allMatch(span -> USUAL_SPANS.stream()
                                .anyMatch(usual -> Math.abs(span.metres() - usual) < RackGeometry.SAME_LENGTH)));
        walkways(input, setting, rules);
        if (input.span().ofSteel() && input.columns().section().ofSteel()) {
            sheet.check(
                            "anchor-support",
                            "An all-steel block has an anchor support",
                            "В цельностальном блоке есть анкерная опора",
                            MANUAL.at("3.10"))
                    .holds(input.block().anchor() != null);
        }
        if (input.span().beam() != null) {
            rules.recommendAtMost(
                    "beam-span",
                    Text.of("Beams of at most 12 m", "Пролёт балок не более 12 м"),
                    "3.13",
                    Governing.of(input.block().spans(), Length::metres).metres(),
                    12,
                    M);
        }
        sheet.notChecked(
                "Siting, fire distances, corrosion protection and detailing",
                "Размещение на генплане, противопожарные разрывы, защита от коррозии и конструирование",
                MANUAL.at("1.8, 1.9, 2.2-2.4, section 3"));
    }

    private static void crossing(TrestleInput input, TrestleSetting setting, Worksheet sheet) {
        if (setting.crossingAngle() != null) {
            sheet.check("crossing-angle", "Angle of the crossing", "Угол пересечения с дорогой", MANUAL.at("2.5"))
                    .atLeast(setting.crossingAngle().degrees(), 45, DEG);
        }
        if (setting.requiredClearance() != null) {
            // A truss of several tiers has its lowest one at the bottom chord.
            TrestleSpan.Truss truss = input.span().truss();
            double below = input.traverse().depth().metres()
                    + (truss != null && input.geometry().tiers().size() > 1
                            ? 0
                            : input.span().depth());
            double chord = truss == null || truss.sections() == null
                    ? 0
                    : truss.sections().bottomChord().depth().metres();
            double hung = orNone(input.pipework().pipes()).stream()
                    .filter(pipe -> pipe.tierIndex() == 0)
                    .mapToDouble(pipe -> -pipe.underside())
                    .reduce(0, Math::max);
            double clear = sheet.step(
                            "Clear height under the span", "Высота в свету под пролётным строением", MANUAL.at("2.6"))
                    .formula("h_c = h - max(d_s, d_p)", M)
                    .with("h", input.geometry().height(0))
                    .with("d_s", below + chord)
                    .with("d_p", hung)
                    .publish("clearance");
            sheet.check("clearance", "Clear height over the crossing", "Габарит проезда", MANUAL.at("2.6"))
                    .atLeast(clear, setting.requiredClearance().metres(), M);
        }
        if (setting.crossingAngle() == null || setting.requiredClearance() == null) {
            sheet.notChecked(
                    "Any crossing of a road or railway, where setting gives no angle or clearance",
                    "Пересечение с дорогами, если в setting не заданы угол и габарит",
                    MANUAL.at("2.5, 2.6"));
        }
    }

    private static void branches(TrestleBlock block, BlockPlan plan, LayoutCheck rules) {
        List<TrestleBlock.Branch> branches = orNone(block.branches());
        for (int i = 0; i < branches.size(); i++) {
            double position = branches.get(i).position().metres();
            double ratio = branches.get(i).loadRatio();
            String id = "branch-" + (i + 1) + "-place";
            if (ratio > 0.5) {
                Localized title = Text.of(
                        "Branch {} within 5 m of an anchor support",
                        "Ответвление {} не далее 5 м от анкерной опоры",
                        i + 1);
                if (plan.anchor().isEmpty()) {
                    rules.recommend(id, title, "2.14, table 1", false);
                } else {
                    rules.recommendAtMost(id, title, "2.14, table 1", Math.abs(position - plan.fixedAt()), NEAR, M);
                }
            } else if (ratio >= 0.3) {
                rules.recommendAtMost(
                        id,
                        Text.of("Branch {} within 5 m of a support", "Ответвление {} не далее 5 м от опоры", i + 1),
                        "2.14, table 1",
                        Math.abs(position - plan.supports().get(plan.nearestSupport(position))),
                        NEAR,
                        M);
            }
        }
        if (isSet(block.branchAtEverySupport())) {
            rules.sheet()
                    .notChecked(
                            "That no branch at an intermediate support carries more than half the main load",
                            "Что нагрузка ответвлений на промежуточных опорах не больше половины основной",
                            MANUAL.at("2.14, table 1"));
        }
    }

    private static void walkways(TrestleInput input, TrestleSetting setting, LayoutCheck rules) {
        List<RackWalkway> walkways = input.pipework().walkways();
        boolean serviced = isSet(setting.servicedEachShift());
        if (serviced || (walkways != null && input.geometry().tiers().size() > 1)) {
            rules.recommend(
                    "walkway",
                    Text.of(
                            "A walkway on a serviced or many-tiered trestle",
                            "Проходной мостик на обслуживаемой или многоярусной эстакаде"),
                    "2.20",
                    !orNone(walkways).isEmpty());
        } else if (walkways == null) {
            rules.sheet()
                    .notChecked(
                            "The walkway that several tiers or daily service call for: pipework.walkways is not given",
                            "Проходной мостик, нужный при нескольких ярусах или ежесменном обслуживании: pipework.walkways не задано",
                            MANUAL.at("2.20"));
        }
        rules.walkways(orNone(walkways));
    }
}
