package org.trassa.engine;

import org.trassa.model.Fault;
import org.trassa.model.FaultCode;

/** What came of a record's bytes. */
public sealed interface Outcome {
    /** The case has its one result, as JSON within the size limit. */
    final class Answered implements Outcome {
        private final Evaluation evaluation;
        private final byte[] json;

        Answered(Evaluation evaluation) {
            this.evaluation = evaluation;
            this.json = ResultWriter.write(evaluation);
        }

        public Evaluation evaluation() {
            return evaluation;
        }

        public byte[] json() {
            return json;
        }

        /** The error result that stands in for this one where it cannot be sent. */
        public Answered tooLargeFor(String limit) {
            return new Answered(evaluation.ending(new Fault(
                    "",
                    FaultCode.RESULT_TOO_LARGE,
                    "The result would have " + json.length + " bytes, more than " + limit
                            + ". Ask for summary detail, or split the case.")));
        }
    }

    /** There is no readable caseId to answer under. */
    record Unreadable(Fault reason) implements Outcome {}
}
