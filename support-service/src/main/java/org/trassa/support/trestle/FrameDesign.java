package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Standard.STEEL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.TrestleInput;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Recalled;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.member.MemberForces;
import org.trassa.support.member.Restraint;
import org.trassa.support.member.Section;
import org.trassa.support.member.SteelCheck;

/** The design of the frame over the columns, for the greatest loads of any support (example 3). */
final class FrameDesign {
    private static final Localized ENVELOPE = Text.of("Greatest forces together", "Наибольшие усилия совместно");

    private FrameDesign() {}

    /** The girders also take the greatest horizontal forces of an ordinary traverse. */
    static void write(TrestleLoads loads, MemberForces traverse, Worksheet sheet) {
        TrestleInput input = loads.input();
        TrestleInput.Overframe given = input.frame();
        Section section = given == null ? null : Section.of(given.section(), input.materials(), sheet);
        double length = loads.plan().longestTributary();
        List<Double> across = sideLoads(loads, length, sheet);
        double reaction = sheet.step(
                        "Reaction of the heavier line of spans",
                        "Вертикальная реакция более нагруженного ряда пролётных строений",
                        MANUAL.at("5.7"))
                .formula("R = p * l", KN)
                .with("p", loads.heaviest().totalVertical().design())
                .with("l", length)
                .publish("spanReaction");
        // Posts and girders are alike, so the forces hardly depend on the section.
        FrameAnalysis analysis = section == null
                ? new FrameAnalysis(loads, new Stiffness(1e6, 1e4), 0, across)
                : new FrameAnalysis(
                        loads,
                        section.stiffness(),
                        LoadFactors.SELF_WEIGHT * section.unitWeight() * section.area(),
                        across);
        Worksheet girder = sheet.part("girder", Text.of("Girders", "Ригели"));
        MemberForces inGirder = new MemberForces(
                ENVELOPE,
                girder.step("Axial force", "Продольная сила", MANUAL.at("5.14"))
                        .found("N", analysis.inGirders(Effect.AXIAL), KN)
                        .publish("axial"),
                moment(analysis.inGirders(Effect.MOMENT), girder),
                traverse.momentAcross(),
                shear(analysis.inGirders(Effect.SHEAR), girder),
                traverse.shearAcross(),
                traverse.torque());
        Worksheet post = sheet.part("post", Text.of("Posts", "Стойки"));
        double axial = post.step("Axial force", "Продольная сила", MANUAL.at("5.14"))
                .formula("N = R + sum(M_h) / b", KN)
                .with("R", reaction)
                .withAll(
                        "M_h",
                        IntStream.range(0, across.size())
                                .mapToDouble(i ->
                                        across.get(i) * loads.decks().get(i).rise())
                                .toArray())
                .with("b", loads.width())
                .publish("axial");
        MemberForces inPost = new MemberForces(
                ENVELOPE,
                axial,
                moment(analysis.inPosts(Effect.MOMENT), post),
                0,
                shear(analysis.inPosts(Effect.SHEAR), post),
                0,
                0);
        Restraint restraint = postLengths(loads, post);
        if (section == null) {
            sheet.notChecked(
                    "The steel of the frame over the columns: frame is not given",
                    "Стальные элементы надколонника: сечение frame не задано",
                    MANUAL.at("5.2"));
            return;
        }
        double span = Math.max(loads.width(), loads.rack().stance().length() - loads.width());
        SteelCheck.check(
                section, Restraint.of(Restraint.Duty.BRACE, span, span), List.of(inGirder), input.materials(), girder);
        SteelCheck.check(section, restraint, List.of(inPost), input.materials(), post);
        sheet.notChecked(
                "Sway of the frame over the columns, and its bending out of its plane",
                "Перекос надколонника и его изгиб из плоскости рамы",
                MANUAL.at("5.3, 5.17"));
    }

