package org.trassa.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.engine.Evaluation;
import org.trassa.model.KindDescription;
import org.trassa.model.Release;
import org.trassa.model.Status;
import org.trassa.model.input.Shape;
import org.trassa.model.text.Text;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Decides what a report says, and in what order. */
final class Composer {
    private final Evaluation evaluation;
    private final Findings findings;
    private final Wording wording;
    private final Outline outline;

    /** What stands under the status, gathered as the sections that it points to get their numbers. */
    private final List<Prose> verdict = new ArrayList<>();

    Composer(Evaluation evaluation, Wording wording) {
        this.evaluation = evaluation;
        this.findings = evaluation.findings();
        this.wording = wording;
        this.outline = new Outline(wording);
    }

    List<Block> compose() {
        KindDescription kind = evaluation.kind();
        Shape shape = kind == null ? null : kind.shape();
        if (evaluation.faults().isEmpty()) {
            checks();
            inputs(shape);
            working();
            notes();
            notChecked();
            outline.add(new Block.Signatures(
                    outline.titles(Text.of("Prepared by", "Разработал"), Text.of("Checked by", "Проверил")),
                    outline.titles(
                            Text.of("name", "фамилия"), Text.of("signature", "подпись"), Text.of("date", "дата"))));
        } else {
            verdict.add(wording.say(
                    "Nothing was computed. This report confirms nothing.",
                    "Расчёт не выполнен. Этот отчёт ничего не подтверждает."));
            outline.section("errors", "Errors", "Ошибки");
            FaultListing.write(evaluation.faults(), shape, outline);
            inputs(shape);
        }
        if (outline.abridged()) {
            verdict.add(
                    wording.say(
                            "The case is too large to print in full; each omission is stated where it falls. The status covers all of it.",
                            "Задание слишком велико, чтобы напечатать его целиком; сокращения оговорены на месте. Заключение относится ко всему заданию."));
        }
        List<Block> blocks = new ArrayList<>(List.of(title(kind), verdict()));
        blocks.addAll(outline.blocks());
        return blocks;
    }

    private Block title(@Nullable KindDescription kind) {
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(new Block.Fact(
                wording.say("Case", "Задание"),
                Prose.verbatim(evaluation.envelope().caseId())));
        evaluation
                .envelope()
                .labels()
                .forEach((name, text) -> facts.add(new Block.Fact(Prose.verbatim(name), Prose.verbatim(text))));
        String named = evaluation.envelope().kind();
        if (named != null) {
            facts.add(new Block.Fact(wording.say("Kind", "Вид расчёта"), Prose.name(named)));
        }
        List<String> documents = findings.steps().stream()
                .map(step -> step.clause().standard())
                .distinct()
                .sorted()
                .map(standard -> wording.plain(standard.title()))
                .toList();
        if (!documents.isEmpty()) {
            facts.add(new Block.Fact(
                    wording.say("Documents", "Документы"), Prose.verbatim(String.join("; ", documents))));
        }
        facts.add(new Block.Fact(
                wording.say("Engine version", "Версия программы"), Prose.verbatim("Trassa " + Release.VERSION)));
        if (!evaluation.inputDigest().isEmpty()) {
            facts.add(new Block.Fact(
                    wording.say("Input digest", "Хеш исходных данных"), Prose.name(evaluation.inputDigest())));
        }
        return new Block.Title(
                wording.say("Calculation report", "Отчёт о расчёте"),
                kind == null
                        ? wording.say("Unknown kind of calculation", "Неизвестный вид расчёта")
                        : wording.say(kind.title()),
                facts);
    }

    private Block verdict() {
        Status status = evaluation.status();
        Prose utilization = findings.utilization().isEmpty()
                ? Prose.EMPTY
                : wording.say(
                        "Utilization {}",
                        "Коэффициент использования {}",
                        wording.utilization(findings.utilization().getAsDouble()));
        return new Block.Verdict(status.word(), wording.say(status), utilization, verdict);
    }

