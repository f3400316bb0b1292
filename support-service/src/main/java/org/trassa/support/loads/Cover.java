package org.trassa.support.loads;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.RackSite;
import org.trassa.model.support.RackWalkway;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** Snow, dust, people and walkways on a known layout (4.6, 4.7, 4.9). */
final class Cover {
    private static final double SMALL_PIPE = 0.6 + RackGeometry.SAME_LENGTH;
    private static final double WARM = 30;
    private static final double STEEP = 30;
    private static final double DUST_REACH = 100;
    private static final double PEOPLE = 0.75;
    private static final double DUST_ON_WALKWAYS = 1;
    private static final double DUST_ON_PIPES = 0.45;

    private final Rack rack;
    private final Worksheet sheet;
    private final RackSite.Snow snow;
    private final boolean dusty;
    private final List<Weight> weights = new ArrayList<>();
    private final SheetTable table;

    private Cover(Rack rack, Worksheet sheet) {
        this.rack = rack;
        this.sheet = sheet;
        snow = requireNonNull(rack.site().snow());
        dusty = sizeOr(rack.site().dustSourceDistance(), Double.POSITIVE_INFINITY) <= DUST_REACH;
        table = sheet.table(
                        "coverLoads",
                        "Design snow, dust and walkway loads on one traverse",
                        "Расчётные нагрузки от снега, пыли и мостиков на одну траверсу")
                .wordColumn("load", "Load", "Нагрузка")
                .column("tier", "Tier", "Ярус", ONE)
                .column("from", "From", "Начало", M)
                .column("to", "To", "Конец", M)
                .column("force", "Force", "Равнодействующая", KN);
    }

    static List<Weight> on(Rack rack, List<PipeLoad> pipes, Worksheet sheet) {
        Cover cover = new Cover(rack, sheet);
        if (rack.site().dustSourceDistance() == null) {
            sheet.defaultUsed(
                    "site.dustSourceDistance",
                    Text.of("no source of dust within 100 m", "источника пыли ближе 100 м нет"),
                    MANUAL.at("4.9"));
        }
        cover.snowOnSmallPipes(pipes);
        for (PipeLoad pipe : pipes) {
            cover.onPipe(pipe, pipes);
        }
        List<RackWalkway> walkways = orNone(rack.pipework().walkways());
        for (int i = 0; i < walkways.size(); i++) {
            cover.walkway(walkways.get(i), Text.of("Walkway {}", "Мостик {}", i + 1));
        }
        return cover.weights;
    }

    /** Once for all tiers, on the highest that has such a pipe. */
    private void snowOnSmallPipes(List<PipeLoad> pipes) {
        OptionalInt tier = pipes.stream()
                .map(PipeLoad::pipe)
                .filter(pipe -> holdsSnow(pipe) && !large(pipe))
                .mapToInt(RackPipe::tierIndex)
                .max();
        if (tier.isEmpty()) {
            if (snow.from() != null) {
                sheet.warn(
                        "No cold pipe of 0.6 m or less holds snow; the stretch of snow is not used.",
                        "Холодных трубопроводов диаметром до 0,6 м нет; заданная снеговая полоса не учтена.");
            }
            return;
        }
        double half = rack.stance().length() / 2;
        Strip place = new Strip(sizeOr(snow.from(), -half), sizeOr(snow.to(), half));
        if (place.length() < 2 * half - RackGeometry.SAME_LENGTH) {
            sheet.warn(
                    "Snow is taken over {} m, as the case asks; 4.7 spreads it over the whole traverse.",
                    "Снег по заданию принят на длине {} м; по п. 4.7 он распределяется по всей траверсе.",
                    place.length());
        }
        double perMetre = sheet.step(
                        "Snow per metre of traverse", "Снеговая нагрузка на 1 м траверсы", MANUAL.at("4.7"))
                .formula("p_s = gamma_f * 0.2 * s_0 * a", KN_PER_M)
                .with("gamma_f", LoadFactors.SNOW)
                .with("s_0", snow.weight().kilopascals())
                .with("a", rack.spacing())
                .publish("snowLoad");
        add(
                Text.of("Snow on small pipes", "Снег на трубопроводах до 0,6 м"),
                tier.getAsInt(),
                place,
                Amount.briefWith(perMetre * place.length(), LoadFactors.SNOW));
    }

