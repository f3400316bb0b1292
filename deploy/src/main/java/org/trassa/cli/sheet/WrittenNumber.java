package org.trassa.cli.sheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as someone typed it, and the text after it.
 *
 * @param mark its decimal mark, or 0 if it has none
 * @param doubtful the mark might as well part thousands, as in 1,420; the value takes it for a decimal mark
 */
record WrittenNumber(BigDecimal value, String unit, char mark, boolean doubtful) {
    private static final int LONGEST = 80;
    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\t]");
    private static final Pattern WRITTEN = Pattern.compile(
            "([-+−–]?)(\\d{1,3}(?:[ '’]\\d{3})+(?:[.,]\\d+)?|[\\d.,]*\\d)(?![\\d.,])([eEеЕ][-+−]?\\d{1,3}(?!\\d))? *(.*)");
    private static final Pattern DECIMAL = Pattern.compile("\\d*(?:([.,])\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

    static Optional<WrittenNumber> parse(String text) {
        Matcher parts = WRITTEN.matcher(
                text.length() > LONGEST ? "" : SPACES.matcher(text).replaceAll(" "));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(2);
        String exponent =
                parts.group(3) == null ? "" : "E" + parts.group(3).substring(1).replace('−', '-');
        Matcher decimal = DECIMAL.matcher(digits);
        Matcher grouped = GROUPED.matcher(digits);
        boolean plain = decimal.matches();
        boolean inGroups = grouped.matches();
        if (!plain && !inGroups) {
            return Optional.empty();
        }
        String mark = plain ? decimal.group(1) : grouped.group(2);
        BigDecimal size =
                new BigDecimal((plain ? digits : digits.replace(grouped.group(1), "")).replace(',', '.') + exponent);
        boolean negative = !parts.group(1).isEmpty() && !parts.group(1).equals("+");
        return Optional.of(new WrittenNumber(
                negative ? size.negate() : size,
                parts.group(4),
                mark == null ? 0 : mark.charAt(0),
                plain && inGroups && exponent.isEmpty()));
    }
}
