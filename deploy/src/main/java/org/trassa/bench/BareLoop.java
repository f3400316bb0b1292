package org.trassa.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.trassa.client.CaseMix;
import org.trassa.client.Connection;
import org.trassa.local.PackagedEngine;
import org.trassa.model.Domain;

/**
 * The baseline: a transactional loop on kafka-clients alone, with the service's client settings. It parses each case
 * and writes, with Jackson, a result that was computed beforehand. Its arguments are broker, topic prefix and domain.
 */
public final class BareLoop {
    private BareLoop() {}

    @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
    public static void main(String[] arguments) throws IOException {
        Connection connection = new Connection(arguments[0], arguments[1], Map.of());
        Domain domain = Domain.valueOf(arguments[2]);
        Map<String, JsonNode> resultOfKind = resultOfKind(domain);
        String results = connection.topics(domain).results();
        ProcessHandle launcher = ProcessHandle.current().parent().orElseThrow();
        try (Consumer<byte[], byte[]> consumer = connection.consumer(Map.of(
                        "group.id",
                        connection.group(domain),
                        "max.poll.records",
                        "500",
                        "fetch.max.bytes",
                        "2097152",
                        "max.partition.fetch.bytes",
                        "524288"));
                Producer<byte[], byte[]> producer = connection.producer(Map.of(
                        "transactional.id",
                        connection.group(domain),
                        "batch.size",
                        "262144",
                        "linger.ms",
                        "50",
                        "retry.backoff.ms",
                        "10",
                        "buffer.memory",
                        "16777216"))) {
            producer.initTransactions();
            consumer.subscribe(List.of(connection.topics(domain).cases()));
            while (true) {
                ConsumerRecords<byte[], byte[]> batch = consumer.poll(Duration.ofMillis(200));
                if (batch.isEmpty()) {
                    if (!launcher.isAlive()) {
                        return;
                    }
                    continue;
                }
                producer.beginTransaction();
                for (ConsumerRecord<byte[], byte[]> record : batch) {
                    JsonNode result = resultOfKind.get(KernelBenchmark.JACKSON
                            .readTree(record.value())
                            .path("kind")
                            .asText());
                    producer.send(new ProducerRecord<>(
                            results, record.key(), KernelBenchmark.JACKSON.writeValueAsBytes(result)));
                }
                producer.sendOffsetsToTransaction(batch.nextOffsets(), consumer.groupMetadata());
                producer.commitTransaction();
            }
        }
    }

    private static Map<String, JsonNode> resultOfKind(Domain domain) throws IOException {
        UnaryOperator<byte[]> engine = PackagedEngine.load(domain);
        CaseMix mix = CaseMix.of(domain);
        Map<String, JsonNode> results = new HashMap<>();
        for (int i = 0; i < mix.examples().size(); i++) {
            JsonNode result = KernelBenchmark.JACKSON.readTree(engine.apply(mix.bytes(i)));
            results.put(result.path("kind").asText(), result);
        }
        return results;
    }
}
