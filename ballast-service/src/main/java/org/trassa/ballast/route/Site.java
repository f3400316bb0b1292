package org.trassa.ballast.route;

import org.jspecify.annotations.Nullable;
import org.trassa.ballast.buoyancy.Buoyancy;
import org.trassa.ballast.cover.SoilCover;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.BuoyancyInput;
import org.trassa.model.ballast.Peat;
import org.trassa.model.ballast.RouteGround;
import org.trassa.model.ballast.RouteInput;
import org.trassa.model.ballast.RouteSection;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/**
 * A section with its ground and its loads.
 *
 * @param number counted from 1
 * @param holdDown in kN/m, the greatest over all stages
 * @param constructionHoldDown in kN/m, until the trench is backfilled
 */
record Site(
        int number,
        RouteInput route,
        RouteSection section,
        RouteGround ground,
        double holdDown,
        double constructionHoldDown,
        Remarks remarks) {
    /** The least uplift that the kinds take, for a section that only overall stability loads. */
    private static final double LEAST_UPLIFT = 0.001;

    private static final Length BELOW_ANY_TRENCH = new Length(100);

    static Site of(int number, RouteInput route, RouteGround ground, Remarks remarks) {
        RouteSection section = route.sections().get(number - 1);
        KindRun loads = remarks.run(sheet -> writeLoads(route, section, ground, sheet));
        remarks.adopt(loads, number);
        return new Site(
                number,
                route,
                section,
                ground,
                loads.value("requiredHoldDown"),
                loads.value("constructionHoldDown"),
                remarks);
    }

    static void writeLoads(RouteInput route, RouteSection section, RouteGround ground, Worksheet sheet) {
        Buoyancy.requiredHoldDown(
                new BuoyancyInput(
                        route.pipe(),
                        section.axisDepth(),
                        section.waterDepth(),
                        Boolean.TRUE.equals(section.dryTrench()) ? BELOW_ANY_TRENCH : section.constructionWaterDepth(),
                        route.waterDensity(),
                        ground.liquefiedSoilDensity(),
                        ground.crossing(),
                        section.bend(),
                        route.product(),
                        route.testMedium(),
                        null),
                sheet);
    }

    boolean needsBallast() {
        return holdDown > 0 || section.stabilityUplift() != null;
    }

    LineLoad uplift() {
        return new LineLoad(Math.max(holdDown, LEAST_UPLIFT));
    }

    /** What weights and containers float in. */
    @Nullable
    Density fluid() {
        Density liquefied = ground.liquefiedSoilDensity();
        Density water = route.waterDensity();
        return liquefied == null || (water != null && water.unitWeight() > liquefied.unitWeight()) ? water : liquefied;
    }

    Peat peat() {
        Length thickness = ground.peatThickness();
        return new Peat(thickness == null ? new Length(0) : thickness, new Length(trenchDepth()));
    }

    double trenchDepth() {
        return section.axisDepth().metres() + route.pipe().overallDiameter() / 2;
    }

    boolean deepPeat() {
        return peat().underTrench() > 0;
    }

    boolean dryTrench() {
        return Boolean.TRUE.equals(section.dryTrench());
    }

    boolean steep() {
        return section.slope() != null && section.slope().degrees() > SoilCover.STEEP_SLOPE;
    }

    /** In metres; zero on land. */
    double channelWidth() {
        return section.channelWidth() == null ? 0 : section.channelWidth().metres();
    }

    /** Whether bare backfill can be trusted to stay where it is. */
    boolean stableSoil() {
        return ground.liquefiedSoilDensity() == null && !Boolean.TRUE.equals(ground.erodible());
    }
}
