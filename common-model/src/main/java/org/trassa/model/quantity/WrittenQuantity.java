package org.trassa.model.quantity;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A quantity's text split into its number and its unit, which may be empty. The number may have a decimal comma,
 * spaces between thousands, an exponent and a typographic minus; an angle may be written as 1°20'.
 */
public record WrittenQuantity(double number, String unit) {
    private static final int LONGEST_TEXT = 80;
    private static final Pattern DEGREES_AND_MINUTES = Pattern.compile("(\\d{1,3}) ?(?:°|deg) ?([0-5]?\\d) ?['′]");

    public static WrittenQuantity split(String written) {
        if (written.length() > LONGEST_TEXT) {
            throw notANumber();
        }
        String text = plain(written);
        if (text.endsWith("'") || text.endsWith("′")) {
            Matcher angle = DEGREES_AND_MINUTES.matcher(text);
            if (angle.matches()) {
                return new WrittenQuantity(
                        Integer.parseInt(angle.group(1)) + Integer.parseInt(angle.group(2)) / 60.0, "deg");
            }
        }
        int end = endOfNumber(text);
        if (is(text, end, '.') || is(text, end, ',')) {
            throw notANumber();
        }
        String digits = text.substring(0, end).replace(" ", "").replace(',', '.');
        return new WrittenQuantity(
                NumberInput.parseDouble(digits, true),
                text.substring(is(text, end, ' ') ? end + 1 : end).strip());
    }

    private static String plain(String written) {
        return written.replace('−', '-')
                .replace('–', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .strip();
    }

    private static int endOfNumber(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        boolean hasDigits = end > start;
        if (hasDigits && end - start <= 3) {
            while (is(text, end, ' ') && skipDigits(text, end + 1) == end + 4) {
                end += 4;
            }
        }
        if (is(text, end, '.') || is(text, end, ',')) {
            int fractionEnd = skipDigits(text, end + 1);
            hasDigits |= fractionEnd > end + 1;
            end = fractionEnd;
        }
        if (!hasDigits) {
            throw notANumber();
        }
        if (is(text, end, 'e') || is(text, end, 'E')) {
            int exponent = skipSign(text, end + 1);
            int exponentEnd = skipDigits(text, exponent);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    private static int skipSign(String text, int from) {
        return is(text, from, '-') || is(text, from, '+') ? from + 1 : from;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static boolean is(String text, int at, char expected) {
        return at < text.length() && text.charAt(at) == expected;
    }

    private static QuantityException notANumber() {
        return new QuantityException(
                QuantityException.Reason.NOT_A_NUMBER,
                "The text does not start with a finite number. Write one like 1420, 1.42 or 1,42, then the unit.");
    }
}
