package org.trassa.ballast.spacing;

import java.util.OptionalDouble;

/**
 * What holds the pipe at one place: an anchor device, a weight or a group.
 *
 * @param capacity in kN, against flotation
 * @param ultimateCapacity in kN, for overall stability
 * @param length in metres along the pipe; zero for anchors
 * @param stiffness in kN/m; absent for a holder that does not give
 */
public record Holder(double capacity, double ultimateCapacity, double length, OptionalDouble stiffness) {}
