package org.trassa.seismic.continuous;

/**
 * The greatest strains that a hazard causes, both as sizes.
 *
 * @param elastic whether they come from a force by Hooke's law, and so are too low once the wall yields
 */
public record SeismicStrain(double tensile, double compressive, boolean elastic) {
    static SeismicStrain bothWays(double strain, boolean elastic) {
        return new SeismicStrain(strain, strain, elastic);
    }
}
