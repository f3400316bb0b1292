package org.trassa.seismic.beam;

/** Half of an element: one cross-section of the wall, and two points at which the soil acts. */
final class GaussPoint {
    /** Distances from the element's middle in Gauss's two-point and four-point rules. */
    private static final double SECTION = 0.5 / Math.sqrt(3);

    private static final double INNER = 0.5 * Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);
    private static final double OUTER = 0.5 * Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
    private static final double INNER_WEIGHT = (18 + Math.sqrt(30)) / 72;

    final double[] slope;
    final double[] bend;
    final double weight;
    final FibreSection section;

    private final Mesh.Piece piece;
    private final double place;
    private final SoilContact inner;
    private final SoilContact outer;
    private double alignment = 1;
    private double greatestStrain;
    private double leastStrain;

    /** The side is -1 for the first half and 1 for the second. */
    GaussPoint(PipeModel pipe, Mesh.Piece piece, int side) {
        this.piece = piece;
        place = 0.5 + side * SECTION;
        slope = Hermite.slopes(place, piece.length());
        bend = Hermite.bends(place, piece.length());
        weight = piece.length() / 2;
        section = new FibreSection(pipe);
        inner = new SoilContact(piece, 0.5 + side * INNER, INNER_WEIGHT);
        outer = new SoilContact(piece, 0.5 + side * OUTER, 0.5 - INNER_WEIGHT);
        greatestStrain = pipe.initialStrain();
        leastStrain = pipe.initialStrain();
    }

    /** Tries the element's unknowns, which start at {@code first}, under a share of the load. */
    void deform(double[] unknowns, int first, double share, Element.Scratch scratch) {
        for (int axis = 0; axis < 3; axis++) {
            scratch.slope[axis] = Hermite.sum(slope, unknowns, first + axis);
            scratch.bend[axis] = Hermite.sum(bend, unknowns, first + axis);
        }
        scratch.centreline.set(scratch.slope, scratch.bend);
        alignment = scratch.centreline.alignment();
        section.strain(scratch.centreline.strains, scratch.rigidity);
        inner.deform(unknowns, first, share, scratch);
        outer.deform(unknowns, first, share, scratch);
    }

    void keep() {
        section.keep();
        inner.keep();
        outer.keep();
        greatestStrain = Math.max(greatestStrain, section.axialStrain() + section.bendingStrain());
        leastStrain = Math.min(leastStrain, section.axialStrain() - section.bendingStrain());
    }

    double greatestStrain() {
        return greatestStrain;
    }

    double leastStrain() {
        return leastStrain;
    }

    Station station(double[] unknowns, int first, double share) {
        double[] shape = Hermite.values(place, piece.length());
        Vector fromStart = new Vector(
                Hermite.sum(shape, unknowns, first),
                Hermite.sum(shape, unknowns, first + 1),
                Hermite.sum(shape, unknowns, first + 2));
        Vector onSoil = Vector.of(inner.force, 0)
                .times(inner.weight)
                .plus(Vector.of(outer.force, 0).times(outer.weight));
        return new Station(
                piece.at(place),
                weight,
                Vector.of(unknowns, first).plus(fromStart),
                piece.stretch().groundAt(piece.at(place)).times(share),
                onSoil.times(-1 / weight),
                section.wallForce(),
                section.moment(),
                section.axialStrain(),
                section.bendingStrain(),
                greatestStrain,
                leastStrain,
                StrictMath.acos(Math.min(1, alignment)));
    }
}
