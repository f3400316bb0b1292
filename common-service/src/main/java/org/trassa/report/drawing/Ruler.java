package org.trassa.report.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.trassa.model.text.Language;
import org.trassa.report.text.Wording;

/** An axis: a range of numbers with round ticks. */
record Ruler(double low, double high, double step) {
    private static final double NOISE = 1e-9;

    /** A range that ends at the least and the greatest number. */
    static Ruler over(DoubleStream numbers, int ticks) {
        DoubleSummaryStatistics range = numbers.summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= size * NOISE || size < 1e-30) {
            double half = size < 1e-30 ? 1 : size / 2;
            low -= half;
            high += half;
        }
        double rough = (high - low) / ticks;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double multiple = rough / decade;
        return new Ruler(low, high, decade * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10));
    }

    /** The range widened to end on ticks. */
    Ruler rounded() {
        return new Ruler(Math.floor(low / step + NOISE) * step, Math.ceil(high / step - NOISE) * step, step);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - NOISE), (long) Math.floor(high / step + NOISE))
                .mapToObj(count -> count * step)
                .toList();
    }

    /** A tick's number, with as many digits as tell it from its neighbours. */
    String label(double tick, Wording wording) {
        if (Math.abs(tick) < 1e4 * step) {
            return wording.number(tick);
        }
        String digits = BigDecimal.valueOf(tick)
                .setScale((int) -Math.floor(Math.log10(step) + NOISE), RoundingMode.HALF_UP)
                .toPlainString();
        return wording.language() == Language.RU ? digits.replace('.', ',') : digits;
    }

    /** Where a number falls between the places of the two ends. */
    double place(double number, double lowPlace, double highPlace) {
        return lowPlace + (number - low) / (high - low) * (highPlace - lowPlace);
    }
}
