package org.trassa.ballast.route;

import static org.trassa.calc.Standard.VSN;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.ballast.frozen.FrozenAnchor;
import org.trassa.ballast.frozen.FrozenColumn;
import org.trassa.ballast.thawed.ThawedAnchor;
import org.trassa.calc.Rejection;
import org.trassa.model.Fault;
import org.trassa.model.ballast.AnchorSoil;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.FrozenLayer;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.ballast.RouteGround;
import org.trassa.model.ballast.RouteMethods;
import org.trassa.model.ballast.SpanLimits;
import org.trassa.model.ballast.ThawedAnchorInput;
import org.trassa.model.input.Faults;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;
import org.trassa.model.text.Text;

/** Designs a section by ballast.thawed-anchor and ballast.frozen-anchor. */
final class AnchorDesigns {
    private static final ThawedAnchor THAWED = new ThawedAnchor();
    private static final FrozenAnchor FROZEN = new FrozenAnchor();
    private static final double SAME_DEPTH = FrozenAnchorInput.SAME_DEPTH;
    private static final double MOST_ICE = 0.4;
    private static final double MOST_SALT = 0.001;

    private AnchorDesigns() {}

    static Option thawed(Method method, RouteMethods.Thawed offer, Site site) {
        RouteGround.Permafrost permafrost = site.ground().permafrost();
        AnchorSoil soil = site.ground().anchorSoil();
        SpanLimits limits = site.route().limits();
        double peat = site.peat().underTrench();
        for (RouteMethods.Blade blade : offer.blades()) {
            if (permafrost != null
                    && site.trenchDepth() + blade.depth().metres()
                            > permafrost.depth().metres() + SAME_DEPTH) {
                return Exclusion.BLADES_IN_PERMAFROST;
            }
            if (blade.depth().metres() <= peat) {
                return Exclusion.SHALLOW_BLADES;
            }
        }
        if (soil == null || (soil.modulus() == null && limits != null && limits.lift() != null)) {
            return Exclusion.NO_DATA;
        }
        if (soil.outsideTable()) {
            return Exclusion.OUTSIDE_TABLE;
        }
        List<ThawedAnchorInput.Blade> blades =
                offer.blades().stream().map(blade -> blade.in(soil)).toList();
        ThawedAnchorInput.Type type =
                method == Method.SCREW_ANCHORS ? ThawedAnchorInput.Type.SCREW : ThawedAnchorInput.Type.EXPANDING;
        BiFunction<@Nullable Length, @Nullable Length, ThawedAnchorInput> input =
                (spacing, length) -> new ThawedAnchorInput(
                        site.route().pipe(),
                        type,
                        offer.anchorCount(),
                        blades,
                        site.route().waterDensity(),
                        site.peat(),
                        null,
                        offer.rodResistance(),
                        null,
                        site.uplift(),
                        site.section().stabilityUplift(),
                        spacing,
                        length,
                        limits);
        ThawedAnchorInput device = requireSound(input.apply(null, null), method);
        return Placer.place(
                method,
                site,
                (spacing, length, sheet) -> THAWED.calculate(input.apply(spacing, length), sheet),
                1,
                device.anchorWidth(),
                (units, run) -> lines(units, offer.anchorCount(), offer.price(), null));
    }

    static Option frozen(RouteMethods.Frozen offer, Site site) {
        RouteGround.Permafrost permafrost = Objects.requireNonNull(site.ground().permafrost());
        if (permafrost.iceContent() > MOST_ICE
                || Boolean.TRUE.equals(permafrost.organic())
                || (permafrost.salinity() != null && permafrost.salinity() > MOST_SALT)) {
            return Exclusion.SALINE_OR_ICY;
        }
        if (permafrost.heave() != null && offer.limiterPrice() == null) {
            return Exclusion.NO_LIMITERS;
        }
        double top = Math.max(permafrost.depth().metres(), site.trenchDepth());
        double tip = offer.tipDepth().metres();
        if (tip <= top + 2 * SAME_DEPTH
                || discs(offer).stream().anyMatch(disc -> disc.depth().metres() <= top)) {
            return Exclusion.SHORT_ANCHOR;
        }
        List<FrozenLayer> layers = permafrost.layers() == null ? List.of() : permafrost.layers();
        FrozenColumn ground = FrozenColumn.of(permafrost.depth().metres(), layers, permafrost.iceContent())
                .between(top, Double.POSITIVE_INFINITY);
        if (ground.slices().isEmpty()
                || ground.slices().get(ground.slices().size() - 1).bottom() + SAME_DEPTH / 2 < tip) {
            return Exclusion.NO_DATA;
        }
        if (ground.between(top, tip).slices().stream().anyMatch(layer -> layer.soil() == FrozenSoil.GRAVEL)) {
            return Exclusion.GRAVEL;
        }
        return frozenIn(ground, permafrost, offer, site);
    }

