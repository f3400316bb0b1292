package org.trassa.calc.formula;

import java.util.Locale;

/** The functions that a formula may call. Angles are in radians. StrictMath gives the same bits on every machine. */
public enum MathFunction {
    SQRT,
    ABS,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    CEIL,
    FLOOR,
    SUM,
    MIN,
    MAX;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it takes any number of arguments. */
    public boolean folds() {
        return this == SUM || this == MIN || this == MAX;
    }

    double apply(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case EXP -> StrictMath.exp(x);
            case LN -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case ATAN -> StrictMath.atan(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case CEIL -> Math.ceil(x);
            case FLOOR -> Math.floor(x);
            case SUM, MIN, MAX -> x;
        };
    }

    double identity() {
        return this == SUM ? 0 : this == MIN ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    double fold(double folded, double term) {
        return this == SUM ? folded + term : this == MIN ? Math.min(folded, term) : Math.max(folded, term);
    }
}
