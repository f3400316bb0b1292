package org.trassa.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.FaultCode;
import org.trassa.model.Status;
import org.trassa.model.input.Faults;
import org.trassa.model.study.Study;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/**
 * Finds the least or greatest value of an input that passes, and works the case there. If none passes it works the
 * case at the nearest miss, whose failed checks then fail the result.
 */
final class Sizing {
    /** How many values of a range are read beforehand to learn the kind's cap. */
    private static final int SOUNDINGS = 9;

    private final Experiment experiment;
    private final Candidates candidates;
    private final Study.Goal goal;
    private final Worksheet sheet;

    Sizing(Experiment experiment, Study.Goal goal, Worksheet sheet) {
        this.experiment = experiment;
        this.candidates = experiment.variables().get(0);
        this.goal = goal;
        this.sheet = sheet;
    }

    /** Returns the input that the sheet was worked for. */
    JsonNode run(Faults faults) {
        int cap = cap();
        // One evaluation is kept for working the answer on the sheet.
        int budget = cap - 1;
        if (budget < (candidates.listed() ? candidates.count() : 2)) {
            faults.add(
                    "study",
                    FaultCode.TOO_MANY,
                    "This case may be worked {} times in a study, once of them for the answer. Give a list of at most {} values.",
                    cap,
                    budget);
            return experiment.given();
        }
        NavigableMap<Integer, Point> tried =
                new Search(candidates.count(), budget, rank -> experiment.evaluate(List.of(index(rank)))).run();
        Optional<Point> answer = tried.values().stream()
                .filter(Point::passed)
                .findFirst()
                .or(() -> tried.values().stream()
                        .filter(point -> point.status() == Status.FAILED)
                        .min(Comparator.comparingDouble(Point::utilization)));
        if (answer.isEmpty()) {
            reject(tried, faults);
            return experiment.given();
        }
        if (answer.get().passed()) {
            announce(answer.get(), tried);
        } else {
            announceMiss(answer.get());
        }
        describeSearch(tried, cap);
        JsonNode input = experiment.input(answer.get().choice());
        experiment.subject().work(input, sheet, faults);
        NavigableMap<Integer, Point> rising = goal == Study.Goal.LEAST ? tried : tried.descendingMap();
        new PointTable(experiment, List.copyOf(rising.values()), List.of())
                .write(sheet, "Values tried", "Рассмотренные значения");
        return input;
    }

    /** Rank 0 is the candidate most wanted. The same call turns an index back into its rank. */
    private int index(int rank) {
        return goal == Study.Goal.LEAST ? rank : candidates.count() - 1 - rank;
    }

    private int cap() {
        int last = candidates.count() - 1;
        int soundings = candidates.listed() ? candidates.count() : SOUNDINGS;
        int cap = experiment.cap();
        for (int i = 0; i < soundings && (i < cap || !candidates.listed()); i++) {
            cap = Math.min(
                    cap, experiment.cap(List.of(candidates.listed() ? i : (int) ((long) last * i / (soundings - 1)))));
        }
        return cap;
    }

    private void reject(NavigableMap<Integer, Point> tried, Faults faults) {
        if (tried.values().stream().anyMatch(point -> point.status() == Status.COMPUTED)) {
            faults.conflict(
                    "study.size",
                    "The case has no checks at any value tried, so there is nothing to size for. Give the inputs that its checks need, or ask for a sweep.");
        } else {
            experiment.rejectFor(tried.firstEntry().getValue(), faults);
        }
    }

    private void announce(Point answer, NavigableMap<Integer, Point> tried) {
        int index = answer.choice().get(0);
        int rank = index(index);
        sheet.note(
                "size-found",
                Text.of(
                        "The {} value found at which every check passes is {}. This result is for that value, whatever the case gave.",
                        "Найдено {} значение, при котором выполнены все проверки: {}. Результат относится к нему, а не к значению из исходных данных.",
                        goal,
                        wording(answer)));
        Unit unit = candidates.unit();
        if (unit == null) {
            sheet.step("Place in the list of the value found", "Номер подобранного значения в списке", Studies.METHOD)
                    .found("n", index + 1, Unit.ONE)
                    .publish("sizedItem");
        } else {
            sheet.step(
                            Text.of(
                                    "Value found. {}",
                                    "Подобранное значение. {}",
                                    candidates.path().title()),
                            Studies.METHOD)
                    .found("x", candidates.magnitude(candidates.at(index)), unit)
                    .publish("sizedValue");
        }
        Map.Entry<Integer, Point> neighbour = tried.lowerEntry(rank);
        if (neighbour == null) {
            sheet.warn(
                    "The value found is the end of the range or list; values beyond it were not tried and may pass too.",
                    "Найденное значение лежит на границе диапазона или списка; значения за ней не рассматривались и тоже могут подойти.");
        } else {
            sheet.note(
                    "size-limit",
                    Text.of(
                            "The next value tried, {}, does not pass: {}",
                            "Соседнее значение {} не подходит: {}",
                            wording(neighbour.getValue()),
                            reason(neighbour.getValue())));
        }
        tried.tailMap(rank, false).values().stream()
                .filter(point -> !point.passed())
                .findFirst()
                .ifPresent(point -> sheet.warn(
                        "Not every value on the safe side of the one found passes: {} does not. Check any value that you round to.",
                        "Не все значения «в запас» от найденного подходят: не подходит {}. Проверьте значение, до которого округляете.",
                        wording(point)));
    }

    private void announceMiss(Point nearest) {
        sheet.note(
                "size-not-found",
                Text.of(
                        "No value tried passes every check. This result is for the nearest miss, {}, whatever the case gave: {}",
                        "Ни при одном из рассмотренных значений не выполнены все проверки. Результат относится к лучшему из них, {}, а не к значению из исходных данных: {}",
                        wording(nearest),
                        reason(nearest)));
    }

    private void describeSearch(NavigableMap<Integer, Point> tried, int cap) {
        Localized coverage = tried.size() == candidates.count()
                ? Text.of("Every value was tried.", "Рассмотрены все значения.")
                : Text.of(
                        "The range was sampled: values that pass may lie between those in the table.",
                        "Диапазон просмотрен выборочно: подходящие значения могут лежать между приведёнными в таблице.");
        sheet.note(
                "study",
                Text.of(
                        "Sizing from {} to {} took {} of at most {} evaluations. {}",
                        "Подбор от {} до {}; выполнено расчётов: {} из {} допустимых. {}",
                        candidates.wording(0),
                        candidates.wording(candidates.count() - 1),
                        tried.size() + 1,
                        cap,
                        coverage));
        long unjudged = tried.values().stream()
                .filter(point -> point.checks().isEmpty())
                .count();
        if (unjudged > 0) {
            sheet.warn(
                    "{} of the values tried were rejected, had no solution or had no checks, and count as not passing; the table says which.",
                    "Значений, которые отклонены, не дали решения или не имеют проверок: {}. Они считаются неподходящими и отмечены в таблице.",
                    unjudged);
        }
    }

    private Localized wording(Point point) {
        return experiment.wording(point.choice());
    }

    private static Localized reason(Point point) {
        return point.governing()
                .<Localized>map(check -> Text.of(
                        "check \"{}\" is utilized to {}.",
                        "коэффициент использования в проверке «{}» равен {}.",
                        PointTable.name(check),
                        check.utilization()))
                .orElseGet(() -> PointTable.remark(point));
    }
}
