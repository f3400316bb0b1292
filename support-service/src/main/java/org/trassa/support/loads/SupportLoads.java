package org.trassa.support.loads;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.sizeOr;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.SheetTable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.BlockPosition;
import org.trassa.model.support.SupportLoadsInput;

/** The kind support.loads: 4.1-4.33 without any member. */
@AutoService(Discoverable.class)
public final class SupportLoads implements Calculation<SupportLoadsInput> {
    @Override
    public Class<SupportLoadsInput> inputType() {
        return SupportLoadsInput.class;
    }

    @Override
    public void calculate(SupportLoadsInput input, Worksheet sheet) {
        SupportLoadsInput.Block block = input.trestle();
        Rack rack = block == null ? support(input) : trestle(input, block);
        Layout layout = rack.layout(sheet);
        sheet.notChecked(
                "Earthquake; see the kind support.seismic",
                "Сейсмическое воздействие; см. расчёт support.seismic",
                MANUAL.at("4.34"));
        ColumnLoads.write(rack, layout, sheet);
        Wind wind = new Wind(rack, sheet);
        if (block == null) {
            wind.onSupport(sheet);
            RouteLoads.branchOnSupport(rack, layout, sheet);
        } else {
            wind.onTrestle(block.spanDepth().metres(), sheet);
            RouteLoads.branchOnTrestle(null, layout, sheet).publish("branchLoad");
            RouteLoads.onBlock(rack, layout, sheet);
            spanFriction(rack, layout, sheet);
        }
        traverseLoads(rack, layout, sheet);
        sheet.notChecked(
                "The structure's own weight, wind on the columns, the climate's temperature and every member; see support.freestanding and support.trestle",
                "Собственный вес конструкций, ветер на колонны, климатическая температура и расчёт элементов; см. support.freestanding и support.trestle",
                MANUAL.at("4.3, 4.5, 4.31, section 5"));
    }

    private static Rack support(SupportLoadsInput input) {
        OptionalDouble stiffness = input.stiffness() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(input.stiffness().kilonewtonsPerMetre());
        return new Rack(
                input.pipework(), input.site(), input.geometry(), requireNonNull(input.place()), false, stiffness);
    }

    private static Rack trestle(SupportLoadsInput input, SupportLoadsInput.Block block) {
        double length = block.length().metres();
        return Rack.ofTrestle(
                input.pipework(),
                input.site(),
                input.geometry(),
                block.position(),
                length,
                block.position() == BlockPosition.END ? 0 : length / 2);
    }

    private static void spanFriction(Rack rack, Layout layout, Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Friction in the spans at the pipes' fixed point",
                "Суммарная сила трения в пролётном строении у неподвижного закрепления",
                MANUAL.at(layout.listsPipes() ? "4.24" : "4.30 (4)"));
        StepBuilder.Computing friction = layout.listsPipes()
                ? step.formula("P = sum(F) * L_a / a", KN)
                        .withAll(
                                "F",
                                IntStream.range(0, rack.tiers())
                                        .mapToDouble(tier -> layout.sliding(tier)
                                                .byOffset(offset -> 1)
                                                .design())
                                        .toArray())
                        .with("a", rack.spacing())
                : step.formula("P = gamma_f * 0.15 * q * L_a", KN)
                        .with("gamma_f", LoadFactors.SINGLE)
                        .with("q", layout.loadPerMetre());
        friction.with("L_a", sizeOr(rack.place().frictionLength(), 0)).publish("spanFriction");
    }

    /** Each load as it would act alone; the rules of 4.19 say how many act at once. */
    private static void traverseLoads(Rack rack, Layout layout, Worksheet sheet) {
        SheetTable table = sheet.table(
                        "traverseLoads",
                        "Design loads along the route on a traverse, each taken alone",
                        "Расчётные нагрузки на траверсу вдоль трассы, каждая в отдельности")
                .column("tier", "Tier", "Ярус", ONE)
                .column("from", "From", "Начало", M)
                .column("to", "To", "Конец", M)
                .column("sliding", "On moving bearings", "При подвижном опирании", KN)
                .column("fixed", "On fixed bearings", "При неподвижном опирании", KN);
        for (int tier = 0; tier < rack.tiers(); tier++) {
            AlongLoads sliding = layout.sliding(tier);
            Optional<AlongLoads> fixed = rack.place().anchors() ? layout.fixed(tier) : Optional.empty();
            for (int i = 0; i < sliding.places().size(); i++) {
                int only = i;
                IntToDoubleFunction alone = index -> index == only ? 1 : 0;
                SheetTable.Row row = table.row(
                        tier + 1,
                        sliding.places().get(i).from(),
                        sliding.places().get(i).to());
                if (rack.place().anchors() && !rack.trestle()) {
                    row.blank();
                } else {
                    row.numbers(sliding.worst(alone).design());
                }
                fixed.ifPresentOrElse(loads -> row.numbers(loads.worst(alone).design()), row::blank);
            }
        }
    }
}
