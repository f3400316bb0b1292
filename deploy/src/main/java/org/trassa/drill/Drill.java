package org.trassa.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.trassa.cli.Trassa;
import org.trassa.client.Connection;
import org.trassa.client.GroupProgress;
import org.trassa.local.LaunchException;
import org.trassa.local.LocalKafka;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The fault drill. */
@Command(
        name = "drill",
        mixinStandardHelpOptions = true,
        description =
                "Injects faults into real brokers and replicas on loopback while cases flow, then verifies that each got exactly one, "
                        + "right, answer. The last line is JSON; the exit code is 0 only if nothing was lost, duplicated or wrong.")
public final class Drill implements Callable<Integer> {
    private static final int PARTITIONS = 6;
    private static final Duration FLOW_PER_FAULT = Duration.ofSeconds(5);
    private static final Duration CATCH_UP_LIMIT = Duration.ofMinutes(3);

    /** The last line. A replica counts as notLive each time it wrongly asked for a restart. */
    record Report(
            int sent, int faults, int results, int deadLetters, int notLive, int lost, int duplicated, int wrong) {}

    @Option(
            names = "--short",
            description = "One broker, five faults and 5,000 cases, instead of three, fourteen and 50,000.")
    private boolean brief;

    @Option(names = "--cases", paramLabel = "N", description = "How many cases to send.")
    private int cases;

    @Option(names = "--service", description = "ballast (the default), seismic or support.")
    private Domain domain = Domain.BALLAST;

    @Option(
            names = "--sabotage",
            description =
                    "Instead of faults, skip, repeat and forge records behind the services' backs, to show that the drill can fail.")
    private boolean sabotage;

    public static void main(String[] arguments) {
        Trassa.launch(new Drill(), arguments);
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        int total = cases > 0 ? cases : brief ? 5_000 : 50_000;
        List<Mishap> mishaps = sabotage ? List.of() : brief ? Mishap.shortList() : Mishap.fullList();
        try (Workspace workspace = new Workspace()) {
            Trassa.say("starting the brokers");
            LocalKafka kafka = new LocalKafka(
                    workspace, Stream.generate(Ports::any).limit(brief ? 1 : 3).toList(), Map.of());
            kafka.awaitReady();
            Connection connection = new Connection(kafka.bootstrap(), Topics.DEFAULT_PREFIX, Map.of());
            connection.createTopics(PARTITIONS);
            Fleet fleet = new Fleet(workspace, kafka, connection, domain);
            exercise(connection, fleet, mishaps, total);

            Trassa.say("verifying");
            Verifier.Verdict verdict = Verifier.verify(connection, domain, total);
            Report report = new Report(
                    total,
                    mishaps.size(),
                    verdict.results(),
                    verdict.deadLetters(),
                    fleet.notLive(),
                    verdict.lost(),
                    verdict.duplicated(),
                    verdict.wrong());
            System.out.println(new String(Json.write(report), UTF_8));
            return report.lost() + report.duplicated() + report.wrong() + report.notLive() == 0 ? 0 : 1;
        }
    }

    private void exercise(Connection connection, Fleet fleet, List<Mishap> mishaps, int total)
            throws InterruptedException, ExecutionException {
        try (Admin admin = connection.admin()) {
            GroupProgress progress = new GroupProgress(admin, connection.group(domain));
            try (Feeder feeder = new Feeder(connection, domain, progress)) {
                int slice = total / (mishaps.size() + 1);
                int posted = total - slice * mishaps.size();
                feeder.post(0, posted, Duration.ZERO);
                int repeated = sabotage ? sabotage(connection, admin, feeder, total) : 0;
                Trassa.say("starting two replicas");
                fleet.addReplica();
                fleet.addReplica();
                for (Mishap mishap : mishaps) {
                    // Each fault strikes a service that is at work, not one still recovering from the last.
                    feeder.flush();
                    progress.awaitCaughtUp(CATCH_UP_LIMIT);
                    int from = posted;
                    CompletableFuture<Void> flow =
                            CompletableFuture.runAsync(() -> feeder.post(from, from + slice, FLOW_PER_FAULT));
                    Thread.sleep(1000);
                    Trassa.say("fault after case " + from + ": " + mishap.description());
                    mishap.action().inflict(fleet);
                    fleet.probeLiveness();
                    flow.get();
                    posted += slice;
                }
                if (feeder.flush() != total + repeated) {
                    throw new LaunchException("The brokers did not take every case, so the drill proves nothing.");
                }
            }
            if (!progress.awaitCaughtUp(CATCH_UP_LIMIT)) {
                Trassa.say("the replicas did not catch up");
            }
            awaitOpenTransactions(admin);
        }
    }

    /** A dead replica's open transaction hides all later results from readers until it times out. */
    private static void awaitOpenTransactions(Admin admin) throws InterruptedException, ExecutionException {
        List<TransactionState> open =
                List.of(TransactionState.ONGOING, TransactionState.PREPARE_COMMIT, TransactionState.PREPARE_ABORT);
        for (int second = 0; second < 60; second++) {
            if (admin.listTransactions().all().get().stream()
                    .noneMatch(transaction -> open.contains(transaction.state()))) {
                return;
            }
            Thread.sleep(1000);
        }
    }

    /** Skips the first case of each partition, posts the last case again, and forges a result. Returns the repeats. */
    private int sabotage(Connection connection, Admin admin, Feeder feeder, int total)
            throws InterruptedException, ExecutionException {
        Topics topics = connection.topics(domain);
        feeder.post(total - 1, total, Duration.ZERO);
        feeder.flush();
        admin.alterConsumerGroupOffsets(
                        connection.group(domain),
                        Stream.iterate(0, partition -> partition + 1)
                                .limit(PARTITIONS)
                                .collect(Collectors.toMap(
                                        partition -> new TopicPartition(topics.cases(), partition),
                                        partition -> new OffsetAndMetadata(1))))
                .all()
                .get();
        try (Producer<byte[], byte[]> forger = connection.producer(Map.of())) {
            forger.send(new ProducerRecord<>(topics.results(), "{\"status\":\"passed\"}".getBytes(UTF_8)))
                    .get();
        }
        return 1;
    }
}
