package org.trassa.model.input;

/** The range of a number in its base unit, and the same range in words. */
public record Bounds(double low, boolean lowIncluded, double high, String words) {
    /** Lets a bound given in one unit be met exactly in another. */
    private static final double CONVERSION_NOISE = 1e-12;

    public boolean contains(double value) {
        boolean aboveLow = lowIncluded ? value >= low - Math.abs(low) * CONVERSION_NOISE : value > low;
        return aboveLow && value <= high + Math.abs(high) * CONVERSION_NOISE;
    }
}
