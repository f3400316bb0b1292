package org.trassa.seismic.beam;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A stable equilibrium and the way to it.
 *
 * @param history one entry for each load step
 * @param startReaction the force of the first clamp on the pipe, in kN; likewise the last
 */
public record Solution(List<Station> stations, List<Peak> history, Vector startReaction, Vector endReaction) {
    /** The greatest tensile and compressive strains, both positive, met up to a share of the load. */
    public record Peak(double share, double tension, double compression) {}

    public Solution {
        stations = List.copyOf(stations);
        history = List.copyOf(history);
    }

    public Peak peak() {
        return history.get(history.size() - 1);
    }

    public int elements() {
        return stations.size() / 2;
    }

    public Station where(ToDoubleFunction<Station> greatest) {
        return stations.stream().max(Comparator.comparingDouble(greatest)).orElseThrow();
    }

    public double greatest(ToDoubleFunction<Station> measure) {
        return measure.applyAsDouble(where(measure));
    }
}
