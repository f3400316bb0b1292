package org.trassa.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trassa.calc.Drawing;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Language;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Mark;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Wording;

class DrawingsTest {
    private static final Text TITLE = Text.verbatim("Title");
    private static final Wording WORDING = new Wording(Language.EN);

    @Test
    void aCurvePassesItsTicksAndNamesItsExtremes() {
        SheetTable table = table("x", "y");
        table.row(0, -12.5);
        table.row(4, 30);
        table.row(10, 0);
        Picture picture = Drawings.of(Drawing.curves(TITLE, "x", "y"), table, WORDING);
        Rectangle2D curve = strokes(picture, Colour.BLUE).get(0);
        assertThat(curve.getMinY()).isCloseTo(middle(picture, "30").getCenterY(), within(0.5));
        assertThat(curve.getMaxY())
                .isCloseTo(
                        0.75 * middle(picture, "−10").getCenterY()
                                + 0.25 * middle(picture, "−20").getCenterY(),
                        within(0.5));
        assertThat(middle(picture, "−12.5").getCenterX()).isLessThan(curve.getCenterX());
    }

    @Test
    void depthRunsDownThePage() {
        SheetTable table = table("z", "m");
        table.row(1, 0);
        table.row(7, 450);
        Picture picture = Drawings.of(Drawing.downDepth(TITLE, "z", "m"), table, WORDING);
        assertThat(middle(picture, "7").getY())
                .isGreaterThan(middle(picture, "1").getY());
        assertThat(strokes(picture, Colour.BLUE).get(0).getMaxY())
                .isCloseTo(middle(picture, "7").getCenterY(), within(0.5));
    }

    @Test
    void halfARingIsMirroredWithPositiveValuesOutside() {
        SheetTable table = table("angle", "m");
        table.row(0, 8);
        table.row(90, -8);
        table.row(180, 4);
        Picture picture = Drawings.of(new Drawing.Ring(TITLE, "angle", "m"), table, WORDING);
        List<Rectangle2D> blue = strokes(picture, Colour.BLUE);
        Rectangle2D diagram = blue.get(blue.size() - 1);
        Rectangle2D ring = strokes(picture, Colour.INK).get(0);
        assertThat(diagram.getCenterX()).isCloseTo(ring.getCenterX(), within(0.01));
        assertThat(ring.getMinY() - diagram.getMinY())
                .isPositive()
                .isCloseTo(2 * (diagram.getMaxY() - ring.getMaxY()), within(0.01));
    }

    @Test
    void tensionIsRedAndYIsUp() {
        SheetTable table = table("x1", "y1", "x2", "y2", "n");
        table.row(0, 0, 6, 0, 120);
        table.row(0, 2, 6, 2, -95.04);
        Picture picture = Drawings.of(new Drawing.Truss(TITLE, "n"), table, WORDING);
        Rectangle2D lower = strokes(picture, Colour.RED).get(0);
        assertThat(lower.getY() - strokes(picture, Colour.BLUE).get(0).getY())
                .isCloseTo(lower.getWidth() / 3, within(0.01));
        assertThat(middle(picture, "120").getCenterY()).isCloseTo(lower.getY(), within(0.5));
    }

    @Test
    void stretchesLieInTheirLanesInProportion() {
        SheetTable table = table("from", "to").wordColumn("what", "What", "Что");
        table.row(0, 100).words(Text.verbatim("Weights"));
        table.row(100, 400).words(Text.verbatim("Anchors"));
        Picture picture = Drawings.of(new Drawing.Strip(TITLE, "from", "to", "what"), table, WORDING);
        List<Rectangle2D> bars = marks(picture, Mark.Fill.class)
                .map(fill -> fill.shape().getBounds2D())
                .toList();
        assertThat(bars.get(1).getWidth() / bars.get(0).getWidth()).isCloseTo(3, within(0.05));
        assertThat(bars.get(1).getCenterY())
                .isCloseTo(middle(picture, "Anchors").getCenterY(), within(0.5));
    }

