package org.trassa.cli;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.trassa.client.Connection;
import org.trassa.client.Headers;
import org.trassa.client.TopicReader;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Topics;
import org.trassa.model.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "dead-letters", description = "Lists the records that had no readable caseId, with the reasons.")
final class DeadLettersCommand implements Runnable {
    /** A dead letter as --json prints it. */
    record Letter(String time, String source, String reason, String message, String key, String valueBase64) {}

    @Option(names = "--json", description = "Print one dead letter a line, with its bytes in Base64.")
    private boolean json;

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Override
    public void run() {
        Connection connection = broker.required();
        long count = TopicReader.readAll(
                connection,
                Arrays.stream(Domain.values())
                        .map(domain -> connection.topics(domain).deadLetters())
                        .toList(),
                this::show);
        Trassa.say(count + (count == 1 ? " dead letter" : " dead letters"));
    }

    private void show(ConsumerRecord<byte[], byte[]> record) {
        Letter letter = new Letter(
                Instant.ofEpochMilli(record.timestamp()).toString(),
                Headers.text(record, Topics.SOURCE_HEADER),
                Headers.text(record, Topics.REASON_HEADER),
                Headers.text(record, Topics.MESSAGE_HEADER),
                text(record.key()),
                record.value() == null ? "" : Base64.getEncoder().encodeToString(record.value()));
        if (json) {
            System.out.writeBytes(Json.write(letter));
            System.out.println();
        } else {
            System.out.println(UserText.printable(
                    String.join("  ", letter.time(), letter.source(), letter.reason(), letter.message())));
            System.out.println(
                    "    key " + UserText.quoted(letter.key()) + ", value " + UserText.quoted(text(record.value())));
        }
    }

    private static String text(byte @Nullable [] bytes) {
        return bytes == null ? "" : new String(bytes, StandardCharsets.UTF_8);
    }
}
