package org.trassa.cli;

import java.io.IOException;
import org.trassa.client.Answer;

/** Somewhere that a run's answers go, one by one in input order. */
public interface AnswerSink {
    void accept(Answer answer) throws IOException;

    /** Called once, after the last answer. */
    default void finish() throws IOException {}
}
