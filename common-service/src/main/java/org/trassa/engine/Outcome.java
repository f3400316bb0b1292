package org.trassa.engine;

import org.trassa.model.Fault;

/** What came of a record's bytes. */
public sealed interface Outcome {
    /** The case has its one result, as JSON within the size limit. */
    final class Answered implements Outcome {
        private final Evaluation evaluation;
        private final byte[] json;

        Answered(Evaluation evaluation, byte[] json) {
            this.evaluation = evaluation;
            this.json = json;
        }

        public Evaluation evaluation() {
            return evaluation;
        }

        public byte[] json() {
            return json;
        }
    }

    /** There is no readable caseId to answer under. */
    record Unreadable(Fault reason) implements Outcome {}
}
