package org.trassa.seismic.continuous;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M3;
import static org.trassa.calc.Unit.ONE;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.PipeCase;
import org.trassa.model.text.Text;
import org.trassa.seismic.hazard.Buoyancy;
import org.trassa.seismic.hazard.FaultOffset;
import org.trassa.seismic.hazard.SlideMovement;
import org.trassa.seismic.hazard.WavePassage;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.GroundMotion;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.springs.Springs;
import org.trassa.seismic.springs.Trench;

/** The strain of a continuous pipe under each hazard, by the closed forms of STO 3-6. */
public final class ClosedFormStrains {
    private final PipeCase input;
    private final PipeWall wall;
    private final Trench trench;
    private final @Nullable GroundMotion motion;

    /** The motion is needed for waves only. */
    public ClosedFormStrains(PipeCase input, PipeWall wall, Trench trench, @Nullable GroundMotion motion) {
        this.input = input;
        this.wall = wall;
        this.trench = trench;
        this.motion = motion;
    }

    /** Works a hazard that the case gives, for a class other than IV. It publishes "strain", so pass it a part. */
    public SeismicStrain under(Hazard hazard, Worksheet sheet) {
        Hazards hazards = input.givenHazards();
        return switch (hazard) {
            case LONGITUDINAL -> longitudinal(requireNonNull(hazards.longitudinal()), sheet);
            case TRANSVERSE -> transverse(requireNonNull(hazards.transverse()), sheet);
            case LANDSLIDE -> landslide(requireNonNull(hazards.landslide()), sheet);
            case LIQUEFACTION -> buoyancy(requireNonNull(hazards.liquefaction()), sheet);
            case FAULT -> fault(requireNonNull(hazards.fault()), sheet);
            case WAVE -> {
                WavePassage passage = WavePassage.of(
                        requireNonNull(hazards.wave()),
                        requireNonNull(motion),
                        input.importanceClass(),
                        wall,
                        trench,
                        sheet);
                yield SeismicStrain.bothWays(passage.strain(), passage.limitedByFriction());
            }
        };
    }

    private SeismicStrain longitudinal(Hazards.Longitudinal zone, Worksheet sheet) {
        double displacement =
                Importance.designDisplacement(zone.displacement(), input.importanceClass(), Hazard.LONGITUDINAL, sheet);
        return slidingBlock(
                displacement, zone.zoneLength(), trench.at(Hazard.LONGITUDINAL, zone.soil()), "strain", sheet);
    }

    private SeismicStrain transverse(Hazards.Transverse zone, Worksheet sheet) {
        double displacement =
                Importance.designDisplacement(zone.displacement(), input.importanceClass(), Hazard.TRANSVERSE, sheet);
        return bending(displacement, zone.zoneWidth(), trench.at(Hazard.TRANSVERSE, zone.soil()), "strain", sheet);
    }

    /** The axial and the bending peak may meet at the slide's edge, so they are added. */
    private SeismicStrain landslide(Hazards.Landslide slide, Worksheet sheet) {
        SlideMovement movement = SlideMovement.of(slide, input.importanceClass(), sheet);
        Trench there = trench.at(Hazard.LANDSLIDE, slide.soil());
        SeismicStrain axial = slidingBlock(movement.along(), slide.zoneLength(), there, "axialStrain", sheet);
        SeismicStrain bent = movement.across() > 0
                ? bending(movement.across(), slide.zoneLength(), there, "bendingStrain", sheet)
                : SeismicStrain.bothWays(0, false);
        double strain = sheet.step("Seismic strain", "Сейсмическая деформация", STO.at("3.3.3"))
                .formula("epsilon_s = epsilon_a + epsilon_b", ONE)
                .with("epsilon_a", axial.tensile())
                .with("epsilon_b", bent.tensile())
                .publish("strain");
        return SeismicStrain.bothWays(strain, slide.movementAngle().degrees() < 90 || bent.elastic());
    }

