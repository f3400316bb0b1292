package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.support.TrestleSpan;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.member.MemberForces;
import org.trassa.support.member.Restraint;
import org.trassa.support.member.Section;
import org.trassa.support.member.SteelCheck;

/**
 * The horizontal truss at one chord's level under wind and branches, span by span (5.13). Its struts are the traverses.
 * Each force acts either way; of crossed diagonals the stretched one works.
 */
final class BracingTruss {
    /** Up to this width, in m, the lattice is triangular and its diagonals are also compressed (3.17). */
    private static final double TRIANGULAR = 3 + RackGeometry.SAME_LENGTH;

    /** The greatest forces of one span, in kN. */
    record Forces(double chord, double diagonal, double strut) {}

    private final TrestleLoads loads;
    private final List<Forces> spans = new ArrayList<>();

    BracingTruss(TrestleLoads loads, boolean top, Worksheet sheet) {
        this.loads = loads;
        BlockPlan plan = loads.plan();
        double wind = loads.sum(deck -> loads.decks().get(deck).wind(), deck -> deck.toChord(top))
                .design();
        double branchShare = loads.decks().stream()
                .mapToDouble(deck -> deck.share() * deck.toChord(top))
                .sum();
        sheet.step("Wind at a traverse", "Ветровая нагрузка на узел", MANUAL.at("5.13"))
                .formula("W = w * a", KN)
                .with("w", wind)
                .with("a", plan.spacing())
                .publish("nodeLoad");
        SheetTable table = sheet.table(
                        "forces",
                        "Greatest forces in the bracing truss, either way",
                        "Наибольшие усилия в связевой ферме, любого знака")
                .column("span", "Span", "Пролёт", ONE)
                .column("chord", "Chords", "Пояса", KN)
                .column("diagonal", "Diagonals", "Раскосы", KN)
                .column("strut", "Traverses as struts", "Траверсы-распорки", KN);
        List<List<TrestleLoads.Branch>> branches = loads.branchesBySpan();
        for (int span = 0; span < plan.spans(); span++) {
            Forces forces = solve(plan.traverses(plan.reach(span, span)), wind, branches.get(span), branchShare);
            spans.add(forces);
            table.row(span + 1, forces.chord(), forces.diagonal(), forces.strut());
        }
        sheet.step("Greatest force in a diagonal", "Наибольшее усилие в раскосе", MANUAL.at("5.13"))
                .found("N_d", greatest(Forces::diagonal), KN)
                .publish("diagonalForce");
        sheet.step(
                        "Greatest force in a traverse as a strut",
                        "Наибольшее усилие в траверсе-распорке",
                        MANUAL.at("5.13"))
                .found("N_s", greatest(Forces::strut), KN)
                .publish("strutForce");
    }

    double chordForce(int span) {
        return spans.get(span).chord();
    }

    double greatest(ToDoubleFunction<Forces> force) {
        return spans.stream().mapToDouble(force).max().orElseThrow();
    }

    /** Checks the diagonals of this truss and the other, which share a section. */
    void checkDiagonals(BracingTruss other, TrestleSpan.@Nullable Bars sections, Worksheet sheet) {
        double length = sheet.step("Length of a diagonal", "Длина раскоса", MANUAL.at("5.13"))
                .formula("l = sqrt(a^2 + b^2)", M)
                .with("a", loads.plan().spacing())
                .with("b", loads.width())
                .publish("length");
        if (sections != null) {
            RackMaterials materials = loads.input().materials();
            double force = Math.max(greatest(Forces::diagonal), other.greatest(Forces::diagonal));
            SteelCheck.check(
                    Section.of(sections.brace(), materials, sheet),
                    Restraint.of(Restraint.Duty.BRACE, length, length),
                    MemberForces.ofBar(loads.width() <= TRIANGULAR ? -force : 0, force),
                    materials,
                    sheet);
        }
    }

    private Forces solve(
            List<BlockPlan.Station> traverses, double wind, List<TrestleLoads.Branch> branches, double branchShare) {
        // The truss is statically determinate, so its stiffness is of no account.
        ParallelTruss truss = new ParallelTruss(
                traverses.stream().map(BlockPlan.Station::position).toList(), loads.plan(), loads.width(), role -> 1e5);
        FrameSolution perMetre = truss.under(traverses, true);
        List<FrameSolution> pulls = branches.stream()
                .map(branch -> truss.under(
                        List.of(new BlockPlan.Station(
                                branch.position(), branch.force().design() * branchShare)),
                        true))
                .toList();
        double chord = 0;
        double diagonal = 0;
        double strut = wind * loads.plan().spacing();
        for (ParallelTruss.Bar bar : truss.bars()) {
            double force = wind * Math.abs(perMetre.axial(bar.member()))
                    + pulls.stream()
                            .mapToDouble(pull -> Math.abs(pull.axial(bar.member())))
                            .sum();
            if (bar.role().chord()) {
                chord = Math.max(chord, force);
            } else if (bar.strip().length() > 0) {
                diagonal = Math.max(diagonal, force);
                // Whichever diagonal works, a strut beside it takes the panel's shear.
                strut = Math.max(strut, force * loads.width() / bar.member().length());
            }
        }
        return new Forces(chord, diagonal, strut);
    }
}