    @Test
    void aPipeIsRoundAndAtItsDepth() {
        Worksheet sheet = Worksheet.summary();
        GroundSketch sketch = new GroundSketch(sheet, "Trench", "Траншея");
        sketch.layer(Text.verbatim("Peat"), 0, 3);
        sketch.pipe(1.7, 1.4);
        Picture picture =
                Drawings.of(new Drawing.Ground(TITLE), sheet.findings().tables().get("section"), WORDING);
        Rectangle2D pipe = marks(picture, Mark.Stroke.class)
                .map(Mark.Stroke::shape)
                .filter(Ellipse2D.class::isInstance)
                .findFirst()
                .orElseThrow()
                .getBounds2D();
        assertThat(pipe.getWidth()).isCloseTo(pipe.getHeight(), within(1e-9));
        assertThat(pipe.getMaxY()).isCloseTo(middle(picture, "2.4").getCenterY(), within(0.5));
    }

    @Test
    void noTableThrowsADrawingOutOfItsFrame() {
        Random random = new Random(3);
        for (int trial = 0; trial < 150; trial++) {
            double size = trial % 10 == 0 ? 0 : Math.pow(10, random.nextInt(20) - 10);
            double offset = trial % 4 == 0 ? 1e6 * size : 0;
            SheetTable table = table("x1", "y1", "x2", "y2", "angle").wordColumn("name", "Name", "Имя");
            Worksheet sheet = Worksheet.summary();
            GroundSketch sketch = new GroundSketch(sheet, "Cut", "Разрез");
            for (int row = random.nextInt(trial % 3 == 0 ? 1 : 40); row >= 0; row--) {
                Text name = Text.verbatim("Ш".repeat(random.nextInt(trial % 5 == 0 ? 200 : 3)) + " soil");
                table.row(
                                offset + size * random.nextGaussian(),
                                size * random.nextGaussian(),
                                offset + size * row,
                                size,
                                4.5 * row)
                        .words(name);
                sketch.layer(name, row, row + 1);
                sketch.block(name, -random.nextDouble(), row, 5 * random.nextDouble(), random.nextGaussian());
            }
            Stream.of(
                            new Drawing.Curves(TITLE, "x1", List.of("y1", "y2"), "name", false),
                            Drawing.downDepth(TITLE, "x2", "y1"),
                            Drawing.curves(TITLE, "name", "y1"),
                            new Drawing.Strip(TITLE, "x1", "x2", "name"),
                            new Drawing.Ring(TITLE, "angle", "y1"),
                            new Drawing.Truss(TITLE, "y1"))
                    .forEach(drawing -> assertWithinFrame(Drawings.of(drawing, table, WORDING), drawing));
            assertWithinFrame(
                    Drawings.of(
                            new Drawing.Ground(TITLE), sheet.findings().tables().get("section"), WORDING),
                    new Drawing.Ground(TITLE));
        }
    }

    private static void assertWithinFrame(Picture picture, Drawing drawing) {
        assertThat(picture.height()).as("%s fits a page", drawing).isLessThan(700);
        assertThat(picture.marks().stream()
                        .map(DrawingsTest::bounds)
                        .filter(bounds -> !(bounds.getMinX() >= -0.5
                                && bounds.getMinY() >= -0.5
                                && bounds.getMaxX() <= picture.width() + 0.5
                                && bounds.getMaxY() <= picture.height() + 0.5)))
                .as("%s", drawing)
                .isEmpty();
    }

    private static SheetTable table(String... columns) {
        SheetTable table = Worksheet.summary().table("table", "Table", "Таблица");
        Stream.of(columns).forEach(name -> table.column(name, name, name, Unit.M));
        return table;
    }

    private static Rectangle2D bounds(Mark mark) {
        if (mark instanceof Mark.Lettering text) {
            return new Rectangle2D.Double(
                    text.x(),
                    text.y() - 0.7 * text.size(),
                    text.face().width(text.text(), text.size()),
                    0.7 * text.size());
        }
        return (mark instanceof Mark.Fill fill ? fill.shape() : ((Mark.Stroke) mark).shape()).getBounds2D();
    }

    private static Rectangle2D middle(Picture picture, String label) {
        return bounds(marks(picture, Mark.Lettering.class)
                .filter(text -> text.text().equals(label))
                .findFirst()
                .orElseThrow());
    }

    private static List<Rectangle2D> strokes(Picture picture, Colour colour) {
        return marks(picture, Mark.Stroke.class)
                .filter(stroke -> stroke.pen().colour().equals(colour))
                .map(DrawingsTest::bounds)
                .toList();
    }

    private static <T extends Mark> Stream<T> marks(Picture picture, Class<T> sort) {
        return picture.marks().stream().filter(sort::isInstance).map(sort::cast);
    }
}
