package org.trassa.engine;

import java.util.function.UnaryOperator;

/**
 * The engine behind a JDK interface, for tools that load a packaged service's jars without depending on them: a
 * case's bytes give its result's bytes, or none if it would be a dead letter.
 */
public final class DirectAnswers implements UnaryOperator<byte[]> {
    private final Engine engine = Engine.discover();

    @Override
    public byte[] apply(byte[] caseBytes) {
        return engine.answer(caseBytes) instanceof Outcome.Answered answered ? answered.json() : new byte[0];
    }
}
