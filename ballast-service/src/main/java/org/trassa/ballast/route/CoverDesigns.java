package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trassa.ballast.cover.SoilCover;
import org.trassa.model.ballast.Backfill;
import org.trassa.model.ballast.RouteMethods;
import org.trassa.model.ballast.SoilCoverInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** Designs a section by ballast.soil-cover, deepening the trench where that is needed and offered. */
final class CoverDesigns {
    private static final SoilCover COVER = new SoilCover();

    /** A trench is deepened in steps of 5 cm. */
    private static final double STEPS_IN_A_METRE = 20;

    private CoverDesigns() {}

    static Option cover(Method method, RouteMethods.Cover offer, Site site) {
        Backfill soil = method == Method.STABILISED_BACKFILL
                ? site.ground().stabilisedBackfill()
                : site.ground().backfill();
        if (site.steep() && offer.slopePrice() == null) {
            return Exclusion.SLOPE;
        }
        if (soil == null) {
            return Exclusion.NO_DATA;
        }
        double given = site.section().axisDepth().metres();
        SoilCoverInput asGiven = input(method, soil, site, given, 0);
        KindRun run = site.remarks().run(sheet -> COVER.calculate(asGiven, sheet));
        if (run.exclusion().isEmpty()) {
            return design(method, offer, asGiven, site);
        }
        OptionalDouble needed = run.find("requiredAxisDepth");
        Length deepest = offer.maxAxisDepth();
        if (needed.isEmpty() || deepest == null || needed.getAsDouble() > deepest.metres()) {
            return Exclusion.TOO_SHALLOW;
        }
        double depth =
                Math.min(deepest.metres(), Math.ceil(needed.getAsDouble() * STEPS_IN_A_METRE) / STEPS_IN_A_METRE);
        SoilCoverInput deepened = input(method, soil, site, depth, SoilCover.addedUplift(asGiven, depth));
        return KindRun.of(sheet -> COVER.calculate(deepened, sheet)).exclusion().isPresent()
                ? Exclusion.TOO_SHALLOW
                : design(method, offer, deepened, site);
    }

    private static Design design(Method method, RouteMethods.Cover offer, SoilCoverInput input, Site site) {
        double length = site.section().length();
        double deepening =
                input.axisDepth().metres() - site.section().axisDepth().metres();
        List<Bill.Line> lines = new ArrayList<>();
        lines.add(new Bill.Line(Bill.Item.COVER, length, offer.price()));
        if (deepening > 0) {
            lines.add(new Bill.Line(Bill.Item.DEEPENING, length * deepening, offer.deepeningPrice()));
        }
        if (site.steep()) {
            lines.add(new Bill.Line(Bill.Item.SLOPE_PROTECTION, length, offer.slopePrice()));
        }
        return new Design(method, null, input.axisDepth().metres(), lines, sheet -> {
            COVER.calculate(input, sheet);
            if (deepening > 0) {
                sheet.notChecked(
                        "The bends that lead into and out of a deepened section",
                        "Кривые перехода к участку с повышенным заглублением",
                        VSN.at("2.6"));
            }
        });
    }

    private static SoilCoverInput input(Method method, Backfill soil, Site site, double axisDepth, double addedUplift) {
        LineLoad stability = site.section().stabilityUplift();
        return new SoilCoverInput(
                site.route().pipe(),
                new Length(axisDepth),
                site.section().waterDepth(),
                site.route().waterDensity(),
                site.ground().crossing(),
                method == Method.GEOTEXTILE,
                soil,
                null,
                site.dryTrench(),
                site.section().slope(),
                site.steep(),
                new LineLoad(site.holdDown() + addedUplift),
                stability == null ? null : new LineLoad(stability.kilonewtonsPerMetre() + addedUplift));
    }
}
