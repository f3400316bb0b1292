package org.trassa.seismic.segmented;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.hazard.Buoyancy;
import org.trassa.seismic.pipe.PipeWall;

/**
 * Segments that float on hinges: STO 4.3. A hinge holds no moment and an open joint no pull, so nothing stops the
 * segments in the zone until they have risen as far as they can. The one at each end then slopes up from firm ground.
 */
final class FloatingChain {
    private FloatingChain() {}

    /** Checks the joints, and returns the movement of the worst one. */
    static double check(SegmentedPipeInput input, Joint joint, PipeWall wall, Worksheet sheet) {
        Hazards.Liquefaction zone = requireNonNull(input.givenHazards().liquefaction());
        Clause clause = STO.at("4.3.2");
        sheet.restored(
                clause,
                "its figure is lost; the segments are rigid, the joints are hinges, and the chain rises as far as it can.",
                "рисунок утрачен; сегменты жёсткие, соединения шарнирные, цепь всплывает на всю возможную высоту.");
        double segment = input.segmentLength().metres();
        double force = Buoyancy.force(zone, wall, sheet);
        sheet.step("Shear at a joint", "Поперечная сила в соединении", STO.at("4.3.1"))
                .formula("V = max(F_b, 0) * L_0 / 2", KN)
                .with("F_b", force)
                .with("L_0", segment)
                .publish("jointShear");
        sheet.notChecked(
                "Strength of a joint in shear, and of a segment in bending",
                "Прочность соединения на срез и сегмента на изгиб",
                STO.at("4.3.1"));

        double rise = rise(input, force, wall, sheet);
        // With fewer than three segments in the zone, the two slopes may meet at one joint.
        int slopes = zone.zoneLength().metres() < 3 * segment ? 2 : 1;
        double opening = sheet.step("Opening of the worst joint", "Раскрытие наиболее нагруженного соединения", clause)
                .formula("Delta_s = k * (sqrt(L_0^2 + f^2) - L_0)", M)
                .with("k", slopes)
                .with("L_0", segment)
                .with("f", rise)
                .compute();
        joint.checkRotation(
                sheet.step("Joint rotation", "Поворот в соединении", clause)
                        .formula("theta = k * atan(f / L_0) * 180 / pi", DEG)
                        .with("k", slopes)
                        .with("f", rise)
                        .with("L_0", segment)
                        .publish("jointRotation"),
                sheet);
        return joint.checkMovement(joint.total(opening, "jointMovement", sheet), "4.3.2", sheet);
    }

    private static double rise(SegmentedPipeInput input, double force, PipeWall wall, Worksheet sheet) {
        StepBuilder step = sheet.step("Rise of the pipe", "Высота всплытия трубы", STO.at("4.3.2"));
        if (force <= 0) {
            return step.found("f", 0, M).at("F_b", force).publish("rise");
        }
        if (input.buoyantRise() != null) {
            return step.found("f", input.buoyantRise().metres(), M).publish("rise");
        }
        sheet.defaultUsed(
                "buoyantRise",
                Text.of("until the pipe lies on the surface", "до выхода трубы на поверхность"),
                STO.at("4.3.2"));
        return step.formula("f = H + D / 2", M)
                .with("H", input.axisDepth().metres())
                .with("D", wall.diameter())
                .publish("rise");
    }
}
