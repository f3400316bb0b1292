package org.trassa.seismic.segmented;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.hazard.FaultOffset;
import org.trassa.seismic.hazard.SlideMovement;
import org.trassa.seismic.hazard.WavePassage;
import org.trassa.seismic.pipe.OperatingStrain;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.GroundMotion;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.springs.Trench;

/** A segmented pipe in operation, ready to be checked against one hazard after another. */
final class JointChecks {
    private final SegmentedPipeInput input;
    private final double segment;
    private final PipeWall wall;
    private final Joint joint;
    private final Trench trench;
    private final @Nullable GroundMotion motion;
    private final List<Double> movements = new ArrayList<>();

    JointChecks(SegmentedPipeInput input, Worksheet sheet) {
        this.input = input;
        segment = input.segmentLength().metres();
        wall = PipeWall.of(input.pipe(), sheet);
        joint = Joint.of(input, OperatingStrain.of(input.operation(), wall, sheet), sheet);
        trench = Trench.of(input, wall.diameter(), sheet);
        motion = GroundMotion.of(input, sheet);
    }

    PipeWall wall() {
        return wall;
    }

    /** All that is left to check when no hazard counts. */
    void checkOperation(Worksheet sheet) {
        joint.checkMovement(joint.reserve(), "2.8", sheet.part("operating", Text.of("Operation", "Эксплуатация")));
    }

    void check(Hazard hazard, Worksheet whole) {
        Worksheet sheet = whole.part(hazard.prefix(), hazard);
        Hazards hazards = input.givenHazards();
        movements.add(
                switch (hazard) {
                    case LONGITUDINAL ->
                        longitudinal(requireNonNull(hazards.longitudinal()), sheet, whole.under(hazard));
                    case TRANSVERSE -> transverse(requireNonNull(hazards.transverse()), sheet);
                    case LANDSLIDE -> landslide(requireNonNull(hazards.landslide()), sheet);
                    case LIQUEFACTION -> FloatingChain.check(input, joint, wall, sheet);
                    case FAULT -> fault(requireNonNull(hazards.fault()), sheet);
                    case WAVE -> wave(requireNonNull(hazards.wave()), requireNonNull(motion), sheet);
                });
    }

    /** Publishes the greatest movement among the hazards checked so far. */
    void publishRequiredCapacity(Worksheet sheet) {
        if (!movements.isEmpty()) {
            sheet.step("Capacity that a joint needs", "Требуемая поглощающая способность соединения", STO.at("2.6.4"))
                    .formula("Delta_req = max(Delta)", M)
                    .withAll(
                            "Delta",
                            movements.stream().mapToDouble(Double::doubleValue).toArray())
                    .publish("requiredJointCapacity");
        }
    }

    private double longitudinal(Hazards.Longitudinal zone, Worksheet sheet, Worksheet chained) {
        double displacement =
                Importance.designDisplacement(zone.displacement(), input.importanceClass(), Hazard.LONGITUDINAL, sheet);
        return new SlidingZone(displacement, zone.zoneLength().metres(), 0, trench.at(Hazard.LONGITUDINAL, zone.soil()))
                .check(input, joint, wall, sheet, chained);
    }

    private double transverse(Hazards.Transverse zone, Worksheet sheet) {
        double displacement =
                Importance.designDisplacement(zone.displacement(), input.importanceClass(), Hazard.TRANSVERSE, sheet);
        if (zone.soil() != null) {
            notUsed("hazards.transverse.soil", sheet);
        }
        return joint.checkMovement(
                joint.total(bowed(displacement, zone.zoneWidth().metres(), sheet), "jointMovement", sheet),
                "3.2.2",
                sheet);
    }

    private double landslide(Hazards.Landslide slide, Worksheet sheet) {
        SlideMovement movement = SlideMovement.of(slide, input.importanceClass(), sheet);
        double length = slide.zoneLength().metres();
        return new SlidingZone(
                        movement.along(),
                        length,
                        bowed(movement.across(), length, sheet),
                        trench.at(Hazard.LANDSLIDE, slide.soil()))
                .check(input, joint, wall, sheet, sheet);
    }

