package org.trassa.report.picture;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** Collects the marks of a picture, later ones on top. */
public final class Canvas {
    private static final double TOUCHING = 0.01;

    private final List<Mark> marks = new ArrayList<>();

    public void stroke(Shape shape, Pen pen) {
        marks.add(new Mark.Stroke(shape, pen));
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    public void fill(Shape shape, Colour colour) {
        marks.add(new Mark.Fill(shape, colour));
    }

    public void outlined(Shape shape, Colour colour, Pen pen) {
        fill(shape, colour);
        stroke(shape, pen);
    }

    /** Writes text. Where it carries on from the last text in the same type, the two become one mark. */
    public void write(String text, double x, double y, Face face, double size, Colour colour) {
        int last = marks.size() - 1;
        if (last >= 0
                && marks.get(last) instanceof Mark.Lettering before
                && before.equals(new Mark.Lettering(before.text(), before.x(), y, face, size, colour))
                && Math.abs(before.x() + face.width(before.text(), size) - x) < TOUCHING) {
            marks.set(last, new Mark.Lettering(before.text() + text, before.x(), y, face, size, colour));
        } else {
            marks.add(new Mark.Lettering(text, x, y, face, size, colour));
        }
    }

    public Picture picture(double width, double height, String description) {
        return new Picture(width, height, List.copyOf(marks), description);
    }
}
