package org.trassa.seismic.beam;

/**
 * A cap on work that no clock decides. Forming one element's forces and stiffness costs one unit, and so does its part
 * in one solution of the equations.
 */
public final class WorkBudget {
    private final long allowed;
    private long spent;

    public WorkBudget(long allowed) {
        this.allowed = allowed;
    }

    public long spent() {
        return spent;
    }

    void spend(int units) {
        spent += units;
    }

    boolean isExhausted() {
        return spent > allowed;
    }
}
