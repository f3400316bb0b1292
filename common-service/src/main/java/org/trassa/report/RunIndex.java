package org.trassa.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Release;
import org.trassa.model.Status;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** The index of a run's reports: failed cases by falling utilization, those without a result, then the rest. */
final class RunIndex {
    static final int CASES_A_PAGE = 5000;

    private static final List<Status> ORDER =
            List.of(Status.FAILED, Status.ERROR, Status.REJECTED, Status.PASSED, Status.COMPUTED);

    /**
     * A case in the index.
     *
     * @param reason its governing check or its first fault
     * @param file its reports' name without an extension; absent if it has none
     */
    record Line(
            String caseId,
            String kind,
            Status status,
            @Nullable Double utilization,
            Prose reason,
            @Nullable String file) {}

    private final Wording wording;
    private final List<ReportFormat> formats;
    private final List<Line> lines = new ArrayList<>();

    RunIndex(Wording wording, List<ReportFormat> formats) {
        this.wording = wording;
        this.formats = formats;
    }

    void add(Line line) {
        lines.add(line);
    }

    int pages() {
        return Math.max(1, (lines.size() + CASES_A_PAGE - 1) / CASES_A_PAGE);
    }

    static String fileName(int page) {
        return page == 1 ? "index.html" : "index-" + page + ".html";
    }

    /** Pages count from 1. */
    byte[] html(int page) {
        lines.sort(Comparator.<Line>comparingInt(line -> ORDER.indexOf(line.status()))
                .thenComparingDouble(line -> line.utilization() == null ? 0 : -line.utilization()));
        Prose subject = wording.say("Index of reports", "Ведомость расчётов");
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Title(Prose.verbatim("Trassa " + Release.VERSION), subject, counts()));
        List<Grid.Column> columns = new ArrayList<>(List.of(
                new Grid.Column(wording.say("Case", "Задание"), "", 90),
                new Grid.Column(wording.say("Status", "Заключение"), "", 66),
                new Grid.Column(wording.say("Utilization", "Коэфф. использования"), "number", 58),
                new Grid.Column(
                        wording.say("Governing check or first error", "Определяющая проверка или первая ошибка"),
                        "",
                        126),
                new Grid.Column(wording.say("Kind", "Вид расчёта"), "", 62)));
        formats.forEach(format -> columns.add(new Grid.Column(Prose.EMPTY, "", 21)));
        blocks.add(new Block.Caption(wording.say("Worst first", "Сначала худшие")));
        blocks.add(new Grid(
                columns,
                lines.subList((page - 1) * CASES_A_PAGE, Math.min(lines.size(), page * CASES_A_PAGE)).stream()
                        .map(this::row)
                        .toList()));
        if (page < pages()) {
            blocks.add(new Block.Link(
                    wording.say("Next page: {} of {}", "Следующая страница: {} из {}", page + 1, pages()),
                    fileName(page + 1)));
        }
        return new Report(wording, subject.plain(), "", blocks).html();
    }

    private List<Block.Fact> counts() {
        List<Block.Fact> facts = new ArrayList<>(
                List.of(new Block.Fact(wording.say("Cases", "Заданий"), Prose.of(Integer.toString(lines.size())))));
        Map<Status, Integer> counts = new LinkedHashMap<>();
        lines.forEach(line -> counts.merge(line.status(), 1, Integer::sum));
        counts.forEach((status, count) -> facts.add(new Block.Fact(wording.say(status), Prose.of(count.toString()))));
        return facts;
    }

    private Grid.Row row(Line line) {
        boolean sound = line.status() == Status.PASSED || line.status() == Status.COMPUTED;
        List<Grid.Cell> cells = new ArrayList<>(List.of(
                linked(Prose.verbatim(line.caseId()), line, formats.get(0)),
                Grid.Cell.styled(
                        wording.say(line.status()), line.status() == Status.PASSED ? "passed" : sound ? "" : "failed"),
                line.utilization() == null
                        ? Grid.Cell.number("—")
                        : CheckListing.utilization(line.utilization(), sound, wording),
                Grid.Cell.text(line.reason()),
                Grid.Cell.text(Prose.name(line.kind()))));
        formats.forEach(format ->
                cells.add(linked(Prose.verbatim(line.file() == null ? "" : format.name()), line, format)));
        return new Grid.Row(sound ? "" : "failed", cells);
    }

    private static Grid.Cell linked(Prose text, Line line, ReportFormat format) {
        return new Grid.Cell(
                text,
                "",
                null,
                line.file() == null
                        ? null
                        : URLEncoder.encode(line.file(), StandardCharsets.UTF_8) + "." + format.extension());
    }
}
