package org.trassa.report;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.trassa.model.Release;
import org.trassa.model.text.Text;
import org.trassa.report.picture.Face;
import org.trassa.report.text.Wording;

/** Prints blocks on A4. They are laid out a batch at a time, so memory does not grow with the number of pages. */
final class PdfPrinter {
    private static final int BATCH_WEIGHT = 4000;
    private static final float FOOTER_SIZE = 7;
    private static final float FOOTER_HEIGHT = 26;
    private static final float LEFT_MARGIN = 57;
    private static final float RIGHT_EDGE = 557;
    private static final float FOOTER_TITLE_WIDTH = 250;

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
    }

    private final PDDocument document;
    private final Wording wording;
    private final Map<Face, PDFont> fonts = new EnumMap<>(Face.class);
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final PdfPictures pictures = new PdfPictures();
    private final Templates templates = new Templates(pictures::placeholder, true);

    private PdfPrinter(PDDocument document, Wording wording) throws IOException {
        this.document = document;
        this.wording = wording;
        for (Face face : Face.values()) {
            TrueTypeFont font = face.open();
            document.registerTrueTypeFontForClosing(font);
            fonts.put(face, PDType0Font.load(document, font, true));
        }
    }

    static byte[] print(List<Block> blocks, String title, String footer, Wording wording) {
        try (PDDocument document = new PDDocument()) {
            PdfPrinter printer = new PdfPrinter(document, wording);
            for (List<Block> batch : batches(blocks)) {
                printer.append(batch);
            }
            printer.footers(title, footer);
            // No date and no random number, so that the same case gives the same file.
            PDDocumentInformation about = new PDDocumentInformation();
            about.setTitle(title);
            about.setProducer("Trassa " + Release.VERSION);
            document.setDocumentInformation(about);
            document.setDocumentId((long) footer.hashCode());
            document.getDocumentCatalog().setDocumentOutline(printer.bookmarks);
            document.getDocumentCatalog().setLanguage(wording.tag());
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            document.save(pdf);
            return pdf.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with each character that the fonts lack spelt as its code point, so that none is lost. */
    static String inKnownGlyphs(String text) {
        StringBuilder known = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if (point == '\n' || Face.TEXT.has(point)) {
                known.appendCodePoint(point);
            } else {
                known.append(String.format(Locale.ROOT, "[U+%04X]", point));
            }
        });
        return known.toString();
    }

    /** Each batch starts a page. A heading stays in the batch of what it heads. */
    private static List<List<Block>> batches(List<Block> blocks) {
        List<List<Block>> batches = new ArrayList<>();
        List<Block> batch = new ArrayList<>();
        List<Block> headings = new ArrayList<>();
        int weight = 0;
        for (Block block : blocks) {
            if (block instanceof Block.Heading || block instanceof Block.Caption) {
                headings.add(block);
                continue;
            }
            for (Block piece : block instanceof Grid grid ? grid.pieces(BATCH_WEIGHT) : List.of(block)) {
                if (weight >= BATCH_WEIGHT && (piece instanceof Grid || piece instanceof Block.Step)) {
                    batches.add(batch);
                    batch = new ArrayList<>();
                    weight = 0;
                }
                batch.addAll(headings);
                headings.clear();
                batch.add(piece);
                weight += piece.weight();
            }
        }
        batch.addAll(headings);
        batches.add(batch);
        return batches;
    }

    private void append(List<Block> batch) throws IOException {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .usePDDocument(document)
                .useSVGDrawer(pictures)
                .withHtmlContent(inKnownGlyphs(templates.page(wording.tag(), "", ReportStyle.PAPER, batch)), null);
        fonts.forEach((face, font) -> builder.useFont(new PDFontSupplier(font), face.name()));
        builder.useFont(new PDFontSupplier(fonts.get(Face.BOLD)), Face.TEXT.name(), 700, FontStyle.NORMAL, true);
        int pagesBefore = document.getNumberOfPages();
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
            for (Block block : batch) {
                if (block instanceof Block.Heading heading) {
                    int page = renderer.findPagePositionsByID(Pattern.compile(heading.id()))
                            .get(0)
                            .getPageNo();
                    PDOutlineItem bookmark = new PDOutlineItem();
                    bookmark.setTitle(heading.number() + " " + heading.text().plain());
                    bookmark.setDestination(document.getPage(pagesBefore + page));
                    bookmarks.addLast(bookmark);
                }
            }
        }
    }

    private void footers(String title, String footer) throws IOException {
        String name = inKnownGlyphs(title);
        while (Face.TEXT.width(name, FOOTER_SIZE) > FOOTER_TITLE_WIDTH) {
            name = name.substring(0, name.length() - 2) + "…";
        }
        int number = 0;
        for (PDPage page : document.getPages()) {
            String count =
                    wording.plain(Text.of("Page {} of {}", "Лист {} из {}", ++number, document.getNumberOfPages()));
            try (PDPageContentStream content =
                    new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                content.setNonStrokingColor(0.4f);
                content.beginText();
                content.setFont(Objects.requireNonNull(fonts.get(Face.TEXT)), FOOTER_SIZE);
                content.newLineAtOffset(LEFT_MARGIN, FOOTER_HEIGHT);
                content.showText(name + " · " + footer);
                content.newLineAtOffset(RIGHT_EDGE - LEFT_MARGIN - (float) Face.TEXT.width(count, FOOTER_SIZE), 0);
                content.showText(count);
                content.endText();
            }
        }
    }
}
