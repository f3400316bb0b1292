package org.trassa.cli.sheet;

import java.io.IOException;
import org.trassa.model.FaultCode;

/** A file that cannot be read on. The message says what to do. */
final class UnusableFile extends IOException {
    private static final long serialVersionUID = 1;

    private final FaultCode code;

    UnusableFile(FaultCode code, String message) {
        super(message);
        this.code = code;
    }

    FaultCode code() {
        return code;
    }
}