    /** The opening of a joint where the ground bows sideways. It also checks the rotation. */
    private double bowed(double displacement, double width, Worksheet sheet) {
        if (displacement == 0) {
            return 0;
        }
        if (width < 2 * segment) {
            sheet.warn(
                    "The zone is narrower than two segments, so the pipe cannot follow the curve that (3.11) and (3.12) assume. Check it as a fault offset too.",
                    "Зона уже двух сегментов, и труба не может следовать кривой, принятой в (3.11) и (3.12). Проверьте её и как смещение по разлому.");
        }
        double ratio = wall.diameter() / displacement;
        boolean moderate = ratio >= 0.268 && ratio <= 3.73;
        double opening = sheet.step(
                        "Opening of a joint",
                        "Раскрытие соединения",
                        STO.at(moderate ? "3.2.2 (3.11)" : "3.2.2 (3.12)"))
                .formula(
                        moderate
                                ? "Delta_tr = pi^2 * L_0 * delta_d^2 / W^2 * (2 * D / delta_d)"
                                : "Delta_tr = pi^2 * L_0 * (delta_d^2 + D^2) / (2 * W^2)",
                        M)
                .with("L_0", segment)
                .with("delta_d", displacement)
                .with("W", width)
                .with("D", wall.diameter())
                .compute();
        joint.checkRotation(
                sheet.step(
                                "Joint rotation, from the curvature behind (3.11)",
                                "Поворот в соединении по кривизне, принятой в (3.11)",
                                STO.at("3.2.2"))
                        .formula("theta = 2 * pi^2 * delta_d * L_0 / W^2 * 180 / pi", DEG)
                        .with("delta_d", displacement)
                        .with("L_0", segment)
                        .with("W", width)
                        .publish("jointRotation"),
                sheet);
        return opening;
    }

    private double fault(FaultCrossing fault, Worksheet sheet) {
        if (fault.soil() != null || fault.backfill() != null || fault.anchorDistance() != null) {
            notUsed("hazards.fault.soil, backfill, anchorDistance", sheet);
        }
        FaultOffset offset = FaultOffset.of(fault, input.importanceClass(), input.givenSite(), sheet);
        Clause clause = STO.at("5.4 (5.15)");
        double axial = sheet.step("Movement of a single joint", "Смещение в одиночном соединении", clause)
                .formula("Delta_s = abs(delta_ax)", M)
                .with("delta_ax", offset.axial())
                .compute();
        double movement = joint.total(axial, "jointMovement", sheet);
        joint.needed(axial, 0, "jointsNeeded", STO.at("5.4.1"), sheet);
        Integer joints = input.faultJoints();
        if (joints == null) {
            sheet.defaultUsed("faultJoints", Text.of("one joint", "одно соединение"), clause);
        } else {
            movement = joint.total(
                    sheet.step("Share of each joint", "Доля каждого соединения", STO.at("5.4.1"))
                            .formula("Delta_s = abs(delta_ax) / n", M)
                            .with("delta_ax", offset.axial())
                            .with("n", joints)
                            .compute(),
                    "sharedJointMovement",
                    sheet);
            sheet.notChecked(
                    "The stops that make the joints at the fault share its offset",
                    "Упоры, обеспечивающие совместную работу соединений у разлома",
                    STO.at("5.4"));
        }
        joint.checkRotation(
                sheet.step(
                                "Rotation of the segment across the fault",
                                "Поворот сегмента, пересекающего разлом",
                                STO.at("5.4"))
                        .formula("theta = atan(sqrt(delta_tr^2 + delta_vt^2) / L_0) * 180 / pi", DEG)
                        .with("delta_tr", offset.transverse())
                        .with("delta_vt", offset.vertical())
                        .with("L_0", segment)
                        .publish("jointRotation"),
                sheet);
        sheet.notChecked(
                "Shear and bending of the segment across the fault, and the opening that its tilt adds: (5.15) has the axial offset alone",
                "Срез и изгиб сегмента на разломе и раскрытие от его наклона: (5.15) учитывает только осевое смещение",
                STO.at("5.4"));
        return joint.checkMovement(movement, "5.4.1", sheet);
    }

    private double wave(Hazards.Wave wave, GroundMotion shaking, Worksheet sheet) {
        WavePassage passage = WavePassage.of(wave, shaking, input.importanceClass(), wall, trench, sheet);
        double seismic = sheet.step("Movement of a joint", "Смещение в соединении", STO.at("6.3.1 (6.6)"))
                .formula("Delta_s = epsilon_s * L_0", M)
                .with("epsilon_s", passage.strain())
                .with("L_0", segment)
                .compute();
        double acceleration = shaking.designAcceleration(passage.importanceFactor(), sheet);
        joint.checkRotation(
                sheet.step("Joint rotation", "Поворот в соединении", STO.at("6.3.3 (6.7)"))
                        .formula("theta = 1.5 * A_g / C^2 * L_0 * 180 / pi", DEG)
                        .with("A_g", acceleration)
                        .with("C", passage.propagationVelocity())
                        .with("L_0", segment)
                        .publish("jointRotation"),
                sheet);
        return joint.checkMovement(joint.total(seismic, "jointMovement", sheet), "6.3.2", sheet);
    }

    private static void notUsed(String fields, Worksheet sheet) {
        sheet.note(
                "input-not-used",
                Text.of(
                        "{}: no effect on a segmented pipe, which follows the ground here.",
                        "{}: не влияет на сегментированный трубопровод, который здесь следует за грунтом.",
                        fields));
    }
}
