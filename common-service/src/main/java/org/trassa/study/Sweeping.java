package org.trassa.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trassa.calc.Entry;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.FaultCode;
import org.trassa.model.Status;
import org.trassa.model.input.Faults;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/**
 * Works a case at every combination of one or two inputs. The sheet gets each check where it is worst, so a sweep
 * passes only if every point does.
 */
final class Sweeping {
    private static final int MOST_NOTES = 100;

    private final Experiment experiment;
    private final Worksheet sheet;
    private final List<Point> points = new ArrayList<>();

    /** Something that points wrote, where it first or worst occurs, and at how many points. */
    private record Occurrence<T>(T entry, Point point, int count) {}

    Sweeping(Experiment experiment, Worksheet sheet) {
        this.experiment = experiment;
        this.sheet = sheet;
    }

    void run(List<String> show, Faults faults) {
        long count =
                experiment.variables().stream().mapToLong(Candidates::count).reduce(1, Math::multiplyExact);
        int cap = experiment.cap();
        // The cap is sounded at one point even if there are too many, so that the message states the right one.
        for (int i = 0; i == 0 || (i < count && count <= cap); i++) {
            cap = Math.min(cap, experiment.cap(choice(i)));
        }
        if (count > cap) {
            faults.add(
                    "study.sweep.vary",
                    FaultCode.TOO_MANY,
                    "The sweep has {} points; this case may be worked {} times in a study. Take fewer points, or split the range over several cases.",
                    count,
                    cap);
            return;
        }
        for (int i = 0; i < count; i++) {
            points.add(experiment.evaluate(choice(i)));
        }
        if (points.stream().noneMatch(point -> point.faults().isEmpty())) {
            experiment.rejectFor(points.get(0), faults);
            return;
        }
        List<Output> outputs =
                show.isEmpty() ? Output.changing(points) : Output.named(show, points, faults.at("study.sweep.show"));
        sheet.note(
                "study",
                Text.of(
                        "The sweep took {} of at most {} evaluations. The inputs in its table replace those that the case gave. Each check is shown at the point where it is worst; nothing is known between the points.",
                        "Перебор вариантов; выполнено расчётов: {} из {} допустимых. Значения в таблице заменяют заданные в исходных данных. Каждая проверка приведена для худшей точки; между точками расчёт не выполнялся.",
                        count,
                        cap));
        writeCounts();
        writeChecks();
        writeNotes();
        new PointTable(experiment, points, outputs).write(sheet, "Points of the sweep", "Точки перебора");
    }

    /** The first variable changes fastest, so that each curve's points stand together. */
    private List<Integer> choice(int point) {
        int across = experiment.variables().get(0).count();
        return experiment.variables().size() == 1 ? List.of(point) : List.of(point % across, point / across);
    }

    /** The point's row in the table. */
    private int number(Point point) {
        List<Integer> choice = point.choice();
        return 1
                + choice.get(0)
                + (choice.size() == 1
                        ? 0
                        : choice.get(1) * experiment.variables().get(0).count());
    }

    private void writeCounts() {
        publish("sweepPoints", "n", "Points in the sweep", "Всего точек", points.size());
        publish("passedPoints", "n_p", "Points that pass", "Точек с выполненными проверками", count(Status.PASSED));
        publish("failedPoints", "n_f", "Points that fail", "Точек с невыполненными проверками", count(Status.FAILED));
        publish("computedPoints", "n_c", "Points without checks", "Точек без проверок", count(Status.COMPUTED));
        publish(
                "rejectedPoints",
                "n_r",
                "Points rejected or without a solution",
                "Точек отклонённых или без решения",
                count(Status.REJECTED) + count(Status.ERROR));
    }

    private void publish(String name, String symbol, String english, String russian, long count) {
        sheet.step(english, russian, Studies.METHOD)
                .found(symbol, (double) count, Unit.ONE)
                .publish(name);
    }

    private long count(Status status) {
        return points.stream().filter(point -> point.status() == status).count();
    }

    private void writeChecks() {
        Map<String, Occurrence<Entry.Check>> worst = new LinkedHashMap<>();
        for (Point point : points) {
            for (Entry.Check check : point.checks()) {
                worst.merge(
                        check.id(),
                        new Occurrence<>(check, point, 1),
                        (earlier, later) ->
                                Point.SEVERITY.compare(later.entry(), earlier.entry()) > 0 ? later : earlier);
            }
        }
        for (Occurrence<Entry.Check> found : worst.values()) {
            sheet.repeat(
                    found.entry(),
                    Text.of("{} (point {})", "{} (точка {})", found.entry().title(), number(found.point())));
        }
        // Points that gave no verdict must not hide behind those that did.
        long answered = worst.isEmpty() ? count(Status.COMPUTED) : count(Status.PASSED) + count(Status.FAILED);
        if (answered < points.size()) {
            sheet.check("sweep-complete", "Every point has an answer", "Во всех точках получен ответ", Studies.METHOD)
                    .atLeast((double) answered, points.size(), Unit.ONE);
        }
    }

    private void writeNotes() {
        List<Occurrence<Entry.Note>> notes = distinct(Point::notes, Entry.Note::message);
        notes.stream()
                .limit(MOST_NOTES)
                .forEach(note ->
                        sheet.note(note.entry().code(), located(note.entry().message(), note)));
        if (notes.size() > MOST_NOTES) {
            sheet.warn(
                    "The points have {} more notes than are shown. Run a point as a case of its own to read all of its notes.",
                    "Не показано примечаний: {}. Чтобы прочитать все примечания к точке, рассчитайте её отдельно.",
                    notes.size() - MOST_NOTES);
        }
        for (Occurrence<Localized> demand : distinct(Point::notChecked, Function.identity())) {
            sheet.notChecked(located(demand.entry(), demand));
        }
    }

    private <T> List<Occurrence<T>> distinct(Function<Point, List<T>> entries, Function<T, Localized> text) {
        Map<String, Occurrence<T>> found = new LinkedHashMap<>();
        for (Point point : points) {
            Map<String, T> here = new LinkedHashMap<>();
            entries.apply(point)
                    .forEach(entry -> here.putIfAbsent(text.apply(entry).in(Language.EN), entry));
            here.forEach((english, entry) -> found.merge(
                    english,
                    new Occurrence<>(entry, point, 1),
                    (first, next) -> new Occurrence<>(first.entry(), first.point(), first.count() + 1)));
        }
        return List.copyOf(found.values());
    }

    /** The text, and where it applies if that is not at every point that was worked. */
    private Localized located(Localized text, Occurrence<?> occurrence) {
        if (occurrence.count() == points.size() - count(Status.REJECTED) - count(Status.ERROR)) {
            return text;
        }
        Localized first = experiment.wording(occurrence.point().choice());
        return occurrence.count() == 1
                ? Text.of("At {}: {}", "При {}: {}", first, text)
                : Text.of(
                        "At {} points, the first being {}: {}",
                        "В части точек ({}), впервые при {}: {}",
                        occurrence.count(),
                        first,
                        text);
    }
}
