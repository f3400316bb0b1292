package org.trassa.report;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.trassa.report.picture.Colour;
import org.trassa.report.picture.Mark;
import org.trassa.report.picture.Pen;
import org.trassa.report.picture.Picture;
import org.w3c.dom.Element;

/**
 * Draws pictures into a PDF as vectors and text. Batik would do this from their SVG, but it measures text through AWT,
 * which fails on a machine without system fonts.
 */
final class PdfPictures implements SVGDrawer {
    private static final double PIXELS_IN_POINT = 4.0 / 3;

    private final List<Picture> pictures = new ArrayList<>();

    /** The element that stands for a picture in the page to be laid out. */
    String placeholder(Picture picture) {
        pictures.add(picture);
        return "<svg data-picture=\"" + (pictures.size() - 1) + "\"/>";
    }

    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext css, double width, double height, double dotsInPixel) {
        return new Placed(
                pictures.get(Integer.parseInt(svg.getAttribute("data-picture"))), dotsInPixel * PIXELS_IN_POINT);
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {
        // Pictures use the fonts of the page.
    }

    @Override
    public void addFontFile(File file, String family, Integer weight, BaseRendererBuilder.FontStyle style) {
        // Pictures use the fonts of the page.
    }

    @Override
    public void close() {
        pictures.clear();
    }

    /** A picture at so many of the layout's dots to a point. */
    private record Placed(Picture picture, double scale) implements SVGImage {
        @Override
        public int getIntrinsicWidth() {
            return (int) (picture.width() * scale);
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (picture.height() * scale);
        }

        @Override
        public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
            AffineTransform toPage = new AffineTransform(scale, 0, 0, scale, x, y);
            Stroke before = device.getStroke();
            for (Mark mark : picture.marks()) {
                if (mark instanceof Mark.Stroke stroke) {
                    device.setColor(colour(stroke.pen().colour()));
                    device.setStroke(stroke(stroke.pen()));
                    device.draw(toPage.createTransformedShape(stroke.shape()));
                } else if (mark instanceof Mark.Fill fill) {
                    device.setColor(colour(fill.colour()));
                    device.fill(toPage.createTransformedShape(fill.shape()));
                } else if (mark instanceof Mark.Lettering text) {
                    device.setColor(colour(text.colour()));
                    device.setFont(context.getFont(font(text)));
                    // Otherwise the text is made bold if the last text before the picture was.
                    ((AbstractOutputDevice) device).setFontSpecification(font(text));
                    context.getTextRenderer()
                            .drawString(
                                    device,
                                    PdfPrinter.inKnownGlyphs(text.text()),
                                    (float) (x + text.x() * scale),
                                    (float) (y + text.y() * scale));
                }
            }
            device.setStroke(before);
        }

        private Stroke stroke(Pen pen) {
            float[] dashes = pen.dashed() ? new float[] {(float) (4 * scale), (float) (2.5 * scale)} : null;
            return new BasicStroke(
                    (float) (pen.width() * scale), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
        }

        private FontSpecification font(Mark.Lettering text) {
            FontSpecification font = new FontSpecification();
            font.families = new String[] {text.face().name()};
            font.size = (float) (text.size() * scale);
            font.fontWeight = IdentValue.NORMAL;
            font.fontStyle = IdentValue.NORMAL;
            font.variant = IdentValue.NORMAL;
            return font;
        }

        private static FSRGBColor colour(Colour colour) {
            return new FSRGBColor(colour.red(), colour.green(), colour.blue());
        }
    }
}
