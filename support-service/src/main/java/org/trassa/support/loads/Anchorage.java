package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.model.support.Given.sizeOr;

import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.PipeAnchorage;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.SupportPlace;

/**
 * The forces of one pipe's compensators and pressure on each side of its fixed bearing (4.22 a, v), in kN.
 *
 * @param nearTest what the test pressure adds to the working pressure's thrust
 */
record Anchorage(Amount near, Amount far, Amount nearTest, Amount farTest) {
    private static final Anchorage NONE = new Anchorage(Amount.ZERO, Amount.ZERO, Amount.ZERO, Amount.ZERO);

    static Anchorage of(RackPipe pipe, SupportPlace place, LoadFactors factors, Worksheet sheet) {
        PipeAnchorage given = pipe.anchorage();
        if (given == null || !place.anchors()) {
            return NONE;
        }
        double force = given.compensatorForce().kilonewtons();
        double area = sizeOr(given.thrustArea(), 0);
        Amount near = side(
                force,
                area,
                given,
                factors,
                sheet.step(
                        "Compensator and pressure",
                        "Усилие от компенсатора и внутреннего давления",
                        MANUAL.at("4.17, 4.22")));
        boolean differs = given.farCompensatorForce() != null || given.farThrustArea() != null;
        if (place.role() == SupportPlace.Role.END_ANCHOR) {
            if (differs) {
                sheet.warn(
                        "An end anchor has no far side; the far side's forces are not used.",
                        "У концевой опоры нет второй стороны; заданные для неё усилия не учтены.");
            }
            return new Anchorage(near, Amount.ZERO, test(area, given, factors), Amount.ZERO);
        }
        double farArea = sizeOr(given.farThrustArea(), area);
        Amount far = differs
                ? side(
                        sizeOr(given.farCompensatorForce(), force),
                        farArea,
                        given,
                        factors,
                        sheet.step("The same on the far side", "То же с другой стороны", MANUAL.at("4.17, 4.22")))
                : near;
        return new Anchorage(near, far, test(area, given, factors), test(farArea, given, factors));
    }

    /** The same seen from the other side. */
    Anchorage reversed() {
        return new Anchorage(far, near, farTest, nearTest);
    }

    private static Amount side(double force, double area, PipeAnchorage given, LoadFactors factors, StepBuilder step) {
        double pressure = sizeOr(given.pressure(), 0);
        return Amount.lasting(
                step.formula("P_k = gamma_t * N_k + gamma_p * p * A", KN)
                        .with("gamma_t", LoadFactors.SINGLE)
                        .with("N_k", force)
                        .with("gamma_p", factors.pressure())
                        .with("p", pressure)
                        .with("A", area)
                        .compute(),
                force + pressure * area);
    }

    private static Amount test(double area, PipeAnchorage given, LoadFactors factors) {
        double working = sizeOr(given.pressure(), 0);
        double test = sizeOr(given.testPressure(), 0);
        return Amount.brief(
                Math.max(test - factors.pressure() * working, 0) * area, Math.max(test - working, 0) * area);
    }
}
