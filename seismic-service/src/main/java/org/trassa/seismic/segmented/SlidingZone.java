package org.trassa.seismic.segmented;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.OptionalDouble;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.springs.Springs;
import org.trassa.seismic.springs.Trench;

/**
 * Ground that slides along a segmented pipe: STO 3.1.2. Each end of the zone takes the whole displacement, in one joint
 * or in a chain of them. Lengths are in metres.
 *
 * @param besides what a sideways movement adds to each joint
 */
record SlidingZone(double displacement, double length, double besides, Trench trench) {
    private static final int JOINTS_OUTSIDE = 3;

    /**
     * Checks the joints that the case has, and returns the movement of one.
     *
     * @param chained where the values and checks of the chain go
     */
    double check(SegmentedPipeInput input, Joint joint, PipeWall wall, Worksheet sheet, Worksheet chained) {
        double segment = input.segmentLength().metres();
        double single = joint.total(
                sheet.step("Movement of a single joint", "Смещение в одиночном соединении", STO.at("3.1.2.1 (3.5)"))
                        .formula("Delta_s = delta_d + Delta_tr", M)
                        .with("delta_d", displacement)
                        .with("Delta_tr", besides)
                        .compute(),
                "jointMovement",
                sheet);
        double shared = joint.total(
                chained.step("Movement of a chained joint", "Смещение в каскадном соединении", STO.at("3.1.2.3 (3.6)"))
                        .formula("Delta_s = delta_d * L_a / (L / 2) + Delta_tr", M)
                        .with("delta_d", displacement)
                        .with("L_a", segment)
                        .with("L", length)
                        .with("Delta_tr", besides)
                        .compute(),
                "chainedJointMovement",
                chained);
        OptionalDouble needed = joint.needed(displacement, besides, "chainedJointsNeeded", STO.at("3.1.2.3"), chained);

        if (needed.orElse(1) > Math.max(Math.ceil(length / 2 / segment), 1)) {
            sheet.warn(
                    "{} chained joints do not fit into half of the {} m zone. It takes shorter segments or joints with more travel.",
                    "Каскадные соединения в количестве {} не помещаются на половине зоны длиной {} м. Нужны более короткие сегменты или соединения с большим ходом.",
                    needed.getAsDouble(),
                    length);
        }
        SegmentedPipeInput.Chain chain = input.chain();
        if (chain == null) {
            sheet.defaultUsed(
                    "chain",
                    Text.of("a single joint at each end of the zone", "по одному соединению у каждого конца зоны"),
                    STO.at("3.1.2.2"));
            if (needed.orElse(1) > 1) {
                stopForce(needed.getAsDouble(), segment, chained);
            }
            return joint.checkMovement(single, "3.1.2.2", sheet);
        }
        if (needed.isPresent()) {
            sheet.check(
                            "joint-count",
                            "Chained joints at each end",
                            "Число каскадных соединений у каждого конца",
                            STO.at("3.1.2.3"))
                    .atLeast(chain.jointsPerEnd(), needed.getAsDouble(), ONE);
        }
        sheet.check(
                        "joints-outside-zone",
                        "Joints beyond each end of the zone",
                        "Число соединений за границей зоны",
                        STO.at("3.1.2.3"))
                .atLeast(chain.jointsOutsideZone(), JOINTS_OUTSIDE, ONE);
        double force = stopForce(chain.jointsPerEnd(), segment, chained);
        sheet.check("stop-force", "Force on a stop", "Усилие на упор", STO.at("3.1.2.4"))
                .atMost(force, chain.stopStrength().kilonewtons(), KN);
        double yieldForce = chained.step("Force that yields the pipe", "Усилие текучести трубы", STO.at("3.1.2.4"))
                .formula("F_y = E * epsilon_y * A", KN)
                .with("E", wall.modulus())
                .with("epsilon_y", wall.yieldStrain(sheet))
                .with("A", wall.area())
                .publish("yieldForce");
        sheet.check(
                        "pipe-yield",
                        "The force on the stops does not yield the pipe",
                        "Усилие на упор не вызывает текучести трубы",
                        STO.at("3.1.2.4"))
                .atMost(force, yieldForce, KN);
        joint.checkMovement(shared, "3.1.2.3", sheet);
        return Math.max(shared, inGivenChain(chain, joint, chained));
    }

    /** (3.6) spreads the displacement over half the zone; a shorter chain gives each joint more. */
    private double inGivenChain(SegmentedPipeInput.Chain chain, Joint joint, Worksheet sheet) {
        return sheet.step(
                        "Total movement of a joint of the given chain",
                        "Полное смещение в соединении заданного каскада",
                        STO.at("3.1.2.3"))
                .formula("Delta = delta_d / n_c + Delta_tr + Delta_0", M)
                .with("delta_d", displacement)
                .with("n_c", chain.jointsPerEnd())
                .with("Delta_tr", besides)
                .with("Delta_0", joint.reserve())
                .compute();
    }

    private double stopForce(double joints, double segment, Worksheet sheet) {
        double friction = Springs.axialResistance(trench, sheet);
        Clause clause = STO.at("3.1.2.4 (3.7)");
        sheet.restored(clause, "twice the friction on (n + 1)/2 segments.", "удвоенное трение на (n + 1)/2 сегментах.");
        return sheet.step("Force on a stop", "Усилие на упор", clause)
                .formula("F_stop = 2 * ((n_c + 1) / 2) * L_a * t_u", KN)
                .with("n_c", joints)
                .with("L_a", segment)
                .with("t_u", friction)
                .publish("stopForce");
    }
}
