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
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trassa.calc.GroundSketch.Part;
import org.trassa.calc.Unit;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;

/** A cut through the ground: depths on the left, layers with what stands in them, and their names on the right. */
final class GroundPlot {
    private static final double LEFT = 50;
    private static final double RIGHT = 280;
    private static final double AXIS = (LEFT + RIGHT) / 2;
    private static final double NAMES = RIGHT + 26;
    private static final double NAME_WIDTH = Picture.FULL_WIDTH - NAMES - 2;
    private static final double TOP = 20;
    private static final double USUAL_HEIGHT = 200;
    private static final double GREATEST_HEIGHT = 560;
    private static final double NARROWEST_WORKS = 36;
    private static final Colour WATER = new Colour(0xdcecf8);
    private static final Colour CONCRETE = new Colour(0xc4c9cf);
    private static final List<Colour> SOILS = List.of(
            new Colour(0xf0e4c6),
            new Colour(0xdcc9a6),
            new Colour(0xe3e3cd),
            new Colour(0xe6cdb8),
            new Colour(0xcfcdb4));

    private record Item(Part part, String label, double top, double bottom, double width, double offset) {
        boolean isGround() {
            return part == Part.LAYER || part == Part.WATER;
        }
    }

    private final Columns columns;
    private final Board board;
    private final List<Item> items;
    private final double shallowest;

    /** Points to a metre. */
    private final double downScale;

    private final double acrossScale;

    GroundPlot(Columns columns, Board board) {
        this.columns = columns;
        this.board = board;
        items = IntStream.range(0, columns.rows())
                .mapToObj(row -> new Item(
                        (Part) Objects.requireNonNull(columns.label(row, "part")),
                        columns.words(row, "label"),
                        columns.number(row, "top"),
                        columns.number(row, "bottom"),
                        columns.number(row, "width"),
                        columns.number(row, "offset")))
                .toList();
        shallowest = Math.min(0, columns.numbers(List.of("top")).min().orElse(0));
        double depth = Math.max(columns.numbers(List.of("bottom")).max().orElse(0) - shallowest, 0.01);
        double breadth = items.stream()
                .mapToDouble(item -> item.width() + 2 * Math.abs(item.offset()))
                .max()
                .orElse(0);
        double height = Math.min(GREATEST_HEIGHT, Math.max(USUAL_HEIGHT, items.size() * (Board.LINE + 2)));
        double widest = (RIGHT - LEFT - 40) / Math.max(breadth, 1e-9);
        boolean round = items.stream().anyMatch(item -> item.part() == Part.PIPE);
        downScale = round ? Math.min(height / depth, widest) : height / depth;
        acrossScale =
                round || breadth == 0 ? downScale : Math.min(widest, Math.max(downScale, NARROWEST_WORKS / breadth));
    }

    Picture draw() {
        List<Item> layers = of(Part.LAYER);
        double surface = layers.stream().mapToDouble(Item::top).min().orElse(0);
        for (Item water : of(Part.WATER)) {
            if (water.top() < surface) {
                board.canvas.fill(band(water.top(), surface), WATER);
            }
        }
        List<String> soils = layers.stream().map(Item::label).distinct().toList();
        for (Item layer : layers) {
            board.canvas.outlined(
                    band(layer.top(), layer.bottom()),
                    SOILS.get(soils.indexOf(layer.label()) % SOILS.size()),
                    Pen.THIN);
        }
        surface(y(surface));
        of(Part.WATER).forEach(this::waterLevel);
        List.of(Part.SHAFT, Part.BLOCK, Part.PLATE, Part.PIPE).forEach(part -> of(part).forEach(this::work));
        double bottom = Math.max(depths(), names());
        if (acrossScale != downScale) {
            bottom = board.paragraph(
                    columns.wording().plain(Text.of("Widths are not to scale", "Ширина — не в масштабе")),
                    AXIS,
                    bottom,
                    RIGHT - LEFT,
                    0.5,
                    Colour.GREY);
        }
        return board.picture(Picture.FULL_WIDTH, bottom);
    }

    private List<Item> of(Part part) {
        return items.stream().filter(item -> item.part() == part).toList();
    }

    private Rectangle2D band(double top, double bottom) {
        return new Rectangle2D.Double(LEFT, y(top), RIGHT - LEFT, y(bottom) - y(top));
    }

    private void surface(double y) {
        Path2D hatching = new Path2D.Float();
        for (int i = 1; LEFT + 6 * i <= RIGHT; i++) {
            hatching.moveTo(LEFT + 6 * i, y);
            hatching.lineTo(LEFT + 6 * i - 4, y + 4);
        }
        board.canvas.stroke(hatching, Pen.THIN);
        board.canvas.line(LEFT, y, RIGHT, y, Pen.solid(Colour.INK, 1));
    }

