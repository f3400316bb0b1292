package org.trassa.report;

import static org.trassa.calc.Standard.VSN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.engine.Envelope;
import org.trassa.engine.Evaluation;
import org.trassa.model.Catalogue;
import org.trassa.model.Detail;
import org.trassa.model.Fault;
import org.trassa.model.Json;
import org.trassa.model.text.Language;

/** An evaluation whose worksheet a test writes by hand. Its input is read as that of a frozen-in anchor. */
final class Sample {
    static final String DIGEST = "sha256:" + "0123456789abcdef".repeat(4);

    final Worksheet sheet = Worksheet.withSteps();
    String caseId = "sample";
    Map<String, String> labels = Map.of();
    JsonNode input = json("{}");
    JsonNode study = MissingNode.getInstance();
    List<Fault> faults = List.of();

    /** Single quotes stand for double ones. */
    static JsonNode json(String text) {
        return Json.readTree(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    static void check(Worksheet part, String id, double demand, double capacity) {
        part.check(id, "Check " + id, "Проверка " + id, VSN.at("4.18")).atMost(demand, capacity, Unit.KN);
    }

    Report report(Language language) {
        String kind = "ballast.frozen-anchor";
        return Report.of(
                new Evaluation(
                        new Envelope(caseId, kind, labels, Detail.SUMMARY),
                        Catalogue.find(kind).orElseThrow(),
                        input,
                        study,
                        sheet.findings(),
                        faults,
                        DIGEST),
                language);
    }

    String html(Language language) {
        return new String(report(language).html(), StandardCharsets.UTF_8);
    }

    /** The words of the HTML report, with a bar at the end of each cell. */
    String text(Language language) {
        return html(language)
                .replaceAll("</t[dh]>", "|")
                .replaceAll("(?s)<style>.*</style>|<[^>]*>", "")
                .replace('\u00a0', ' ');
    }

    String pdfText(Language language) throws IOException {
        try (PDDocument document = Loader.loadPDF(report(language).pdf())) {
            return new PDFTextStripper().getText(document).replace('\u00a0', ' ');
        }
    }
}
