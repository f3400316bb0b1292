package org.trassa.seismic.beam;

import java.util.List;

/**
 * A straight pipe in stretches that follow one another. Both ends are clamped to the ground there.
 *
 * @param initialStrain the elastic strain of the restrained wall before the ground moves, tension positive
 * @param thrust of the contents in kN: pressure times the area of the bore. It bends and buckles the pipe as a compressive force would, but strains no fibre.
 */
public record PipeModel(Tube tube, WallCurve wall, List<Stretch> stretches, double initialStrain, double thrust) {
    /** Decay lengths after which a disturbance on elastic springs is under 0.3 % of itself. */
    private static final double DECAYS = 6;

    public PipeModel {
        stretches = List.copyOf(stretches);
    }

    /** A pipe that is out of operation. */
    public PipeModel(Tube tube, WallCurve wall, List<Stretch> stretches) {
        this(tube, wall, stretches, 0, 0);
    }

    public PipeModel inOperation(double strain, double contentThrust) {
        return new PipeModel(tube, wall, stretches, strain, contentThrust);
    }

    /** What wall and contents together push with before the ground moves, in kN; zero if they pull. */
    double initialCompression() {
        return Math.max(0, thrust - initialStrain * wall.modulus() * tube.area());
    }

    /**
     * A length beyond which a clamp is not felt by a pipe that is pulled out of this bedding by at most the given
     * distance: what slips, and then what it takes for stretching and bending to die away.
     */
    public static double reach(Tube tube, WallCurve wall, Bedding bedding, double pull) {
        double axialRigidity = wall.modulus() * tube.area();
        double slipping = Math.sqrt(2 * pull * axialRigidity / bedding.axial().resistance());
        double stretching = Math.sqrt(axialRigidity / bedding.axial().stiffness());
        return slipping + DECAYS * (stretching + bendingLength(tube, wall, bedding.softestAcross()));
    }

    /** The decay length of a beam on an elastic foundation of this stiffness. */
    static double bendingLength(Tube tube, WallCurve wall, double stiffness) {
        return Math.sqrt(Math.sqrt(4 * wall.modulus() * tube.inertia() / stiffness));
    }
}
