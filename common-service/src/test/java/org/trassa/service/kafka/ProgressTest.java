package org.trassa.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final Duration LIMIT = Duration.ofMinutes(5);

    private final AtomicLong now = new AtomicLong();
    private final Progress progress = new Progress(now::get);

    private void minutesPass(int minutes) {
        now.addAndGet(Duration.ofMinutes(minutes).toNanos());
    }

    @Test
    void aCaseThatNeverEndsIsAStall() {
        progress.caseStarted();
        minutesPass(4);
        assertThat(progress.stall(LIMIT)).isEmpty();
        minutesPass(2);
        assertThat(progress.stall(LIMIT)).isPresent();
        progress.caseEnded();
        assertThat(progress.stall(LIMIT)).isEmpty();
    }

    @Test
    void waitingForTheBrokerOrARebalanceIsNone() {
        for (int i = 0; i < 60; i++) {
            progress.failed(new KafkaException(i % 2 == 0 ? new TimeoutException() : new CommitFailedException()));
            minutesPass(1);
        }
        assertThat(progress.stall(LIMIT)).isEmpty();
    }

    @Test
    void refusalAfterRefusalIsAStallUntilACommit() {
        progress.failed(new TopicAuthorizationException("no"));
        minutesPass(6);
        assertThat(progress.stall(LIMIT)).isEmpty();
        progress.failed(new TopicAuthorizationException("no"));
        assertThat(progress.stall(LIMIT)).isPresent();
        progress.committed();
        assertThat(progress.stall(LIMIT)).isEmpty();
    }
}
