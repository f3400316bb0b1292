package org.trassa.report.picture;

import com.samskivert.mustache.Escapers;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.HexFormat;
import java.util.Locale;

/** Writes a picture as SVG inside HTML. It scales with the text around it; the style sheet names the fonts. */
public final class Svg {
    private Svg() {}

    public static String of(Picture picture) {
        StringBuilder svg = new StringBuilder("<svg role=\"img\" aria-label=\"")
                .append(Escapers.HTML.escape(picture.description()))
                .append("\" width=\"")
                .append(number(picture.width() / Picture.TEXT_SIZE))
                .append("em\" viewBox=\"0 0 ")
                .append(number(picture.width()))
                .append(' ')
                .append(number(picture.height()))
                .append("\">");
        for (Mark mark : picture.marks()) {
            if (mark instanceof Mark.Stroke stroke) {
                Pen pen = stroke.pen();
                svg.append("<path d=\"" + path(stroke.shape()) + "\" fill=\"none\" stroke=\"" + colour(pen.colour())
                        + "\" stroke-width=\"" + number(pen.width())
                        + (pen.dashed() ? "\" stroke-dasharray=\"4 2.5\"/>" : "\"/>"));
            } else if (mark instanceof Mark.Fill fill) {
                svg.append("<path d=\"" + path(fill.shape()) + "\" fill=\"" + colour(fill.colour()) + "\"/>");
            } else if (mark instanceof Mark.Lettering lettering) {
                svg.append(text(lettering));
            }
        }
        return svg.append("</svg>").toString();
    }

    private static String text(Mark.Lettering lettering) {
        String fill = lettering.colour().equals(Colour.INK) ? "" : " fill=\"" + colour(lettering.colour()) + "\"";
        return "<text x=\"" + number(lettering.x()) + "\" y=\"" + number(lettering.y()) + "\" class=\""
                + lettering.face().name().toLowerCase(Locale.ROOT) + "\" font-size=\"" + number(lettering.size())
                + "\"" + fill + ">" + Escapers.HTML.escape(lettering.text()) + "</text>";
    }

    private static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] coordinates = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(coordinates);
            path.append("MLQCZ".charAt(type));
            int points = type == PathIterator.SEG_CLOSE ? 0 : Math.max(1, type);
            for (int i = 0; i < 2 * points; i++) {
                path.append(i == 0 ? "" : " ").append(number(coordinates[i]));
            }
        }
        return path.toString();
    }

    private static String colour(Colour colour) {
        return "#" + HexFormat.of().toHexDigits(colour.rgb(), 6);
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }
}
