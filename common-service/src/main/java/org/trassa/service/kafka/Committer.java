package org.trassa.service.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trassa.service.Settings;

/**
 * Commits replies together with their records' offsets, many in one transaction.
 * It drives the Kafka client itself because the connector's transactional emitter hides a failed commit and cannot
 * replace a producer that the broker has fenced.
 */
@Singleton
class Committer {
    private static final Logger LOG = Logger.getLogger(Committer.class);
    private static final long PAUSE_AFTER_FAILURE_MS = 500;

    /** A transaction costs as much as a hundred cases, so under load each stays open this long. */
    private static final Duration GATHERING = Duration.ofMillis(100);

    private final Broker broker;
    private final Leases leases;
    private final Replies replies;
    private final Progress progress;
    private final KafkaClientService clients;
    private final String casesTopic;
    private final Counter aborted;
    private @Nullable Producer<byte[], byte[]> producer;

    Committer(
            Broker broker,
            @Identifier(Leases.NAME) Leases leases,
            Replies replies,
            Progress progress,
            KafkaClientService clients,
            Settings settings,
            MeterRegistry registry) {
        this.broker = broker;
        this.leases = leases;
        this.replies = replies;
        this.progress = progress;
        this.clients = clients;
        this.casesTopic = settings.topics().cases();
        this.aborted = Counter.builder("trassa.transactions.aborted")
                .description("Transactions whose cases are read again")
                .register(registry);
    }

    /** Commits until the outbox is closed and empty, or the thread is interrupted. */
    void run(Outbox outbox) {
        try {
            connect();
            for (Optional<Lease> next = outbox.awaitLease(); next.isPresent(); next = outbox.awaitLease()) {
                Producer<byte[], byte[]> open = connect();
                if (leases.holds(next.get())) {
                    commit(next.get(), outbox, open);
                } else {
                    outbox.take(next.get(), System.nanoTime());
                }
            }
        } catch (InterruptedException e) {
            LOG.info("Stopped before the broker answered; what was not committed will be read again");
        } finally {
            disconnect();
        }
    }

    private Producer<byte[], byte[]> connect() throws InterruptedException {
        while (producer == null) {
            try {
                broker.createTopics();
                producer = broker.openProducer();
                progress.connected();
            } catch (RuntimeException e) {
                LOG.warnf("Cannot start a transactional producer, trying again: %s", describe(e));
                progress.failed(e);
                Thread.sleep(PAUSE_AFTER_FAILURE_MS);
            }
        }
        return producer;
    }

    /** One transaction. It takes replies while more are on their way, until its time is up. */
    private void commit(Lease lease, Outbox outbox, Producer<byte[], byte[]> open) throws InterruptedException {
        List<Reply.Receipt> batch = new ArrayList<>();
        AtomicBoolean failed = new AtomicBoolean();
        long due = System.nanoTime() + GATHERING.toNanos();
        try {
            open.beginTransaction();
            List<Reply> portion;
            do {
                portion = outbox.take(lease, due);
                portion.forEach(reply -> batch.add(send(reply, open, failed)));
            } while (!portion.isEmpty() && System.nanoTime() - due < 0);
            open.sendOffsetsToTransaction(offsetsAfter(batch), lease.group());
            open.commitTransaction();
        } catch (RuntimeException e) {
            LOG.warnf(
                    "A transaction of %d replies failed; their cases will be read again: %s",
                    batch.size(), describe(e));
            aborted.increment();
            progress.failed(e);
            abort(open);
            rewind(lease);
            return;
        }
        batch.forEach(replies::committed);
        progress.committed();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
    private Reply.Receipt send(Reply reply, Producer<byte[], byte[]> open, AtomicBoolean failed) {
        Reply.Receipt receipt = reply.receipt();
        open.send(reply.record(), (written, failure) -> {
            // Only a transaction's first failure names its culprit; the records behind it fail with the same error.
            if (failure != null && !failed.getAndSet(true) && failure instanceof RecordTooLargeException) {
                replies.refusedAsTooLarge(receipt);
            }
        });
        return receipt;
    }

    private Map<TopicPartition, OffsetAndMetadata> offsetsAfter(List<Reply.Receipt> batch) {
        Map<Integer, Long> last = new HashMap<>();
        batch.forEach(
                reply -> last.put(reply.source().partition(), reply.source().offset()));
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        last.forEach((partition, offset) ->
                offsets.put(new TopicPartition(casesTopic, partition), new OffsetAndMetadata(offset + 1)));
        return offsets;
    }

    /** After a commit that timed out, or a fence, no abort is possible; the next producer settles the transaction. */
    private void abort(Producer<byte[], byte[]> open) throws InterruptedException {
        try {
            open.abortTransaction();
        } catch (RuntimeException e) {
            disconnect();
            connect();
        }
    }

    /** Rejoining resumes at the committed offsets, and waits for them if the last transaction is still undecided. */
    private void rewind(Lease lease) throws InterruptedException {
        if (leases.end(lease)) {
            Thread.sleep(PAUSE_AFTER_FAILURE_MS);
            Consumer<org.apache.kafka.clients.consumer.Consumer<byte[], byte[]>> rejoin =
                    consumer -> consumer.enforceRebalance("transaction failed");
            clients.<byte[], byte[]>getConsumer(CaseLoop.CHANNEL)
                    .runOnPollingThread(rejoin)
                    .await()
                    .indefinitely();
        }
    }

    private void disconnect() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    private static String describe(RuntimeException failure) {
        return failure.getCause() == null ? failure.toString() : failure + ", caused by " + failure.getCause();
    }
}
