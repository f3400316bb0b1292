package org.trassa.support.frame;

/** A section's axial stiffness EA in kN and its bending stiffness EI in kN*m2. */
public record Stiffness(double axial, double bending) {
    public Stiffness {
        if (!(axial > 0 && bending >= 0 && Double.isFinite(axial + bending))) {
            throw new IllegalArgumentException("No section has EA = " + axial + " and EI = " + bending);
        }
    }

    public static Stiffness of(double modulus, double area, double secondMoment) {
        return new Stiffness(modulus * area, modulus * secondMoment);
    }
}
