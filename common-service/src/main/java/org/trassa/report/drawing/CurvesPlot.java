package org.trassa.report.drawing;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.calc.Unit;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;

/** Lines against an axis that runs to the right or, for a depth, downward. The extremes are labelled. */
final class CurvesPlot {
    private static final int MOST_DOTTED_POINTS = 16;

    /** Keeps a line off the frame. */
    private static final double HEADROOM = 1.04;

    private record Sample(double along, double value) {}

    private record Line(Board.Key key, List<Sample> samples) {}

    private final Drawing.Curves curves;
    private final Columns columns;
    private final Board board;
    private final double width;

    /** The words that stand along the axis, if its column holds no numbers. */
    private final List<String> categories;

    private final Ruler along;
    private final Ruler values;
    private final Rectangle2D frame = new Rectangle2D.Double();

    CurvesPlot(Drawing.Curves curves, Columns columns, Board board) {
        this.curves = curves;
        this.columns = columns;
        this.board = board;
        width = curves.downward() ? Drawings.HALF_WIDTH : Picture.FULL_WIDTH;
        categories = columns.column(curves.x()).unit() != null
                ? List.of()
                : IntStream.range(0, columns.rows())
                        .mapToObj(row -> columns.words(row, curves.x()))
                        .distinct()
                        .toList();
        along = categories.isEmpty()
                ? Ruler.over(columns.numbers(List.of(curves.x())), 10)
                : new Ruler(-0.5, categories.size() - 0.5, 1);
        DoubleStream marks = showsUtilization() ? DoubleStream.of(0, 1) : DoubleStream.of(0);
        values = Ruler.over(
                        DoubleStream.concat(columns.numbers(curves.y()), marks).map(value -> value * HEADROOM),
                        curves.downward() ? 4 : 6)
                .rounded();
    }

    Picture draw() {
        double bottom = axes();
        if (showsUtilization()) {
            across(1, new Pen(Colour.RED, 0.7, true));
        }
        List<Line> lines = lines();
        lines.forEach(this::trace);
        List<Sample> samples = lines.stream()
                .flatMap(line -> line.samples().stream())
                .filter(CurvesPlot::isKnown)
                .toList();
        samples.stream()
                .max(Comparator.comparingDouble(Sample::value))
                .filter(top -> top.value() > 0)
                .ifPresent(this::labelExtreme);
        samples.stream()
                .min(Comparator.comparingDouble(Sample::value))
                .filter(low -> low.value() < 0)
                .ifPresent(this::labelExtreme);
        if (lines.size() > 1 || curves.series() != null) {
            bottom = board.legend(lines.stream().map(Line::key).toList(), bottom + 3, width);
        }
        return board.picture(width, bottom);
    }

    private boolean showsUtilization() {
        return curves.y().contains("utilization");
    }

