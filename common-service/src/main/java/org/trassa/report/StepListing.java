package org.trassa.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Findings;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.report.formula.Equation;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Lists the working step by step, and the values that it published. */
final class StepListing {
    static final int MAX_STEPS = 3000;

    private StepListing() {}

    static void steps(Findings findings, Outline outline) {
        Wording wording = outline.wording();
        List<Entry.Step> steps = findings.steps();
        BitSet printed = choose(findings);
        if (printed.cardinality() < steps.size()) {
            outline.leftOut(Text.of(
                    "{} of {} steps are printed: first those of the parts with the worst checks, then the earliest. To see the others, split the case.",
                    "Напечатано шагов: {} из {} — для частей с худшими проверками, затем начальные. Чтобы увидеть остальные, разделите задание.",
                    printed.cardinality(),
                    steps.size()));
        }
        PartBands bands = new PartBands(wording);
        printed.stream().forEach(index -> {
            Entry.Step step = steps.get(index);
            bands.entering(step.part()).map(Block.Caption::new).ifPresent(outline::add);
            outline.add(new Block.Step(
                    index + 1, wording.say(step.title()), wording.say(step.clause()), Equation.lines(step, wording)));
        });
    }

    static void values(Collection<Entry.Value> values, Outline outline) {
        Wording wording = outline.wording();
        List<Prose> titles = outline.titles(
                Text.of("Quantity", "Величина"),
                Text.of("Symbol", "Обозначение"),
                Text.of("Value", "Значение"),
                Text.of("Clause", "Пункт норм"));
        int granted = outline.ration(values.size(), titles.size());
        List<Grid.Row> rows = new ArrayList<>();
        PartBands bands = new PartBands(wording);
        values.stream().limit(granted).forEach(value -> {
            bands.entering(value.part()).map(Grid.Row::band).ifPresent(rows::add);
            rows.add(Grid.Row.of(
                    Grid.Cell.text(wording.say(value.title())),
                    Grid.Cell.text(Prose.symbol(value.symbol())),
                    Grid.Cell.number(wording.quantity(value.value(), value.unit())),
                    Grid.Cell.text(wording.say(value.clause()))));
        });
        outline.table(titles, rows, 1);
        outline.rowsLeftOut(granted, values.size());
    }

    /** All steps if there is room. Otherwise the main line of the working, and whole parts from the worst down. */
    private static BitSet choose(Findings findings) {
        List<Entry.Step> steps = findings.steps();
        BitSet chosen = new BitSet();
        if (steps.size() > MAX_STEPS) {
            List<String> parts =
                    steps.stream().map(step -> outermost(step.part())).toList();
            List<String> wanted = new ArrayList<>(List.of(""));
            CheckListing.worstFirst(findings.checks()).stream()
                    .map(check -> outermost(check.part()))
                    .distinct()
                    .forEach(wanted::add);
            for (int rank = 0; rank < wanted.size() && chosen.cardinality() < MAX_STEPS; rank++) {
                int room = MAX_STEPS - chosen.cardinality();
                for (int i = 0; i < parts.size() && room > 0; i++) {
                    if (!chosen.get(i) && parts.get(i).equals(wanted.get(rank))) {
                        chosen.set(i);
                        room--;
                    }
                }
            }
        }
        for (int room = Math.min(steps.size(), MAX_STEPS) - chosen.cardinality(); room > 0; room--) {
            chosen.set(chosen.nextClearBit(0));
        }
        return chosen;
    }

    /** A worksheet joins nested headings with a full stop. */
    private static String outermost(@Nullable Localized part) {
        return part == null ? "" : part.in(Language.EN).split("\\. ", 2)[0];
    }
}
