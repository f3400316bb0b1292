package org.trassa.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.trassa.client.CaseMix;
import org.trassa.client.Connection;
import org.trassa.client.Headers;
import org.trassa.client.TopicReader;
import org.trassa.local.PackagedEngine;
import org.trassa.model.Domain;
import org.trassa.model.Topics;

/**
 * Judges a drill from the topics alone. It makes each case again, computes its answer directly, and compares that byte
 * for byte with what was committed. It shares no state with the feeder or the replicas.
 */
final class Verifier {
    record Verdict(int results, int deadLetters, int lost, int duplicated, int wrong) {}

    private final Topics topics;
    private final DrillCases cases;
    private final UnaryOperator<byte[]> engine;
    private final int[] replies;
    private int results;
    private int deadLetters;
    private int wrong;

    private Verifier(Topics topics, Domain domain, int sent) {
        this.topics = topics;
        this.cases = new DrillCases(domain);
        this.engine = PackagedEngine.load(domain);
        this.replies = new int[sent];
    }

    static Verdict verify(Connection connection, Domain domain, int sent) {
        Verifier verifier = new Verifier(connection.topics(domain), domain, sent);
        TopicReader.readAll(
                connection, List.of(verifier.topics.results(), verifier.topics.deadLetters()), verifier::judge);
        int lost = (int)
                Arrays.stream(verifier.replies).filter(count -> count == 0).count();
        int duplicated = Arrays.stream(verifier.replies)
                .map(count -> Math.max(0, count - 1))
                .sum();
        return new Verdict(verifier.results, verifier.deadLetters, lost, duplicated, verifier.wrong);
    }

    private void judge(ConsumerRecord<byte[], byte[]> record) {
        boolean dead = record.topic().equals(topics.deadLetters());
        deadLetters += dead ? 1 : 0;
        results += dead ? 0 : 1;
        String correlation = Headers.text(record, Headers.CORRELATION);
        int number = correlation.matches("\\d{1,9}") ? Integer.parseInt(correlation) : replies.length;
        if (number >= replies.length) {
            wrong++;
            return;
        }
        replies[number]++;
        byte[] sent = cases.bytes(number);
        byte[] expected = engine.apply(sent);
        boolean right = dead == (expected.length == 0)
                && Arrays.equals(record.value(), dead ? sent : expected)
                && Arrays.equals(record.key(), CaseMix.caseId(number).getBytes(UTF_8));
        wrong += right ? 0 : 1;
    }
}
