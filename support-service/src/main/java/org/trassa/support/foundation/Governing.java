package org.trassa.support.foundation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Picks the combination that governs a check, so that the worksheet shows the working for that one alone. */
public final class Governing {
    private Governing() {}

    /** The first of the candidates for which the measure is greatest. A sole candidate is not measured. */
    public static <T> T of(List<T> candidates, ToDoubleFunction<T> measure) {
        T worst = candidates.get(0);
        if (candidates.size() > 1) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (T candidate : candidates) {
                double value = measure.applyAsDouble(candidate);
                if (value > greatest) {
                    greatest = value;
                    worst = candidate;
                }
            }
        }
        return worst;
    }
}
