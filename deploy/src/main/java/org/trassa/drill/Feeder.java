package org.trassa.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.trassa.client.CaseMix;
import org.trassa.client.Connection;
import org.trassa.client.GroupProgress;
import org.trassa.client.Headers;
import org.trassa.model.Domain;

/** Posts the drill's cases as a platform would: each exactly once, riding out the brokers' faults. */
final class Feeder implements AutoCloseable {
    private final Producer<byte[], byte[]> producer;
    private final String topic;
    private final DrillCases cases;
    private final GroupProgress progress;
    private final AtomicInteger accepted = new AtomicInteger();

    Feeder(Connection connection, Domain domain, GroupProgress progress) {
        this.producer = connection.producer(
                Map.of("delivery.timeout.ms", "600000", "max.block.ms", "600000", "request.timeout.ms", "5000"));
        this.topic = connection.topics(domain).cases();
        this.cases = new DrillCases(domain);
        this.progress = progress;
    }

    /** Posts the cases of these numbers, spread evenly over the time. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback counts what the broker took.
    void post(int from, int to, Duration over) {
        long start = System.nanoTime();
        for (int number = from; number < to; number++) {
            LockSupport.parkNanos(start + over.toNanos() * (number - from) / (to - from) - System.nanoTime());
            ProducerRecord<byte[], byte[]> record =
                    new ProducerRecord<>(topic, CaseMix.caseId(number).getBytes(UTF_8), cases.bytes(number));
            record.headers().add(Headers.CORRELATION, Integer.toString(number).getBytes(UTF_8));
            producer.send(record, (written, failure) -> {
                if (failure == null) {
                    accepted.incrementAndGet();
                    progress.posted(written);
                }
            });
        }
    }

    /** Waits for the brokers, and returns how many records they have taken. */
    int flush() {
        producer.flush();
        return accepted.get();
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
