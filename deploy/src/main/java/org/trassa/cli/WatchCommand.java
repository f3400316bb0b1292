package org.trassa.cli;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.trassa.client.Connection;
import org.trassa.local.LaunchException;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Prints results as they arrive, until Ctrl-C.")
final class WatchCommand implements Runnable {
    @Option(names = "--json", description = "Print one result a line.")
    private boolean json;

    @Option(names = "--from-beginning", description = "Start with the results that the topics already hold.")
    private boolean fromBeginning;

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Override
    public void run() {
        Connection connection = broker.required();
        AnswerTable table = new AnswerTable(System.out);
        try (Consumer<byte[], byte[]> consumer = connection.consumer(Map.of())) {
            List<String> topics = Arrays.stream(Domain.values())
                    .map(domain -> connection.topics(domain).results())
                    .toList();
            List<TopicPartition> partitions = Connection.partitions(consumer, topics);
            if (partitions.isEmpty()) {
                throw new LaunchException(
                        "None of the topics " + topics + " exists. Start a service, or check --topic-prefix.");
            }
            consumer.assign(partitions);
            if (!fromBeginning) {
                consumer.endOffsets(partitions).forEach(consumer::seek);
            }
            Trassa.say("watching the results at " + connection.bootstrap());
            // Standard output fails when its reader has gone, as after 'trassa watch | head'.
            while (!System.out.checkError()) {
                consumer.poll(Duration.ofSeconds(1)).forEach(record -> show(record, table));
            }
        }
    }

    private void show(ConsumerRecord<byte[], byte[]> record, AnswerTable table) {
        byte[] value = record.value() == null ? new byte[0] : record.value();
        if (json) {
            System.out.writeBytes(value);
            System.out.println();
            return;
        }
        try {
            table.print(Json.readResult(value), "");
        } catch (UncheckedIOException e) {
            Trassa.say(record.topic() + "/" + record.partition() + "/" + record.offset() + " is not a result");
        }
    }
}