    private void checks() {
        List<Entry.Check> checks = CheckListing.worstFirst(findings.checks());
        if (checks.isEmpty()) {
            verdict.add(wording.say(
                    "The case has values but no checks.", "Величины вычислены; проверок в этом задании нет."));
            return;
        }
        Entry.Check worst = checks.get(0);
        verdict.add(wording.say(
                "{} of {} checks hold. Governing: {} ({}).",
                "Выполнено проверок: {} из {}. Определяющая: {} ({}).",
                checks.stream().filter(Entry.Check::passed).count(),
                checks.size(),
                wording.under(worst.part(), worst.title()),
                worst.clause()));
        outline.section("checks", "Checks", "Проверки");
        CheckListing.write(findings.checks(), outline);
    }

    private void inputs(@Nullable Shape shape) {
        if (!evaluation.input().isMissingNode()) {
            outline.section("inputs", "Inputs", "Исходные данные");
            InputListing.write(evaluation.input(), shape, outline);
            StudyListing.write(evaluation.study(), shape, outline);
        }
    }

    private void working() {
        TableListing.drawings(findings.tables().values(), outline);
        if (!findings.steps().isEmpty()) {
            outline.section("working", "Calculation", "Расчёт");
            outline.add(
                    new Block.Remark(
                            wording.say(
                                    "Units are kN, m, kPa and s unless stated. Numbers are printed to five digits; the calculation does not round them.",
                                    "Единицы, если не указано иное: кН, м, кПа, с. Числа даны с пятью значащими цифрами; в расчёте они не округляются.")));
            StepListing.steps(findings, outline);
        }
        if (!findings.values().isEmpty()) {
            outline.section("values", "Results", "Результаты");
            StepListing.values(findings.values().values(), outline);
        }
        TableListing.tables(findings.tables().values(), outline);
    }

    private void notes() {
        List<Grid.Row> rows = findings.notes().stream()
                .map(note -> Grid.Row.of(
                        Grid.Cell.styled(wording.say(sort(note)), note.code().equals("warning") ? "warning" : ""),
                        Grid.Cell.text(wording.say(note.message()))))
                .distinct()
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        int section = outline.section("notes", "Notes", "Примечания");
        outline.table(outline.titles(Text.of("Sort", "Вид"), Text.of("Note", "Содержание")), rows, 1);
        findings.notes().stream()
                .filter(note -> note.code().equals("size-found") || note.code().equals("size-not-found"))
                .forEach(note -> verdict.add(0, wording.say(note.message())));
        long warnings = rows.stream()
                .filter(row -> row.cells().get(0).style().equals("warning"))
                .count();
        verdict.add(wording.say(
                "Notes: {}, of which warnings: {} (section {}).",
                "Примечаний: {}, из них предупреждений: {} (раздел {}).",
                rows.size(),
                warnings,
                section));
    }

    private static Text sort(Entry.Note note) {
        return switch (note.code()) {
            case "warning" -> Text.of("Warning", "Внимание");
            case "default-used" -> Text.of("Default taken", "По умолчанию");
            case "restored-formula" -> Text.of("Restored formula", "Формула восстановлена");
            default -> Text.of("Note", "Пояснение");
        };
    }

    private void notChecked() {
        List<Grid.Row> rows = new ArrayList<>();
        findings.notChecked().stream()
                .map(wording::say)
                .distinct()
                .forEach(demand -> rows.add(
                        Grid.Row.of(Grid.Cell.number(Integer.toString(rows.size() + 1)), Grid.Cell.text(demand))));
        if (rows.isEmpty()) {
            return;
        }
        int section = outline.section("not-checked", "Not checked", "Что не проверено");
        outline.table(
                outline.titles(
                        Text.of("No.", "№"),
                        Text.of(
                                "Also required, and not covered by this calculation",
                                "Требуется нормами, но этим расчётом не охвачено")),
                rows,
                1);
        verdict.add(wording.say(
                "Requirements not checked here: {} (section {}).",
                "Требований, не проверенных этим расчётом: {} (раздел {}).",
                rows.size(),
                section));
    }
}
