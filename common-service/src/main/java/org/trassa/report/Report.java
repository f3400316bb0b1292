package org.trassa.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.trassa.engine.Evaluation;
import org.trassa.model.Release;
import org.trassa.model.text.Language;
import org.trassa.report.picture.Svg;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** The calculation report on one case, in one language. The same case always gives the same bytes. */
public final class Report {
    private static final int FOOTER_DIGEST = "sha256:".length() + 16;
    private static final Templates SCREEN = new Templates(Svg::of, false);

    private final Wording wording;
    private final String title;
    private final String footer;
    private final List<Block> blocks;

    Report(Wording wording, String title, String footer, List<Block> blocks) {
        this.wording = wording;
        this.title = title;
        this.footer = footer;
        this.blocks = blocks;
    }

    /** The evaluation must have kept its steps: take it from {@link org.trassa.engine.Engine#explain}. */
    public static Report of(Evaluation evaluation, Language language) {
        Wording wording = new Wording(language);
        String digest = evaluation.inputDigest();
        return new Report(
                wording,
                Prose.verbatim(evaluation.envelope().caseId()).plain(),
                "Trassa " + Release.VERSION
                        + (digest.isEmpty() ? "" : " · " + digest.substring(0, FOOTER_DIGEST) + "…"),
                new Composer(evaluation, wording).compose());
    }

    /** One UTF-8 file that loads nothing and runs nothing. */
    public byte[] html() {
        return SCREEN.page(wording.tag(), title, ReportStyle.SCREEN, blocks).getBytes(StandardCharsets.UTF_8);
    }

    /** A4 pages with their fonts embedded. */
    public byte[] pdf() {
        return PdfPrinter.print(blocks, title, footer, wording);
    }
}
