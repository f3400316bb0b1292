package org.trassa.support.loads;

import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trassa.model.support.RackGeometry;

/** How a traverse stands: its length, and the distance between its columns, which is 0 for one column. */
public record Stance(double length, double columnSpacing) {
    /** An overhang shorter than this, in m, is none. */
    public static final double LEAST_OVERHANG = 0.005;

    public static Stance of(RackGeometry geometry) {
        double length = geometry.traverseLength().metres();
        double spacing = sizeOr(geometry.columnSpacing(), 0);
        return new Stance(length, length - spacing < 2 * LEAST_OVERHANG ? length : spacing);
    }

    public boolean single() {
        return columnSpacing == 0;
    }

    public List<Side> sides() {
        return single() ? List.of(Side.SINGLE) : List.of(Side.LEFT, Side.RIGHT);
    }

    public List<LoadState> states() {
        List<LoadState> states =
                new ArrayList<>(List.of(LoadState.OPERATION, LoadState.LIGHT, LoadState.HEAVIEST, LoadState.LIGHTEST));
        if (single()) {
            states.addAll(List.of(LoadState.LEANING_LEFT, LoadState.LEANING_RIGHT));
        }
        return states;
    }

    public double offset(Side side) {
        return side.sign() * columnSpacing / 2;
    }

    /** The part of a load at this offset that the column takes, by the lever rule. */
    public double share(Side side, double offset) {
        return single() ? 1 : 0.5 + side.sign() * offset / columnSpacing;
    }

    public Strip whole() {
        return new Strip(-length / 2, length / 2);
    }

    /** From one column to the other. */
    public Strip between() {
        return new Strip(-columnSpacing / 2, columnSpacing / 2);
    }

    /** The cantilevers and the span, from left to right. */
    public List<Strip> zones() {
        double end = length / 2;
        double column = columnSpacing / 2;
        return Stream.of(new Strip(-end, -column), new Strip(-column, column), new Strip(column, end))
                .filter(zone -> zone.length() > 0)
                .toList();
    }

    public boolean inSpan(double offset) {
        return !single() && Math.abs(offset) <= columnSpacing / 2 + 1e-9;
    }

    /** The place in {@link #zones} of the zone that holds this offset; a load over a column belongs to the span. */
    public int zoneOf(double offset) {
        int last = single() ? 1 : columnSpacing < length ? 2 : 0;
        return inSpan(offset) ? last / 2 : offset < 0 ? 0 : last;
    }

    /** The offset, brought back onto the traverse if rounding has put it past an end. */
    double onTraverse(double offset) {
        return Math.max(-length / 2, Math.min(length / 2, offset));
    }
}
