package org.trassa.service.kafka;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * The Kafka loop, on three threads. The connector polls, and keeps polling while a slow case runs. One thread
 * calculates, outside any transaction. The {@link Committer} publishes each reply as soon as it is there.
 */
@Singleton
class CaseLoop {
    static final String CHANNEL = "cases";

    private static final Logger LOG = Logger.getLogger(CaseLoop.class);
    private static final int OUTBOX_BYTES = 4 << 20;
    private static final long SHUTDOWN_WAIT_MS = 10_000;

    private final Leases leases;
    private final Replies replies;
    private final Progress progress;
    private final Outbox outbox = new Outbox(OUTBOX_BYTES);
    private final ExecutorService calculating =
            Executors.newSingleThreadExecutor(work -> daemon(work, "trassa-calculate"));
    private final Thread committing;
    private final AtomicInteger uncalculated = new AtomicInteger();
    private volatile boolean stopping;

    CaseLoop(@Identifier(Leases.NAME) Leases leases, Replies replies, Progress progress, Committer committer) {
        this.leases = leases;
        this.replies = replies;
        this.progress = progress;
        this.committing = daemon(() -> committer.run(outbox), "trassa-commit");
    }

    void start(@Observes StartupEvent started) {
        committing.start();
    }

    /** Commits what is calculated and leaves the rest to the next owner. It runs before the consumer leaves. */
    void stop(@Observes ShutdownEvent stopped) throws InterruptedException {
        stopping = true;
        outbox.close();
        committing.join(progress.hasConnected() ? SHUTDOWN_WAIT_MS : 1);
        committing.interrupt();
        LOG.info("The Kafka loop has stopped");
    }

    @Incoming(CHANNEL)
    CompletionStage<Void> consume(Message<List<byte[]>> batch) {
        ConsumerRecords<byte[], byte[]> records = recordsOf(batch);
        uncalculated.addAndGet(records.count());
        return CompletableFuture.runAsync(() -> calculate(records), calculating);
    }

    /** Records that this replica has taken from the broker and not yet handed to a transaction. */
    int inHand() {
        return uncalculated.get() + outbox.size();
    }

    boolean committerDied() {
        return committing.getState() == Thread.State.TERMINATED && !stopping;
    }

    private void calculate(ConsumerRecords<byte[], byte[]> records) {
        int left = records.count();
        try {
            Lease lease = leases.find(LeaseStamp.of(records.iterator().next()));
            for (ConsumerRecord<byte[], byte[]> record : records) {
                if (lease == null || !leases.holds(lease) || stopping) {
                    return;
                }
                progress.caseStarted();
                Reply reply = replies.to(record, lease);
                progress.caseEnded();
                outbox.add(reply);
                uncalculated.decrementAndGet();
                left--;
            }
        } catch (InterruptedException | RuntimeException | Error defect) {
            // The batch has a gap now, so nothing more may be committed. The service reports that it is not live.
            LOG.error("The Kafka loop broke", defect);
            outbox.close();
        } finally {
            uncalculated.addAndGet(-left);
        }
    }

    @SuppressWarnings("unchecked") // The channel's deserializers give byte arrays.
    private static ConsumerRecords<byte[], byte[]> recordsOf(Message<List<byte[]>> batch) {
        return batch.getMetadata(IncomingKafkaRecordBatchMetadata.class)
                .orElseThrow()
                .getRecords();
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
