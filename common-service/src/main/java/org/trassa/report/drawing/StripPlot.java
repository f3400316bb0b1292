package org.trassa.report.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;

/** Stretches along a line. Each label has a lane and a colour, so the drawing reads in black and white too. */
final class StripPlot {
    private static final double LEFT = 135;
    private static final double RIGHT = Picture.FULL_WIDTH - 24;
    private static final int MOST_LANES = 14;

    private StripPlot() {}

    static Picture draw(Drawing.Strip strip, Columns columns, Board board) {
        List<String> labels = IntStream.range(0, columns.rows())
                .mapToObj(row -> columns.words(row, strip.label()))
                .distinct()
                .toList();
        boolean lanes = labels.size() <= MOST_LANES;
        List<Double> edges = new ArrayList<>(List.of(2.0));
        for (String label : lanes ? labels : List.of(columns.heading(strip.label()))) {
            double top = edges.get(edges.size() - 1);
            edges.add(board.paragraph(label, LEFT - 6, top + 4, LEFT - 8, 1, Colour.INK) + 4);
            board.canvas.line(LEFT, top, RIGHT, top, Pen.GRID);
        }
        double axis = edges.get(edges.size() - 1);
        Ruler ruler = Ruler.over(columns.numbers(List.of(strip.from(), strip.to())), 8);
        for (double tick : ruler.ticks()) {
            double x = ruler.place(tick, LEFT, RIGHT);
            board.canvas.line(x, 2, x, axis, Pen.GRID);
            String label = ruler.label(tick, columns.wording());
            board.labelIfClear(label, Board.within(x, label, 0, Picture.FULL_WIDTH), axis + 8, 0.5, Colour.GREY);
        }
        board.canvas.stroke(new Rectangle2D.Double(LEFT, 2, RIGHT - LEFT, axis - 2), Pen.THIN);
        for (int row = 0; row < columns.rows(); row++) {
            int index = labels.indexOf(columns.words(row, strip.label()));
            int lane = lanes ? index : 0;
            double from = ruler.place(columns.number(row, strip.from()), LEFT, RIGHT);
            double to = ruler.place(columns.number(row, strip.to()), LEFT, RIGHT);
            double length = Math.abs(to - from);
            if (Double.isFinite(length)) {
                // A hairline of paper parts neighbours; the shortest stretch stays in sight.
                board.canvas.fill(
                        new Rectangle2D.Double(
                                Math.min(from, to),
                                (edges.get(lane) + edges.get(lane + 1)) / 2 - 5,
                                length > 4 ? length - 0.6 : Math.max(length, 0.6),
                                10),
                        Board.colour(index, labels.size()));
            }
        }
        double bottom = board.paragraph(
                columns.wording()
                        .measured(
                                Text.of("Distance", "Расстояние"),
                                columns.column(strip.from()).unit()),
                (LEFT + RIGHT) / 2,
                axis + 14,
                RIGHT - LEFT,
                0.5,
                Colour.INK);
        if (!lanes) {
            List<Board.Key> keys = IntStream.range(0, labels.size())
                    .mapToObj(i -> new Board.Key(Pen.solid(Board.colour(i, labels.size()), 6), labels.get(i)))
                    .toList();
            bottom = board.legend(keys, bottom + 3, Picture.FULL_WIDTH);
        }
        return board.picture(Picture.FULL_WIDTH, bottom);
    }
}