    private List<Line> lines() {
        String series = curves.series();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < columns.rows(); row++) {
            groups.computeIfAbsent(series == null ? "" : seriesName(row, series), name -> new ArrayList<>())
                    .add(row);
        }
        List<String> names = List.copyOf(groups.keySet());
        int count = curves.y().size();
        // A pair, such as the two sides of an envelope, shares its series' colour.
        boolean paired = count == 2 && names.size() > 1;
        List<Line> lines = new ArrayList<>();
        groups.forEach((name, rows) -> {
            for (int i = 0; i < count; i++) {
                String column = curves.y().get(i);
                String title = columns.wording().plain(columns.column(column).title());
                Colour colour = paired
                        ? Board.colour(names.indexOf(name), names.size())
                        : Board.colour(lines.size(), names.size() * count);
                lines.add(new Line(
                        new Board.Key(
                                new Pen(colour, 1.2, paired && i == 1),
                                series == null ? title : count == 1 ? name : name + ": " + title),
                        rows.stream()
                                .map(row -> new Sample(position(row), columns.number(row, column)))
                                .toList()));
            }
        });
        return lines;
    }

    private String seriesName(int row, String series) {
        String words = columns.words(row, series);
        return columns.column(series).unit() == null
                ? words
                : columns.wording().plain(columns.column(series).title()) + " " + words;
    }

    private double position(int row) {
        return categories.isEmpty()
                ? columns.number(row, curves.x())
                : categories.indexOf(columns.words(row, curves.x()));
    }

    /** Draws the frame with its grid and titles, and returns the height below them. */
    private double axes() {
        boolean down = curves.downward();
        Ruler upright = down ? along : values;
        Ruler level = down ? values : along;
        double left = 8
                + upright.ticks().stream()
                        .mapToDouble(tick -> Board.width(tickLabel(down, tick)))
                        .max()
                        .orElse(0);
        double top =
                board.paragraph(down ? columns.heading(curves.x()) : valuesTitle(), 2, 0, width - 4, 0, Colour.INK) + 7;
        frame.setRect(left, top, width - left - 18, down ? 190 : 150);
        for (double tick : upright.ticks()) {
            double y = down ? point(tick, 0).getY() : point(0, tick).getY();
            board.canvas.line(frame.getMinX(), y, frame.getMaxX(), y, Pen.GRID);
            board.labelIfClear(tickLabel(down, tick), left - 4, y, 1, Colour.GREY);
        }
        for (double tick : level.ticks()) {
            double x = level.place(tick, frame.getMinX(), frame.getMaxX());
            board.canvas.line(x, frame.getMinY(), x, frame.getMaxY(), Pen.GRID);
            String label = tickLabel(!down, tick);
            board.labelIfClear(label, Board.within(x, label, 0, width), frame.getMaxY() + 8, 0.5, Colour.GREY);
        }
        board.canvas.stroke(frame, Pen.THIN);
        across(0, Pen.OUTLINE);
        return board.paragraph(
                down ? valuesTitle() : columns.heading(curves.x()),
                frame.getCenterX(),
                frame.getMaxY() + 14,
                frame.getWidth(),
                0.5,
                Colour.INK);
    }

    private String tickLabel(boolean ofAlong, double tick) {
        if (ofAlong && !categories.isEmpty()) {
            List<String> lines = Board.wrapped(categories.get((int) tick), 110);
            return lines.get(0) + (lines.size() > 1 ? "…" : "");
        }
        return (ofAlong ? along : values).label(tick, columns.wording());
    }

    private String valuesTitle() {
        Unit unit = columns.column(curves.y().get(0)).unit();
        return curves.y().size() == 1
                ? columns.heading(curves.y().get(0))
                : unit == null ? "" : columns.wording().plain(unit);
    }

    private void across(double value, Pen pen) {
        Point2D from = point(along.low(), value);
        Point2D to = point(along.high(), value);
        board.canvas.line(from.getX(), from.getY(), to.getX(), to.getY(), pen);
    }

    /** A blank cell leaves a gap in the line. */
    private void trace(Line line) {
        List<Sample> samples = line.samples();
        Path2D path = new Path2D.Float();
        for (int i = 0; i < samples.size(); i++) {
            if (!isKnown(samples.get(i))) {
                continue;
            }
            Point2D at = point(samples.get(i).along(), samples.get(i).value());
            boolean joined = i > 0 && isKnown(samples.get(i - 1));
            if (joined) {
                path.lineTo(at.getX(), at.getY());
            } else {
                path.moveTo(at.getX(), at.getY());
            }
            if (samples.size() <= MOST_DOTTED_POINTS
                    || !(joined || (i + 1 < samples.size() && isKnown(samples.get(i + 1))))) {
                dot(at, line.key().pen().colour());
            }
        }
        if (path.getCurrentPoint() != null) {
            board.canvas.stroke(path, line.key().pen());
        }
    }

    private void labelExtreme(Sample extreme) {
        Point2D at = point(extreme.along(), extreme.value());
        String label = columns.wording().number(extreme.value());
        double outward = Math.signum(extreme.value());
        double x = curves.downward() ? at.getX() + outward * (Board.width(label) / 2 + 5) : at.getX();
        double y = curves.downward() ? at.getY() : at.getY() - outward * 8;
        double inside = Board.within(x, label, frame.getMinX() + 2, frame.getMaxX() - 2);
        if (curves.downward() ? inside != x : y < frame.getMinY() + 5 || y > frame.getMaxY() - 5) {
            y = at.getY() + (at.getY() < frame.getCenterY() ? 9 : -9);
        }
        board.tag(label, inside, Math.max(frame.getMinY() + 5, Math.min(frame.getMaxY() - 5, y)), Colour.INK);
        dot(at, Colour.INK);
    }

    private void dot(Point2D at, Colour colour) {
        board.canvas.fill(new Ellipse2D.Double(at.getX() - 1.6, at.getY() - 1.6, 3.2, 3.2), colour);
    }

    private Point2D point(double position, double value) {
        return curves.downward()
                ? new Point2D.Double(
                        values.place(value, frame.getMinX(), frame.getMaxX()),
                        along.place(position, frame.getMinY(), frame.getMaxY()))
                : new Point2D.Double(
                        along.place(position, frame.getMinX(), frame.getMaxX()),
                        values.place(value, frame.getMaxY(), frame.getMinY()));
    }

    private static boolean isKnown(Sample sample) {
        return Double.isFinite(sample.along()) && Double.isFinite(sample.value());
    }
}
