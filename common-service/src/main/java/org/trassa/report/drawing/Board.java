package org.trassa.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.trassa.report.picture.Canvas;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Face;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Prose;

/** A canvas with a draughtsman's lettering: labels that keep clear of each other, and a legend. */
final class Board {
    static final double SIZE = 7.5;
    static final double LINE = 9.5;

    private static final double TALLEST_LEGEND = 200;
    private static final int LONGEST_PARAGRAPH = 4;
    private static final List<Colour> PALETTE = List.of(
            Colour.BLUE,
            new Colour(0xd9730d),
            Colour.GREEN,
            new Colour(0x8548b0),
            new Colour(0x1499a6),
            new Colour(0x8a5a2b),
            new Colour(0xcf4f94),
            new Colour(0x8f9418));

    /** An entry of a legend. A broad pen gives a patch of colour. */
    record Key(Pen pen, String label) {}

    final Canvas canvas = new Canvas();
    private final List<Rectangle2D> lettered = new ArrayList<>();
    private final String title;

    Board(String title) {
        this.title = title;
    }

    /** The colour of one of so many things: distinct hues while they last, else a ramp in their order. */
    static Colour colour(int index, int count) {
        if (count <= PALETTE.size()) {
            return PALETTE.get(index);
        }
        double along = 2.0 * index / (count - 1);
        return along <= 1
                ? Colour.BLUE.towards(PALETTE.get(7), along)
                : PALETTE.get(7).towards(Colour.RED, along - 1);
    }

    static double width(String text) {
        return Prose.of(text).width(Face.TEXT, SIZE);
    }

    /** The centre nearest to x at which a label stays between two edges. */
    static double within(double x, String label, double left, double right) {
        double half = width(label) / 2 + 1;
        return Math.max(left + half, Math.min(right - half, x));
    }

    /** The text in lines no wider than this, parted at spaces where it has them. */
    static List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (width(rest) > width) {
            int end = rest.length();
            while (width(rest.substring(0, end)) > width) {
                int space = rest.lastIndexOf(' ', end - 1);
                end = space > 0 ? space : end - 1;
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }

    /** Writes text with this share of its width to the left of x, and its middle at the height y. */
    void label(String text, double x, double y, double share, Colour colour) {
        Rectangle2D place = place(text, x, y, share);
        lettered.add(place);
        Prose.of(text).write(canvas, place.getX() + 1, y + 0.35 * SIZE, Face.TEXT, SIZE, colour);
    }

    /** As {@link #label}, unless it would touch another label. */
    boolean labelIfClear(String text, double x, double y, double share, Colour colour) {
        boolean clear = isClear(place(text, x, y, share));
        if (clear) {
            label(text, x, y, share, colour);
        }
        return clear;
    }

    /** A centred label on a white ground, unless it would touch another. */
    void tag(String text, double x, double y, Colour colour) {
        double centre = within(x, text, 0, Picture.FULL_WIDTH);
        Rectangle2D place = place(text, centre, y, 0.5);
        if (isClear(place)) {
            canvas.fill(place, Colour.WHITE);
            label(text, centre, y, 0.5, colour);
        }
    }

    /** Writes wrapped text from the height top downward, and returns the height below it. */
    double paragraph(String text, double x, double top, double width, double share, Colour colour) {
        double y = top;
        List<String> lines = wrapped(text, width);
        for (int i = 0; i < Math.min(lines.size(), LONGEST_PARAGRAPH); i++) {
            boolean cut = i == LONGEST_PARAGRAPH - 1 && lines.size() > LONGEST_PARAGRAPH;
            label(cut ? "…" : lines.get(i), x, y + LINE / 2, share, colour);
            y += LINE;
        }
        return y;
    }

    /** Writes a legend from the height top downward, and returns the height below it. */
    double legend(List<Key> keys, double top, double width) {
        double x = 4;
        double y = top;
        double bottom = top;
        for (Key key : keys) {
            if (bottom - top > TALLEST_LEGEND) {
                return paragraph("…", 4, bottom, width, 0, Colour.INK);
            }
            double needed = 20 + width(key.label());
            if (x > 4 && x + needed > width - 4) {
                x = 4;
                y = bottom;
            }
            canvas.line(x, y + LINE / 2, x + 16, y + LINE / 2, key.pen());
            bottom = paragraph(key.label(), x + 20, y, width - 28, 0, Colour.INK) + 1.5;
            x += needed + 12;
        }
        return bottom;
    }

    Picture picture(double width, double bottom) {
        return canvas.picture(width, bottom + 2, title);
    }

    private boolean isClear(Rectangle2D place) {
        return lettered.stream().noneMatch(place::intersects);
    }

    private static Rectangle2D place(String text, double x, double y, double share) {
        double width = width(text);
        return new Rectangle2D.Double(x - share * width - 1, y - SIZE / 2, width + 2, SIZE);
    }
}
