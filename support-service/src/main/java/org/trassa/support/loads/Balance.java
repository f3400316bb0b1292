package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import org.trassa.calc.Worksheet;

/** How evenly the pipes load the two sides of the route (2.11). */
public final class Balance {
    public static final double MOST_OVERLOAD = 0.2;

    private Balance() {}

    /** The excess of the heavier side over half the load, as a fraction of that half. */
    public static double overload(Stance stance, List<Weight> weights, Worksheet sheet) {
        double left = 0;
        double right = 0;
        for (Weight weight : weights) {
            double offset = weight.place().middle();
            double toRight = stance.single() ? (1 + Math.signum(offset)) / 2 : stance.share(Side.RIGHT, offset);
            left += weight.full().service() * (1 - toRight);
            right += weight.full().service() * toRight;
        }
        return sheet.step("Overload of the heavier side", "Перегрузка более нагруженной стороны", MANUAL.at("2.11"))
                .formula("k_s = abs(R_r - R_l) / (R_r + R_l)", ONE)
                .with("R_r", right)
                .with("R_l", left)
                .publish("sideOverload");
    }
}
