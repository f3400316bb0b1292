package org.trassa.model.text;

/** Rounds numbers for people to read. Values in results are never rounded. */
public final class Numbers {
    private static final int SIGNIFICANT_DIGITS = 5;

    private Numbers() {}

    /** Five significant digits without trailing zeros; very small and very large numbers as 1.2e-7. */
    public static String readable(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        double size = Math.abs(number);
        if (size < Double.MIN_NORMAL) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(size));
        String sign = number < 0 ? "-" : "";
        if (exponent < -4 || exponent > 8) {
            return sign + fixed(size / Math.pow(10, exponent), SIGNIFICANT_DIGITS - 1) + "e" + exponent;
        }
        return sign + fixed(size, Math.max(0, SIGNIFICANT_DIGITS - 1 - exponent));
    }

    /** As {@link #readable(double)}, with a decimal comma in Russian. */
    public static String readable(double number, Language language) {
        return language == Language.RU ? readable(number).replace('.', ',') : readable(number);
    }

    private static String fixed(double size, int decimals) {
        long scaled = Math.round(size * Math.pow(10, decimals));
        int places = decimals;
        while (places > 0 && scaled % 10 == 0) {
            scaled /= 10;
            places--;
        }
        String digits = Long.toString(scaled);
        if (places == 0) {
            return digits;
        }
        int point = digits.length() - places;
        return point > 0
                ? digits.substring(0, point) + "." + digits.substring(point)
                : "0." + "0".repeat(-point) + digits;
    }
}
