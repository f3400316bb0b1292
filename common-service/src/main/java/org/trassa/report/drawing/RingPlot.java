package org.trassa.report.drawing;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;

/** A hatched diagram on a ring, positive outward. */
final class RingPlot {
    private static final double RADIUS = 52;
    private static final double AMPLITUDE = 26;
    private static final double CENTRE_X = Drawings.HALF_WIDTH / 2;
    private static final double CENTRE_Y = RADIUS + AMPLITUDE + 16;
    private static final double HATCH_DEGREES = 5;

    private record Sample(double degrees, double value) {}

    private RingPlot() {}

    static Picture draw(Drawing.Ring ring, Columns columns, Board board) {
        List<Sample> given = IntStream.range(0, columns.rows())
                .mapToObj(row -> new Sample(columns.number(row, ring.angle()), columns.number(row, ring.value())))
                .filter(sample -> Double.isFinite(sample.degrees() + sample.value()))
                .sorted(Comparator.comparingDouble(Sample::degrees))
                .toList();
        double peak = given.stream()
                .mapToDouble(sample -> Math.abs(sample.value()))
                .max()
                .orElse(0);
        double scale = peak == 0 ? 0 : AMPLITUDE / peak;
        if (!given.isEmpty()) {
            diagram(wholeRing(given), scale, board);
        }
        board.canvas.stroke(
                new Ellipse2D.Double(CENTRE_X - RADIUS, CENTRE_Y - RADIUS, 2 * RADIUS, 2 * RADIUS),
                Pen.solid(Colour.INK, 1.3));
        Pen axis = new Pen(Colour.GREY, 0.4, true);
        board.canvas.stroke(new Line2D.Double(point(0, 8), point(180, 8)), axis);
        board.canvas.stroke(new Line2D.Double(point(90, 8), point(270, 8)), axis);
        for (Sample sample : notable(given)) {
            String label = columns.wording().number(sample.value());
            Point2D at = point(sample.degrees(), Math.max(0, sample.value() * scale) + 7);
            double share = (1 - Math.sin(Math.toRadians(sample.degrees()))) / 2;
            double left = Math.min(at.getX() - share * Board.width(label), Drawings.HALF_WIDTH - Board.width(label));
            board.labelIfClear(label, Math.max(0, left), at.getY(), 0, Colour.INK);
        }
        String caption = columns.heading(ring.value())
                + columns.wording().plain(Text.of("; positive outward", "; плюс — наружу"));
        return board.picture(
                Drawings.HALF_WIDTH,
                board.paragraph(caption, CENTRE_X, 2 * CENTRE_Y, Drawings.HALF_WIDTH - 4, 0.5, Colour.INK));
    }

    /** The extremes, then the crown, the springline and the invert. */
    private static List<Sample> notable(List<Sample> samples) {
        List<Sample> notable = new ArrayList<>();
        samples.stream().max(Comparator.comparingDouble(Sample::value)).ifPresent(notable::add);
        samples.stream().min(Comparator.comparingDouble(Sample::value)).ifPresent(notable::add);
        samples.stream()
                .filter(sample -> Math.abs(Math.IEEEremainder(sample.degrees(), 90)) < 1e-6)
                .forEach(notable::add);
        return notable;
    }

    private static List<Sample> wholeRing(List<Sample> given) {
        List<Sample> ring = new ArrayList<>(given);
        if (given.get(0).degrees() >= 0 && given.get(given.size() - 1).degrees() <= 180 + 1e-6) {
            for (int i = given.size() - 1; i >= 0; i--) {
                ring.add(new Sample(360 - given.get(i).degrees(), given.get(i).value()));
            }
        }
        ring.add(new Sample(given.get(0).degrees() + 360, given.get(0).value()));
        return ring;
    }

    /** Between samples the value is taken as linear in the angle. */
    private static void diagram(List<Sample> ring, double scale, Board board) {
        Path2D outline = new Path2D.Float();
        Point2D start = point(ring.get(0).degrees(), ring.get(0).value() * scale);
        outline.moveTo(start.getX(), start.getY());
        double nextHatch = ring.get(0).degrees();
        for (int i = 1; i < ring.size(); i++) {
            Sample from = ring.get(i - 1);
            Sample to = ring.get(i);
            int pieces = (int) Math.max(1, Math.ceil(2 * (to.degrees() - from.degrees()) / HATCH_DEGREES));
            for (int piece = 1; piece <= pieces; piece++) {
                double degrees = from.degrees() + (to.degrees() - from.degrees()) * piece / pieces;
                double value = from.value() + (to.value() - from.value()) * piece / pieces;
                Point2D at = point(degrees, value * scale);
                outline.lineTo(at.getX(), at.getY());
                if (degrees >= nextHatch) {
                    board.canvas.stroke(
                            new Line2D.Double(point(degrees, 0), at),
                            Pen.solid(value < 0 ? Colour.RED : Colour.BLUE, 0.4));
                    nextHatch += HATCH_DEGREES;
                }
            }
        }
        board.canvas.stroke(outline, Pen.solid(Colour.BLUE, 1));
    }

    private static Point2D point(double degrees, double offset) {
        double angle = Math.toRadians(degrees);
        return new Point2D.Double(
                CENTRE_X + (RADIUS + offset) * StrictMath.sin(angle),
                CENTRE_Y - (RADIUS + offset) * StrictMath.cos(angle));
    }
}
