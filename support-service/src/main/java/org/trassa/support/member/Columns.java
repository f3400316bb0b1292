package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M_PER_KN;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackColumns;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.LoadFactors;
import org.trassa.support.loads.Side;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Wind;

/** The columns of a support as two plane structures, along and across the route (5.3, 5.8, 5.14). */
public final class Columns {
    private final RackColumns given;
    private final Section section;
    private final @Nullable Section brace;
    private final Stance stance;
    private final Amount ownWeight;
    private final Amount wind;
    private final boolean hinged;
    private final double initialModulus;
    private final ColumnFrame across;
    private final List<Effects.PerUnit> alongForces;
    private final List<Effects.PerUnit> alongMoments;
    private final Effects.PerUnit shift;
    private final List<Effects.PerUnit> leaning;
    /** By line, then by level; the last of each is for the wind on the columns. */
    private final List<List<Effects.PerUnit>> acrossForces = new ArrayList<>();

    /**
     * How the columns stand along the route.
     *
     * @param levels the heights above the base at which loads act, ascending
     * @param held the level that a pipe or a span holds
     */
    public record Scheme(List<Double> levels, boolean hinged, OptionalInt held) {}

    public Columns(
            RackColumns given,
            Section section,
            Scheme scheme,
            Stance stance,
            Wind site,
            RackMaterials materials,
            Worksheet sheet) {
        this.given = given;
        this.section = section;
        this.stance = stance;
        hinged = scheme.hinged();
        initialModulus = section.ofSteel() ? section.modulus() : sizeOr(materials.concreteModulus(), 0);
        ownWeight = Amount.lastingWith(
                sheet.step("Own weight of a column", "Расчётный собственный вес колонны", MANUAL.at("4.5, table 2"))
                        .formula("G = gamma_f * gamma * A * h", KN)
                        .with("gamma_f", LoadFactors.SELF_WEIGHT)
                        .with("gamma", section.unitWeight())
                        .with("A", section.area())
                        .with("h", given.height().metres())
                        .publish("ownWeight"),
                LoadFactors.SELF_WEIGHT);
        wind = site.onColumn(section.depth(), sheet);
        List<Double> levels = scheme.levels();
        ColumnFrame along = new ColumnFrame(levels, section.stiffness(), scheme.hinged(), scheme.held());
        alongForces = IntStream.range(0, levels.size())
                .mapToObj(level -> along.force(level, 0).either())
                .toList();
        alongMoments = IntStream.range(0, levels.size())
                .mapToObj(level -> along.moment(level).either())
                .toList();
        shift = along.shift().either();
        RackColumns.Bracing bracing = given.bracing();
        brace = bracing == null
                ? null
                : Section.of(bracing.section(), materials, sheet.under(Text.of("Bracing", "Связи")));
        across = bracing == null || brace == null
                ? new ColumnFrame(levels, section.stiffnessAcross(), false, OptionalInt.empty())
                : new ColumnFrame(
                        levels,
                        section.stiffnessAcross(),
                        stance.columnSpacing(),
                        bracing.panels(),
                        brace.stiffness().axial());
        leaning = IntStream.range(0, levels.size()).mapToObj(across::moment).toList();
        for (int line = 0; line < (brace == null ? 1 : 2); line++) {
            List<Effects.PerUnit> units = new ArrayList<>();
            for (int level = 0; level < levels.size(); level++) {
                units.add(across.force(level, line));
            }
            units.add(across.spread(line));
            acrossForces.add(units);
        }
    }

    /** The force that moves the top of a column by 1 m along the route, with a link at the level below it (table 4). */
    public static double stiffnessAtTop(List<Double> levels, Stiffness stiffness) {
        int top = levels.size() - 1;
        return 1
                / new ColumnFrame(levels, stiffness, false, top == 0 ? OptionalInt.empty() : OptionalInt.of(top - 1))
                        .force(top, 0)
                        .sway();
    }

