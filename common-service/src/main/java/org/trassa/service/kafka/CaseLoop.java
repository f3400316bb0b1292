package org.trassa.service.kafka;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.trassa.service.Settings;

/**
 * The Kafka loop. The connector polls, and keeps polling while a slow case runs. Workers calculate each partition
 * in order, and partitions side by side. The {@link Committer} publishes the replies.
 */
@Singleton
class CaseLoop {
    static final String CHANNEL = "cases";

    private static final Logger LOG = Logger.getLogger(CaseLoop.class);
    private static final int INTAKE_BYTES = 4 << 20;
    private static final int RECORD_OVERHEAD_BYTES = 256;
    private static final int OUTBOX_BYTES = 4 << 20;

    private static final long SHUTDOWN_WAIT_MS = 10_000;

    private final Leases leases;
    private final Replies replies;
    private final Progress progress;
    private final Intake intake = new Intake(INTAKE_BYTES);
    private final Outbox outbox = new Outbox(OUTBOX_BYTES);
    private final ExecutorService workers;
    private final Thread committing;

    /** For each partition, the last piece of work; the next is chained to it. */
    private final Map<Integer, CompletableFuture<Void>> lanes = new ConcurrentHashMap<>();

    private volatile boolean stopping;

    CaseLoop(
            @Identifier(Leases.NAME) Leases leases,
            Replies replies,
            Progress progress,
            Committer committer,
            Settings settings) {
        this.workers = Executors.newFixedThreadPool(settings.workers(), work -> daemon(work, "trassa-calculate"));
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
        for (TopicPartition partition : records.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> run = records.records(partition);
            long size = run.stream()
                    .mapToLong(record -> RECORD_OVERHEAD_BYTES + record.serializedValueSize())
                    .sum();
            intake.add(run.size(), size);
            CompletableFuture<Void> before =
                    lanes.getOrDefault(partition.partition(), CompletableFuture.completedFuture(null));
            lanes.put(partition.partition(), before.thenRunAsync(() -> calculate(run, size), workers));
        }
        return intake.room();
    }

    /** Records that this replica has taken from the broker and not yet handed to a transaction. */
    int inHand() {
        return intake.records() + outbox.size();
    }

    boolean committerDied() {
        return committing.getState() == Thread.State.TERMINATED && !stopping;
    }

    private void calculate(List<ConsumerRecord<byte[], byte[]>> run, long size) {
        try {
            Lease lease = leases.find(LeaseStamp.of(run.get(0)));
            for (ConsumerRecord<byte[], byte[]> record : run) {
                if (lease == null || !leases.holds(lease) || stopping) {
                    return;
                }
                progress.caseStarted();
                Reply reply = replies.to(record, lease);
                progress.caseEnded();
                outbox.add(reply);
            }
        } catch (InterruptedException | RuntimeException | Error defect) {
            // The partition has a gap now, so nothing more may be committed. The service reports that it is not live.
            LOG.error("The Kafka loop broke", defect);
            outbox.close();
        } finally {
            intake.remove(run.size(), size);
            if (intake.records() == 0) {
                outbox.flush();
            }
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