    private SeismicStrain slidingBlock(double displacement, Length zone, Trench there, String name, Worksheet sheet) {
        double friction = Springs.axialResistance(there, sheet);
        double byLength = ofWall(sheet.step(
                                "Strain if the zone's length governs",
                                "Деформация, ограниченная длиной зоны",
                                STO.at("3.1.1.2 (3.2)"))
                        .formula("epsilon_1 = t_u * L / (2 * pi * D * t * E)", ONE))
                .with("t_u", friction)
                .with("L", zone.metres())
                .compute();
        double slipping = ofWall(sheet.step(
                                "Length over which the soil slips",
                                "Эффективная длина проскальзывания",
                                STO.at("3.1.1.3 (3.4)"))
                        .formula("L_e = sqrt(delta_d * pi * D * t * E / t_u)", M))
                .with("delta_d", displacement)
                .with("t_u", friction)
                .publish("effectiveLength");
        double byDisplacement = ofWall(sheet.step(
                                "Strain if the displacement governs",
                                "Деформация, ограниченная смещением",
                                STO.at("3.1.1.3 (3.3)"))
                        .formula("epsilon_2 = t_u * L_e / (pi * D * t * E)", ONE))
                .with("t_u", friction)
                .with("L_e", slipping)
                .compute();
        return SeismicStrain.bothWays(
                sheet.step("Axial seismic strain", "Осевая сейсмическая деформация", STO.at("3.1.1.4"))
                        .formula("epsilon_a = min(epsilon_1, epsilon_2)", ONE)
                        .with("epsilon_1", byLength)
                        .with("epsilon_2", byDisplacement)
                        .publish(name),
                true);
    }

    private SeismicStrain bending(double displacement, Length zone, Trench there, String name, Worksheet sheet) {
        double resistance = Springs.lateralResistance(there, sheet);
        double flexible = sheet.step(
                        "Strain if the pipe follows the ground",
                        "Деформация трубы, следующей за грунтом",
                        STO.at("3.2.1.1 (3.9)"))
                .formula("epsilon_1 = pi * D * delta_d / W^2", ONE)
                .with("D", wall.diameter())
                .with("delta_d", displacement)
                .with("W", zone.metres())
                .compute();
        double stiff = inFlowingGround(sheet)
                .with("P_u", resistance)
                .with("W", zone.metres())
                .compute();
        if (flexible < stiff) {
            sheet.warn(
                    "The bending strain comes from (3.9). A pipe that follows one wave of a cosine bends pi times more, up to {} here; seismic.nonlinear-pipe works that shape.",
                    "Изгибная деформация получена по (3.9). При выгибе по одной волне косинуса она в π раз больше, здесь до {}; такую форму рассчитывает seismic.nonlinear-pipe.",
                    Math.min(Math.PI * flexible, stiff));
        }
        sheet.notChecked(
                "Stretching of the pipe as it bows with the ground; (3.9) and (3.10) give bending alone",
                "Удлинение трубы при её выгибе вместе с грунтом: (3.9) и (3.10) дают только изгиб",
                STO.at("3.2.1.3"));
        return SeismicStrain.bothWays(
                sheet.step("Bending seismic strain", "Изгибная сейсмическая деформация", STO.at("3.2.1.1"))
                        .formula("epsilon_b = min(epsilon_1, epsilon_2)", ONE)
                        .with("epsilon_1", flexible)
                        .with("epsilon_2", stiff)
                        .publish(name),
                stiff < flexible);
    }

