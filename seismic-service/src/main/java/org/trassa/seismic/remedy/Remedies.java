package org.trassa.seismic.remedy;

import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.trassa.calc.Entry;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.Status;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.PipeCase;
import org.trassa.model.text.Text;

/** Finds what would make a failed hazard pass. Each remedy is one change, and the changed case has been run. */
public final class Remedies<I extends PipeCase> {
    private enum Effect implements Choice {
        @Label(en = "The whole case passes", ru = "Проходят все проверки")
        CASE_PASSES,
        @Label(en = "This hazard passes, another does not", ru = "Эта опасность проходит, другая — нет")
        HAZARD_PASSES,
        @Label(en = "None found", ru = "Не найдено")
        NONE
    }

    /** Sets a case up on a sheet, and returns what writes the checks of one hazard. */
    @FunctionalInterface
    public interface Checker<I> {
        BiConsumer<Hazard, Worksheet> prepare(I input, Worksheet sheet);
    }

    private final Checker<I> checker;
    private final SheetTable table;

    private Remedies(Checker<I> checker, Worksheet sheet) {
        this.checker = checker;
        table = sheet.table("remedies", "What would make it pass", "Что обеспечит выполнение проверок")
                .wordColumn("hazard", "Hazard", "Опасность")
                .wordColumn("change", "Change", "Изменение")
                .wordColumn("field", "Field", "Поле")
                .column("given", "Given", "Задано", ONE)
                .column("needed", "Needed", "Требуется", ONE)
                .wordColumn("unit", "Unit", "Ед. изм.")
                .wordColumn("effect", "Effect", "Результат");
    }

    /** Writes the table "remedies" if any hazard failed: a row for each lever that by itself makes that one pass. */
    public static <I extends PipeCase> void tabulate(
            List<Hazard> failed, Checker<I> checker, Function<Hazard, List<Lever<I>>> levers, Worksheet sheet) {
        if (!failed.isEmpty()) {
            Remedies<I> remedies = new Remedies<>(checker, sheet);
            failed.forEach(hazard -> remedies.seek(hazard, levers.apply(hazard)));
        }
    }

    private void seek(Hazard hazard, List<Lever<I>> levers) {
        int before = table.rows().size();
        for (Lever<I> lever : levers) {
            if (lever instanceof Lever.Slide<I> slide) {
                leastMove(slide, hazard)
                        .ifPresent(needed -> start(hazard, slide)
                                .numbers(slide.given(), needed)
                                .words(slide.unit())
                                .words(effect(slide.change().apply(needed))));
            } else if (lever instanceof Lever.Swap<I> swap && passes(swap.changed(), hazard)) {
                start(hazard, swap).blank().blank().blank().words(effect(swap.changed()));
            }
        }
        if (table.rows().size() == before) {
            table.row()
                    .words(hazard)
                    .words(Text.of(
                            "No single change is enough: combine several, or move the route",
                            "Одного изменения недостаточно: сочетайте несколько или измените трассу"))
                    .blank()
                    .blank()
                    .blank()
                    .blank()
                    .words(Effect.NONE);
        }
    }

    /** The given hazards whose checks, written one hazard after another, do not all hold. */
    public static List<Hazard> failedHazards(Hazards hazards, BiConsumer<Hazard, Worksheet> check, Worksheet sheet) {
        List<Hazard> failed = new ArrayList<>();
        for (Hazard hazard : Hazard.values()) {
            if (hazards.has(hazard)) {
                int before = failures(sheet);
                check.accept(hazard, sheet);
                if (failures(sheet) > before) {
                    failed.add(hazard);
                }
            }
        }
        return failed;
    }

    private static int failures(Worksheet sheet) {
        int count = 0;
        for (Entry.Check check : sheet.findings().checks()) {
            count += check.passed() ? 0 : 1;
        }
        return count;
    }

    /** Halves the steps between a value that fails and one that passes, so its answer is always one that passed. */
    private OptionalDouble leastMove(Lever.Slide<I> slide, Hazard hazard) {
        double scale = slide.stepsPerUnit();
        boolean upward = slide.limit() > slide.given();
        long failing = (long) (upward ? Math.floor(slide.given() * scale) : Math.ceil(slide.given() * scale));
        long passing = (long) (upward ? Math.floor(slide.limit() * scale) : Math.ceil(slide.limit() * scale));
        if (passing == failing || !passes(slide.change().apply(passing / scale), hazard)) {
            return OptionalDouble.empty();
        }
        while (Math.abs(passing - failing) > 1) {
            long middle = (passing + failing) / 2;
            if (passes(slide.change().apply(middle / scale), hazard)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return OptionalDouble.of(passing / scale);
    }

    private SheetTable.Row start(Hazard hazard, Lever<I> lever) {
        return table.row().words(hazard).words(lever.advice()).words(Text.verbatim(lever.field()));
    }

    private Effect effect(I changed) {
        Worksheet trial = Worksheet.summary();
        return failedHazards(changed.givenHazards(), checker.prepare(changed, trial), trial)
                        .isEmpty()
                ? Effect.CASE_PASSES
                : Effect.HAZARD_PASSES;
    }

    private boolean passes(I changed, Hazard hazard) {
        Worksheet trial = Worksheet.summary();
        checker.prepare(changed, trial).accept(hazard, trial);
        return trial.findings().status() == Status.PASSED;
    }
}
