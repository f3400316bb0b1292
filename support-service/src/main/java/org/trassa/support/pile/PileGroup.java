package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.PileCapInput;
import org.trassa.support.foundation.ClampedBent;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Plane;

/** The piles, the cap and what stands on it, ready to take combinations: 5.26 and 5.27. */
final class PileGroup {
    static final double HEAVY = 1.1;
    static final double LIGHT = 0.9;

    private static final Clause REDUCTION = MANUAL.at("5.26");
    private static final double CONCRETE = 25;

    /** The group under one combination. */
    record State(ForceSet top, CapPlane.Movement inX, CapPlane.Movement inY) {}

    private final PileCapInput input;
    private final double axialStiffness;
    private final CapPlane inX;
    private final CapPlane inY;
    private final @Nullable ClampedBent bent;
    private final double bentWeight;
    private final double weight;

    PileGroup(PileCapInput input, PileInGround ground, FieldPath path, Worksheet sheet) {
        this.input = input;
        double freeLength = input.pile().freeLength().metres();
        axialStiffness = AxialStiffness.of(input.pile(), ground, freeLength, sheet)
                .orElseThrow(() -> Rejection.outOfRange(
                        path.of("soil"),
                        "This ground gives a pile no capacity, and so no stiffness. Sink the piles deeper."));
        inX = plane(Plane.X, ground, sheet.under(Plane.X));
        inY = plane(Plane.Y, ground, sheet.under(Plane.Y));
        bent = input.bent() == null ? null : new ClampedBent(input.bent(), "bent", REDUCTION, sheet);
        bentWeight = bent == null ? 0 : bent.weight(sheet);
        weight = sheet.step("Weight of the cap and its columns", "Вес ростверка с колоннами", REDUCTION)
                .formula("G = gamma * a * b * t + G_b", KN)
                .with("gamma", CONCRETE)
                .with("a", input.cap().length().metres())
                .with("b", input.cap().width().metres())
                .with("t", thickness())
                .with("G_b", bentWeight)
                .publish("weight");
    }

    /** The height of the top of the support above the cap. */
    double upperHeight() {
        if (input.bent() != null) {
            return input.bent().height().metres();
        }
        return input.upperPart() == null ? 0 : input.upperPart().height().metres();
    }

    State under(ForceSet top, Worksheet sheet) {
        return new State(top, move(inX, top, sheet.under(Plane.X)), move(inY, top, sheet.under(Plane.Y)));
    }

    /** The settlement of the cap's middle, with its own weight at this load factor. */
    StepBuilder.Ready settlement(ForceSet top, double weightFactor, Worksheet sheet) {
        return sheet.step(
                        "Vertical displacement of the cap",
                        "Вертикальное перемещение ростверка",
                        MANUAL.at("5.27 (20)"))
                .formula("w = (N + gamma_f * G) / (q_1 * n)", M)
                .with("N", top.axial())
                .with("gamma_f", weightFactor)
                .with("G", weight)
                .with("q_1", axialStiffness)
                .with("n", input.piles().size());
    }

    /** The axial force of one pile, with the turning of the cap in both planes. */
    StepBuilder.Ready axial(State state, PileCapInput.Place place, double settlement, Worksheet sheet) {
        return sheet.step("Axial force of the pile", "Продольная сила в свае", MANUAL.at("5.27 (21)"))
                .formula("N_i = q_1 * (w + x_i * i_x + y_i * i_y)", KN)
                .with("q_1", axialStiffness)
                .with("w", settlement)
                .with("x_i", place.x().metres())
                .with("i_x", state.inX().rotation())
                .with("y_i", place.y().metres())
                .with("i_y", state.inY().rotation());
    }

    /** The displacement of the top of the support: (22), with the lever taken from the cap's base, where u is. */
    double topDisplacement(State state, Plane plane, Worksheet sheet) {
        CapPlane.Movement cap = plane.pick(state.inX(), state.inY());
        double lever = upperHeight() + thickness();
        double own = 0;
        if (bent != null) {
            own = bent.sway(plane, state.top().shear(plane), state.top().moment(plane), sheet);
        } else if (input.upperPart() != null) {
            // Only its size is given, so it adds to the movement that the cap gives the top.
            own = Math.copySign(
                    plane.pick(
                                    input.upperPart().displacementX(),
                                    input.upperPart().displacementY())
                            .metres(),
                    cap.displacement() + cap.rotation() * lever);
        }
        return sheet.step("Displacement of the top", "Перемещение верха опоры", MANUAL.at("5.27 (22)"))
                .formula("u_h = u_i + u + i * (l_i + t)", M)
                .with("u_i", own)
                .with("u", cap.displacement())
                .with("i", cap.rotation())
                .with("l_i", upperHeight())
                .with("t", thickness())
                .publish("topDisplacement" + plane.name());
    }

    /** The design forces at the feet of the bent's columns; none without a bent. */
    List<ForceSet> columnFeet(ForceSet top) {
        return bent == null ? List.of() : bent.feet(top, HEAVY * bentWeight);
    }

    private CapPlane plane(Plane plane, PileInGround ground, Worksheet sheet) {
        return CapPlane.of(
                plane,
                HeadStiffness.of(ground.in(plane), input.pile().freeLength().metres(), sheet),
                axialStiffness,
                input.piles(),
                sheet);
    }

    private CapPlane.Movement move(CapPlane cap, ForceSet top, Worksheet sheet) {
        double moment = sheet.step("Moment at the base of the cap", "Момент в уровне подошвы ростверка", REDUCTION)
                .formula("M = M_top + F_h * (h + t)", KN_M)
                .with("M_top", top.moment(cap.plane()))
                .with("F_h", top.shear(cap.plane()))
                .with("h", bent == null ? 0 : upperHeight())
                .with("t", thickness())
                .publish("capMoment" + cap.plane().name());
        return cap.under(top.shear(cap.plane()), moment, sheet);
    }

    private double thickness() {
        return input.cap().thickness().metres();
    }
}
