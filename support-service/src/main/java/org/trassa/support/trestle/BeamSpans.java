package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.frame.Loading;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Strip;
import org.trassa.support.member.MemberForces;
import org.trassa.support.member.OverhungBeam;
import org.trassa.support.member.Restraint;
import org.trassa.support.member.Sag;
import org.trassa.support.member.Section;
import org.trassa.support.member.SteelCheck;

/** Single-span beams, a pair to each tier, that share the wind by bending sideways (5.10). */
final class BeamSpans {
    private final TrestleLoads loads;
    private final Section section;
    private final SheetTable table;
    private final List<MemberForces> forces = new ArrayList<>();
    private final List<Sag> sags = new ArrayList<>();
    private final List<Sag> sideSags = new ArrayList<>();

    private BeamSpans(TrestleLoads loads, Section section, Worksheet sheet) {
        this.loads = loads;
        this.section = section;
        table = sheet.table(
                        "forces",
                        "Design forces in the more loaded beam of each span",
                        "Расчётные усилия в более нагруженной балке каждого пролёта")
                .column("span", "Span", "Пролёт", ONE)
                .column("tier", "Tier", "Ярус", ONE)
                .column("spanMoment", "Moment in the span", "Момент в пролёте", KN_M)
                .column("supportMoment", "Moment at the overhang", "Момент на консоли", KN_M)
                .column("shear", "Shear", "Поперечная сила", KN)
                .column("horizontalMoment", "Horizontal moment", "Горизонтальный момент", KN_M)
                .column("horizontalShear", "Horizontal shear", "Горизонтальная поперечная сила", KN)
                .column("axial", "Axial force, either way", "Продольная сила любого знака", KN);
    }

    /** Returns the greatest compression of a traverse, which passes half of its loads across to the far beam. */
    static double design(TrestleLoads loads, MemberSection given, Worksheet sheet) {
        RackMaterials materials = loads.input().materials();
        BeamSpans beams = new BeamSpans(loads, Section.of(given, materials, sheet), sheet);
        BlockPlan plan = loads.plan();
        List<List<TrestleLoads.Branch>> branches = loads.branchesBySpan();
        double longest = 2 * plan.supports().get(0);
        for (int span = 0; span < plan.spans(); span++) {
            beams.span(span, branches.get(span));
            longest = Math.max(longest, plan.span(span).length());
        }
        beams.publish(
                MemberForces::moment,
                "moment",
                Text.of("Greatest moment", "Наибольший изгибающий момент"),
                KN_M,
                sheet);
        beams.publish(MemberForces::shear, "shear", Text.of("Greatest shear", "Наибольшая поперечная сила"), KN, sheet);
        beams.publish(
                MemberForces::momentAcross,
                "horizontalMoment",
                Text.of("Greatest horizontal moment", "Наибольший горизонтальный момент"),
                KN_M,
                sheet);
        beams.publish(
                MemberForces::compression,
                "axial",
                Text.of("Greatest axial force", "Наибольшая продольная сила"),
                KN,
                sheet);
        Sag.check("deflection", Text.of("Vertical deflection", "Вертикальный прогиб"), beams.sags, materials, sheet);
        Sag.check(
                "horizontal-deflection",
                Text.of("Horizontal deflection", "Горизонтальный прогиб"),
                beams.sideSags,
                materials,
                sheet);
        SteelCheck.check(
                beams.section,
                new Restraint(
                        Restraint.Duty.MAIN,
                        longest,
                        longest,
                        Math.max(plan.spacing(), 2 * plan.supports().get(0))),
                beams.forces,
                materials,
                sheet);
        sheet.notChecked(
                "The beams' seats, and the eccentricity of the axial force there",
                "Опорные узлы балок и эксцентриситет продольной силы в них",
                MANUAL.at("3.18"));
        double branch = loads.branches().stream()
                .mapToDouble(pull -> pull.force().design())
                .max()
                .orElse(0);
        return loads.decks().stream()
                .mapToDouble(deck -> (deck.wind().design() * plan.spacing() + branch * deck.share()) / 2)
                .max()
                .orElseThrow();
    }

