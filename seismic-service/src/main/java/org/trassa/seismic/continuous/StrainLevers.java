package org.trassa.seismic.continuous;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.seismic.BuriedPipe;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.model.seismic.ContinuousPipeInput;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.Soil;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeCatalogue;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.remedy.HazardLevers;
import org.trassa.seismic.remedy.Lever;
import org.trassa.seismic.springs.Trench;

/** What a designer can change to lower the strain of a continuous pipe: STO 3, 4, 5.4 and 5.5. */
final class StrainLevers {
    /** The heaviest wall of GOST 18599 in the STO. */
    private static final double LEAST_SDR = 7.4;

    /** In metres. */
    private static final double LEAST_COVER = 0.5;

    private final ContinuousPipeInput input;
    private final PipeWall wall;
    private final List<Lever<ContinuousPipeInput>> levers = new ArrayList<>();

    private StrainLevers(ContinuousPipeInput input, PipeWall wall) {
        this.input = input;
        this.wall = wall;
    }

    static List<Lever<ContinuousPipeInput>> against(Hazard hazard, ContinuousPipeInput input, PipeWall wall) {
        StrainLevers found = new StrainLevers(input, wall);
        found.addWall();
        if (hazard == Hazard.LIQUEFACTION) {
            found.addHoldingDown();
        } else {
            found.addTrench(hazard);
        }
        if (hazard == Hazard.FAULT) {
            found.addCrossing();
        }
        return found.levers;
    }

    private void addWall() {
        BuriedPipe pipe = input.pipe();
        CataloguePipe named = pipe.catalogue();
        if (!wall.plain()) {
            return;
        }
        if (named != null) {
            for (PipeCatalogue.Listed other : PipeCatalogue.ofSize(named)) {
                if (other.wallThickness() > wall.thickness()) {
                    levers.add(new Lever.Swap<>(
                            "pipe.catalogue.sdr",
                            Text.of("SDR {}", "SDR {}", other.grade()),
                            with(pipe.withCatalogue(
                                    new CataloguePipe(named.series(), named.size(), other.grade(), null)))));
                }
            }
        } else if (wall.thickness() < wall.diameter() / LEAST_SDR) {
            levers.add(new Lever.Slide<>(
                    "pipe.wallThickness",
                    Text.of("A thicker wall", "Более толстая стенка"),
                    M,
                    wall.thickness(),
                    Math.min(wall.diameter() / LEAST_SDR, 0.5),
                    10_000,
                    thickness -> with(pipe.withPlainWall(wall.diameter(), thickness))));
        }
    }

    private void addTrench(Hazard hazard) {
        double depth = input.axisDepth().metres();
        double shallowest = wall.diameter() / 2 + LEAST_COVER;
        if (depth > shallowest) {
            levers.add(new Lever.Slide<>(
                    "axisDepth",
                    Text.of(
                            "A shallower trench, if frost and traffic allow",
                            "Меньшая глубина, если позволяют промерзание и транспорт"),
                    M,
                    depth,
                    shallowest,
                    20,
                    shallower -> inTrench(new Length(shallower), input.backfill(), input.frictionFactor())));
        }
        Double friction = input.frictionFactor();
        if (friction != null && friction > Trench.POLYETHYLENE_FRICTION) {
            levers.add(new Lever.Slide<>(
                    "frictionFactor",
                    Text.of("A smoother coating", "Более гладкое покрытие"),
                    ONE,
                    friction,
                    Trench.POLYETHYLENE_FRICTION,
                    100,
                    smoother -> inTrench(input.axisDepth(), input.backfill(), smoother)));
        }
        Soil sand = new Soil(Soil.Type.LOOSE_SAND, new Pressure(0), new Angle(30), new UnitWeight(17), null, null);
        Text advice =
                Text.of("Backfill of loose sand: 0 kPa, 30°, 17 kN/m3", "Засыпка рыхлым песком: 0 кПа, 30°, 17 кН/м³");
        if (hazard == Hazard.FAULT) {
            FaultCrossing fault = requireNonNull(input.givenHazards().fault());
            levers.add(new Lever.Swap<>(
                    "hazards.fault.backfill",
                    advice,
                    with(input.givenHazards()
                            .with(fault.crossed(fault.crossingAngle(), fault.anchorDistance(), sand)))));
        } else {
            levers.add(new Lever.Swap<>("backfill", advice, inTrench(input.axisDepth(), sand, friction)));
        }
    }

    private void addHoldingDown() {
        Hazards hazards = input.givenHazards();
        Hazards.Liquefaction zone = requireNonNull(hazards.liquefaction());
        levers.add(HazardLevers.ballast(hazards, wall.diameter(), this::with));
        levers.add(new Lever.Slide<>(
                "hazards.liquefaction.zoneLength",
                Text.of("Anchors into firm ground, at this spacing", "Анкеры в устойчивом грунте с таким шагом"),
                M,
                zone.zoneLength().metres(),
                0.5,
                10,
                span -> with(hazards.with(new Hazards.Liquefaction(
                        new Length(span),
                        zone.saturatedUnitWeight(),
                        zone.contentUnitWeight(),
                        zone.ballast(),
                        zone.overburden())))));
    }

    private void addCrossing() {
        Hazards hazards = input.givenHazards();
        FaultCrossing fault = requireNonNull(hazards.fault());
        levers.add(HazardLevers.crossingAngle(hazards, this::with));
        if (fault.anchorDistance() != null && fault.anchorDistance().metres() < 2000) {
            levers.add(new Lever.Slide<>(
                    "hazards.fault.anchorDistance",
                    Text.of("Bends and anchors farther from the fault", "Повороты и закрепления дальше от разлома"),
                    M,
                    fault.anchorDistance().metres(),
                    2000,
                    1,
                    distance -> with(hazards.with(
                            fault.crossed(fault.crossingAngle(), new Length(distance), fault.backfill())))));
        }
    }

    private ContinuousPipeInput with(BuriedPipe pipe) {
        return revised(pipe, input.axisDepth(), input.backfill(), input.frictionFactor(), input.givenHazards());
    }

    private ContinuousPipeInput with(Hazards hazards) {
        return revised(input.pipe(), input.axisDepth(), input.backfill(), input.frictionFactor(), hazards);
    }

    private ContinuousPipeInput inTrench(Length depth, @Nullable Soil backfill, @Nullable Double friction) {
        return revised(input.pipe(), depth, backfill, friction, input.givenHazards());
    }

    private ContinuousPipeInput revised(
            BuriedPipe pipe, Length depth, @Nullable Soil backfill, @Nullable Double friction, Hazards hazards) {
        return new ContinuousPipeInput(
                pipe,
                input.importanceClass(),
                input.operation(),
                depth,
                input.soil(),
                backfill,
                friction,
                input.site(),
                hazards,
                input.strainLimits());
    }
}
