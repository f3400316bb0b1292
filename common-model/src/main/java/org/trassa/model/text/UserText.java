package org.trassa.model.text;

/** Makes a user's text safe to repeat in a message, a log line or a terminal. */
public final class UserText {
    private static final int LONGEST_QUOTE = 60;

    private UserText() {}

    /** The text in quotes, cut to a readable length. */
    public static String quoted(String text) {
        return '"' + printable(clipped(text)) + '"';
    }

    public static String clipped(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    /** The text with line breaks, terminal escapes and direction marks spelt out. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                shown.append(String.format("\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
