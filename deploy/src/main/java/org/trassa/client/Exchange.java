package org.trassa.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.trassa.local.LaunchException;
import org.trassa.model.Domain;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.Limits;
import org.trassa.model.Status;
import org.trassa.model.Topics;

/**
 * Posts cases and hands on their answers in the order posted, with a bounded number under way. Answers are matched by a
 * correlation header, so neither repeated caseIds nor other people's cases on the same topics confuse it.
 */
public final class Exchange implements AutoCloseable {
    private static final int WINDOW_CASES = 2000;
    private static final int WINDOW_BYTES = 16 << 20;

    /** What the exchange needs from whoever runs the services. */
    public interface Services {
        /** Called before the first case of a domain is posted. */
        void need(Domain domain);

        /** Called while waiting; throws if there is no point in it. */
        void requireAlive();
    }

    private final Connection connection;
    private final Services services;
    private final Duration patience;
    private final Consumer<Answer> answers;
    private final String runId = UUID.randomUUID() + "/";
    private final Producer<byte[], byte[]> producer;
    private final org.apache.kafka.clients.consumer.Consumer<byte[], byte[]> consumer;
    private final Set<Domain> domains = EnumSet.noneOf(Domain.class);
    private final TreeMap<Long, Submission> underWay = new TreeMap<>();
    private final Map<Long, Answer> arrived = new ConcurrentHashMap<>();
    private long posted;
    private long bytesUnderWay;
    private boolean gaveUp;

    /** The patience is how long to wait when no answer at all arrives. */
    public Exchange(Connection connection, Services services, Duration patience, Consumer<Answer> answers) {
        this.connection = connection;
        this.services = services;
        this.patience = patience;
        this.answers = answers;
        this.producer = connection.producer(Map.of());
        this.consumer = connection.consumer(Map.of("fetch.max.wait.ms", "100", "fetch.max.bytes", "4194304"));
    }

    public void post(Submission submission) {
        long number = posted++;
        underWay.put(number, submission);
        if (submission instanceof Submission.Refused refused) {
            arrived.put(
                    number,
                    Answer.without(refused, refused.caseId(), refused.kind(), Status.REJECTED, refused.faults()));
        } else {
            send(number, (Submission.Sendable) submission);
        }
        if (underWay.size() >= WINDOW_CASES || bytesUnderWay >= WINDOW_BYTES) {
            awaitAtMost(underWay.size() / 2);
        }
    }

    /** Waits until every case posted has its answer. */
    public void finish() {
        awaitAtMost(0);
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        consumer.close();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback reports a failure.
    private void send(long number, Submission.Sendable sendable) {
        byte[] json = sendable.json();
        bytesUnderWay += json.length;
        if (json.length > Limits.MAX_BYTES) {
            unanswered(
                    number,
                    sendable,
                    Status.REJECTED,
                    FaultCode.TOO_LARGE,
                    "The case has " + json.length + " bytes; the limit is " + Limits.MAX_BYTES + ". Split it.");
            return;
        }
        if (gaveUp) {
            unanswered(
                    number,
                    sendable,
                    Status.ERROR,
                    FaultCode.INTERNAL_ERROR,
                    "Not sent, since earlier cases got no result.");
            return;
        }
        Address address = Address.of(json);
        Domain domain = address.domain();
        if (domains.add(domain)) {
            services.need(domain);
            listenTo(connection.topics(domain));
        }
        byte[] key = address.caseId().isEmpty() ? null : address.caseId().getBytes(UTF_8);
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(connection.topics(domain).cases(), key, json);
        record.headers().add(Headers.CORRELATION, (runId + number).getBytes(UTF_8));
        producer.send(record, (written, failure) -> {
            if (failure != null) {
                unanswered(
                        number,
                        sendable,
                        Status.ERROR,
                        FaultCode.INTERNAL_ERROR,
                        "Kafka did not take the case: " + failure.getMessage());
            }
        });
    }

    /** Starts reading at the topics' present end, before the first case can be answered. */
    private void listenTo(Topics topics) {
        for (String topic : List.of(topics.cases(), topics.results(), topics.deadLetters())) {
            awaitTopic(topic);
        }
        List<TopicPartition> added = Connection.partitions(consumer, List.of(topics.results(), topics.deadLetters()));
        List<TopicPartition> all = new ArrayList<>(consumer.assignment());
        all.addAll(added);
        consumer.assign(all);
        consumer.endOffsets(added).forEach(consumer::seek);
    }

    /** A topic that was created a moment ago may not have reached the broker yet. */
    private void awaitTopic(String topic) {
        for (int tries = 0; consumer.partitionsFor(topic).isEmpty(); tries++) {
            if (tries == 30) {
                throw new LaunchException("There is no topic " + topic + " at " + connection.bootstrap()
                        + ". Start its service, or check --topic-prefix.");
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    private void awaitAtMost(int stillUnderWay) {
        long lastAnswer = System.nanoTime();
        for (handOn(); underWay.size() > stillUnderWay; handOn()) {
            services.requireAlive();
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                lastAnswer = receive(record) ? System.nanoTime() : lastAnswer;
            }
            if (System.nanoTime() - lastAnswer > patience.toNanos()) {
                giveUp();
            }
        }
    }

    private boolean receive(ConsumerRecord<byte[], byte[]> record) {
        String correlation = Headers.text(record, Headers.CORRELATION);
        if (!correlation.startsWith(runId)) {
            return false;
        }
        long number = Long.parseLong(correlation.substring(runId.length()));
        if (underWay.get(number) instanceof Submission.Sendable sendable) {
            String reason = Headers.text(record, Topics.REASON_HEADER);
            if (reason.isEmpty()) {
                arrived.put(number, new Answer(sendable, Json.readResult(record.value()), record.value()));
            } else {
                FaultCode code = Arrays.stream(FaultCode.values())
                        .filter(known -> known.word().equals(reason))
                        .findFirst()
                        .orElse(FaultCode.MALFORMED_JSON);
                unanswered(
                        number,
                        sendable,
                        Status.REJECTED,
                        code,
                        Headers.text(record, Topics.MESSAGE_HEADER) + " It went to " + record.topic() + ".");
            }
        }
        return true;
    }

    private void giveUp() {
        gaveUp = true;
        underWay.forEach((number, submission) -> {
            if (submission instanceof Submission.Sendable sendable) {
                unanswered(
                        number,
                        sendable,
                        Status.ERROR,
                        FaultCode.INTERNAL_ERROR,
                        "No result came within " + patience.toSeconds()
                                + " s. See that its service runs, or raise --timeout.");
            }
        });
    }

    private void unanswered(long number, Submission.Sendable sendable, Status status, FaultCode code, String message) {
        Address address = Address.of(sendable.json());
        arrived.putIfAbsent(
                number,
                Answer.without(
                        sendable, address.caseId(), address.kind(), status, List.of(new Fault("", code, message))));
    }

    private void handOn() {
        while (!underWay.isEmpty() && arrived.containsKey(underWay.firstKey())) {
            Map.Entry<Long, Submission> first = underWay.pollFirstEntry();
            bytesUnderWay -= first.getValue() instanceof Submission.Sendable sendable ? sendable.json().length : 0;
            answers.accept(arrived.remove(first.getKey()));
        }
    }
}
