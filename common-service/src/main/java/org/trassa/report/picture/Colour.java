package org.trassa.report.picture;

/** A colour as 0xRRGGBB. */
public record Colour(int rgb) {
    public static final Colour INK = new Colour(0x1b1f24);
    public static final Colour GREY = new Colour(0x5b6570);
    public static final Colour RULE = new Colour(0xdde1e6);
    public static final Colour WHITE = new Colour(0xffffff);
    public static final Colour BLUE = new Colour(0x1f5fa8);
    public static final Colour RED = new Colour(0xb3261e);
    public static final Colour GREEN = new Colour(0x1d7044);

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return (rgb >> 8) & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    /** The colour that lies this share of the way to another. */
    public Colour towards(Colour other, double share) {
        return new Colour((mix(red(), other.red(), share) << 16)
                | (mix(green(), other.green(), share) << 8)
                | mix(blue(), other.blue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