    /** (3.10) has a thin ring's I = pi D^3 t / 8 built in, so any other wall puts its own in that place. */
    private StepBuilder.Computing inFlowingGround(Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Strain if the ground flows round the pipe",
                "Деформация трубы, обтекаемой грунтом",
                STO.at("3.2.1.1 (3.10)"));
        if (wall.plain()) {
            return ofWall(step.formula("epsilon_2 = P_u * W^2 / (3 * pi * E * t * D^2)", ONE));
        }
        return step.formula("epsilon_2 = P_u * W^2 * D / (24 * E * I)", ONE)
                .with("D", wall.diameter())
                .with("E", wall.modulus())
                .with("I", wall.secondMoment());
    }

    private SeismicStrain buoyancy(Hazards.Liquefaction zone, Worksheet sheet) {
        double force = Buoyancy.force(zone, wall, sheet);
        double sectionModulus = sheet.step("Section modulus", "Момент сопротивления сечения", STO.at("4.2.1"))
                .formula("Z = 2 * I / D", M3)
                .with("I", wall.secondMoment())
                .with("D", wall.diameter())
                .compute();
        double stress = sheet.step("Bending stress", "Напряжение изгиба", STO.at("4.2.1 (4.2)"))
                .formula("sigma_bf = max(F_b, 0) * L_b^2 / (10 * Z)", KPA)
                .with("F_b", force)
                .with("L_b", zone.zoneLength().metres())
                .with("Z", sectionModulus)
                .publish("stress");
        sheet.notChecked(
                "How far the pipe rises, and its action as a cable over a long zone",
                "Величина подъёма трубы и её работа как нити на длинном участке",
                STO.at("4.2.1"));
        return SeismicStrain.bothWays(
                sheet.step("Seismic strain", "Сейсмическая деформация", STO.at("4.2.2"))
                        .formula("epsilon_s = sigma_bf / E", ONE)
                        .with("sigma_bf", stress)
                        .with("E", wall.modulus())
                        .publish("strain"),
                true);
    }

    private SeismicStrain fault(FaultCrossing fault, Worksheet sheet) {
        FaultOffset offset = FaultOffset.of(fault, input.importanceClass(), input.givenSite(), sheet);
        double friction = Springs.axialResistance(trench.at(fault), sheet);
        Length anchor = fault.anchorDistance();
        StepBuilder.Computing free = ofWall(
                        sheet.step("Unanchored length", "Незакреплённая длина", STO.at("5.3.2 (5.14)"))
                                .formula(
                                        anchor == null
                                                ? "L_a = E * epsilon_y * pi * D * t / t_u"
                                                : "L_a = min(E * epsilon_y * pi * D * t / t_u, L_anchor)",
                                        M))
                .with("epsilon_y", wall.yieldStrain(sheet))
                .with("t_u", friction);
        if (anchor == null) {
            sheet.defaultUsed(
                    "hazards.fault.anchorDistance",
                    Text.of("no bend or anchor near the fault", "вблизи разлома нет поворотов и закреплений"),
                    STO.at("5.3.2"));
        } else {
            free.with("L_anchor", anchor.metres());
        }
        double length = free.publish("unanchoredLength");
        double strain = sheet.step(
                        "Mean seismic strain, tension positive",
                        "Средняя сейсмическая деформация, растяжение положительно",
                        STO.at("5.3.1 (5.13)"))
                .formula("epsilon_s = delta_ax / L_a + (delta_tr / (2 * L_a))^2", ONE)
                .with("delta_ax", offset.axial())
                .with("delta_tr", offset.transverse())
                .with("L_a", length)
                .publish("strain");
        if (offset.axial() < -1e-9 && strain > offset.axial() / length / 2) {
            sheet.warn(
                    "In (5.13) the transverse offset cancels more than half of the axial compression, which alone is a strain of {}. Do not rely on that without seismic.nonlinear-pipe.",
                    "В (5.13) поперечное смещение гасит более половины осевого сжатия, деформация от которого равна {}. Не полагайтесь на это без расчёта seismic.nonlinear-pipe.",
                    -offset.axial() / length);
        }
        if (Math.abs(offset.vertical()) > 2 * StrictMath.hypot(offset.axial(), offset.transverse())) {
            sheet.warn(
                    "The fault moves mostly vertically, by {} m, and (5.13) leaves that out. Its strain says little here; use seismic.nonlinear-pipe.",
                    "Смещение по разлому в основном вертикальное, {} м, а (5.13) его не учитывает. Деформация по ней здесь непоказательна; используйте seismic.nonlinear-pipe.",
                    Math.abs(offset.vertical()));
        }
        sheet.notChecked(
                "Peak and bending strain at the fault, and the vertical offset: (5.13) is a mean without them. seismic.nonlinear-pipe has them",
                "Пиковая и изгибная деформации у разлома и вертикальное смещение: (5.13) даёт среднее без них. Их учитывает seismic.nonlinear-pipe",
                STO.at("5.3.1, 2.7.2"));
        return new SeismicStrain(Math.max(strain, 0), Math.max(-strain, 0), false);
    }

    private StepBuilder.Computing ofWall(StepBuilder.Computing formula) {
        return formula.with("D", wall.diameter()).with("t", wall.thickness()).with("E", wall.modulus());
    }
}
