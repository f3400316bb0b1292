package org.trassa.client;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Case;
import org.trassa.model.Fault;
import org.trassa.model.Json;
import org.trassa.model.Release;
import org.trassa.model.Result;
import org.trassa.model.Status;

/** A submission with its result, both parsed and as the bytes that came from the service. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are passed on, never compared.
public record Answer(Submission submission, Result result, byte[] json) {
    /** The answer to something that no service answered: a refusal, a dead letter or a time-out. */
    static Answer without(
            Submission submission, String caseId, @Nullable String kind, Status status, List<Fault> faults) {
        List<Fault> placed = faults.stream()
                .map(fault -> new Fault(fault.path(), fault.code(), submission.origin() + ": " + fault.message()))
                .toList();
        Result result = new Result(
                Case.SCHEMA_VERSION,
                caseId,
                kind,
                Map.of(),
                status,
                null,
                Map.of(),
                List.of(),
                Map.of(),
                List.of(),
                List.of(),
                placed,
                null,
                Release.VERSION,
                "");
        return new Answer(submission, result, Json.write(result));
    }
}
