package org.trassa.support.freestanding;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FreestandingInput;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.frame.Stiffness;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.ColumnLoads;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.RouteLoads;
import org.trassa.support.loads.Stance;
import org.trassa.support.loads.Wind;
import org.trassa.support.member.ColumnActions;
import org.trassa.support.member.ColumnDesign;
import org.trassa.support.member.ColumnForces;
import org.trassa.support.member.Columns;
import org.trassa.support.member.Foundations;
import org.trassa.support.member.LayoutCheck;
import org.trassa.support.member.Section;
import org.trassa.support.member.Traverse;
import org.trassa.support.member.TraverseLoads;
import org.trassa.support.seismic.RackShaking;

/** The kind support.freestanding: from the pipes through the traverses and the columns into the foundation. */
@AutoService(Discoverable.class)
public final class Freestanding implements Calculation<FreestandingInput> {
    private static final Localized TRAVERSE = Text.of("Traverse", "Траверса");
    private static final Localized COLUMN = Text.of("Columns", "Колонны");
    private static final Localized TIE = Text.of("Tied pipe", "Закреплённый трубопровод");

    @Override
    public Class<FreestandingInput> inputType() {
        return FreestandingInput.class;
    }

    @Override
    public void calculate(FreestandingInput input, Worksheet sheet) {
        RackMaterials materials = input.materials();
        Worksheet columnSheet = sheet.part("column", COLUMN);
        Section columnSection = Section.of(input.columns().section(), materials, columnSheet);
        Rack rack = new Rack(
                input.pipework(),
                input.site(),
                input.geometry(),
                input.place(),
                false,
                OptionalDouble.of(stiffness(input, columnSection, sheet)));
        Stance stance = rack.stance();
        Layout layout = rack.layout(sheet);
        ColumnLoads.write(rack, layout, sheet);
        Wind wind = new Wind(rack, sheet);
        List<Amount> windForces = wind.onSupport(sheet);
        Amount branch = RouteLoads.branchOnSupport(rack, layout, sheet);
        Worksheet traverseSheet = sheet.part("traverse", TRAVERSE);
        Traverse traverse = new Traverse(
                stance,
                Section.of(input.traverse(), materials, traverseSheet),
                input.traverseWeight(),
                materials,
                traverseSheet);
        Combinations usual = new Combinations(rack, layout, windForces, branch, traverse.ownWeight());
        List<ColumnActions> combinations = new ArrayList<>(usual.all());

        Tie tie = input.tiedPipe() == null ? null : new Tie(input, input.tiedPipe(), sheet.part("tie", TIE));
        boolean hinged = isSet(input.columns().hingedBase());
        Columns.Scheme scheme = new Columns.Scheme(
                levels(input), hinged, tie == null ? OptionalInt.empty() : OptionalInt.of(tie.tier()));
        Columns columns = new Columns(input.columns(), columnSection, scheme, stance, wind, materials, columnSheet);
        if (input.earthquake() == null) {
            RackShaking.absent(sheet);
        } else {
            combinations.addAll(new SupportEarthquake(input, input.earthquake(), usual, columns, sheet).combinations());
        }
        for (int tier = 0; tier < rack.tiers(); tier++) {
            int level = tier;
            double strut = combinations.stream()
                    .mapToDouble(actions -> actions.levels().get(level).across().design())
                    .max()
                    .orElseThrow();
            TraverseLoads loads = input.place().anchors()
                    ? TraverseLoads.fixed(layout, tier, stance, strut)
                    : TraverseLoads.sliding(layout, tier, stance, strut);
            if (tie != null && tie.tier() == tier) {
                loads = loads.tiedAt(tie.offset(), stance, tie.pull(columns, combinations, sheet.part("tie", TIE)));
            }
            traverse.design(loads, rack.tierSheet(tier, sheet).part("traverse", TRAVERSE));
        }

        List<ColumnForces> sets = combinations.stream()
                .map(actions -> tie == null ? columns.under(actions, Amount.ZERO) : tie.under(columns, actions))
                .toList();
        ColumnDesign.write(columns, sets, top(input, tie), materials, columnSheet);
        Foundations.check(input.foundation(), "foundation", columns, sets, sheet);
        layoutRules(rack, layout, input.geometry().height(0) - input.level(0), sheet);
    }

    private static ColumnDesign.Top top(FreestandingInput input, @Nullable Tie tie) {
        if (input.place().anchors()) {
            return ColumnDesign.Top.FREE;
        }
        boolean pendulum = tie != null
                && isSet(input.columns().hingedBase())
                && tie.tier() == input.geometry().tiers().size() - 1;
        return pendulum ? ColumnDesign.Top.PENDULUM : ColumnDesign.Top.LED;
    }

    /** The heights of the tiers above the column's base. */
    private static List<Double> levels(FreestandingInput input) {
        return IntStream.range(0, input.geometry().tiers().size())
                .mapToObj(input::level)
                .toList();
    }

    /** With the initial modulus, which makes it greatest. A support that a pipe holds has no give. */
    private static double stiffness(FreestandingInput input, Section section, Worksheet sheet) {
        if (input.tiedPipe() != null) {
            return Double.POSITIVE_INFINITY;
        }
        double modulus =
                section.ofSteel() ? section.modulus() : sizeOr(input.materials().concreteModulus(), 0);
        StepBuilder step = sheet.step(
                "Stiffness of the support along the route",
                "Жёсткость опоры вдоль трассы",
                MANUAL.at("table 4, note 3"));
        StepBuilder.Computing stiffness = input.geometry().tiers().size() == 1
                ? step.formula("B = n * 3 * E * I / h^3", KN_PER_M)
                        .with("E", modulus)
                        .with("I", section.inertia())
                        .with("h", input.columns().height().metres())
                : step.formula("B = n * B_c", KN_PER_M)
                        .with(
                                "B_c",
                                Columns.stiffnessAtTop(
                                        levels(input), Stiffness.of(modulus, section.area(), section.inertia())));
        return stiffness.with("n", input.geometry().columnCount()).publish("stiffness");
    }

    private static void layoutRules(Rack rack, Layout layout, double foundationLevel, Worksheet sheet) {
        LayoutCheck rules = new LayoutCheck(sheet, false);
        rules.recommend(
                "height-module",
                Text.of(
                        "Height a multiple of 0.6 m, or of 0.3 m up to 1.2 m",
                        "Высота кратна 0,6 м, а до 1,2 м — 0,3 м"),
                "2.6",
                LayoutCheck.modular(rack));
        rules.foundationLevel(foundationLevel);
        rules.evenness(rack, layout);
        rules.lowClearance(rack);
        rules.walkways(orNone(rack.pipework().walkways()));
        sheet.notChecked(
                "The spacing of the supports against the pipes' own strength and stiffness",
                "Шаг опор по прочности и жёсткости труб",
                MANUAL.at("2.18"));
    }
}
