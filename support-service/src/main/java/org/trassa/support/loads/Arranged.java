package org.trassa.support.loads;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Loads along the route, given by their places and the search for their worst arrangement. */
public record Arranged(List<Strip> places, Function<IntToDoubleFunction, Worst> search) implements AlongLoads {
    @Override
    public Worst worst(IntToDoubleFunction influence) {
        return search.apply(influence);
    }
}