    private void onPipe(PipeLoad load, List<PipeLoad> pipes) {
        RackPipe pipe = load.pipe();
        if (holdsSnow(pipe) && large(pipe) && pipes.stream().noneMatch(other -> shelters(other, load))) {
            Localized title = Text.of("Snow on pipe {}", "Снег на трубопроводе {}", load.number());
            double force = sheet.step(title, MANUAL.at("4.7"))
                    .formula("P_s = gamma_f * 0.3 * s_0 * D * a", KN)
                    .with("gamma_f", LoadFactors.SNOW)
                    .with("s_0", snow.weight().kilopascals())
                    .with("D", pipe.overallDiameter())
                    .with("a", rack.spacing())
                    .compute();
            add(title, pipe.tierIndex(), load.weight().place(), Amount.briefWith(force, LoadFactors.SNOW));
        }
        if (dusty && sizeOr(pipe.slope(), 0) <= STEEP) {
            Localized title = Text.of("Dust on pipe {}", "Пыль на трубопроводе {}", load.number());
            add(
                    title,
                    pipe.tierIndex(),
                    load.weight().place(),
                    spread(title, "4.9", LoadFactors.DUST, DUST_ON_PIPES, pipe.overallDiameter()));
        }
    }

    private void walkway(RackWalkway walkway, Localized name) {
        double width = walkway.width().metres();
        Strip place = new Strip(
                walkway.offset().metres() - width / 2, walkway.offset().metres() + width / 2);
        int tier = walkway.tierIndex();
        Localized own = Text.of("{}: own weight", "{}: собственный вес", name);
        double weight = sheet.step(own, MANUAL.at("4.5"))
                .formula("G = gamma_f * g * a", KN)
                .with("gamma_f", LoadFactors.SELF_WEIGHT)
                .with("g", walkway.weight().kilonewtonsPerMetre())
                .with("a", rack.spacing())
                .compute();
        add(own, tier, place, Amount.lastingWith(weight, LoadFactors.SELF_WEIGHT));
        boolean solid = !isSet(walkway.grating());
        double snowOnDeck = solid ? 0.8 * snow.weight().kilopascals() : 0;
        // People and snow never count together (table 2, note 4), and share one load factor.
        if (snowOnDeck > PEOPLE) {
            Localized title = Text.of("{}: snow", "{}: снег", name);
            add(title, tier, place, spread(title, "4.7", LoadFactors.SNOW, snowOnDeck, width));
        } else {
            Localized title = Text.of("{}: people and repair materials", "{}: люди и ремонтные материалы", name);
            add(title, tier, place, spread(title, "4.6", LoadFactors.PEOPLE, PEOPLE, width));
        }
        if (dusty && solid) {
            Localized title = Text.of("{}: dust", "{}: пыль", name);
            add(title, tier, place, spread(title, "4.9", LoadFactors.DUST, DUST_ON_WALKWAYS, width));
        }
    }

    private Amount spread(Localized title, String clause, double factor, double pressure, double width) {
        return Amount.briefWith(
                sheet.step(title, MANUAL.at(clause))
                        .formula("P = gamma_f * p * b * a", KN)
                        .with("gamma_f", factor)
                        .with("p", pressure)
                        .with("b", width)
                        .with("a", rack.spacing())
                        .compute(),
                factor);
    }

    private void add(Localized title, int tier, Strip place, Amount amount) {
        table.row().words(title).numbers(tier + 1, place.from(), place.to(), amount.design());
        Weight weight = new Weight(tier, place, amount, amount.favourable(), null);
        weights.addAll(place.length() == 0 ? List.of(weight) : weight.byZone(rack.stance()));
    }

    /** Of two large cold pipes close above one another, only the larger takes snow; of two equal ones, the upper. */
    private boolean shelters(PipeLoad one, PipeLoad other) {
        double size = one.pipe().overallDiameter();
        double otherSize = other.pipe().overallDiameter();
        double rise = axis(one.pipe()) - axis(other.pipe());
        double gap = Math.abs(rise) - (size + otherSize) / 2;
        return holdsSnow(one.pipe())
                && large(one.pipe())
                && (size > otherSize || (size == otherSize && rise > 0))
                && Math.abs(one.offset() - other.offset()) <= (size - otherSize) / 2 + RackGeometry.SAME_LENGTH
                && gap > -RackGeometry.SAME_LENGTH
                && gap < otherSize;
    }

    private double axis(RackPipe pipe) {
        return rack.geometry().height(pipe.tierIndex()) + pipe.underside() + pipe.overallDiameter() / 2;
    }

    private static boolean holdsSnow(RackPipe pipe) {
        return pipe.temperature().celsius() <= WARM && !isSet(pipe.traced()) && sizeOr(pipe.slope(), 0) <= STEEP;
    }

    private static boolean large(RackPipe pipe) {
        return pipe.outerDiameter().metres() > SMALL_PIPE;
    }
}
