package org.trassa.support.loads;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** The loads along the route on one traverse, of which any force takes the arrangement that is worst for it. */
public interface AlongLoads {
    List<Strip> places();

    /** The influence gives the force that 1 kN at each of the places causes, by the place's index. */
    Worst worst(IntToDoubleFunction influence);

    /** The worst of a force whose influence is a function of the offset. */
    default Worst byOffset(DoubleUnaryOperator influence) {
        List<Strip> places = places();
        return worst(index -> influence.applyAsDouble(places.get(index).middle()));
    }
}