    /** The force across the route on each deck, from this length of route. */
    private static List<Double> sideLoads(TrestleLoads loads, double length, Worksheet sheet) {
        double branch = loads.branchesBySupport().stream()
                .mapToDouble(Amount::design)
                .max()
                .orElseThrow();
        double seismic = TrestleSupports.greatestSeismicForce(loads);
        List<Double> across = new ArrayList<>();
        for (Deck deck : loads.decks()) {
            across.add(sheet.step(
                            Text.of(
                                    "Wind and branches at level {}",
                                    "Ветер и ответвления на уровне {}",
                                    across.size() + 1),
                            MANUAL.at("4.28, 4.29, 4.31"))
                    .formula("H = w * l + k_t * P_y", KN)
                    .with("w", deck.wind().design())
                    .with("l", length)
                    .with("k_t", deck.share())
                    .with("P_y", branch)
                    .publish("sideLoad" + (across.size() + 1)));
        }
        for (int i = 0; seismic > 0 && i < across.size(); i++) {
            across.set(
                    i,
                    sheet.step(
                                    Text.of(
                                            "Level {}: that, or the earthquake with the branches",
                                            "Уровень {}: то же или сейсмика с ответвлениями",
                                            i + 1),
                                    MANUAL.at("4.45"))
                            .formula("H_s = max(H, k_t * (S + 0.8 * P_y))", KN)
                            .with("H", across.get(i))
                            .with("k_t", loads.decks().get(i).share())
                            .with("S", seismic)
                            .with("P_y", branch)
                            .publish("governingSideLoad" + (i + 1)));
        }
        return across;
    }

    private static double moment(double moment, Worksheet sheet) {
        return sheet.step("Greatest moment", "Наибольший изгибающий момент", MANUAL.at("5.14"))
                .found("M", moment, KN_M)
                .publish("moment");
    }

    private static double shear(double shear, Worksheet sheet) {
        return sheet.step("Greatest shear", "Наибольшая поперечная сила", MANUAL.at("5.14"))
                .found("Q", shear, KN)
                .publish("shear");
    }

    private static Restraint postLengths(TrestleLoads loads, Worksheet sheet) {
        List<Deck> decks = loads.decks();
        double storey = IntStream.range(1, decks.size())
                .mapToDouble(i -> decks.get(i).rise() - decks.get(i - 1).rise())
                .max()
                .orElseThrow();
        double ratio = sheet.step(
                        "Stiffness of a girder over that of a post",
                        "Отношение погонных жёсткостей ригеля и стойки",
                        MANUAL.at("example 3"))
                .formula("n = l_c / (2 * l_s)", ONE)
                .with("l_c", storey)
                .with("l_s", loads.width())
                .publish("stiffnessRatio");
        if (ratio <= 0.2) {
            Recalled.note(
                    STEEL.at("6.10"),
                    "the effective length in a swaying frame with flexible girders",
                    "расчётная длина стойки свободной рамы при гибких ригелях",
                    sheet);
        }
        double factor = sheet.step("Effective length factor", "Коэффициент расчётной длины", STEEL.at("6.10"))
                .formula(
                        ratio > 0.2
                                ? "mu = (n + 0.63) * sqrt((n + 0.28) / (n^2 * (n + 0.9) + 0.1 * n))"
                                : "mu = (n + 0.68) * sqrt((n + 0.22) / (0.68 * n * (n + 0.9) * (n + 0.08) + 0.1 * n))",
                        ONE)
                .with("n", ratio)
                .publish("lengthFactor");
        double inPlane = sheet.step(
                        "Effective length in the frame's plane",
                        "Расчётная длина в плоскости рамы",
                        MANUAL.at("example 3"))
                .formula("l_y = k * mu * l_c", M)
                .with("k", loads.rack().tiers() == 2 ? 0.9 : 1)
                .with("mu", factor)
                .with("l_c", storey)
                .publish("lengthInPlane");
        // Trusses hold the posts' tops along the route; nothing holds them between tiers of beams.
        double outOfPlane = sheet.step(
                        "Effective length out of it", "Расчётная длина из плоскости рамы", MANUAL.at("example 3"))
                .formula("l_x = mu * h", M)
                .with("mu", loads.input().span().truss() == null ? 2 : 1)
                .with("h", decks.get(decks.size() - 1).rise())
                .publish("lengthOutOfPlane");
        return Restraint.of(Restraint.Duty.MAIN, inPlane, outOfPlane);
    }
}
