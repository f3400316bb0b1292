package org.trassa.support.loads;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A load, or what it causes, at the levels that a design needs: factored and unfactored, each whole and in its
 * long-acting part.
 */
public record Amount(double design, double service, double sustained, double sustainedService) {
    public static final Amount ZERO = new Amount(0, 0, 0, 0);

    /** A permanent or long-acting load. */
    public static Amount lasting(double design, double service) {
        return new Amount(design, service, design, service);
    }

    /** A short-acting load. */
    public static Amount brief(double design, double service) {
        return new Amount(design, service, 0, 0);
    }

    /** A long-acting load, from its design value and the load factor in it. */
    public static Amount lastingWith(double design, double loadFactor) {
        return lasting(design, design / loadFactor);
    }

    public static Amount briefWith(double design, double loadFactor) {
        return brief(design, design / loadFactor);
    }

    public static Amount sum(Stream<Amount> amounts) {
        return amounts.reduce(ZERO, Amount::plus);
    }

    public static <T> Amount sum(List<T> items, Function<T, Amount> amountOf) {
        double design = 0;
        double service = 0;
        double sustained = 0;
        double sustainedService = 0;
        for (T item : items) {
            Amount amount = amountOf.apply(item);
            design += amount.design;
            service += amount.service;
            sustained += amount.sustained;
            sustainedService += amount.sustainedService;
        }
        return new Amount(design, service, sustained, sustainedService);
    }

    public Amount plus(Amount other) {
        return new Amount(
                design + other.design,
                service + other.service,
                sustained + other.sustained,
                sustainedService + other.sustainedService);
    }

    public Amount minus(Amount other) {
        return plus(other.times(-1));
    }

    public Amount times(double factor) {
        return new Amount(design * factor, service * factor, sustained * factor, sustainedService * factor);
    }

    /** The same, turned so that its design value is not negative. */
    public Amount magnitude() {
        return design < 0 ? times(-1) : this;
    }

    public Amount orLarger(Amount other) {
        return other.design > design ? other : this;
    }

    /** The same weight where it helps (table 2, note 3). */
    public Amount favourable() {
        return lasting(LoadFactors.FAVOURABLE * sustainedService, sustainedService);
    }

    /** The service value with its long-acting part raised for creep, for deflections. */
    public double withCreep(double creep) {
        return service + (creep - 1) * sustainedService;
    }
}
