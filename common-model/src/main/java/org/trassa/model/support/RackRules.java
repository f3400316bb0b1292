package org.trassa.model.support;

import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;

/** The rules that tie a case's pipework, site and geometry together. The faults stand at the case's input. */
final class RackRules {
    private RackRules() {}

    static void validate(Pipework pipework, RackSite site, RackGeometry geometry, Faults faults) {
        List<RackPipe> pipes = orNone(pipework.pipes());
        for (int i = 0; i < pipes.size(); i++) {
            RackPipe pipe = pipes.get(i);
            requirePlace(
                    pipe.tier(),
                    Math.abs(pipe.offset().metres()),
                    geometry,
                    faults.at("pipework").at("pipes").at(i));
        }
        List<RackWalkway> walkways = orNone(pipework.walkways());
        for (int i = 0; i < walkways.size(); i++) {
            RackWalkway walkway = walkways.get(i);
            double reach = Math.abs(walkway.offset().metres()) + walkway.width().metres() / 2;
            requirePlace(
                    walkway.tier(),
                    reach,
                    geometry,
                    faults.at("pipework").at("walkways").at(i));
        }
        RackSite.Snow snow = site.snow();
        if (pipework.loadPerMetre() == null) {
            if (snow == null) {
                faults.missing(
                        "site.snow", "A list of pipes needs the weight of the snow cover; give 0 kPa under a roof.");
            } else if (Math.max(-sizeOr(snow.from(), 0), sizeOr(snow.to(), 0))
                    > geometry.traverseLength().metres() / 2 + RackGeometry.SAME_LENGTH) {
                faults.outOfRange("site.snow", "The snow must lie within the traverse's length.");
            }
        } else if (snow != null || site.dustSourceDistance() != null) {
            faults.conflict(
                    snow != null ? "site.snow" : "site.dustSourceDistance",
                    "The load per metre includes snow and dust (4.4). Leave this out.");
        }
    }

    /** Requires the figures that a free-standing support of unknown layout needs, and refuses those it cannot use. */
    static void validateFigures(Pipework pipework, RackGeometry geometry, SupportPlace place, Faults faults) {
        if (pipework.loadPerMetre() == null) {
            return;
        }
        LayoutFigures figures = pipework.figuresOrNone();
        boolean single = geometry.columnCount() == 1;
        boolean anchor = place.anchors();
        Faults at = faults.at("pipework").at("figures");
        figure(at, "heavierSide", figures.heavierSide(), true, "18");
        figure(at, "cantileverLoad", figures.cantileverLoad(), single, "17 a");
        figure(at, "cantileverFriction", figures.cantileverFriction(), single && !anchor, "22 a");
        figure(at, "fixedCantilever", figures.fixedCantilever(), anchor, "22");
        figure(at, "fixedSpan", figures.fixedSpan(), anchor && !single, "22 b");
        figure(at, "columnFriction", figures.columnFriction(), true, "23");
    }

    /** A trestle has its shares in the text, and can use only the figures for fixed pipes. */
    static void validateTrestle(Pipework pipework, RackGeometry geometry, Faults faults) {
        if (geometry.columnSpacing() == null) {
            faults.missing(
                    "geometry.columnSpacing",
                    "A trestle has two lines of spans and columns. Give the distance between them.");
        }
        pipework.requireAnchorages(faults.at("pipework"));
        LayoutFigures figures = pipework.figuresOrNone();
        boolean fixed = figures.fixedCantilever() != null || figures.fixedSpan() != null;
        Faults at = faults.at("pipework").at("figures");
        figure(at, "heavierSide", figures.heavierSide(), false, "18");
        figure(at, "cantileverLoad", figures.cantileverLoad(), false, "17 a");
        figure(at, "cantileverFriction", figures.cantileverFriction(), false, "22 a");
        figure(at, "fixedCantilever", figures.fixedCantilever(), fixed, "22");
        figure(at, "fixedSpan", figures.fixedSpan(), fixed, "22 b");
        figure(at, "columnFriction", figures.columnFriction(), false, "23");
    }

    private static void figure(Faults faults, String name, @Nullable Double value, boolean needed, String figure) {
        if (needed && value == null) {
            faults.missing(
                    name, "Only fig. {} of the manual gives this number. Read it there, or list the pipes.", figure);
        } else if (!needed && value != null) {
            faults.conflict(name, "Fig. {} gives no such number for this structure. Leave it out.", figure);
        }
    }

    private static void requirePlace(@Nullable Integer tier, double reach, RackGeometry geometry, Faults faults) {
        int tiers = geometry.tiers().size();
        if (tier == null && tiers > 1) {
            faults.missing("tier", "There are {} tiers. Say which one, counting from the lowest.", tiers);
        } else if (tier != null && tier > tiers) {
            faults.outOfRange("tier", "The geometry lists only {} tier(s).", tiers);
        }
        double half = geometry.traverseLength().metres() / 2;
        if (reach > half + RackGeometry.SAME_LENGTH) {
            faults.outOfRange("offset", "It reaches {} m from the axis, past the traverse's end at {} m.", reach, half);
        }
    }
}