    private void span(int span, List<TrestleLoads.Branch> branches) {
        BlockPlan plan = loads.plan();
        Strip reach = plan.reach(span, span);
        List<BlockPlan.Station> traverses = plan.traverses(reach);
        OverhungBeam upright = new OverhungBeam("span", reach, plan.span(span), section.stiffness());
        OverhungBeam flat = new OverhungBeam("span", reach, plan.span(span), section.stiffnessAcross());
        for (int index = 0; index < loads.decks().size(); index++) {
            int tier = index;
            Deck deck = loads.decks().get(tier);
            LineLoads heaviest =
                    Governing.of(loads.lines(), line -> line.pipes().get(tier).design());
            OverhungBeam.Bent bent =
                    vertical(upright, reach, traverses, heaviest.pipes().get(tier), Amount::design);
            for (LineLoads line : loads.lines()) {
                if (line.state() == LoadState.OPERATION) {
                    sags.addAll(vertical(
                                    upright,
                                    reach,
                                    traverses,
                                    line.pipes().get(tier),
                                    amount -> amount.withCreep(section.creep()))
                            .sags());
                }
            }
            List<OverhungBeam.Bent> sideways = new ArrayList<>();
            for (int sign = 1; sign >= -1; sign -= 2) {
                sideways.add(horizontal(flat, traverses, deck, branches, sign, Amount::design));
                sideSags.addAll(
                        horizontal(flat, traverses, deck, branches, sign, amount -> amount.withCreep(section.creep()))
                                .sags());
            }
            double moment = sideways.stream()
                    .mapToDouble(side -> Math.max(side.sagging(), side.hogging()))
                    .max()
                    .orElseThrow();
            double shear = sideways.stream()
                    .mapToDouble(OverhungBeam.Bent::shear)
                    .max()
                    .orElseThrow();
            double axial = loads.lines().stream()
                    .mapToDouble(line -> line.friction().get(tier).design() * plan.frictionLength(reach)
                            + line.process().get(tier).design() * plan.processShare())
                    .max()
                    .orElseThrow();
            Localized name =
                    Text.of("Span {}, tier {}, {}", "Пролёт {}, ярус {}, {}", span + 1, tier + 1, heaviest.name());
            forces.add(new MemberForces(
                    name, axial, Math.max(bent.sagging(), bent.hogging()), moment, bent.shear(), shear, 0));
            table.row(span + 1, tier + 1, bent.sagging(), bent.hogging(), bent.shear(), moment, shear, axial);
        }
    }

    /** The pipes come through the traverses, and the own weight, which the tiers share evenly, is spread. */
    private OverhungBeam.Bent vertical(
            OverhungBeam beam,
            Strip reach,
            List<BlockPlan.Station> traverses,
            Amount pipes,
            ToDoubleFunction<Amount> level) {
        Loading loading = new Loading();
        beam.load(
                loading,
                reach,
                level.applyAsDouble(loads.ownWeight())
                        * reach.length()
                        / loads.decks().size());
        traverses.forEach(traverse ->
                beam.load(loading, Strip.at(traverse.position()), level.applyAsDouble(pipes) * traverse.tributary()));
        return beam.solve(loading);
    }

    /** Half of the wind, spread, and half of each branch, with the wind or against it. */
    private OverhungBeam.Bent horizontal(
            OverhungBeam beam,
            List<BlockPlan.Station> traverses,
            Deck deck,
            List<TrestleLoads.Branch> branches,
            int sign,
            ToDoubleFunction<Amount> level) {
        Loading loading = new Loading();
        Strip reach = new Strip(
                traverses.get(0).position(), traverses.get(traverses.size() - 1).position());
        beam.load(loading, reach, level.applyAsDouble(deck.wind()) * reach.length() / 2);
        branches.forEach(branch -> beam.load(
                loading, Strip.at(branch.position()), sign * level.applyAsDouble(branch.force()) * deck.share() / 2));
        return beam.solve(loading);
    }

    private void publish(
            ToDoubleFunction<MemberForces> force, String name, Localized title, Unit unit, Worksheet sheet) {
        MemberForces worst = Governing.of(forces, force);
        sheet.under(worst.name())
                .step(title, MANUAL.at("5.10"))
                .found(unit == KN ? "F_max" : "M_max", force.applyAsDouble(worst), unit)
                .publish(name);
    }
}
