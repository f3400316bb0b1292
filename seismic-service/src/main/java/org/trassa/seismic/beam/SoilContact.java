package org.trassa.seismic.beam;

import org.trassa.seismic.springs.Spring;

/** The springs at one point of an element, which remember how far they have slipped. */
final class SoilContact {
    /** The force in kN/m that the pipe puts on the soil along each axis. */
    final double[] force = new double[3];

    final double weight;

    private final Stretch stretch;
    private final Vector ground;
    private final double[] shape;
    private final double[] slip = new double[3];
    private final double[] trialSlip = new double[3];

    /** The place runs from 0 to 1 along the piece, and the point stands for this share of it. */
    SoilContact(Mesh.Piece piece, double place, double share) {
        stretch = piece.stretch();
        ground = stretch.groundAt(piece.at(place));
        shape = Hermite.values(place, piece.length());
        weight = share * piece.length();
    }

    /** Tries the element's unknowns, and adds the springs and the load to its forces and stiffness. */
    void deform(double[] unknowns, int first, double share, Element.Scratch scratch) {
        for (int axis = 0; axis < 3; axis++) {
            double displacement = unknowns[first + axis] + Hermite.sum(shape, unknowns, first + axis);
            double stiffness = weight * move(axis, displacement - share * ground.along(axis));
            double net = weight * (force[axis] - (axis == 2 ? share * stretch.uplift() : 0));
            for (int n = 0; n < 4; n++) {
                scratch.force[3 * n + axis] += net * shape[n];
                double[] row = scratch.stiffness[3 * n + axis];
                for (int m = 0; m <= n; m++) {
                    row[3 * m + axis] += stiffness * shape[n] * shape[m];
                }
            }
        }
    }

    void keep() {
        System.arraycopy(trialSlip, 0, slip, 0, 3);
    }

    /** Tries a movement of the pipe through the ground along an axis, and returns the spring's stiffness there. */
    private double move(int axis, double movement) {
        double elastic = movement - slip[axis];
        Spring spring = stretch.bedding().against(axis, elastic);
        if (Math.abs(elastic) <= spring.yieldDisplacement()) {
            force[axis] = spring.stiffness() * elastic;
            trialSlip[axis] = slip[axis];
            return spring.stiffness();
        }
        force[axis] = Math.copySign(spring.resistance(), elastic);
        trialSlip[axis] = movement - Math.copySign(spring.yieldDisplacement(), elastic);
        return 0;
    }
}
