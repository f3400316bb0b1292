package org.trassa.support.trestle;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.MemberSection;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.support.TrestleSpan;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.member.MemberForces;
import org.trassa.support.member.Restraint;
import org.trassa.support.member.Sag;
import org.trassa.support.member.Section;
import org.trassa.support.member.SteelCheck;

/** The design of a block's trusses: bracing, bar forces, effective lengths and steel checks (5.11-5.13). */
final class TrussSpans {
    private static final double IN_PLANE = 0.9;

    private final TrestleLoads loads;
    private final TrestleSpan.Truss truss;
    private final Worksheet sheet;
    private final Map<ParallelTruss.Role, Section> sections = new EnumMap<>(ParallelTruss.Role.class);

    private TrussSpans(TrestleLoads loads, TrestleSpan.Truss truss, Worksheet sheet) {
        this.loads = loads;
        this.truss = truss;
        this.sheet = sheet;
    }

    /** Returns the greatest compression of a traverse as a strut of the bracing. */
    static double design(TrestleLoads loads, TrestleSpan.Truss truss, Worksheet sheet) {
        BracingTruss upper = new BracingTruss(
                loads, true, sheet.part("topBracing", Text.of("Upper bracing truss", "Верхняя связевая ферма")));
        BracingTruss lower = new BracingTruss(
                loads, false, sheet.part("bottomBracing", Text.of("Lower bracing truss", "Нижняя связевая ферма")));
        upper.checkDiagonals(
                lower,
                truss.sections(),
                sheet.part("brace", Text.of("Diagonals of the bracing trusses", "Раскосы связевых ферм")));
        new TrussSpans(loads, truss, sheet).run(upper, lower);
        return Math.max(upper.greatest(BracingTruss.Forces::strut), lower.greatest(BracingTruss.Forces::strut));
    }

    private void run(BracingTruss upper, BracingTruss lower) {
        RackMaterials materials = loads.input().materials();
        TrestleSpan.Bars given = truss.sections();
        if (given == null) {
            sheet.notChecked(
                    "Stress, buckling, slenderness and deflection of the trusses: span.truss.sections is not given",
                    "Прочность, устойчивость, гибкость и прогиб ферм: сечения span.truss.sections не заданы",
                    MANUAL.at("5.2, 5.17"));
            if (truss.continuous()) {
                sheet.defaultUsed(
                        "span.truss.sections",
                        Text.of("bars of equal stiffness", "стержни равной жёсткости"),
                        MANUAL.at("5.12"));
            }
        } else {
            for (ParallelTruss.Role role : ParallelTruss.Role.values()) {
                sections.put(role, Section.of(sectionOf(role, given), materials, sheet.under(role)));
            }
        }
        TrussForces forces = new TrussForces(
                loads,
                truss,
                role -> given == null
                        ? 1e6
                        : requireNonNull(sections.get(role)).stiffness().axial(),
                upper,
                lower);
        chordLoads(true, sheet.part("topChord", ParallelTruss.Role.TOP_CHORD));
        chordLoads(false, sheet.part("bottomChord", ParallelTruss.Role.BOTTOM_CHORD));
        double panel = truss.panel().metres();
        double depth = truss.depth().metres();
        double diagonal = Math.sqrt(panel * panel + depth * depth);
        double held = given != null && given.tie() != null
                ? panel * Math.ceil(loads.plan().spacing() / panel / 2 - 1e-6)
                : loads.plan().spacing();
        group(forces, ParallelTruss.Role.TOP_CHORD, "topChord", Restraint.of(Restraint.Duty.MAIN, panel, held));
        group(forces, ParallelTruss.Role.BOTTOM_CHORD, "bottomChord", Restraint.of(Restraint.Duty.MAIN, panel, held));
        group(
                forces,
                ParallelTruss.Role.SUPPORT_DIAGONAL,
                "supportDiagonal",
                Restraint.of(Restraint.Duty.MAIN, diagonal, diagonal));
        group(
                forces,
                ParallelTruss.Role.DIAGONAL,
                "diagonal",
                Restraint.of(Restraint.Duty.WEB, IN_PLANE * diagonal, diagonal));
        group(forces, ParallelTruss.Role.POST, "post", Restraint.of(Restraint.Duty.WEB, IN_PLANE * depth, depth));
        if (given != null) {
            Sag.check(
                    "truss-deflection",
                    Text.of("Deflection of the trusses", "Прогиб ферм"),
                    forces.sags(),
                    materials,
                    sheet);
            ties(given.tie());
        }
        TrussTables.write(forces.bars(), loads.plan(), sheet);
        if (loads.rack().tiers() == 3) {
            sheet.notChecked(
                    "Bending of the posts by the middle tier's horizontal loads",
                    "Изгиб стоек ферм от горизонтальных нагрузок среднего яруса",
                    MANUAL.at("5.12"));
        }
    }

