package org.trassa.report.picture;

import java.awt.Shape;

/** One thing in a picture. Coordinates are points from the top left corner. */
public sealed interface Mark {
    /** An outline. */
    record Stroke(Shape shape, Pen pen) implements Mark {}

    /** An area. */
    record Fill(Shape shape, Colour colour) implements Mark {}

    /** Text that starts at x and stands on y. */
    record Lettering(String text, double x, double y, Face face, double size, Colour colour) implements Mark {}
}
