package org.trassa.calc;

import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.text.Text;

/**
 * Ends a calculation without an answer; nothing already on the worksheet is published. Use it only for what shows
 * during the work. Rules that the input alone decides belong in its record, where all faults are listed at once.
 */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;
    private final FaultCode code;

    /** The path is relative to the case's input. Each {@code {}} in the message takes the next argument. */
    public Rejection(String path, FaultCode code, String message, Object... arguments) {
        super(Text.of(message, message, arguments).english(), null, false, false);
        this.path = path;
        this.code = code;
    }

    public static Rejection outOfRange(String path, String message, Object... arguments) {
        return new Rejection(path, FaultCode.OUT_OF_RANGE, message, arguments);
    }

    public Fault fault() {
        return new Fault(path.isEmpty() ? "input" : "input." + path, code, String.valueOf(getMessage()));
    }
}
