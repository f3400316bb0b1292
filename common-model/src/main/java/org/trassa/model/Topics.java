package org.trassa.model;

/** The three topics of a domain. */
public record Topics(String cases, String results, String deadLetters) {
    public static final String DEFAULT_PREFIX = "trassa";

    /** The header of a dead letter that holds its {@link FaultCode}. */
    public static final String REASON_HEADER = "trassa-reason";

    /** The header of a dead letter that says how to mend it. */
    public static final String MESSAGE_HEADER = "trassa-message";

    /** The header of a dead letter that says where it came from, as topic/partition/offset. */
    public static final String SOURCE_HEADER = "trassa-source";

    /** A dead letter is a whole record and more headers, so its topic must take more than the cases topic does. */
    public static final int DEAD_LETTER_MAX_BYTES = 8 << 20;

    public static Topics of(String prefix, Domain domain) {
        String stem = prefix + "." + domain.word();
        return new Topics(stem + ".cases", stem + ".results", stem + ".dead-letters");
    }
}
