package org.trassa.seismic.segmented;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Entry;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.remedy.HazardLevers;
import org.trassa.seismic.remedy.Lever;

/** What a designer can change so that the joints of a segmented pipe take the movement. */
final class JointLevers {
    private final SegmentedPipeInput input;
    private final Length capacity;
    private final List<Lever<SegmentedPipeInput>> levers = new ArrayList<>();

    private JointLevers(SegmentedPipeInput input) {
        this.input = input;
        capacity = requireNonNull(input.jointCapacity());
    }

    static List<Lever<SegmentedPipeInput>> against(Hazard hazard, SegmentedPipeInput input, PipeWall wall) {
        JointLevers found = new JointLevers(input);
        found.addJoints();
        Hazards hazards = input.givenHazards();
        if (hazard == Hazard.LIQUEFACTION) {
            found.levers.add(HazardLevers.ballast(hazards, wall.diameter(), found::with));
        } else if (hazard == Hazard.FAULT) {
            found.levers.add(new Lever.Slide<>(
                    "faultJoints",
                    Text.of("More joints sharing the offset", "Больше соединений, воспринимающих смещение"),
                    ONE,
                    Objects.requireNonNullElse(input.faultJoints(), 1),
                    200,
                    1,
                    count -> found.arranged(input.chain(), (int) count, hazards)));
            found.levers.add(HazardLevers.crossingAngle(hazards, found::with));
        } else if (hazard == Hazard.LONGITUDINAL || hazard == Hazard.LANDSLIDE) {
            found.addChain(hazard);
        }
        return found.levers;
    }

    private void addJoints() {
        Length segment = input.segmentLength();
        Angle rotation = input.jointRotationCapacity();
        levers.add(new Lever.Slide<>(
                "jointCapacity",
                Text.of("Joints with more travel", "Соединения с большим ходом"),
                M,
                capacity.metres(),
                20,
                1000,
                travel -> jointed(segment, new Length(travel), rotation)));
        levers.add(new Lever.Slide<>(
                "segmentLength",
                Text.of("Shorter segments", "Более короткие сегменты"),
                M,
                segment.metres(),
                0.5,
                10,
                shorter -> jointed(new Length(shorter), capacity, rotation)));
        if (rotation != null) {
            levers.add(new Lever.Slide<>(
                    "jointRotationCapacity",
                    Text.of("Joints that turn further", "Соединения с большим углом поворота"),
                    DEG,
                    rotation.degrees(),
                    45,
                    10,
                    angle -> jointed(segment, capacity, new Angle(angle))));
        }
    }

    /** More joints load the stops more, so the count and the stops are sized together. */
    private void addChain(Hazard hazard) {
        if (input.pipe().yieldStrain() == null) {
            return;
        }
        Worksheet unchained = Worksheet.summary();
        new JointChecks(arranged(null, input.faultJoints(), input.givenHazards()), unchained).check(hazard, unchained);
        boolean slide = hazard == Hazard.LANDSLIDE;
        Entry.Value needed =
                unchained.findings().values().get(slide ? "landslideChainedJointsNeeded" : "chainedJointsNeeded");
        Entry.Value force = unchained.findings().values().get(slide ? "landslideStopForce" : "stopForce");
        if (needed != null && force != null && needed.value() <= 1000) {
            SegmentedPipeInput.Chain chain =
                    new SegmentedPipeInput.Chain((int) needed.value(), 3, new Force(Math.ceil(force.value())));
            levers.add(new Lever.Swap<>(
                    "chain",
                    Text.of(
                            "{} chained joints at each end and 3 beyond it, with stops for {} kN",
                            "Каскадных соединений у каждого конца: {}, за границей зоны: 3; упоры на {} кН",
                            chain.jointsPerEnd(),
                            chain.stopStrength().kilonewtons()),
                    arranged(chain, input.faultJoints(), input.givenHazards())));
        }
    }

    private SegmentedPipeInput with(Hazards hazards) {
        return arranged(input.chain(), input.faultJoints(), hazards);
    }

    private SegmentedPipeInput jointed(Length segment, Length travel, @Nullable Angle rotation) {
        return revised(segment, travel, rotation, input.chain(), input.faultJoints(), input.givenHazards());
    }

    private SegmentedPipeInput arranged(
            SegmentedPipeInput.@Nullable Chain chain, @Nullable Integer faultJoints, Hazards hazards) {
        return revised(input.segmentLength(), capacity, input.jointRotationCapacity(), chain, faultJoints, hazards);
    }

    private SegmentedPipeInput revised(
            Length segment,
            Length travel,
            @Nullable Angle rotation,
            SegmentedPipeInput.@Nullable Chain chain,
            @Nullable Integer faultJoints,
            Hazards hazards) {
        return new SegmentedPipeInput(
                input.pipe(),
                segment,
                travel,
                rotation,
                chain,
                faultJoints,
                input.buoyantRise(),
                input.importanceClass(),
                input.operation(),
                input.axisDepth(),
                input.soil(),
                input.backfill(),
                input.frictionFactor(),
                input.site(),
                hazards);
    }
}
