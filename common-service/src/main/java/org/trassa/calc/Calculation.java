package org.trassa.calc;

import org.trassa.model.input.KindInput;
import org.trassa.model.study.Study;

/**
 * A kind's engineering: a pure function from a validated input to what it writes on the worksheet. It holds no state
 * and carries {@code @AutoService(Discoverable.class)}, by which its service finds it.
 */
public interface Calculation<I extends KindInput> extends Discoverable {
    @Override
    default Calculation<?> calculation() {
        return this;
    }

    Class<I> inputType();

    /**
     * Works the case.
     *
     * @throws Rejection if the input turns out to lie outside a table or a method's range
     */
    void calculate(I input, Worksheet sheet);

    /**
     * The most times that a study may work this input. A kind that takes over a tenth of a second lowers it, from the
     * input alone and never from a clock, so that a study ends within about a minute. Sizing needs at least 3.
     */
    default int studyCap(I input) {
        return Study.MAX_EVALUATIONS;
    }
}
