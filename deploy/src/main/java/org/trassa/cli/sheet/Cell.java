package org.trassa.cli.sheet;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What a cell of a file holds. Its text has no white space at either end. */
record Cell(Type type, String text) {
    static final Cell BLANK = new Cell(Type.TEXT, "");

    private static final Pattern ERROR_VALUE = Pattern.compile(
            "#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ДЕЛ/0!|Н/Д|ИМЯ\\?|ПУСТО!|ЧИСЛО!|ССЫЛКА!|ЗНАЧ!)");

    enum Type {
        TEXT,
        /** A workbook's number; the text is its decimal. */
        NUMBER,
        /** As a number, shown as a percentage: the text of 15 % is 0.15. */
        PERCENTAGE,
        /** A number shown as a date, which is what a spreadsheet makes of 1.5 where it expects 1,5. */
        DATE,
        /** The text says why there is no value. */
        BROKEN
    }

    static Cell text(String written) {
        int from = 0;
        int to = written.length();
        while (from < to && invisible(written.charAt(from))) {
            from++;
        }
        while (from < to && invisible(written.charAt(to - 1))) {
            to--;
        }
        String text = written.substring(from, to);
        if (text.startsWith("#") && ERROR_VALUE.matcher(text).matches()) {
            return broken("The cell holds the error " + text + ". Mend its formula.");
        }
        return text.indexOf('\uFFFD') < 0
                ? new Cell(Type.TEXT, text)
                : broken("The cell holds a damaged character. Type it again, and save the file as UTF-8.");
    }

    static Cell broken(String reason) {
        return new Cell(Type.BROKEN, reason);
    }

    static String decimal(BigDecimal number) {
        BigDecimal shortest = number.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
    }

    /** The letters of the column with this index from 0. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    boolean blank() {
        return text.isEmpty();
    }

    private static boolean invisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
