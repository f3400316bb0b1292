package org.trassa.client;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.trassa.local.LaunchException;

/** Reads what topics hold now. */
public final class TopicReader {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private TopicReader() {}

    /** Hands on every committed record from the beginning to the present end, and returns their number. */
    public static long readAll(
            Connection connection,
            Collection<String> topics,
            java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> records) {
        try (Consumer<byte[], byte[]> consumer = connection.consumer(Map.of("fetch.max.wait.ms", "100"))) {
            List<TopicPartition> partitions = Connection.partitions(consumer, topics);
            if (partitions.isEmpty()) {
                throw new LaunchException(
                        "None of the topics " + topics + " exists. Start a service, or check --topic-prefix.");
            }
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            long count = 0;
            long lastRecord = System.nanoTime();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                    records.accept(record);
                    count++;
                    lastRecord = System.nanoTime();
                }
                if (System.nanoTime() - lastRecord > PATIENCE.toNanos()) {
                    throw new LaunchException("The broker at " + connection.bootstrap() + " stopped answering.");
                }
            }
            return count;
        }
    }
}
