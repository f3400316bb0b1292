package org.trassa.ballast.route;

import org.jspecify.annotations.Nullable;
import org.trassa.model.ballast.RouteGround;

/** Where each method may be used at all: VSN 007-88 section 3, with the conditions of 4.9 and 4.12 on soil. */
final class Scope {
    private static final double WIDEST_CHANNEL = 50;

    private Scope() {}

    /** The first rule that keeps the method off the site. What depends on a device's own sizes comes with its design. */
    static @Nullable Exclusion exclusion(Method method, Site site) {
        if (site.channelWidth() > 0 && (method.soilCover() || method.grouped())) {
            return Exclusion.SOIL_IN_CHANNEL;
        }
        if (site.channelWidth() > WIDEST_CHANNEL) {
            return Exclusion.WIDE_CHANNEL;
        }
        return switch (method) {
            case UBO, UBKM, OWN_WEIGHTS, EXPANDING_ANCHORS -> null;
            case UBO_GROUPS -> ofHeldSoil(site);
            case CONTAINERS -> site.deepPeat() ? Exclusion.CONTAINER_PEAT : null;
            case BACKFILL -> ofPlainBackfill(site);
            case STABILISED_BACKFILL -> ofStabilisedBackfill(site);
            case GEOTEXTILE -> ofGeotextile(site);
            case SCREW_ANCHORS -> ofScrewAnchors(site);
            case FROZEN_ANCHORS -> ofFrozenAnchors(site);
        };
    }

    /** Why the backfill on a group of weights or containers cannot be counted. */
    static @Nullable Exclusion ofHeldSoil(Site site) {
        if (!site.stableSoil()) {
            return Exclusion.UNSTABLE_SOIL;
        }
        if (site.steep()) {
            return Exclusion.SLOPE;
        }
        return site.ground().backfill() == null ? Exclusion.NO_DATA : null;
    }

    private static @Nullable Exclusion ofPlainBackfill(Site site) {
        if (site.ground().terrain() == RouteGround.Terrain.SWAMP || !site.stableSoil()) {
            return Exclusion.UNSTABLE_SOIL;
        }
        return ofCover(site, Exclusion.OPEN_TRENCH);
    }

    private static @Nullable Exclusion ofStabilisedBackfill(Site site) {
        return site.ground().terrain().peaty()
                ? Exclusion.STABILISED_TERRAIN
                : ofCover(site, Exclusion.STABILISED_WATER);
    }

    private static @Nullable Exclusion ofGeotextile(Site site) {
        return site.ground().terrain() == RouteGround.Terrain.SWAMP
                        && site.ground().permafrost() == null
                ? Exclusion.GEOTEXTILE_TERRAIN
                : ofCover(site, Exclusion.GEOTEXTILE_WATER);
    }

    private static @Nullable Exclusion ofCover(Site site, Exclusion wetTrench) {
        if (site.deepPeat() || site.ground().liquefiedSoilDensity() != null) {
            return Exclusion.UNSTABLE_SOIL;
        }
        if (!site.dryTrench()) {
            return wetTrench;
        }
        return site.constructionHoldDown() > 0 ? Exclusion.OPEN_TRENCH : null;
    }

    private static @Nullable Exclusion ofScrewAnchors(Site site) {
        if (site.ground().terrain() == RouteGround.Terrain.FLOODED) {
            return Exclusion.SCREW_TERRAIN;
        }
        return site.deepPeat() ? Exclusion.SCREW_PEAT : null;
    }

    private static @Nullable Exclusion ofFrozenAnchors(Site site) {
        if (site.ground().permafrost() == null) {
            return Exclusion.NO_PERMAFROST;
        }
        return site.deepPeat() ? Exclusion.FROZEN_PEAT : null;
    }
}
