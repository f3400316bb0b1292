package org.trassa.seismic.springs;

/**
 * An elastic-plastic spring on a metre of pipe.
 *
 * @param resistance the force at which it yields, in kN/m
 * @param yieldDisplacement the displacement at which it yields, in m
 */
public record Spring(double resistance, double yieldDisplacement) {
    /** In kN/m2. */
    public double stiffness() {
        return resistance / yieldDisplacement;
    }
}
