package org.trassa.calc;

/** How a service finds its calculations; a service loader cannot name the generic {@link Calculation} itself. */
public interface Discoverable {
    Calculation<?> calculation();
}
