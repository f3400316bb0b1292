package org.trassa.support.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The exact forces and deflections along one member. Places are distances from its start. */
public final class Diagram {
    private static final double PLACE_ACCURACY = 1e-10;
    private static final int MOST_EVALUATIONS = 2000;

    private final List<Stretch> stretches;
    private final double flexibility;
    private final double startDeflection;
    private final double chordRotation;

    Diagram(List<Stretch> stretches, double flexibility, double startDeflection, double chordRotation) {
        this.stretches = stretches;
        this.flexibility = flexibility;
        this.startDeflection = startDeflection;
        this.chordRotation = chordRotation;
    }

    public double atStart(Effect effect) {
        return after(effect, 0);
    }

    public double atEnd(Effect effect) {
        return before(effect, stretches.get(stretches.size() - 1).start());
    }

    /** The value just short of the place: a point force there is not yet passed. */
    public double before(Effect effect, double place) {
        return read(effect, stretchAt(place, false).advancedTo(place));
    }

    /** The value just past the place. */
    public double after(Effect effect, double place) {
        return read(effect, stretchAt(place, true).advancedTo(place));
    }

    /** The true extremes: on both sides of each load, at both ends, and where the diagram turns between them. */
    public Extremes extremes(Effect effect) {
        Extremes extremes = Extremes.NONE;
        for (int i = 0; i + 1 < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            for (double place :
                    turningPlaces(effect, stretch, stretches.get(i + 1).start())) {
                extremes = extremes.including(read(effect, stretch.advancedTo(place)), place);
            }
        }
        return extremes;
    }

    /** The ends of the stretch and the places between which the effect is monotonic. */
    private List<Double> turningPlaces(Effect effect, Stretch stretch, double end) {
        List<Double> places = List.of(stretch.start(), end);
        if (effect == Effect.MOMENT || effect == Effect.DEFLECTION) {
            places = withZeros(places, place -> stretch.advancedTo(place).shear());
        }
        if (effect == Effect.DEFLECTION) {
            places = withZeros(places, place -> stretch.advancedTo(place).moment());
            places = withZeros(places, place -> stretch.advancedTo(place).rotation() * flexibility + chordRotation);
        }
        return places;
    }

    /** Adds the zeros of a function that is monotonic between the places. */
    private static List<Double> withZeros(List<Double> places, DoubleUnaryOperator function) {
        List<Double> finer = new ArrayList<>();
        finer.add(places.get(0));
        for (int i = 1; i < places.size(); i++) {
            double from = places.get(i - 1);
            double to = places.get(i);
            if (to - from > PLACE_ACCURACY && function.applyAsDouble(from) * function.applyAsDouble(to) < 0) {
                finer.add(new BrentSolver(PLACE_ACCURACY).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to));
            }
            finer.add(to);
        }
        return finer;
    }

    private Stretch stretchAt(double place, boolean past) {
        int low = 0;
        int high = stretches.size() - 2;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            double start = stretches.get(middle).start();
            if (start < place || (past && start == place)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return stretches.get(low);
    }

    private double read(Effect effect, Stretch state) {
        return switch (effect) {
            case AXIAL -> state.axial();
            case SHEAR -> state.shear();
            case MOMENT -> state.moment();
            case DEFLECTION -> startDeflection + chordRotation * state.start() + state.deflection() * flexibility;
        };
    }
}
