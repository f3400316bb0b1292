package org.trassa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.trassa.client.Connection;
import org.trassa.client.GroupProgress;
import org.trassa.client.Headers;
import org.trassa.client.TopicReader;
import org.trassa.model.Catalogue;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Topics;

/** Posts raw records to ballast-service, and reads what it commits. */
record Wire(Connection connection) {
    static final String TRACEPARENT = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";

    static ObjectNode anchorCase(String caseId) {
        return ((ObjectNode) Json.readTree(
                        Catalogue.find("ballast.frozen-anchor").orElseThrow().example()))
                .put("caseId", caseId);
    }

    Topics topics() {
        return connection.topics(Domain.BALLAST);
    }

    /** Posts the values to one partition, waits until all are answered, and returns the replies that bear the mark. */
    List<ConsumerRecord<byte[], byte[]>> exchange(String mark, byte[]... values)
            throws InterruptedException, ExecutionException {
        try (Admin admin = connection.admin();
                Producer<byte[], byte[]> producer = connection.producer(Map.of())) {
            GroupProgress progress = new GroupProgress(admin, connection.group(Domain.BALLAST));
            for (byte[] value : values) {
                ProducerRecord<byte[], byte[]> record =
                        new ProducerRecord<>(topics().cases(), 0, mark.getBytes(UTF_8), value);
                record.headers()
                        .add(Headers.CORRELATION, mark.getBytes(UTF_8))
                        .add("traceparent", TRACEPARENT.getBytes(UTF_8))
                        .add("private", new byte[1]);
                progress.posted(producer.send(record).get());
            }
            assertThat(progress.awaitCaughtUp(Duration.ofMinutes(2)))
                    .as("the service got through its records")
                    .isTrue();
        }
        // The commit's markers reach the topics one by one, so the offsets can show before the replies do.
        List<ConsumerRecord<byte[], byte[]>> replies = new ArrayList<>();
        for (int tries = 0; tries < 20 && replies.size() < values.length; tries++) {
            replies.clear();
            TopicReader.readAll(connection, List.of(topics().results(), topics().deadLetters()), replies::add);
            replies.removeIf(reply -> !Headers.text(reply, Headers.CORRELATION).equals(mark));
        }
        return replies;
    }
}
