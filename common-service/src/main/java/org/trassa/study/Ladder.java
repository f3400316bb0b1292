package org.trassa.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.input.Shape;
import org.trassa.model.quantity.Dimension;
import org.trassa.model.quantity.QuantityException;
import org.trassa.model.quantity.WrittenQuantity;
import org.trassa.model.study.Setting;
import org.trassa.model.study.Variable;

/**
 * A range as evenly spaced rungs. They are decimals in the unit that its lower end is written in, so that three steps
 * of 0.1 m are 0.3 m, and a value that was found can be copied into a case exactly.
 *
 * @param unit empty for plain numbers
 */
record Ladder(BigDecimal from, BigDecimal to, BigDecimal step, int count, String unit, boolean whole) {
    /** Decides the spacing of a range that gives neither a step nor points. */
    enum Use {
        SIZE,
        SWEEP
    }

    private static final int SWEEP_POINTS = 11;
    private static final int SIZE_DIGITS = 4;
    private static final int MOST_RUNGS = 1_000_000;

    /** Drops the noise of binary arithmetic and unit conversion. */
    private static final MathContext WRITTEN = new MathContext(13);

    static Optional<Ladder> of(Variable.Range range, Shape shape, Use use, Faults faults) {
        if (!(shape instanceof Shape.Measure || shape instanceof Shape.Plain)) {
            faults.conflict("from", "This input is not a number, so it has no range. Give values.");
            return Optional.empty();
        }
        boolean fromFits = InputReader.fits(range.from().json(), shape, faults.at("from"));
        boolean toFits = InputReader.fits(range.to().json(), shape, faults.at("to"));
        if (!fromFits || !toFits) {
            return Optional.empty();
        }
        String unit = range.from() instanceof Setting.Written written
                ? WrittenQuantity.split(written.text()).unit()
                : "";
        BigDecimal from = inUnit(range.from(), shape, unit);
        BigDecimal to = inUnit(range.to(), shape, unit);
        if (to.compareTo(from) <= 0) {
            faults.outOfRange("to", "The range must rise. Give a value above from.");
            return Optional.empty();
        }
        boolean whole = shape instanceof Shape.Plain plain && plain.whole();
        BigDecimal span = to.subtract(from);
        if (range.step() != null) {
            BigDecimal step = step(range.step(), shape, unit, span, faults);
            return Optional.ofNullable(step)
                    .map(found -> new Ladder(from, to, found, rungs(span, found, RoundingMode.FLOOR), unit, whole));
        }
        if (range.points() == null && (whole || use == Use.SIZE)) {
            BigDecimal step = whole
                    ? BigDecimal.ONE
                    : BigDecimal.ONE.scaleByPowerOfTen(span.precision() - span.scale() - 1 - SIZE_DIGITS);
            return Optional.of(new Ladder(from, to, step, rungs(span, step, RoundingMode.CEILING), unit, whole));
        }
        int points = range.points() == null ? SWEEP_POINTS : range.points();
        if (whole && points > span.doubleValue() + 1) {
            faults.outOfRange(
                    "points",
                    "The range holds {} whole numbers. Give no more points than that.",
                    span.doubleValue() + 1);
            return Optional.empty();
        }
        return Optional.of(new Ladder(
                from, to, span.divide(BigDecimal.valueOf(points - 1L), MathContext.DECIMAL128), points, unit, whole));
    }

    Setting at(int rung) {
        BigDecimal value =
                from.add(step.multiply(BigDecimal.valueOf(rung))).round(WRITTEN).min(to);
        if (whole) {
            return new Setting.Plain(value.setScale(0, RoundingMode.HALF_UP).doubleValue());
        }
        return unit.isEmpty()
                ? new Setting.Plain(value.doubleValue())
                : new Setting.Written(decimal(value) + " " + unit);
    }

    static String decimal(double number) {
        return decimal(new BigDecimal(number, WRITTEN));
    }

    private static String decimal(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
    }

    private static int rungs(BigDecimal span, BigDecimal step, RoundingMode rounding) {
        // A step converted from another unit may miss the upper end in its last digits.
        return span.divide(step, new MathContext(11)).setScale(0, rounding).intValueExact() + 1;
    }

    private static @Nullable BigDecimal step(Setting given, Shape shape, String unit, BigDecimal span, Faults faults) {
        double step;
        if (shape instanceof Shape.Measure measure) {
            // A step of 2 K is one of 2 degC.
            Dimension dimension =
                    measure.dimension() == Dimension.TEMPERATURE ? Dimension.TEMPERATURE_CHANGE : measure.dimension();
            try {
                step = dimension.parse(given.json().asText()) / dimension.convert(1, unit);
            } catch (QuantityException e) {
                faults.add("step", FaultCode.WRONG_UNIT, "The step cannot be read. {}", dimension.advice());
                return null;
            }
        } else {
            step = given.json().doubleValue();
            if (!given.json().isNumber() || (((Shape.Plain) shape).whole() && step != Math.rint(step))) {
                faults.add(
                        "step", FaultCode.WRONG_TYPE, "Give a plain number, and a whole one if the input is a count.");
                return null;
            }
        }
        double steps = span.doubleValue() / step;
        if (steps >= 1 - 1e-12 && steps <= MOST_RUNGS) {
            return new BigDecimal(step, WRITTEN);
        }
        faults.outOfRange("step", "Give a step above zero that goes into the range 1 to {} times.", MOST_RUNGS);
        return null;
    }

    private static BigDecimal inUnit(Setting setting, Shape shape, String unit) {
        if (!(shape instanceof Shape.Measure measure)) {
            return new BigDecimal(setting.json().doubleValue(), WRITTEN);
        }
        WrittenQuantity written = WrittenQuantity.split(setting.json().asText());
        if (written.unit().equals(unit)) {
            return new BigDecimal(written.number(), WRITTEN);
        }
        Dimension dimension = measure.dimension();
        double zero = dimension.convert(0, unit);
        double number =
                (dimension.convert(written.number(), written.unit()) - zero) / (dimension.convert(1, unit) - zero);
        return new BigDecimal(number, WRITTEN);
    }
}