    private void waterLevel(Item water) {
        double y = y(water.top());
        board.canvas.line(LEFT, y, RIGHT, y, new Pen(Colour.BLUE, 0.9, true));
        Path2D sign = new Path2D.Float();
        sign.moveTo(LEFT + 14, y);
        sign.lineTo(LEFT + 10, y - 6);
        sign.lineTo(LEFT + 18, y - 6);
        sign.closePath();
        board.canvas.fill(sign, Colour.BLUE);
    }

    private void work(Item item) {
        Rectangle2D outline = outline(item);
        switch (item.part()) {
            case PIPE -> {
                Ellipse2D pipe = new Ellipse2D.Double();
                pipe.setFrame(outline);
                board.canvas.outlined(pipe, Colour.WHITE, Pen.solid(Colour.INK, 1.5));
            }
            case PLATE ->
                board.canvas.line(
                        outline.getMinX(),
                        outline.getY(),
                        outline.getMaxX(),
                        outline.getY(),
                        Pen.solid(Colour.INK, 2.2));
            default -> board.canvas.outlined(outline, outline.getWidth() < 8 ? Colour.GREY : CONCRETE, Pen.OUTLINE);
        }
    }

    private Rectangle2D outline(Item item) {
        double width = Math.max(item.width() * acrossScale, 1);
        return new Rectangle2D.Double(
                AXIS + item.offset() * acrossScale - width / 2, y(item.top()), width, y(item.bottom()) - y(item.top()));
    }

    /** Marks the depth of each border that there is room for, and returns the height below the ground. */
    private double depths() {
        board.label(columns.wording().measured(Text.of("Depth", "Глубина"), Unit.M), 2, 5, 0, Colour.INK);
        double[] depths = DoubleStream.concat(DoubleStream.of(0), columns.numbers(List.of("bottom", "top")))
                .distinct()
                .toArray();
        for (double depth : depths) {
            if (board.labelIfClear(
                    columns.wording().number(Math.round(depth * 1000) / 1000.0), LEFT - 8, y(depth), 1, Colour.INK)) {
                board.canvas.line(LEFT - 5, y(depth), LEFT, y(depth), Pen.THIN);
            }
        }
        return y(DoubleStream.of(depths).max().orElse(0)) + 6;
    }

    /** Names each thing on a leader, like things once, and returns the height below the last name. */
    private double names() {
        Map<String, Point2D> works = new LinkedHashMap<>();
        List<Map.Entry<String, Point2D>> leaders = new ArrayList<>();
        for (Item item : items) {
            if (item.isGround()) {
                double x = item.part() == Part.WATER ? RIGHT - 2 : RIGHT - 10;
                leaders.add(Map.entry(item.label(), new Point2D.Double(x, y((item.top() + item.bottom()) / 2))));
            } else {
                Rectangle2D outline = outline(item);
                // Shafts in one another are pointed at at different heights.
                double share =
                        item.part() == Part.SHAFT ? 0.12 + 0.1 * (of(Part.SHAFT).indexOf(item) % 4) : 0.5;
                works.merge(
                        item.label() + ", " + columns.wording().quantity(item.width(), Unit.M),
                        new Point2D.Double(outline.getMaxX(), outline.getY() + share * outline.getHeight()),
                        (first, second) -> second.getX() > first.getX() ? second : first);
            }
        }
        leaders.addAll(works.entrySet());
        leaders.sort(Comparator.comparingDouble(leader -> leader.getValue().getY()));
        double free = 0;
        for (Map.Entry<String, Point2D> leader : leaders) {
            Point2D at = leader.getValue();
            double top = Math.max(free, at.getY() - Board.LINE / 2);
            if (top > TOP + GREATEST_HEIGHT) {
                break;
            }
            Path2D line = new Path2D.Float();
            line.moveTo(at.getX(), at.getY());
            line.lineTo(RIGHT + 4, at.getY());
            line.lineTo(NAMES - 3, top + Board.LINE / 2);
            board.canvas.stroke(line, Pen.THIN);
            board.canvas.fill(new Ellipse2D.Double(at.getX() - 1, at.getY() - 1, 2, 2), Colour.INK);
            free = board.paragraph(leader.getKey(), NAMES, top, NAME_WIDTH, 0, Colour.INK) + 1;
        }
        return free;
    }

    private double y(double depth) {
        return TOP + (depth - shallowest) * downScale;
    }
}
