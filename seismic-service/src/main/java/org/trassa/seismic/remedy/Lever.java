package org.trassa.seismic.remedy;

import java.util.function.DoubleFunction;
import org.trassa.calc.Unit;
import org.trassa.model.text.Text;

/** One field of a case that a designer could change to make a check pass. */
public sealed interface Lever<I> {
    /** The path of the field within the input. */
    String field();

    Text advice();

    /**
     * A number that can move from its given value towards a limit.
     *
     * @param stepsPerUnit the answer is a whole number of steps: 1000 gives millimetres
     * @param change the case with the field at another value
     */
    record Slide<I>(
            String field,
            Text advice,
            Unit unit,
            double given,
            double limit,
            int stepsPerUnit,
            DoubleFunction<I> change)
            implements Lever<I> {}

    /** A change that is made or not; the advice says all of it. */
    record Swap<I>(String field, Text advice, I changed) implements Lever<I> {}
}
