package org.trassa.support.footing;

import org.trassa.support.foundation.Plane;

/** The size of a footing's base, in m: its length lies in the plane X and its width in Y. */
record Base(double length, double width) {
    double side(Plane plane) {
        return plane == Plane.X ? length : width;
    }

    /** The shorter side over the longer. */
    double ratio() {
        return Math.min(length, width) / Math.max(length, width);
    }
}
