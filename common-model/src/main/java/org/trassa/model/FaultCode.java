package org.trassa.model;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a case was rejected or could not be computed. */
public enum FaultCode {
    MALFORMED_JSON,
    DUPLICATE_KEY,
    TOO_LARGE,
    TOO_DEEP,
    TOO_MANY,
    UNKNOWN_VERSION,
    UNKNOWN_KIND,
    UNKNOWN_FIELD,
    UNKNOWN_VALUE,
    MISSING_FIELD,
    WRONG_TYPE,
    MISSING_UNIT,
    WRONG_UNIT,
    NOT_A_NUMBER,
    OUT_OF_RANGE,
    CONFLICT,
    /** The structure described cannot carry load. */
    MECHANISM,
    /** An iterative analysis found no equilibrium. */
    NOT_CONVERGED,
    RESULT_TOO_LARGE,
    INTERNAL_ERROR,
    /** Never sent: what a client reads for a code that a later release added. */
    @JsonEnumDefaultValue
    OTHER;

    /** The status of a case whose first fault has this code. */
    public Status status() {
        return switch (this) {
            case INTERNAL_ERROR, NOT_CONVERGED, RESULT_TOO_LARGE -> Status.ERROR;
            default -> Status.REJECTED;
        };
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
