package org.trassa.report.drawing;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Wording;

/** Bars whose colour is the sign of their force and whose weight is its size. Greater forces are labelled first. */
final class TrussPlot {
    private static final double MARGIN = 22;
    private static final double LOWEST = 70;
    private static final double TALLEST = 260;

    /** A force below this share of the greatest is the solver's rounding. */
    private static final double IDLE = 1e-6;

    private record Bar(Line2D line, double force) {}

    private TrussPlot() {}

    static Picture draw(Drawing.Truss truss, Columns columns, Board board) {
        Wording wording = columns.wording();
        DoubleSummaryStatistics xs = columns.numbers(List.of("x1", "x2")).summaryStatistics();
        DoubleSummaryStatistics ys = columns.numbers(List.of("y1", "y2")).summaryStatistics();
        double span = Math.max(xs.getMax() - xs.getMin(), 1e-9);
        double rise = Math.max(ys.getMax() - ys.getMin(), 1e-9);
        double scale = Math.min((Picture.FULL_WIDTH - 2 * MARGIN) / span, TALLEST / rise);
        double height = Math.max(LOWEST, rise * scale);
        double left = (Picture.FULL_WIDTH - span * scale) / 2;
        double base = 8 + height;
        List<Bar> bars = IntStream.range(0, columns.rows())
                .mapToObj(row -> new Bar(
                        new Line2D.Double(
                                left + (columns.number(row, "x1") - xs.getMin()) * scale,
                                base - (columns.number(row, "y1") - ys.getMin()) * height / rise,
                                left + (columns.number(row, "x2") - xs.getMin()) * scale,
                                base - (columns.number(row, "y2") - ys.getMin()) * height / rise),
                        columns.number(row, truss.force())))
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.force())))
                .toList();
        double peak = Math.max(
                columns.numbers(List.of(truss.force())).map(Math::abs).max().orElse(0), Double.MIN_NORMAL);
        for (Bar bar : bars) {
            double share = Double.isNaN(bar.force()) ? 0 : Math.abs(bar.force()) / peak;
            board.canvas.stroke(bar.line(), Pen.solid(share < IDLE ? Colour.GREY : colour(bar), 0.6 + 2.2 * share));
        }
        for (Bar bar : bars) {
            if (Math.abs(bar.force()) >= IDLE * peak) {
                double rounded = BigDecimal.valueOf(bar.force())
                        .round(new MathContext(3))
                        .doubleValue();
                board.tag(
                        wording.number(rounded),
                        bar.line().getBounds2D().getCenterX(),
                        bar.line().getBounds2D().getCenterY(),
                        colour(bar));
            }
        }
        dimension(
                board,
                left,
                left + span * scale,
                base + 15,
                wording.quantity(span, columns.column("x1").unit()));
        double bottom = board.legend(
                List.of(
                        new Board.Key(
                                Pen.solid(Colour.RED, 2), wording.plain(Text.of("Tension (+)", "Растяжение (+)"))),
                        new Board.Key(
                                Pen.solid(Colour.BLUE, 2), wording.plain(Text.of("Compression (−)", "Сжатие (−)")))),
                base + 23,
                Picture.FULL_WIDTH);
        Text note = Text.of(
                "{}. Height {}{}.",
                "{}. Высота {}{}.",
                columns.heading(truss.force()),
                wording.quantity(ys.getMax() - ys.getMin(), columns.column("y1").unit()),
                height > rise * scale ? Text.of(", not to scale", ", не в масштабе") : "");
        return board.picture(
                Picture.FULL_WIDTH,
                board.paragraph(wording.plain(note), 4, bottom, Picture.FULL_WIDTH - 8, 0, Colour.GREY));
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
