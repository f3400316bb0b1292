package org.trassa.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.trassa.calc.Findings;
import org.trassa.engine.Evaluation;
import org.trassa.engine.Outcome;
import org.trassa.model.CaseSchema;
import org.trassa.model.Json;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.report.Report;
import org.trassa.report.picture.Face;
import org.trassa.report.text.Prose;

/** Reads a case's reports as a checker would: is everything there, in the right language, and on the page? */
final class ReportAudit {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern ENGLISH = Pattern.compile("[A-Za-z][a-z]{3,}|the|and|for|not|of|is|in|at|to|or");
    private static final Pattern RUSSIAN = Pattern.compile("[А-Яа-яё][а-яё]{3,}");

    /** What is the same in every language: style, formulas, symbols, names on the wire and paths. */
    private static final Pattern NOT_WORDS = Pattern.compile(
            "(?s)<style>.*?</style>|<div class=\"line\">.*?</div>|<(code|var|sub)>.*?</\\1>|<[^>]*>|&[#\\w]+;|[a-z]+([./][a-z][\\w-]*)+");

    /** The right margin of an A4 page, in points from the left edge. */
    private static final double RIGHT_MARGIN = 558;

    private final Evaluation evaluation;

    /** Words that a text may quote in any language: the case's own, and the names of fields, values and checks. */
    private final Set<String> quotable = new HashSet<>(Set.of("Trassa", "study", "true", "false"));

    ReportAudit(Trial trial) {
        evaluation = ((Outcome.Answered) Trial.ENGINE.explain(Json.write(trial.json()))).evaluation();
        allow(trial.json().toString());
        allowNames(CaseSchema.of(Objects.requireNonNull(evaluation.kind())));
        evaluation.findings().values().keySet().forEach(this::allow);
        evaluation.findings().tables().keySet().forEach(this::allow);
        evaluation.findings().checks().forEach(check -> allow(check.id()));
    }

    void verify(Language language) {
        Report report = Report.of(evaluation, language);
        String html = new String(report.html(), StandardCharsets.UTF_8);
        assertThat(texts().map(text -> Prose.of(text.in(language)).html())
                        .filter(text -> text.isBlank() || !html.contains(text)))
                .as("texts missing in %s", language)
                .isEmpty();
        assertThat(Pattern.compile(".{0,40}(\\{}|\\bnull\\b|NaN).{0,40}")
                        .matcher(NOT_WORDS.matcher(html).replaceAll("\n"))
                        .results()
                        .map(MatchResult::group))
                .as("unfilled slots in %s", language)
                .isEmpty();
        assertThat(html.codePoints()
                        .filter(point -> point != '\n' && !Face.TEXT.has(point))
                        .mapToObj(Character::toString))
                .as("characters that the fonts lack, in %s", language)
                .isEmpty();
        Pattern foreign = language == Language.RU ? ENGLISH : RUSSIAN;
        assertThat(NOT_WORDS
                        .matcher(html)
                        .replaceAll("\n")
                        .lines()
                        .distinct()
                        .filter(line -> words(line)
                                .anyMatch(word -> foreign.matcher(word).matches() && !quotable.contains(word))))
                .as("texts with words of the other language, in %s", language)
                .isEmpty();
        verifyPages(report.pdf(), language);
    }

    private void verifyPages(byte[] pdf, Language language) {
        List<String> cutOff = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            String text = new PDFTextStripper() {
                @Override
                protected void writeString(String line, List<TextPosition> letters) throws IOException {
                    if (letters.stream()
                            .anyMatch(letter -> letter.getEndX() > RIGHT_MARGIN
                                    && !letter.getUnicode().isBlank())) {
                        cutOff.add(line);
                    }
                    super.writeString(line, letters);
                }
            }.getText(document);
            assertThat(text).contains(evaluation.status().in(language), evaluation.inputDigest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(cutOff).as("texts past the margin in %s", language).isEmpty();
    }

    private Stream<Localized> texts() {
        Findings findings = evaluation.findings();
        List<Localized> texts = new ArrayList<>(findings.notChecked());
        findings.steps().forEach(step -> texts.addAll(List.of(step.title(), step.clause())));
        findings.checks().forEach(check -> texts.addAll(List.of(check.title(), check.clause())));
        findings.notes().forEach(note -> texts.add(note.message()));
        findings.tables().values().stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> table.drawings().forEach(drawing -> texts.add(drawing.title())));
        return texts.stream();
    }

    private void allowNames(JsonNode schema) {
        schema.path("properties").fieldNames().forEachRemaining(this::allow);
        allow(schema.path("enum").toString());
        schema.forEach(this::allowNames);
    }

    private void allow(String text) {
        words(text).forEach(quotable::add);
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }
}
