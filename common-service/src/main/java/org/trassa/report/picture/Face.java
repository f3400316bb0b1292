package org.trassa.report.picture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.trassa.model.Resources;

/**
 * The typefaces of a report. A PDF embeds them. A browser that lacks them takes Arial and Times New Roman, which have
 * the same widths, so text measured here fits there too.
 */
public enum Face {
    TEXT("Sans-Regular"),
    BOLD("Sans-Bold"),
    FORMULA("Serif-Regular"),
    VARIABLE("Serif-Italic"),
    RESULT("Serif-Bold");

    private static final Map<Face, Widths> WIDTHS = new ConcurrentHashMap<>();

    private final String file;

    Face(String name) {
        file = "/com/mpobjects/jasperreports/fonts/liberation/Liberation" + name + ".ttf";
    }

    /** The font, parsed anew; the caller closes it. */
    public TrueTypeFont open() throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(Face.class, file)));
        // Ligatures would make text narrower than it was measured.
        font.setEnableGsub(false);
        return font;
    }

    public boolean has(int codePoint) {
        return widths().of(codePoint) >= 0;
    }

    /** The width of a text, in the unit of the size. A letter that the font lacks counts as a square. */
    public double width(String text, double size) {
        Widths widths = widths();
        return size * text.codePoints().mapToDouble(widths::of).map(Math::abs).sum();
    }

    private Widths widths() {
        return WIDTHS.computeIfAbsent(this, Widths::new);
    }

    /** The advance of each character as a share of the size, or -1 if it has no glyph. */
    private static final class Widths {
        /** Past Latin, Greek, Cyrillic and the mathematical signs. */
        private static final int CHARACTERS = 0x2700;

        private final float[] advances = new float[CHARACTERS];

        Widths(Face face) {
            try (TrueTypeFont font = face.open()) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                for (int character = 0; character < CHARACTERS; character++) {
                    int glyph = glyphs.getGlyphId(character);
                    advances[character] = glyph == 0 ? -1 : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        double of(int codePoint) {
            return codePoint < CHARACTERS ? advances[codePoint] : -1;
        }
    }
}
