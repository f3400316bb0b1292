package org.trassa.report.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.calc.Unit;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Wording;

/**
 * Bars whose colour is the sign of their force and whose weight is its size. Greater forces are labelled first. A long
 * truss is cut into lengths, one below another.
 */
final class TrussPlot {
    private static final double MARGIN = 22;
    private static final double LOWEST = 56;
    private static final double TALLEST = 260;
    private static final int BARS_A_LENGTH = 40;
    private static final int MOST_LENGTHS = 6;

    /** A force below this share of the greatest is the solver's rounding. */
    private static final double IDLE = 1e-6;

    private record Bar(Line2D line, double force) {}

    private TrussPlot() {}

    static Picture draw(Drawing.Truss truss, Columns columns, Board board) {
        Wording wording = columns.wording();
        List<Bar> bars = IntStream.range(0, columns.rows())
                .mapToObj(row -> new Bar(
                        new Line2D.Double(
                                columns.number(row, "x1"),
                                columns.number(row, "y1"),
                                columns.number(row, "x2"),
                                columns.number(row, "y2")),
                        columns.number(row, truss.force())))
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.force())))
                .toList();
        Rectangle2D whole = extent(bars);
        Collection<List<Bar>> lengths = lengths(bars, whole);
        double span = Math.max(
                lengths.stream()
                        .mapToDouble(length -> extent(length).getWidth())
                        .max()
                        .orElse(0),
                1e-9);
        double rise = Math.max(whole.getHeight(), 1e-9);
        double scale =
                Math.min((Picture.FULL_WIDTH - 2 * MARGIN) / span, (lengths.size() == 1 ? TALLEST : LOWEST) / rise);
        double height = Math.max(LOWEST, rise * scale);
        double left = (Picture.FULL_WIDTH - span * scale) / 2;
        double peak = Math.max(
                columns.numbers(List.of(truss.force())).map(Math::abs).max().orElse(0), Double.MIN_NORMAL);
        double bottom = 0;
        for (List<Bar> length : lengths) {
            Rectangle2D extent = extent(length);
            double base = bottom + 8 + height;
            AffineTransform toPage = new AffineTransform(scale, 0, 0, -height / rise, left, base);
            toPage.translate(-extent.getMinX(), -whole.getMinY());
            bars(length, toPage, peak, wording, board);
            Unit unit = columns.column("x1").unit();
            dimension(
                    board,
                    left,
                    left + extent.getWidth() * scale,
                    base + 15,
                    wording.number(extent.getMinX()) + " … " + wording.quantity(extent.getMaxX(), unit));
            bottom = base + 23;
        }
        bottom = board.legend(
                List.of(
                        new Board.Key(
                                Pen.solid(Colour.RED, 2), wording.plain(Text.of("Tension (+)", "Растяжение (+)"))),
                        new Board.Key(
                                Pen.solid(Colour.BLUE, 2), wording.plain(Text.of("Compression (−)", "Сжатие (−)")))),
                bottom,
                Picture.FULL_WIDTH);
        Text note = Text.of(
                "{}. Height {}{}.",
                "{}. Высота {}{}.",
                columns.heading(truss.force()),
                wording.quantity(whole.getHeight(), columns.column("y1").unit()),
                height > 1.001 * rise * scale ? Text.of(", not to scale", ", не в масштабе") : "");
        return board.picture(
                Picture.FULL_WIDTH,
                board.paragraph(wording.plain(note), 4, bottom, Picture.FULL_WIDTH - 8, 0, Colour.GREY));
    }

    /** The bars from left to right in equal lengths, each with the length that holds its middle. */
    private static Collection<List<Bar>> lengths(List<Bar> bars, Rectangle2D whole) {
        int count = whole.getWidth() > 6 * whole.getHeight()
                ? Math.min(MOST_LENGTHS, 1 + (bars.size() - 1) / BARS_A_LENGTH)
                : 1;
        return bars.stream()
                .collect(Collectors.groupingBy(
                        bar -> Math.min(count - 1, (int)
                                (count * (bar.line().getBounds2D().getCenterX() - whole.getMinX()) / whole.getWidth())),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Rectangle2D extent(List<Bar> bars) {
        Rectangle2D extent = bars.get(0).line().getBounds2D();
        bars.forEach(bar -> extent.add(bar.line().getBounds2D()));
        return extent;
    }

    private static void bars(List<Bar> bars, AffineTransform toPage, double peak, Wording wording, Board board) {
        for (Bar bar : bars) {
            double share = Double.isNaN(bar.force()) ? 0 : Math.abs(bar.force()) / peak;
            board.canvas.stroke(
                    toPage.createTransformedShape(bar.line()),
                    Pen.solid(share < IDLE ? Colour.GREY : colour(bar), 0.6 + 2.2 * share));
        }
        for (Bar bar : bars) {
            if (Math.abs(bar.force()) >= IDLE * peak) {
                Rectangle2D place = toPage.createTransformedShape(bar.line()).getBounds2D();
                double rounded = BigDecimal.valueOf(bar.force())
                        .round(new MathContext(3))
                        .doubleValue();
                board.tag(wording.number(rounded), place.getCenterX(), place.getCenterY(), colour(bar));
            }
        }
    }

    private static Colour colour(Bar bar) {
        return bar.force() > 0 ? Colour.RED : Colour.BLUE;
    }

    private static void dimension(Board board, double from, double to, double y, String length) {
        board.canvas.line(from, y, to, y, Pen.THIN);
        board.canvas.line(from - 2, y + 2, from + 2, y - 2, Pen.OUTLINE);
        board.canvas.line(to - 2, y + 2, to + 2, y - 2, Pen.OUTLINE);
        board.tag(length, (from + to) / 2, y, Colour.INK);
    }
}
