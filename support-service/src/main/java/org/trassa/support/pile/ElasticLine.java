package org.trassa.support.pile;

/**
 * A solution of y'''' = -z y in reduced depth: the bent axis of a pile in ground whose stiffness grows with depth.
 * Tables 2 and 3 of appendix 2 tabulate its power series.
 */
final class ElasticLine {
    /** Below this reduced depth a pile takes no part in bending: the last row of table 2 says "and more". */
    static final double LONG = 4;

    /** At the reduced depth 4, the first term left out of any derivative is below 1e-15. */
    private static final int TERMS = 44;

    private static final ElasticLine A = new ElasticLine(1, 0, 0, 0);
    private static final ElasticLine B = new ElasticLine(0, 1, 0, 0);
    private static final ElasticLine C = new ElasticLine(0, 0, 1, 0);
    private static final ElasticLine D = new ElasticLine(0, 0, 0, 1);

    /** A0, B0 and C0 of table 2: the reduced sway under a force, sway under a moment, and tilt under a moment. */
    record Flexibility(double sway, double coupling, double tilt) {}

    private final Series deflection;
    private final Series moment;
    private final Series shear;

    /** The line that leaves the ground surface with this deflection and these first three derivatives. */
    ElasticLine(double start, double slope, double curvature, double curvatureRate) {
        double[] series = new double[TERMS];
        series[0] = start;
        series[1] = slope;
        series[2] = curvature / 2;
        series[3] = curvatureRate / 6;
        for (int n = 5; n < TERMS; n++) {
            series[n] = -series[n - 5] / (n * (n - 1.0) * (n - 2) * (n - 3));
        }
        deflection = new Series(series);
        moment = deflection.derivative().derivative();
        shear = moment.derivative();
    }

    /** Table 2 at any reduced length, from the two conditions of a free tip: no moment and no shear. */
    static Flexibility flexibility(double length) {
        double determinant = cross(A, B, length);
        return new Flexibility(
                cross(B, D, length) / determinant,
                cross(B, C, length) / determinant,
                cross(A, C, length) / determinant);
    }

    private static double cross(ElasticLine first, ElasticLine second, double depth) {
        return first.moment(depth) * second.shear(depth) - first.shear(depth) * second.moment(depth);
    }

    double deflection(double depth) {
        return deflection.value(depth);
    }

    double moment(double depth) {
        return moment.value(depth);
    }

    double shear(double depth) {
        return shear.value(depth);
    }

    double[] deflections(double[] depths) {
        return deflection.values(depths);
    }

    double[] moments(double[] depths) {
        return moment.values(depths);
    }

    double[] shears(double[] depths) {
        return shear.values(depths);
    }

    /** A power series, from its constant term up. */
    private static final class Series {
        private final double[] terms;

        Series(double[] terms) {
            this.terms = terms;
        }

        Series derivative() {
            double[] derived = new double[terms.length - 1];
            for (int n = 1; n < terms.length; n++) {
                derived[n - 1] = n * terms[n];
            }
            return new Series(derived);
        }

        double value(double argument) {
            if (argument == 0) {
                return terms[0];
            }
            double sum = 0;
            for (int n = terms.length - 1; n >= 0; n--) {
                sum = argument * sum + terms[n];
            }
            return sum;
        }

        /** Sums at three arguments side by side cost little more than one, since no step waits for another's. */
        double[] values(double[] arguments) {
            double[] sums = new double[arguments.length];
            int i = 0;
            for (; i + 2 < arguments.length; i += 3) {
                double first = 0;
                double second = 0;
                double third = 0;
                for (int n = terms.length - 1; n >= 0; n--) {
                    first = arguments[i] * first + terms[n];
                    second = arguments[i + 1] * second + terms[n];
                    third = arguments[i + 2] * third + terms[n];
                }
                sums[i] = first;
                sums[i + 1] = second;
                sums[i + 2] = third;
            }
            for (; i < arguments.length; i++) {
                sums[i] = value(arguments[i]);
            }
            return sums;
        }
    }
}
