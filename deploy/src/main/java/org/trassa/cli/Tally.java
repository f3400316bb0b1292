package org.trassa.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.trassa.client.Answer;
import org.trassa.model.Status;

/** Counts a run's results, shows its progress and decides its exit code. */
final class Tally implements AnswerSink {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Map<Status, Long> counts = new EnumMap<>(Status.class);
    private long total;
    private long lastShown;

    @Override
    public void accept(Answer answer) {
        counts.merge(answer.result().status(), 1L, Long::sum);
        if (total++ == 0) {
            lastShown = System.nanoTime();
        } else if (System.nanoTime() - lastShown > PROGRESS_NANOS) {
            Trassa.say(total + " results so far");
            lastShown = System.nanoTime();
        }
    }

    @Override
    public void finish() {
        Trassa.say(total
                + (total == 1 ? " case: " : " cases: ")
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", ")));
    }

    int exitCode() {
        if (total == 0 || counts.containsKey(Status.REJECTED) || counts.containsKey(Status.ERROR)) {
            return Trassa.TROUBLE;
        }
        return counts.containsKey(Status.FAILED) ? 1 : 0;
    }
}
