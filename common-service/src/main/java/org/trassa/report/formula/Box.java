package org.trassa.report.formula;

import java.awt.geom.Path2D;
import java.util.List;
import org.trassa.report.picture.Canvas;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Face;
import org.trassa.report.picture.Pen;
import org.trassa.report.text.Prose;

/**
 * A piece of a formula that no line break can part, measured in points about its baseline.
 *
 * @param mayStartLine whether a line may break before it
 */
record Box(double width, double ascent, double descent, boolean mayStartLine, Ink ink) {
    /** The height of a minus sign and of a fraction's bar, as a share of the type's size. */
    private static final double AXIS = 0.33;

    private static final Pen RULE = Pen.solid(Colour.INK, 0.5);

    /** Draws a box with its left end at x and its baseline at y. */
    interface Ink {
        void put(Canvas canvas, double x, double y);
    }

    /** What may stand on both sides of an expression. */
    enum Fence {
        ROUND,
        BARS,
        CEILING,
        FLOOR
    }

    static Box text(Prose text, Face face, double size) {
        boolean raised = text.runs().stream().anyMatch(run -> run.drop(size) < 0);
        boolean lowered = text.runs().stream().anyMatch(run -> run.drop(size) > 0);
        return new Box(
                text.width(face, size),
                size * (raised ? 0.9 : 0.72),
                size * (lowered ? 0.36 : 0.22),
                false,
                (canvas, x, y) -> text.write(canvas, x, y, face, size, Colour.INK));
    }

    static Box text(String text, double size) {
        return text(Prose.verbatim(text), Face.FORMULA, size);
    }

    static Box row(List<Box> boxes) {
        return new Box(
                boxes.stream().mapToDouble(Box::width).sum(),
                boxes.stream().mapToDouble(Box::ascent).max().orElse(0),
                boxes.stream().mapToDouble(Box::descent).max().orElse(0),
                !boxes.isEmpty() && boxes.get(0).mayStartLine,
                (canvas, x, y) -> {
                    double at = x;
                    for (Box box : boxes) {
                        box.ink.put(canvas, at, y);
                        at += box.width;
                    }
                });
    }

    static Box fraction(Box above, Box below, double size) {
        double gap = 0.14 * size;
        double bar = AXIS * size;
        double width = Math.max(above.width, below.width) + 0.4 * size;
        double up = bar + gap + above.descent;
        double down = gap + below.ascent - bar;
        return new Box(width, up + above.ascent, down + below.descent, false, (canvas, x, y) -> {
            above.ink.put(canvas, x + (width - above.width) / 2, y - up);
            canvas.line(x + 0.08 * size, y - bar, x + width - 0.08 * size, y - bar, RULE);
            below.ink.put(canvas, x + (width - below.width) / 2, y + down);
        });
    }

    static Box root(Box inner, double size) {
        double hook = 0.75 * size;
        double top = inner.ascent + 0.14 * size;
        double width = hook + inner.width + 0.2 * size;
        return new Box(width, top + 0.08 * size, inner.descent, false, (canvas, x, y) -> {
            double foot = y + inner.descent - 0.08 * size;
            Path2D sign = new Path2D.Float();
            sign.moveTo(x + 0.05 * size, foot - 0.42 * size);
            sign.lineTo(x + 0.18 * size, foot - 0.52 * size);
            sign.lineTo(x + 0.38 * size, foot);
            sign.lineTo(x + 0.65 * size, y - top);
            sign.lineTo(x + width - 0.05 * size, y - top);
            canvas.stroke(sign, RULE);
            inner.ink.put(canvas, x + hook, y);
        });
    }

    /** One side of a fence, as tall as what it encloses. */
    static Box fence(Fence fence, boolean opening, Box inner, double size) {
        if (fence == Fence.ROUND && inner.ascent + inner.descent < 1.5 * size) {
            return text(opening ? "(" : ")", size);
        }
        double width = (fence == Fence.BARS ? 0.35 : 0.48) * size;
        return new Box(width, inner.ascent + 0.5, inner.descent + 0.5, false, (canvas, x, y) -> {
            double back = x + width * (opening ? 0.35 : 0.65);
            double tips = x + width * (opening ? 0.95 : 0.05);
            double top = y - inner.ascent;
            double bottom = y + inner.descent;
            Path2D side = new Path2D.Float();
            side.moveTo(fence == Fence.ROUND || fence == Fence.CEILING ? tips : back, top);
            if (fence == Fence.ROUND) {
                side.quadTo(2 * back - tips, (top + bottom) / 2, tips, bottom);
            } else {
                side.lineTo(back, top);
                side.lineTo(back, bottom);
                side.lineTo(fence == Fence.FLOOR ? tips : back, bottom);
            }
            canvas.stroke(side, RULE);
        });
    }

    /** This box with an exponent, which starts this far back over its end, above a subscript. */
    Box raisedTo(Box exponent, double overlap, double size) {
        double rise = Math.max(0.42 * size, ascent - 0.42 * size);
        return new Box(
                Math.max(width, width - overlap + exponent.width),
                rise + exponent.ascent,
                descent,
                mayStartLine,
                (canvas, x, y) -> {
                    ink.put(canvas, x, y);
                    exponent.ink.put(canvas, x + width - overlap, y - rise);
                });
    }

    Box startingLine() {
        return new Box(width, ascent, descent, true, ink);
    }
}
