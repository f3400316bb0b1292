package org.trassa.ballast.cover;

/** The factors of VSN 007-88 4.9 and 4.10 on any soil that is counted as ballast. */
public final class SoilFactors {
    public static final double LOAD = 0.8;
    public static final double LOAD_IN_GEOTEXTILE = 1.2;
    public static final double PURPOSE = 1.2;

    private SoilFactors() {}
}