    private static Option frozenIn(
            FrozenColumn ground, RouteGround.Permafrost permafrost, RouteMethods.Frozen offer, Site site) {
        List<FrozenLayer> layers = ground.slices().stream()
                .map(layer -> new FrozenLayer(
                        layer.soil(),
                        new Length(layer.thickness()),
                        new Temperature(layer.temperature()),
                        layer.iceContent()))
                .toList();
        List<FrozenAnchorInput.Disc> discs = discs(offer).stream()
                .map(disc -> new FrozenAnchorInput.Disc(
                        disc.diameter(),
                        disc.depth(),
                        warmestAround(disc.depth().metres(), ground),
                        permafrost.modulus(),
                        permafrost.poissonRatio()))
                .toList();
        Length heave = permafrost.heave();
        BiFunction<@Nullable Length, @Nullable Length, FrozenAnchorInput> input =
                (spacing, length) -> new FrozenAnchorInput(
                        site.route().pipe(),
                        offer.anchorCount(),
                        offer.rod(),
                        discs,
                        new Length(ground.slices().get(0).top()),
                        layers,
                        offer.tipDepth(),
                        permafrost.iceContent(),
                        permafrost.salinity(),
                        permafrost.coarseFraction(),
                        site.peat(),
                        offer.borehole() == null
                                ? FrozenAnchorInput.Installation.STEAM_THAWED
                                : FrozenAnchorInput.Installation.DRILLED,
                        offer.borehole(),
                        null,
                        null,
                        site.uplift(),
                        site.section().stabilityUplift(),
                        spacing,
                        heave == null ? null : new FrozenAnchorInput.Heave(heave, null, null),
                        length,
                        site.route().limits());
        FrozenAnchorInput device = requireSound(input.apply(null, null), Method.FROZEN_ANCHORS);
        return Placer.place(
                Method.FROZEN_ANCHORS,
                site,
                (spacing, length, sheet) -> {
                    if (!discs.isEmpty()) {
                        sheet.defaultUsed(
                                "discs[].temperature",
                                Text.of(
                                        "the warmest of a disc's layer and those next to it",
                                        "наибольшая из температур слоя диска и соседних слоёв"),
                                VSN.at("4.16"));
                    }
                    FROZEN.calculate(input.apply(spacing, length), sheet);
                },
                1,
                device.anchorWidth(),
                (units, run) ->
                        lines(units, offer.anchorCount(), offer.price(), heave == null ? null : offer.limiterPrice()));
    }

    private static List<RouteMethods.Disc> discs(RouteMethods.Frozen offer) {
        return offer.discs() == null ? List.of() : offer.discs();
    }

    private static Temperature warmestAround(double depth, FrozenColumn ground) {
        List<FrozenColumn.Slice> layers = ground.slices();
        int own = 0;
        while (own < layers.size() - 1 && depth > layers.get(own).bottom() + SAME_DEPTH) {
            own++;
        }
        return new Temperature(layers.subList(Math.max(0, own - 1), Math.min(layers.size(), own + 2)).stream()
                .mapToDouble(FrozenColumn.Slice::temperature)
                .max()
                .orElseThrow());
    }

    /** The ground has been vetted, so what the kind still finds wrong lies in the device offered. */
    private static <I extends KindInput> I requireSound(I input, Method method) {
        Faults faults = new Faults();
        input.validate(faults);
        if (!faults.isEmpty()) {
            Fault fault = faults.list().get(0);
            throw new Rejection("methods." + method.field() + "." + fault.path(), fault.code(), "{}", fault.message());
        }
        return input;
    }

    private static List<Bill.Line> lines(double devices, int anchorCount, double price, @Nullable Double limiterPrice) {
        List<Bill.Line> lines = new ArrayList<>();
        lines.add(new Bill.Line(Bill.Item.DEVICES, devices, price));
        lines.add(new Bill.Line(Bill.Item.ANCHORS, devices * anchorCount, null));
        if (limiterPrice != null) {
            lines.add(new Bill.Line(Bill.Item.LIMITERS, devices, limiterPrice));
        }
        return lines;
    }
}
