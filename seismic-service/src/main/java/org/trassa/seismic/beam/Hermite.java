package org.trassa.seismic.beam;

/**
 * The four cubics that go with an element's start, its slope there, its end and its slope there. A place runs from 0 to
 * 1 along the element.
 */
final class Hermite {
    private Hermite() {}

    static double[] values(double place, double length) {
        double rest = 1 - place;
        return new double[] {
            rest * rest * (1 + 2 * place),
            length * place * rest * rest,
            place * place * (1 + 2 * rest),
            -length * place * place * rest
        };
    }

    static double[] slopes(double place, double length) {
        double rest = 1 - place;
        double chord = 6 * place * rest / length;
        return new double[] {-chord, rest * (1 - 3 * place), chord, place * (1 - 3 * rest)};
    }

    static double[] bends(double place, double length) {
        double turn = 6 * (1 - 2 * place) / (length * length);
        return new double[] {-turn, (6 * place - 4) / length, turn, (6 * place - 2) / length};
    }

    /** Weighs one axis's four unknowns, counting displacement from the start so that no digits are lost. */
    static double sum(double[] weights, double[] unknowns, int start) {
        return weights[1] * unknowns[start + 3]
                + weights[2] * (unknowns[start + 6] - unknowns[start])
                + weights[3] * unknowns[start + 9];
    }
}
