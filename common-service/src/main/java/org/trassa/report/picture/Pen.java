package org.trassa.report.picture;

/** How a line is drawn. The width is in points. */
public record Pen(Colour colour, double width, boolean dashed) {
    public static final Pen OUTLINE = solid(Colour.INK, 0.7);
    public static final Pen THIN = solid(Colour.GREY, 0.4);
    public static final Pen GRID = solid(Colour.RULE, 0.4);

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, false);
    }
}
