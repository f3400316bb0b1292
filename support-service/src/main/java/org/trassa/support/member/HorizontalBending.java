package org.trassa.support.member;

import java.util.ArrayList;
import java.util.List;
import org.trassa.support.frame.Effect;
import org.trassa.support.frame.Loading;
import org.trassa.support.loads.AlongLoads;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Strip;
import org.trassa.support.loads.Worst;

/** A traverse under the loads along the route, by influence lines: each section gets its own worst pipes. */
final class HorizontalBending {
    private final OverhungBeam beam;
    private final AlongLoads loads;
    private final List<OverhungBeam.Bent> units = new ArrayList<>();

    HorizontalBending(OverhungBeam beam, AlongLoads loads) {
        this.beam = beam;
        this.loads = loads;
        for (Strip place : loads.places()) {
            Loading loading = new Loading();
            beam.load(loading, place, 1);
            units.add(beam.solve(loading));
        }
    }

    Worst at(OverhungBeam.Station station, Effect effect) {
        return loads.worst(place -> units.get(place).at(station, effect));
    }

    Worst reaction(int support) {
        return loads.worst(place -> units.get(place).reactions().get(support));
    }

    /** The part of the shear that twists the section: a support takes out the torque of the loads beyond it. */
    double twistingShear(OverhungBeam.Station station) {
        return loads.worst(place -> twist(station, place)).design();
    }

    /** The torque of weights that have rolled off the traverse's axis, each the worse way. */
    double rollingTorque(OverhungBeam.Station station, List<Amount> rolling) {
        double torque = 0;
        for (int place = 0; place < rolling.size(); place++) {
            torque += rolling.get(place).design() * Math.abs(twist(station, place));
        }
        return torque;
    }

    private double twist(OverhungBeam.Station station, int place) {
        boolean sameZone = beam.zoneOf(loads.places().get(place).middle()) == station.zone();
        return sameZone ? units.get(place).at(station, Effect.SHEAR) : 0;
    }
}
