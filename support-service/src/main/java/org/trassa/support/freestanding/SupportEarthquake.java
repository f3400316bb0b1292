package org.trassa.support.freestanding;

import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FreestandingInput;
import org.trassa.model.support.RackEarthquake;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Plane;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.LoadState;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.Side;
import org.trassa.support.member.ColumnActions;
import org.trassa.support.member.Columns;
import org.trassa.support.member.SpecialCombination;
import org.trassa.support.seismic.RackShaking;

/** The seismic combinations of a free-standing support: across the route, and for an anchor also along it (4.40). */
final class SupportEarthquake {
    private final Combinations calm;
    private final boolean anchor;

    /** On the whole support, in kN. */
    private final double across;

    /** On the more loaded column, in kN. */
    private final double along;

    SupportEarthquake(
            FreestandingInput input, RackEarthquake site, Combinations usual, Columns columns, Worksheet whole) {
        Rack rack = usual.rack();
        calm = usual.withoutWind();
        SupportPlace place = input.place();
        anchor = place.anchors();
        Worksheet sheet = RackShaking.sheet(whole);
        RackShaking shaking = new RackShaking(
                site, rack, usual.layout(), usual.traverseWeight().design() * rack.tiers() / rack.spacing(), sheet);
        double firstTop = Math.max(input.level(0) - input.traverse().depth().metres(), input.level(0) / 2);
        double loadHeight = (input.level(0) + input.level(rack.tiers() - 1)) / 2;

        Worksheet acrossSheet = sheet.part("across", Plane.Y);
        double weight =
                shaking.weight(rack.spacing(), columns.weight(), acrossSheet).publish("weight");
        double factor = anchor
                ? shaking.greatestDynamicFactor(acrossSheet)
                : shaking.dynamicFactor(
                        weight, columns.flexibility(Plane.Y, firstTop, loadHeight, acrossSheet), acrossSheet);
        across = shaking.across(weight, factor, acrossSheet);
        if (!anchor) {
            along = 0;
            return;
        }
        double near = sizeOr(place.frictionLength(), 0);
        double far = place.role() == SupportPlace.Role.END_ANCHOR ? 0 : sizeOr(place.farFrictionLength(), near);
        double length = Math.max(near + far, rack.spacing());
        sheet.note(
                "seismic-stretch",
                Text.of(
                        "Along the route this anchor alone holds {} m, its friction lengths. The other supports are taken to weigh as much as it does.",
                        "Вдоль трассы эта анкерная опора одна удерживает {} м — участки до компенсаторов. Вес остальных опор принят равным её весу.",
                        length));
        Worksheet alongSheet = sheet.part("along", Plane.X);
        double stiffness = 1 / columns.flexibility(Plane.X, firstTop, loadHeight, alongSheet);
        double force =
                shaking.along(length, columns.weight() * length / rack.spacing(), List.of(stiffness), alongSheet);
        along = rack.stance().single() ? force : force * shaking.columnShare(sheet);
    }

    List<ColumnActions> combinations() {
        List<ColumnActions> all = new ArrayList<>();
        for (Side side : calm.rack().stance().sides()) {
            for (LoadState state : List.of(LoadState.OPERATION, LoadState.LIGHT)) {
                Layout.ColumnCase own = calm.layout().onColumn(side, state);
                for (boolean toRight : List.of(true, false)) {
                    ColumnActions steady = calm.actions(side, state, own, toRight, false);
                    Localized sideways = SpecialCombination.named(side, own.name(), false, toRight);
                    all.add(SpecialCombination.of(sideways, steady, levels(0, across)));
                    if (calm.rack().nearBend()) {
                        all.add(SpecialCombination.of(
                                Combinations.skewed(sideways),
                                calm.actions(side, state, own, toRight, true),
                                levels(0, across)));
                    }
                    if (anchor) {
                        all.add(SpecialCombination.of(
                                SpecialCombination.named(side, own.name(), true, toRight), steady, levels(along, 0)));
                    }
                }
            }
        }
        return all;
    }

    /** The tiers share a force as they share the weight (4.39). */
    private List<ColumnActions.Level> levels(double alongForce, double acrossForce) {
        return IntStream.range(0, calm.rack().tiers())
                .mapToDouble(calm.layout()::tierShare)
                .mapToObj(share -> new ColumnActions.Level(
                        Amount.ZERO,
                        SpecialCombination.force(share * alongForce),
                        Amount.ZERO,
                        SpecialCombination.force(share * acrossForce),
                        Amount.ZERO))
                .toList();
    }
}
