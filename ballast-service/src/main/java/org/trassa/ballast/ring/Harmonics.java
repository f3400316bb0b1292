package org.trassa.ballast.ring;

/** A quantity round a ring that is symmetric about the vertical: the amplitudes of cos(n theta), from the crown. */
record Harmonics(double mean, double first, double second, double third) {
    double at(double cosine) {
        return mean + first * cosine + second * (2 * cosine * cosine - 1) + third * (4 * cosine * cosine - 3) * cosine;
    }

    Harmonics times(double factor) {
        return new Harmonics(mean * factor, first * factor, second * factor, third * factor);
    }

    Harmonics plus(Harmonics other) {
        return new Harmonics(mean + other.mean, first + other.first, second + other.second, third + other.third);
    }

    double greatest() {
        return at(cosineOfGreatest());
    }

    double least() {
        return -times(-1).greatest();
    }

    /** The quantity is a cubic in cos(theta), so it peaks at the crown, at the invert or at a root of a quadratic. */
    double cosineOfGreatest() {
        double best = at(1) >= at(-1) ? 1 : -1;
        double a = 12 * third;
        double b = 4 * second;
        double c = first - 3 * third;
        // This form of the roots stays exact as the third harmonic vanishes; a root that is not real fails the test.
        double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
        for (double root : new double[] {q / a, c / q}) {
            if (Math.abs(root) < 1 && at(root) > at(best)) {
                best = root;
            }
        }
        return best;
    }
}
