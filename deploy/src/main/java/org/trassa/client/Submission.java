package org.trassa.client;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Fault;

/** One case as it was read from a file. The origin says where, such as "cases.jsonl:12". */
public sealed interface Submission {
    String origin();

    /** A case's bytes, sound or not: judging them is the service's job. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are passed on, never compared.
    record Sendable(String origin, byte[] json) implements Submission {}

    /** Something that could not even be made into a case. It gets a rejected result without being sent. */
    record Refused(String origin, String caseId, @Nullable String kind, List<Fault> faults) implements Submission {
        public Refused(String origin, Fault fault) {
            this(origin, "", null, List.of(fault));
        }
    }
}
