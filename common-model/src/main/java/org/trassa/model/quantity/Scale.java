package org.trassa.model.quantity;

/**
 * A unit's size and dimension. Multiplier and divisor stay apart so that 1420 mm is exactly 1.42 m. The exponents of
 * the base dimensions are packed as digits of one number, so multiplying units adds them.
 */
record Scale(double multiplier, double divisor, long exponents) {
    static final Scale ONE = new Scale(1, 1, 0);

    Scale times(Scale other, int power) {
        double up = Math.pow(power > 0 ? other.multiplier : other.divisor, Math.abs(power));
        double down = Math.pow(power > 0 ? other.divisor : other.multiplier, Math.abs(power));
        return new Scale(multiplier * up, divisor * down, exponents + power * other.exponents);
    }
}
