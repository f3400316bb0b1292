package org.trassa.support.loads;

/**
 * What one tier hands to one column or line of spans, in kN and m.
 *
 * @param leaning the weight's moment on a single column, positive if it tips to the right
 * @param along the force along the route, in either direction
 * @param twist the torque that this force puts on a single column
 * @param rolling the moment along the route of pipes whose rollers have travelled (4.14)
 * @param skewAlong with skewAcross, the force that acts in place of along near a bend (4.20)
 */
public record ColumnLoad(
        Amount vertical,
        Amount leaning,
        Worst along,
        Amount twist,
        Amount rolling,
        Amount skewAlong,
        Amount skewAcross) {}
