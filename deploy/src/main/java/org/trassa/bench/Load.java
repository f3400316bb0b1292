package org.trassa.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.trassa.client.CaseMix;
import org.trassa.client.Connection;
import org.trassa.client.GroupProgress;
import org.trassa.client.Headers;
import org.trassa.local.LaunchException;
import org.trassa.model.Domain;

/** Puts a service's mix on the topics of one consumer group, be that a service or the baseline. */
final class Load implements AutoCloseable {
    private static final int DISTINCT_CASES = 4200;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** The time from posting a case to reading its committed result. */
    record Latency(double p50Millis, double p99Millis) {}

    private final Connection connection;
    private final Domain domain;
    private final List<byte[]> cases;
    private final Admin admin;
    private final Producer<byte[], byte[]> backlogs;

    Load(Connection connection, Domain domain) {
        this.connection = connection;
        this.domain = domain;
        this.cases = IntStream.range(0, DISTINCT_CASES)
                .mapToObj(CaseMix.of(domain)::bytes)
                .toList();
        this.admin = connection.admin();
        this.backlogs = connection.producer(
                Map.of("transactional.id", connection.group(domain) + "-load", "transaction.timeout.ms", "600000"));
        backlogs.initTransactions();
    }

    /** Cases a second through a backlog. It is posted in one transaction, so that posting is over when timing starts. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
    double drain(int count) throws InterruptedException {
        GroupProgress progress = new GroupProgress(admin, connection.group(domain));
        backlogs.beginTransaction();
        for (int number = 0; number < count; number++) {
            backlogs.send(record(number), (written, failure) -> progress.posted(written));
        }
        backlogs.flush();
        long start = System.nanoTime();
        backlogs.commitTransaction();
        if (!progress.awaitCaughtUp(PATIENCE)) {
            throw new LaunchException(connection.group(domain) + " did not get through its backlog.");
        }
        return count / ((System.nanoTime() - start) / 1e9);
    }

    /** Latency counts from when each case was due, so a feeder that falls behind hides nothing. */
    Latency latency(double casesPerSecond, Duration time) {
        double[] millis = new double[(int) (casesPerSecond * time.toSeconds())];
        try (Consumer<byte[], byte[]> reader = connection.consumer(Map.of("max.poll.records", "5000"));
                Producer<byte[], byte[]> producer = connection.producer(Map.of())) {
            List<TopicPartition> partitions = Connection.partitions(
                    reader, List.of(connection.topics(domain).results()));
            reader.assign(partitions);
            reader.endOffsets(partitions).forEach(reader::seek);
            producer.partitionsFor(connection.topics(domain).cases());
            long start = System.nanoTime();
            CompletableFuture<Void> feeding =
                    CompletableFuture.runAsync(() -> feed(producer, millis.length, start, 1e9 / casesPerSecond));
            for (int read = 0; read < millis.length; ) {
                for (ConsumerRecord<byte[], byte[]> result : reader.poll(Duration.ofMillis(100))) {
                    millis[read++] =
                            (System.nanoTime() - Long.parseLong(Headers.text(result, Headers.CORRELATION))) / 1e6;
                }
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new LaunchException(connection.group(domain) + " stopped answering.");
                }
            }
            feeding.join();
        }
        Arrays.sort(millis);
        return new Latency(millis[millis.length / 2], millis[(int) (millis.length * 0.99)]);
    }

    @Override
    public void close() {
        backlogs.close();
        admin.close();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A lost case shows as a result that never comes.
    private void feed(Producer<byte[], byte[]> producer, int count, long start, double nanosApart) {
        for (int number = 0; number < count; number++) {
            long due = start + (long) (number * nanosApart);
            while (due > System.nanoTime()) {
                LockSupport.parkNanos(1_000_000);
            }
            ProducerRecord<byte[], byte[]> record = record(number);
            record.headers().add(Headers.CORRELATION, Long.toString(due).getBytes(UTF_8));
            producer.send(record);
        }
    }

    private ProducerRecord<byte[], byte[]> record(int number) {
        int which = number % DISTINCT_CASES;
        return new ProducerRecord<>(
                connection.topics(domain).cases(), CaseMix.caseId(which).getBytes(UTF_8), cases.get(which));
    }
}
