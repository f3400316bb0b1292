package org.trassa.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jboss.logging.Logger;
import org.trassa.engine.Outcome;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Topics;
import org.trassa.service.Calculator;
import org.trassa.service.Settings;

/** Makes the one record that answers a record of the cases topic: a result, or a dead letter. */
@Singleton
class Replies {
    private static final Logger LOG = Logger.getLogger(Replies.class);

    /** What a full-size result leaves free of Kafka's default record size, less the key. */
    private static final int PASSED_HEADER_BYTES = 32_000;

    private final Calculator calculator;
    private final Settings.TopicSettings topics;
    private final MeterRegistry registry;
    private final Set<Reply.Position> refusedAsTooLarge = ConcurrentHashMap.newKeySet();

    Replies(Calculator calculator, Settings settings, MeterRegistry registry) {
        this.calculator = calculator;
        this.topics = settings.topics();
        this.registry = registry;
        List.of(
                        FaultCode.MALFORMED_JSON,
                        FaultCode.MISSING_FIELD,
                        FaultCode.DUPLICATE_KEY,
                        FaultCode.TOO_LARGE,
                        FaultCode.TOO_DEEP)
                .forEach(this::deadLetters);
    }

    Reply to(ConsumerRecord<byte[], byte[]> source, Lease lease) {
        Reply.Position position = new Reply.Position(source.partition(), source.offset());
        boolean shrink = !refusedAsTooLarge.isEmpty() && refusedAsTooLarge.contains(position);
        Outcome outcome = calculator.answer(source.value() == null ? new byte[0] : source.value());
        if (outcome instanceof Outcome.Answered whole) {
            Outcome.Answered answered = shrink ? whole.tooLargeFor("the results topic takes") : whole;
            byte[] key = answered.evaluation().envelope().caseId().getBytes(UTF_8);
            return new Reply(
                    lease,
                    new ProducerRecord<>(topics.results(), null, key, answered.json(), passedHeaders(source)),
                    new Reply.Receipt(
                            position, calculator.delivered(answered.evaluation(), Calculator.Transport.KAFKA)));
        }
        Fault reason = ((Outcome.Unreadable) outcome).reason();
        return new Reply(
                lease, deadLetter(source, reason, shrink), new Reply.Receipt(position, deadLetters(reason.code())));
    }

    /** The broker refused this reply for its size. When its record is read again, it gets one that fits. */
    void refusedAsTooLarge(Reply.Receipt reply) {
        refusedAsTooLarge.add(reply.source());
    }

    void committed(Reply.Receipt reply) {
        reply.delivered().increment();
        if (!refusedAsTooLarge.isEmpty()) {
            refusedAsTooLarge.remove(reply.source());
        }
    }

    private ProducerRecord<byte[], byte[]> deadLetter(
            ConsumerRecord<byte[], byte[]> source, Fault reason, boolean shrink) {
        String place = source.topic() + "/" + source.partition() + "/" + source.offset();
        LOG.warnf("The record at %s is a dead letter: %s", place, reason.code().word());
        List<Header> headers = shrink ? passedHeaders(source) : allHeaders(source);
        String message =
                reason.message() + (shrink ? " The record is too large for this topic; read it at " + place + "." : "");
        headers.add(new RecordHeader(Topics.REASON_HEADER, reason.code().word().getBytes(UTF_8)));
        headers.add(new RecordHeader(Topics.MESSAGE_HEADER, message.getBytes(UTF_8)));
        headers.add(new RecordHeader(Topics.SOURCE_HEADER, place.getBytes(UTF_8)));
        return new ProducerRecord<>(
                topics.deadLetters(), null, shrink ? null : source.key(), shrink ? null : source.value(), headers);
    }

    private static List<Header> allHeaders(ConsumerRecord<byte[], byte[]> source) {
        List<Header> headers = new ArrayList<>();
        for (Header header : source.headers()) {
            if (!header.key().equals(LeaseStamp.HEADER)) {
                headers.add(header);
            }
        }
        return headers;
    }

    /** The trace context, and every header with "correlation" in its name, as far as they fit. */
    private static List<Header> passedHeaders(ConsumerRecord<byte[], byte[]> source) {
        List<Header> passed = new ArrayList<>();
        int room = PASSED_HEADER_BYTES;
        for (Header header : source.headers()) {
            String name = header.key().toLowerCase(Locale.ROOT);
            int size = 3 * name.length() + (header.value() == null ? 0 : header.value().length);
            if ((name.contains("correlation") || name.equals("traceparent") || name.equals("tracestate"))
                    && size <= room) {
                passed.add(header);
                room -= size;
            }
        }
        return passed;
    }

    private Counter deadLetters(FaultCode reason) {
        return Counter.builder("trassa.dead.letters")
                .description("Records without a readable caseId")
                .tag("reason", reason.word())
                .register(registry);
    }
}
