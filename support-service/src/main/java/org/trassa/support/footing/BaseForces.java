package org.trassa.support.footing;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.support.foundation.Plane;

/** A vertical force in kN and the sizes of two moments in kN m, at the middle of a footing's base. */
record BaseForces(double axial, double momentX, double momentY) {
    /** An eccentricity below this, in m, is rounding and not a moment. */
    private static final double CENTRAL = 1e-9;

    double moment(Plane plane) {
        return plane == Plane.X ? momentX : momentY;
    }

    boolean inTwoPlanes() {
        return Math.min(momentX, momentY) > CENTRAL * axial;
    }

    /** Whether the resultant presses down within the base; if not, no pressure can balance it. */
    boolean restOn(Base base) {
        return axial > 0
                && momentX / axial < base.length() / 2 - CENTRAL
                && momentY / axial < base.width() / 2 - CENTRAL;
    }

    StepBuilder.Ready eccentricity(Plane plane, Worksheet sheet) {
        return sheet.step("Eccentricity", "Эксцентриситет", MANUAL.at("5.19"))
                .formula("e = M / N", M)
                .with("M", moment(plane))
                .with("N", axial);
    }
}
