package org.trassa.support.frame;

/** The ends of a member that pass no moment to their nodes. */
public enum Hinges {
    NONE,
    START,
    END,
    BOTH;

    boolean atStart() {
        return this == START || this == BOTH;
    }

    boolean atEnd() {
        return this == END || this == BOTH;
    }
}
