package org.trassa.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private static final Lease OLD = new Lease(1, new ConsumerGroupMetadata("group"));
    private static final Lease NEW = new Lease(2, new ConsumerGroupMetadata("group"));

    private final Outbox outbox = new Outbox(1 << 20);

    private Reply added(Lease lease, long offset) throws InterruptedException {
        Reply reply = new Reply(
                lease,
                new ProducerRecord<>("results", new byte[1]),
                new Reply.Receipt(new Reply.Position(0, offset), new SimpleMeterRegistry().counter("delivered")));
        outbox.add(reply);
        return reply;
    }

    @Test
    void aTransactionNeverGetsRepliesOfAnotherLease() throws InterruptedException {
        Reply first = added(OLD, 7);
        Reply again = added(NEW, 7);
        assertThat(outbox.awaitLease()).contains(OLD);
        assertThat(outbox.take(OLD, System.nanoTime())).containsExactly(first);
        assertThat(outbox.take(OLD, System.nanoTime())).isEmpty();
        assertThat(outbox.take(NEW, System.nanoTime())).containsExactly(again);
    }

    @Test
    void closingKeepsWhatIsCalculatedAndTakesNoMore() throws InterruptedException {
        Reply kept = added(NEW, 0);
        outbox.close();
        added(NEW, 2);
        assertThat(outbox.take(NEW, System.nanoTime())).containsExactly(kept);
        assertThat(outbox.awaitLease()).isEmpty();
    }

    @Test
    void theIntakeHoldsTheConnectorBackUntilThereIsRoom() {
        Intake intake = new Intake(100);
        intake.add(1, 60);
        assertThat(intake.room()).isDone();
        intake.add(2, 110);
        CompletableFuture<Void> room = intake.room();
        intake.remove(1, 60);
        assertThat(room).isNotDone();
        intake.remove(2, 110);
        assertThat(room).isDone();
    }
}
