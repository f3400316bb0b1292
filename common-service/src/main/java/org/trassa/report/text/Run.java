package org.trassa.report.text;

import org.trassa.report.picture.Face;

/** A stretch of text in one type. */
public record Run(String text, Style style) {
    private static final double SCRIPT = 0.72;

    /** The type, with the HTML element that sets it. */
    public enum Style {
        PLAIN(""),
        VARIABLE("var"),
        SUBSCRIPT("sub"),
        SUPERSCRIPT("sup"),
        /** A name on the wire, which is the same in every language. */
        NAME("code");

        private final String element;

        Style(String element) {
            this.element = element;
        }

        String element() {
            return element;
        }
    }

    public Face face(Face around) {
        return style == Style.VARIABLE ? Face.VARIABLE : around;
    }

    public double size(double around) {
        return style == Style.SUBSCRIPT || style == Style.SUPERSCRIPT ? around * SCRIPT : around;
    }

    /** How far below the line it stands. */
    public double drop(double around) {
        return style == Style.SUBSCRIPT ? 0.2 * around : style == Style.SUPERSCRIPT ? -0.38 * around : 0;
    }
}
