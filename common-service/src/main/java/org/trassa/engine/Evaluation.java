package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Findings;
import org.trassa.model.Fault;
import org.trassa.model.KindDescription;
import org.trassa.model.Status;

/**
 * A case after it has been worked, before it is written as a result or a report.
 *
 * @param kind absent if this service does not know the kind that the case names
 * @param input the input as the case gave it; after sizing, with the value that the findings are for
 * @param study the study as the case gave it; a missing node if it has none
 * @param findings empty unless {@code faults} is
 */
public record Evaluation(
        Envelope envelope,
        @Nullable KindDescription kind,
        JsonNode input,
        JsonNode study,
        Findings findings,
        List<Fault> faults,
        String inputDigest) {

    public Status status() {
        return faults.isEmpty() ? findings.status() : faults.get(0).code().status();
    }

    /** The same case with no answer, for this reason. */
    Evaluation ending(Fault fault) {
        return new Evaluation(envelope, kind, input, study, new Findings(), List.of(fault), inputDigest);
    }
}
