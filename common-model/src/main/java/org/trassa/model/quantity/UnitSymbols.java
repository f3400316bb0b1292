package org.trassa.model.quantity;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit as a product of known symbols with powers, over at most one such product. */
final class UnitSymbols {
    private static final long LENGTH = 1;
    private static final long FORCE = 1L << 10;
    private static final long MASS = 1L << 20;
    private static final long TIME = 1L << 30;
    private static final long TEMPERATURE = 1L << 40;
    private static final long ANGLE = 1L << 50;
    private static final long PRESSURE = FORCE - 2 * LENGTH;
    private static final double NEWTONS_IN_KGF = 9.80665;
    private static final int LONGEST_UNIT = 24;
    private static final Pattern FACTOR = Pattern.compile("(\\D+?)\\^?(-?[1-4])?");
    private static final Pattern PRODUCT_SIGN = Pattern.compile("[*·⋅×∙ ]+");
    private static final Pattern LETTERS = Pattern.compile("°?\\p{L}+");
    private static final Map<String, Scale> SYMBOLS = new HashMap<>();

    static {
        define(1, 1000, LENGTH, "mm", "мм");
        define(1, 100, LENGTH, "cm", "см");
        define(1, 10, LENGTH, "dm", "дм");
        define(1, 1, LENGTH, "m", "м");
        define(1000, 1, LENGTH, "km", "км");
        define(1, 1000, 3 * LENGTH, "l", "L", "л");
        define(1, 1000, FORCE, "N", "Н");
        define(1, 1, FORCE, "kN", "кН");
        define(1000, 1, FORCE, "MN", "МН");
        define(NEWTONS_IN_KGF, 1_000_000, FORCE, "gf", "гс");
        define(NEWTONS_IN_KGF, 1000, FORCE, "kgf", "кгс");
        define(NEWTONS_IN_KGF, 1, FORCE, "tf", "тс");
        define(1, 1000, FORCE + LENGTH, "Nm", "Нм");
        define(1, 1, FORCE + LENGTH, "kNm", "кНм");
        define(1, 1000, PRESSURE, "Pa", "Па");
        define(1, 1, PRESSURE, "kPa", "кПа");
        define(1000, 1, PRESSURE, "MPa", "МПа");
        define(1_000_000, 1, PRESSURE, "GPa", "ГПа");
        define(100, 1, PRESSURE, "bar", "бар");
        define(1, 1000, MASS, "g", "г");
        define(1, 1, MASS, "kg", "кг");
        define(1000, 1, MASS, "t", "т");
        define(1, 1, TIME, "s", "с", "сек");
        define(60, 1, TIME, "min", "мин");
        define(3600, 1, TIME, "h", "ч");
        define(86_400, 1, TIME, "d", "day", "days", "сут");
        define(365.25 * 86_400, 1, TIME, "yr", "year", "years", "год", "года", "лет");
        // The second "°С" and "К" are Cyrillic.
        define(1, 1, TEMPERATURE, "degC", "°C", "°С", "℃", "K", "К");
        define(1, 1, ANGLE, "deg", "°", "град");
        define(180, Math.PI, ANGLE, "rad", "рад");
    }

    private UnitSymbols() {}

    static boolean isKelvin(String unit) {
        return unit.equals("K") || unit.equals("К");
    }

    /** No two symbols of different size differ by letter case alone. */
    static String respelt(String unit) {
        return LETTERS.matcher(unit)
                .replaceAll(word -> SYMBOLS.containsKey(word.group())
                        ? word.group()
                        : SYMBOLS.keySet().stream()
                                .filter(word.group()::equalsIgnoreCase)
                                .sorted()
                                .findFirst()
                                .orElse(word.group()));
    }

    static Optional<Scale> parse(String unit) {
        if (unit.length() > LONGEST_UNIT) {
            return Optional.empty();
        }
        String plain = unit.replace('¹', '1')
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4')
                .replace('⁻', '-')
                .replace('º', '°')
                .replace("° ", "°");
        int slash = plain.indexOf('/');
        if (slash < 0) {
            return product(plain);
        }
        String above = plain.substring(0, slash).strip();
        Optional<Scale> numerator = above.isEmpty() || above.equals("1") ? Optional.of(Scale.ONE) : product(above);
        return numerator.flatMap(
                top -> product(plain.substring(slash + 1).strip()).map(bottom -> top.times(bottom, -1)));
    }

    private static Optional<Scale> product(String text) {
        Scale product = Scale.ONE;
        for (String factor : PRODUCT_SIGN.split(text, -1)) {
            Matcher parts = FACTOR.matcher(factor);
            Scale symbol = parts.matches() ? SYMBOLS.get(parts.group(1)) : null;
            if (symbol == null) {
                return Optional.empty();
            }
            product = product.times(symbol, parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
        }
        return Optional.of(product);
    }

    private static void define(double multiplier, double divisor, long exponents, String... spellings) {
        for (String spelling : spellings) {
            SYMBOLS.put(spelling, new Scale(multiplier, divisor, exponents));
        }
    }
}
