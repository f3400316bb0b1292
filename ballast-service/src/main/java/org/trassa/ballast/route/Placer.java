package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.anchor.AnchorDevice;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.ballast.spacing.Span;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.text.Text;

/** Sets as few weights, containers or anchors on a section as their kind allows, evenly and to the centimetre. */
final class Placer {
    private static final double CENTIMETRES = 100;
    private static final double ROUNDING = 1e-9;
    private static final double EXACT_FIT = 1e-13;
    private static final double CLOSEST_ANCHORS = 0.1;

    /** A method's kind, with everything settled but the spacing and the length. */
    interface SpacedKind {
        void work(@Nullable Length spacing, @Nullable Length length, Worksheet sheet);
    }

    /** The bill for so many units; the run tells what one of them holds. */
    interface Pricing {
        List<Bill.Line> lines(double units, KindRun run);
    }

    private Placer() {}

    /** The width is an anchor's in metres, and zero for weights and containers. */
    static Option place(Method method, Site site, SpacedKind kind, int groupSize, double anchorWidth, Pricing pricing) {
        KindRun run = site.remarks().run(sheet -> kind.work(null, null, sheet));
        Optional<Exclusion> failure = run.exclusion();
        if (failure.isPresent()) {
            return failure.get();
        }
        double closest = run.find("groupLength")
                .orElse(Math.max(CLOSEST_ANCHORS, AnchorDevice.INDEPENDENT_WIDTHS * anchorWidth));
        double widest = Math.floor(run.value("maxSpacing") * CENTIMETRES) / CENTIMETRES;
        double length = site.section().length();
        if (widest < closest) {
            return Exclusion.NO_ROOM;
        }
        double needed = Spacing.places(length, widest);
        // Both banks of a crossing take the same number.
        double places = site.channelWidth() > 0 ? 2 * Math.ceil(needed / 2) : needed;
        double room = length - site.channelWidth();
        if (places * closest > room * (1 + EXACT_FIT)) {
            return Exclusion.NO_ROOM;
        }
        double share = Math.min(widest, roundedUp(length / places));
        Consumer<Worksheet> working = sheet -> {
            kind.work(new Length(share), new Length(length), sheet);
            checkChannel(site, places, run, sheet);
        };
        failure = site.channelWidth() > 0 ? KindRun.of(working).exclusion() : Optional.empty();
        if (failure.isPresent()) {
            return failure.get();
        }
        double units = places * groupSize;
        return new Design(
                method,
                new Design.Placing(units, groupSize, Math.min(share, roundedUp(room / places))),
                site.section().axisDepth().metres(),
                pricing.lines(units, run),
                working);
    }

    /** At a crossing all holders stand on the banks, and the pipe spans the channel (VSN 007-88 3.6). */
    private static void checkChannel(Site site, double places, KindRun run, Worksheet sheet) {
        if (site.channelWidth() == 0) {
            return;
        }
        sheet.notChecked(
                "That the banks of a crossing, which take all its weights or anchors, do not erode",
                "Неразмываемость берегов перехода, на которых стоят все его утяжелители или анкеры",
                VSN.at("3.6"));
        if (run.find("deviceCapacity").isPresent()) {
            sheet.warn(
                    "The anchors of a crossing are credited with equal shares. Those next to the channel load up first, and may have to give before the rest take theirs; confirm it with their diagram (VSN 007-88 3.6, 4.2).",
                    "Нагрузка на переходе распределена между анкерами поровну. Ближайшие к руслу нагружаются первыми и могут исчерпать несущую способность раньше остальных; проверьте это по диаграмме их работы (ВСН 007-88 3.6, 4.2).");
        }
        if (!site.route().pipe().stiffnessKnown()) {
            return;
        }
        LineLoad stability = site.section().stabilityUplift();
        OptionalDouble device = run.find("deviceStiffness");
        double length = site.section().length();
        Worksheet part = sheet.part("channel", Text.of("Span over the channel", "Пролёт в русле"));
        new Span(
                        Span.Layout.ALONE,
                        site.route().pipe(),
                        Math.max(site.holdDown(), stability == null ? 0 : stability.kilonewtonsPerMetre()),
                        length - site.channelWidth(),
                        device.isEmpty() ? device : OptionalDouble.of(places * device.getAsDouble()),
                        site.route().limits(),
                        part)
                .check(length, part);
    }

    private static double roundedUp(double metres) {
        return Math.ceil(metres * CENTIMETRES - ROUNDING) / CENTIMETRES;
    }
}
