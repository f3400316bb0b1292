package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.RAD;

import java.util.List;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.PileCapInput;
import org.trassa.support.foundation.Plane;

/**
 * A rigid cap on its piles in one plane: 5.27 (20) and (21). The rotation is positive where it presses down the piles
 * whose coordinate is positive.
 */
record CapPlane(Plane plane, HeadStiffness head, double againstSway, double coupling, double againstTilt) {
    private static final Clause CLAUSE = MANUAL.at("5.27 (20)");

    /** How the middle of the cap's base moves, and the forces that this puts on the head of every pile. */
    record Movement(double displacement, double rotation, double headShear, double headMoment) {}

    static CapPlane of(
            Plane plane, HeadStiffness head, double axialStiffness, List<PileCapInput.Place> places, Worksheet sheet) {
        double spread = sheet.step("Sum of the squared coordinates", "Сумма квадратов координат свай", CLAUSE)
                .formula("J = sum(y2)", M2)
                .withAll(
                        "y2",
                        places.stream()
                                .mapToDouble(place -> coordinate(place, plane) * coordinate(place, plane))
                                .toArray())
                .compute();
        return new CapPlane(
                plane,
                head,
                sheet.step("Reaction to a unit displacement", "Реакция от единичного смещения", CLAUSE)
                        .formula("r_uu = q_2 * n", KN_PER_M)
                        .with("q_2", head.sway())
                        .with("n", places.size())
                        .compute(),
                sheet.step("Coupling reaction", "Побочная реакция", CLAUSE)
                        .formula("r_ui = -q_3 * n", KN)
                        .with("q_3", head.coupling())
                        .with("n", places.size())
                        .compute(),
                sheet.step("Reaction to a unit rotation", "Реакция от единичного поворота", CLAUSE)
                        .formula("r_ii = q_1 * J + q_4 * n", KN_M)
                        .with("q_1", axialStiffness)
                        .with("J", spread)
                        .with("q_4", head.tilt())
                        .with("n", places.size())
                        .compute());
    }

    static double coordinate(PileCapInput.Place place, Plane plane) {
        return plane.pick(place.x(), place.y()).metres();
    }

    Movement under(double force, double moment, Worksheet sheet) {
        double displacement = solved(
                        sheet.step("Displacement of the cap", "Горизонтальное перемещение ростверка", CLAUSE)
                                .formula("u = (r_ii * F_h - r_ui * M) / (r_uu * r_ii - r_ui^2)", M),
                        force,
                        moment)
                .publish("capDisplacement" + plane.name());
        double rotation = solved(
                        sheet.step("Rotation of the cap", "Угол поворота ростверка", CLAUSE)
                                .formula("i = (r_uu * M - r_ui * F_h) / (r_uu * r_ii - r_ui^2)", RAD),
                        force,
                        moment)
                .publish("capRotation" + plane.name());
        return new Movement(
                displacement,
                rotation,
                sheet.step("Shear at the head of a pile", "Поперечная сила в голове сваи", MANUAL.at("5.27 (21)"))
                        .formula("H = q_2 * u - q_3 * i", KN)
                        .with("q_2", head.sway())
                        .with("u", displacement)
                        .with("q_3", head.coupling())
                        .with("i", rotation)
                        .publish("headShear" + plane.name()),
                sheet.step("Moment at the head of a pile", "Момент в голове сваи", MANUAL.at("5.27 (21)"))
                        .formula("M_p = -q_3 * u + q_4 * i", KN_M)
                        .with("q_3", head.coupling())
                        .with("u", displacement)
                        .with("q_4", head.tilt())
                        .with("i", rotation)
                        .publish("headMoment" + plane.name()));
    }

    private StepBuilder.Ready solved(StepBuilder.Computing formula, double force, double moment) {
        return formula.with("r_uu", againstSway)
                .with("r_ui", coupling)
                .with("r_ii", againstTilt)
                .with("F_h", force)
                .with("M", moment);
    }
}
