package org.trassa.seismic.beam;

/** No stable equilibrium was found under the full load. It carries no state of the pipe, on purpose. */
public final class Unconverged extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double share;

    Unconverged(String reason, double share) {
        super(reason, null, false, false);
        this.share = share;
    }

    /** The last share of the load at which the pipe was in equilibrium. */
    public double share() {
        return share;
    }
}
