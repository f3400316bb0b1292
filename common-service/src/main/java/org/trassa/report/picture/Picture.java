package org.trassa.report.picture;

import java.util.List;

/**
 * A drawing or a line of a formula, in points. HTML gets it as SVG and a PDF as the same strokes and letters.
 *
 * @param description the picture in words, for those who cannot see it
 */
public record Picture(double width, double height, List<Mark> marks, String description) {
    /** The width of the text on an A4 page. */
    public static final double FULL_WIDTH = 500;

    /** The size of the text that pictures stand in. */
    public static final double TEXT_SIZE = 9;
}
