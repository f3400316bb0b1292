package org.trassa.support.trestle;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.model.support.Given.isSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackEarthquake;
import org.trassa.model.text.Localized;
import org.trassa.support.foundation.Plane;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Side;
import org.trassa.support.member.ColumnActions;
import org.trassa.support.member.Columns;
import org.trassa.support.member.SpecialCombination;
import org.trassa.support.seismic.RackShaking;

/** The seismic forces on the supports of a block, which is taken as the stretch between two expansion loops. */
final class BlockEarthquake {
    private final TrestleLoads loads;
    private final RackShaking shaking;
    private final Columns columns;
    private final Worksheet sheet;
    private final double flexibilityAcross;
    private final double columnShare;

    /** On one intermediate support and on the anchor support, in kN. */
    private final double alongIntermediate;

    private final double alongAnchor;

    /** The height above the columns at which the tiers' shares add up, in m (4.39). */
    private final double rise;

    /** The forces on one support, in kN: along the route on its more loaded column, and across it on both. */
    record Forces(double along, double across) {}

    BlockEarthquake(
            RackEarthquake site, TrestleLoads loads, Columns columns, @Nullable Columns anchor, Worksheet whole) {
        this.loads = loads;
        this.columns = columns;
        sheet = RackShaking.sheet(whole);
        shaking = new RackShaking(
                site, loads.rack(), loads.layout(), 2 * loads.ownWeight().design(), sheet);
        rise = loads.decks().stream()
                .mapToDouble(deck -> deck.share() * deck.rise())
                .sum();
        columnShare = shaking.columnShare(sheet);
        flexibilityAcross = flexibility(columns, Plane.Y, sheet.under(Plane.Y));

        Worksheet along = sheet.part("along", Plane.X);
        int count = loads.plan().supports().size() - (anchor == null ? 0 : 1);
        double intermediate =
                isSet(loads.input().columns().hingedBase()) ? 0 : 1 / flexibility(columns, Plane.X, along);
        double anchoring = anchor == null ? 0 : 1 / flexibility(anchor, Plane.X, along.under(TrestleSupports.ANCHOR));
        List<Double> stiffnesses = new ArrayList<>(Collections.nCopies(count, intermediate));
        if (anchor != null) {
            stiffnesses.add(anchoring);
        }
        double total = shaking.along(
                loads.plan().length(),
                count * columns.weight() + (anchor == null ? 0 : anchor.weight()),
                stiffnesses,
                along);
        double all = count * intermediate + anchoring;
        alongIntermediate = share(total, intermediate, all, "supportForce", along);
        alongAnchor =
                anchor == null ? 0 : share(total, anchoring, all, "anchorForce", along.under(TrestleSupports.ANCHOR));
    }

    /** The period is that of a support which carries the second length, in m; a shorter one is on the safe side. */
    Forces onIntermediate(int number, Localized name, double tributary, double swaying) {
        Worksheet part = sheet.part("across", Plane.Y).part("case" + number, name);
        double weight = shaking.weight(tributary, columns.weight(), part).publish("weight");
        double vibrating = swaying < tributary
                ? shaking.weight(swaying, columns.weight(), part).compute()
                : weight;
        return new Forces(
                columnShare * alongIntermediate,
                shaking.across(weight, shaking.dynamicFactor(vibrating, flexibilityAcross, part), part));
    }

    /** It takes the period of an intermediate support (4.44), or its own if that is shorter. */
    Forces onAnchor(Columns anchor, double tributary) {
        Worksheet part = sheet.part("across", Plane.Y).part("anchor", TrestleSupports.ANCHOR);
        double weight = shaking.weight(tributary, anchor.weight(), part).publish("weight");
        double own = flexibility(anchor, Plane.Y, part);
        double longest = loads.plan().longestTributary();
        double usual = shaking.weight(longest, columns.weight(), part).compute();
        double factor = weight * own <= usual * flexibilityAcross
                ? shaking.dynamicFactor(weight, own, part)
                : shaking.dynamicFactor(usual, flexibilityAcross, part);
        return new Forces(columnShare * alongAnchor, shaking.across(weight, factor, part));
    }

    /** The earthquake along the route and across it, each added to the loads of a calm day. */
    List<ColumnActions> combinations(Localized place, Localized state, ColumnActions calm, Forces forces) {
        Amount along = SpecialCombination.force(forces.along());
        Amount across = SpecialCombination.force(forces.across());
        Amount couple = across.times(((calm.side() == Side.RIGHT) == calm.toRight() ? rise : -rise) / loads.width());
        return List.of(
                SpecialCombination.of(
                        SpecialCombination.named(place, state, true, calm.toRight()),
                        calm,
                        List.of(new ColumnActions.Level(
                                Amount.ZERO, along, along.times(rise), Amount.ZERO, Amount.ZERO))),
                SpecialCombination.of(
                        SpecialCombination.named(place, state, false, calm.toRight()),
                        calm,
                        List.of(new ColumnActions.Level(couple, Amount.ZERO, Amount.ZERO, across, Amount.ZERO))));
    }

    /** Of the columns alone, under a force at their top. What stands above would add to it, and lower the load. */
    private static double flexibility(Columns columns, Plane plane, Worksheet sheet) {
        return columns.flexibility(plane, columns.height(), columns.height(), sheet);
    }

    private static double share(double total, double stiffness, double all, String name, Worksheet sheet) {
        return sheet.step("Share of one support", "Нагрузка на одну опору", MANUAL.at("4.40 (7)"))
                .formula("S_i = S * C_i / C", KN)
                .with("S", total)
                .with("C_i", stiffness)
                .with("C", all)
                .publish(name);
    }
}
