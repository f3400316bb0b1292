package org.trassa.model;

/** The size limits of the contract. */
public final class Limits {
    /** Bytes in a case, and in a result. It leaves room for key and headers within Kafka's default 1 MiB. */
    public static final int MAX_BYTES = 1_000_000;

    public static final int MAX_NESTING = 32;

    /** Characters in a caseId, a label's name or any text field of an input. */
    public static final int MAX_TEXT = 200;

    public static final int MAX_LABELS = 64;

    /** Characters in a label's value. */
    public static final int MAX_LABEL_TEXT = 1000;

    /** Faults listed in one result. */
    public static final int MAX_FAULTS = 200;

    private Limits() {}
}