    public Section section() {
        return section;
    }

    public double height() {
        return given.height().metres();
    }

    /** The design weight of all the support's columns, in kN. */
    public double weight() {
        return ownWeight.design() * stance.sides().size();
    }

    /** How far a unit force at one height moves the support at a lower one, in m/kN, with the initial modulus (4.38). */
    public double flexibility(Plane plane, double at, double loadHeight, Worksheet sheet) {
        StepBuilder step =
                sheet.step("Displacement under a unit force", "Перемещение от единичной силы", MANUAL.at("4.38"));
        if (plane == Plane.Y && brace != null) {
            return step.found("delta_i", across.flexibility() * section.modulus() / initialModulus, M_PER_KN)
                    .compute();
        }
        return step.formula("delta_i = H_1^2 * (3 * H - H_1) / (6 * n * E * I)", M_PER_KN)
                .with("H_1", at)
                .with("H", loadHeight)
                .with("n", stance.sides().size())
                .with("E", initialModulus)
                .with("I", plane.pick(section.inertia(), section.inertiaAcross()))
                .compute();
    }

    /** The forces at the base, while the held level is moved along the route by this much. */
    public ColumnForces under(ColumnActions actions, Amount movement) {
        int line = brace != null && (actions.side() == Side.RIGHT) == actions.toRight() ? 1 : 0;
        List<Effects.PerUnit> units = acrossForces.get(line).stream()
                .map(unit -> actions.toRight() ? unit : unit.mirrored())
                .toList();
        double share = brace == null ? 1.0 / stance.sides().size() : 1;
        Amount weight = (actions.light() ? ownWeight.favourable() : ownWeight)
                .times(actions.seismic() ? SpecialCombination.PERMANENT : 1);
        Amount axial = weight;
        Effects along = Effects.NONE.plus(shift, movement);
        Effects sideways = Effects.NONE.plus(units.get(units.size() - 1), actions.seismic() ? Amount.ZERO : wind);
        for (int i = 0; i < actions.levels().size(); i++) {
            ColumnActions.Level level = actions.levels().get(i);
            axial = axial.plus(level.vertical());
            along = along.plus(alongForces.get(i), level.along()).plus(alongMoments.get(i), level.alongMoment());
            sideways = sideways.plus(units.get(i), level.across().times(share)).plus(leaning.get(i), level.leaning());
        }
        return new ColumnForces(actions.name(), axial.plus(sideways.axial()), weight, along, sideways, actions.twist());
    }

    boolean hinged() {
        return hinged;
    }

    Stance stance() {
        return stance;
    }

    RackColumns given() {
        return given;
    }

    /** Checks the bracing, if there is any, for the greatest force in a diagonal. */
    void checkBracing(List<ColumnForces> sets, RackMaterials materials, Worksheet whole) {
        if (brace == null) {
            return;
        }
        Worksheet sheet = whole.part("brace", Text.of("Diagonals of the bracing", "Раскосы связей"));
        ColumnForces worst = Governing.of(sets, set -> set.across().link().design());
        double tension = sheet.step("Force in the stretched diagonal", "Усилие в растянутом раскосе", MANUAL.at("5.14"))
                .found("S", worst.across().link().design(), KN)
                .publish("force");
        double length = across.longestDiagonal();
        SteelCheck.check(
                brace,
                Restraint.of(Restraint.Duty.BRACE, length / 2, length),
                List.of(MemberForces.axial(worst.name(), -tension)),
                materials,
                sheet);
        // A strut balances the level part of a diagonal's pull, which is never more than the pull itself.
        SteelCheck.check(
                brace,
                Restraint.of(Restraint.Duty.BRACE, stance.columnSpacing(), stance.columnSpacing()),
                List.of(MemberForces.axial(worst.name(), tension)),
                materials,
                whole.part("strut", Text.of("Struts of the bracing", "Распорки связей")));
    }
}
