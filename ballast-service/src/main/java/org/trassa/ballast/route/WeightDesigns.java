package org.trassa.ballast.route;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.weights.Containers;
import org.trassa.ballast.weights.Weights;
import org.trassa.model.ballast.Backfill;
import org.trassa.model.ballast.ContainersInput;
import org.trassa.model.ballast.HeldSoil;
import org.trassa.model.ballast.RouteMethods;
import org.trassa.model.ballast.WeightsInput;
import org.trassa.model.quantity.LineLoad;

/** Designs a section by ballast.weights and ballast.containers. */
final class WeightDesigns {
    private static final Weights WEIGHTS = new Weights();
    private static final Containers CONTAINERS = new Containers();

    private WeightDesigns() {}

    static Option listed(Method method, WeightsInput.Type type, double price, Site site) {
        return Weights.lists(type, site.route().pipe())
                ? weights(method, type, null, 1, price, site)
                : Exclusion.NOT_LISTED;
    }

    static Option own(RouteMethods.Own offer, Site site) {
        return weights(Method.OWN_WEIGHTS, null, offer.weight(), 1, offer.price(), site);
    }

    static Option grouped(RouteMethods.Grouped offer, Site site) {
        return Weights.lists(WeightsInput.Type.UBO, site.route().pipe())
                ? largestThatFits(
                        offer.groupSize(),
                        2,
                        size -> weights(Method.UBO_GROUPS, WeightsInput.Type.UBO, null, size, offer.price(), site))
                : Exclusion.NOT_LISTED;
    }

    static Option containers(RouteMethods.Filled offer, Site site) {
        if (!Containers.lists(site.route().pipe())) {
            return Exclusion.NOT_LISTED;
        }
        boolean peaty = site.ground().terrain().peaty();
        Backfill local = peaty ? null : site.ground().backfill();
        ContainersInput.Fill fill = local == null
                ? offer.importedFill()
                : new ContainersInput.Fill(local.particleUnitWeight(), local.voidRatio());
        if (fill == null) {
            return peaty ? Exclusion.NO_IMPORTED_FILL : Exclusion.NO_DATA;
        }
        Placer.Pricing pricing = (units, run) -> List.of(
                new Bill.Line(Bill.Item.SETS, units, offer.price()),
                local == null
                        ? new Bill.Line(Bill.Item.IMPORTED_FILL, units * run.value("setVolume"), offer.fillPrice())
                        : new Bill.Line(Bill.Item.LOCAL_FILL, units * run.value("setVolume"), null));
        return largestThatFits(
                offer.groupSize(),
                1,
                size -> Placer.place(
                        Method.CONTAINERS,
                        site,
                        (spacing, length, sheet) -> CONTAINERS.calculate(
                                new ContainersInput(
                                        site.route().pipe(),
                                        site.ground().crossing(),
                                        site.fluid(),
                                        fill,
                                        size,
                                        heldSoil(size, site),
                                        site.peat(),
                                        site.uplift(),
                                        new LineLoad(site.constructionHoldDown()),
                                        site.section().stabilityUplift(),
                                        spacing,
                                        length,
                                        site.route().limits()),
                                sheet),
                        size,
                        0,
                        pricing));
    }

    private static Option weights(
            Method method,
            WeightsInput.@Nullable Type type,
            WeightsInput.@Nullable OwnWeight own,
            int size,
            double price,
            Site site) {
        boolean concrete = own == null || own.material() == WeightsInput.Material.CONCRETE;
        return Placer.place(
                method,
                site,
                (spacing, length, sheet) -> WEIGHTS.calculate(
                        new WeightsInput(
                                site.route().pipe(),
                                site.ground().crossing(),
                                site.fluid(),
                                type,
                                own,
                                size,
                                heldSoil(size, site),
                                site.uplift(),
                                new LineLoad(site.constructionHoldDown()),
                                site.section().stabilityUplift(),
                                spacing,
                                length,
                                site.route().limits()),
                        sheet),
                size,
                0,
                (units, run) -> List.of(
                        new Bill.Line(Bill.Item.WEIGHTS, units, price),
                        new Bill.Line(
                                concrete ? Bill.Item.CONCRETE : Bill.Item.CAST_IRON,
                                units * run.value("weightVolume"),
                                null)));
    }

    /** A short section may have no room for whole groups of the size offered. */
    private static Option largestThatFits(int offered, int least, IntFunction<Option> design) {
        Option option = design.apply(offered);
        for (int size = offered - 1; size >= least && option == Exclusion.NO_ROOM; size--) {
            option = design.apply(size);
        }
        return option;
    }

    private static @Nullable HeldSoil heldSoil(int groupSize, Site site) {
        Backfill soil = site.ground().backfill();
        return groupSize < 2 || soil == null || Scope.ofHeldSoil(site) != null
                ? null
                : new HeldSoil(
                        soil.particleUnitWeight(), soil.voidRatio(), Objects.requireNonNull(soil.frictionAngle()));
    }
}