    private void chordLoads(boolean top, Worksheet part) {
        LineLoads heaviest = loads.heaviest();
        double perMetre = part.under(heaviest.name())
                .step(
                        "Vertical load on the heavier truss, with its own weight",
                        "Вертикальная нагрузка на более нагруженную ферму с собственным весом",
                        MANUAL.at("4.12, 5.12"))
                .found(
                        "p",
                        TrussForces.ChordLoads.of(loads, heaviest, top)
                                .vertical()
                                .design(),
                        KN_PER_M)
                .publish("load");
        part.step("Load at a traverse", "Узловая нагрузка", MANUAL.at("5.12"))
                .formula("P = p * a", KN)
                .with("p", perMetre)
                .with("a", loads.plan().spacing())
                .publish("nodeLoad");
    }

    private void group(TrussForces forces, ParallelTruss.Role role, String name, Restraint restraint) {
        List<TrussForces.BarForces> bars =
                forces.bars().stream().filter(bar -> bar.bar().role() == role).toList();
        if (bars.isEmpty()) {
            return;
        }
        Worksheet part = sheet.part(name, role);
        TrussForces.BarForces pressed = Governing.of(bars, bar -> -bar.pressed().least());
        TrussForces.BarForces pulled = Governing.of(bars, bar -> bar.pulled().greatest());
        double least = combine(
                        pressed,
                        pressed.pressed(),
                        Text.of("Least force", "Наименьшее усилие"),
                        "N = N_v - N_w - N_f - N_p",
                        part)
                .publish("leastForce");
        double greatest = combine(
                        pulled,
                        pulled.pulled(),
                        Text.of("Greatest force", "Наибольшее усилие"),
                        "N = N_v + N_w + N_f + N_p",
                        part)
                .publish("greatestForce");
        part.step(
                        "Effective length in the truss's plane",
                        "Расчётная длина в плоскости фермы",
                        MANUAL.at("5.12, example 3"))
                .found("l_y", restraint.inPlane(), M)
                .publish("lengthInPlane");
        part.step("Effective length out of it", "Расчётная длина из плоскости фермы", MANUAL.at("5.12, example 3"))
                .found("l_x", restraint.across(), M)
                .publish("lengthOutOfPlane");
        Section section = sections.get(role);
        if (section != null) {
            SteelCheck.check(
                    section,
                    restraint,
                    MemberForces.ofBar(least, greatest),
                    loads.input().materials(),
                    part);
        }
    }

    private static StepBuilder.Computing combine(
            TrussForces.BarForces bar, TrussForces.Parts parts, Localized title, String formula, Worksheet part) {
        return part.under(Text.of(
                        "At {} m, {}", "Сечение {} м, {}", bar.bar().strip().middle(), parts.name()))
                .step(title, MANUAL.at("4.30, 5.12"))
                .formula(formula, KN)
                .with("N_v", parts.vertical())
                .with("N_w", parts.wind())
                .with("N_f", parts.friction())
                .with("N_p", parts.process());
    }

    /** A tie carries no computed force, and is sized by slenderness alone. */
    private void ties(@Nullable MemberSection tie) {
        if (tie != null) {
            Worksheet part = sheet.part("tie", Text.of("Ties of the chords", "Распорки поясов"));
            Section section = Section.of(tie, loads.input().materials(), part);
            double slenderness = part.step("Slenderness", "Гибкость", MANUAL.at("example 3"))
                    .formula("lambda = l / sqrt(I / A)", ONE)
                    .with("l", loads.width())
                    .with("I", Math.min(section.inertia(), section.inertiaAcross()))
                    .with("A", section.area())
                    .compute();
            part.check("slenderness", "Slenderness", "Предельная гибкость", MANUAL.at("example 3"))
                    .atMost(slenderness, 200, ONE);
        }
    }

    private static MemberSection sectionOf(ParallelTruss.Role role, TrestleSpan.Bars given) {
        return switch (role) {
            case TOP_CHORD -> given.topChord();
            case BOTTOM_CHORD -> given.bottomChord();
            case SUPPORT_DIAGONAL, DIAGONAL -> given.diagonal();
            case POST, SUPPORT_POST -> given.post();
        };
    }
}
