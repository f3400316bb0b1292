package org.trassa.seismic.beam;

/**
 * The state of the pipe at one integration point, in kN and m. Tension is positive.
 *
 * @param position along the pipe as laid
 * @param length of pipe that the point stands for
 * @param soilForce on the pipe, per metre: the mean over that length
 * @param axialForce in the wall
 * @param bendingStrain at the outer surface, never negative
 * @param greatestStrain anywhere round the wall at any share of the load so far; likewise the least
 * @param rotation of the pipe's axis in radians
 */
public record Station(
        double position,
        double length,
        Vector displacement,
        Vector ground,
        Vector soilForce,
        double axialForce,
        double moment,
        double axialStrain,
        double bendingStrain,
        double greatestStrain,
        double leastStrain,
        double rotation) {}
