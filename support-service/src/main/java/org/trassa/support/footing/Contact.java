package org.trassa.support.footing;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * A rigid rectangle on ground that takes no tension, under moments in two planes. The pressure is a plane, cut off
 * where it would pull.
 *
 * @param peak the pressure under the loaded corner, over the mean pressure of the whole base
 * @param liftedShare the share of the base's area that bears nothing
 */
record Contact(double peak, double liftedShare) {
    /** The contact never reaches further from the corner than four times the resultant's distance. */
    private static final double REACH = 5;

    private static final int MOST_ROUNDS = 100;

    private record Point(double x, double y) {}

    /**
     * Solves for a resultant at these shares of the length and the width from the middle, each below one half. The
     * plane is fitted to the area in contact, which is then cut to where that plane presses, until the area settles.
     */
    static Contact at(double eccentricityX, double eccentricityY) {
        // Measured from the loaded corner in these units, the resultant is at (1, 1) however close to the edge it is.
        double unitX = 0.5 - eccentricityX;
        double unitY = 0.5 - eccentricityY;
        double length = Math.min(1 / unitX, REACH);
        double width = Math.min(1 / unitY, REACH);
        List<Point> base =
                List.of(new Point(0, 0), new Point(length, 0), new Point(length, width), new Point(0, width));
        DMatrix3x3 moments = moments(base);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            DMatrix3x3 inverse = new DMatrix3x3();
            CommonOps_DDF3.invert(moments, inverse);
            DMatrix3 plane = new DMatrix3();
            CommonOps_DDF3.mult(inverse, new DMatrix3(1, 1, 1), plane);
            double before = moments.a11;
            moments = moments(pressing(base, plane));
            if (Math.abs(moments.a11 - before) <= 1e-11 * before) {
                double lifted = 1 - moments.a11 * unitX * unitY;
                return new Contact(plane.a1 / (unitX * unitY), lifted < 1e-12 ? 0 : lifted);
            }
        }
        throw new ArithmeticException("No contact area for " + eccentricityX + ", " + eccentricityY);
    }

    private static List<Point> pressing(List<Point> base, DMatrix3 plane) {
        List<Point> polygon = new ArrayList<>();
        for (int i = 0; i < base.size(); i++) {
            Point from = base.get(i);
            Point to = base.get((i + 1) % base.size());
            double start = plane.a1 + plane.a2 * from.x() + plane.a3 * from.y();
            double end = plane.a1 + plane.a2 * to.x() + plane.a3 * to.y();
            if (start >= 0) {
                polygon.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                double share = start / (start - end);
                polygon.add(new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
            }
        }
        return polygon;
    }

    /** The integrals of the products of 1, x and y over an anticlockwise polygon. */
    private static DMatrix3x3 moments(List<Point> polygon) {
        DMatrix3x3 sum = new DMatrix3x3();
        for (int i = 0; i < polygon.size(); i++) {
            Point p = polygon.get(i);
            Point q = polygon.get((i + 1) % polygon.size());
            double cross = p.x() * q.y() - q.x() * p.y();
            sum.a11 += cross / 2;
            sum.a12 += cross * (p.x() + q.x()) / 6;
            sum.a13 += cross * (p.y() + q.y()) / 6;
            sum.a22 += cross * (p.x() * p.x() + p.x() * q.x() + q.x() * q.x()) / 12;
            sum.a33 += cross * (p.y() * p.y() + p.y() * q.y() + q.y() * q.y()) / 12;
            sum.a23 += cross * (p.x() * (2 * p.y() + q.y()) + q.x() * (p.y() + 2 * q.y())) / 24;
        }
        sum.a21 = sum.a12;
        sum.a31 = sum.a13;
        sum.a32 = sum.a23;
        return sum;
    }
}
