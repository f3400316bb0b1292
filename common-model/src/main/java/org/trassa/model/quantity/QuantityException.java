package org.trassa.model.quantity;

/** Text that cannot be read as a quantity. The message says how to mend it. */
public final class QuantityException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the text. */
    public enum Reason {
        NOT_A_NUMBER,
        MISSING_UNIT,
        WRONG_UNIT
    }

    private final Reason reason;

    QuantityException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
