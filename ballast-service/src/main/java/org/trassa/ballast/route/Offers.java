package org.trassa.ballast.route;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trassa.model.ballast.RouteMethods;
import org.trassa.model.ballast.WeightsInput;

/** The methods that a case offers, each with the way to design it. */
final class Offers {
    private final Map<Method, Function<Site, Option>> designers = new EnumMap<>(Method.class);

    Offers(RouteMethods methods) {
        add(
                Method.UBO,
                methods.ubo(),
                (offer, site) -> WeightDesigns.listed(Method.UBO, WeightsInput.Type.UBO, offer.price(), site));
        add(Method.UBO_GROUPS, methods.uboGroups(), WeightDesigns::grouped);
        add(
                Method.UBKM,
                methods.ubkm(),
                (offer, site) -> WeightDesigns.listed(Method.UBKM, WeightsInput.Type.UBKM, offer.price(), site));
        add(Method.OWN_WEIGHTS, methods.ownWeights(), WeightDesigns::own);
        add(Method.CONTAINERS, methods.containers(), WeightDesigns::containers);
        addCover(Method.BACKFILL, methods.backfill());
        addCover(Method.STABILISED_BACKFILL, methods.stabilisedBackfill());
        addCover(Method.GEOTEXTILE, methods.geotextile());
        addThawed(Method.SCREW_ANCHORS, methods.screwAnchors());
        addThawed(Method.EXPANDING_ANCHORS, methods.expandingAnchors());
        add(Method.FROZEN_ANCHORS, methods.frozenAnchors(), AnchorDesigns::frozen);
    }

    /** In the order of {@link #optionsFor}. */
    List<Method> methods() {
        return List.copyOf(designers.keySet());
    }

    List<Option> optionsFor(Site site) {
        List<Option> options = new ArrayList<>(designers.size());
        designers.forEach((method, designer) -> {
            Exclusion exclusion = Scope.exclusion(method, site);
            options.add(exclusion == null ? designer.apply(site) : exclusion);
        });
        return options;
    }

    private void addCover(Method method, RouteMethods.@Nullable Cover offer) {
        add(method, offer, (cover, site) -> CoverDesigns.cover(method, cover, site));
    }

    private void addThawed(Method method, RouteMethods.@Nullable Thawed offer) {
        add(method, offer, (device, site) -> AnchorDesigns.thawed(method, device, site));
    }

    private <T> void add(Method method, @Nullable T offer, BiFunction<T, Site, Option> designer) {
        if (offer != null) {
            designers.put(method, site -> designer.apply(offer, site));
        }
    }
}
