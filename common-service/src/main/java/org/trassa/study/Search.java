package org.trassa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Looks for the first of many ranked candidates that passes, without taking utilization to be monotonic. If the budget
 * allows, it tries them all. Otherwise it scans them evenly, follows each dip in utilization ahead of the first pass
 * down in case a narrow window hides there, and bisects the gap before the first pass.
 */
final class Search {
    private static final int MOST_SCANNED = 101;

    private final int count;
    private final int budget;
    private final IntFunction<Point> evaluation;
    private final NavigableMap<Integer, Point> tried = new TreeMap<>();

    /** The budget is at least 2. */
    Search(int count, int budget, IntFunction<Point> evaluation) {
        this.count = count;
        this.budget = budget;
        this.evaluation = evaluation;
    }

    /** Runs the search and returns all that it tried, by rank. */
    NavigableMap<Integer, Point> run() {
        int scanned = count <= budget ? count : Math.max(2, Math.min(MOST_SCANNED, (budget + 1) / 2));
        int stride = count <= budget ? 1 : (count - 2) / (scanned - 1) + 1;
        for (int rank = 0; rank < count; rank += stride) {
            at(rank);
        }
        at(count - 1);
        int bisections = Integer.SIZE - Integer.numberOfLeadingZeros(stride - 1);
        for (int dip : dips()) {
            if (dip < firstPass(tried).orElse(count)) {
                // With nothing passed yet there is nothing to save evaluations for.
                descend(dip, firstPass(tried).isPresent() ? budget - bisections : budget);
            }
        }
        bisect();
        return tried;
    }

    static OptionalInt firstPass(NavigableMap<Integer, Point> tried) {
        return tried.entrySet().stream()
                .filter(entry -> entry.getValue().passed())
                .mapToInt(entry -> entry.getKey())
                .findFirst();
    }

    /** The failed points that are lower than one neighbour and no higher than the other, lowest first. */
    private List<Integer> dips() {
        List<Integer> dips = new ArrayList<>();
        for (int rank : tried.keySet()) {
            double here = at(rank).utilization();
            double before =
                    rank == 0 ? Double.POSITIVE_INFINITY : at(before(rank)).utilization();
            double after = rank == count - 1
                    ? Double.POSITIVE_INFINITY
                    : at(after(rank)).utilization();
            if (!at(rank).passed() && here <= Math.min(before, after) && here < Math.max(before, after)) {
                dips.add(rank);
            }
        }
        dips.sort(Comparator.comparingDouble(rank -> at(rank).utilization()));
        return dips;
    }

    /** Halves the wider gap beside the lowest point, until one passes or no gap is left. */
    private void descend(int dip, int limit) {
        int lowest = dip;
        while (tried.size() < limit && !at(lowest).passed()) {
            int gapBefore = lowest - before(lowest);
            int gapAfter = after(lowest) - lowest;
            if (Math.max(gapBefore, gapAfter) <= 1) {
                return;
            }
            int probe = gapBefore >= gapAfter ? lowest - gapBefore / 2 : lowest + gapAfter / 2;
            if (at(probe).passed() || at(probe).utilization() < at(lowest).utilization()) {
                lowest = probe;
            }
        }
    }

    private void bisect() {
        while (tried.size() < budget) {
            int pass = firstPass(tried).orElse(0);
            if (pass - before(pass) <= 1) {
                return;
            }
            at((before(pass) + pass) / 2);
        }
    }

    private int before(int rank) {
        return Objects.requireNonNullElse(tried.lowerKey(rank), rank);
    }

    private int after(int rank) {
        return Objects.requireNonNullElse(tried.higherKey(rank), rank);
    }

    private Point at(int rank) {
        return tried.computeIfAbsent(rank, evaluation::apply);
    }
}
