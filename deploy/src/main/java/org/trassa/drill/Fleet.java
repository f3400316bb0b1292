package org.trassa.drill;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trassa.client.Connection;
import org.trassa.local.Child;
import org.trassa.local.LaunchException;
import org.trassa.local.LocalKafka;
import org.trassa.local.LocalService;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;

/** The drill's brokers and replicas, and the things that can be done to them. */
final class Fleet {
    static final Duration SESSION_TIMEOUT = Duration.ofSeconds(5);

    private final Workspace workspace;
    private final LocalKafka kafka;
    private final Connection connection;
    private final Domain domain;
    private final List<LocalService> replicas = new ArrayList<>();
    private final HttpClient http = HttpClient.newHttpClient();
    private int notLive;

    Fleet(Workspace workspace, LocalKafka kafka, Connection connection, Domain domain) {
        this.workspace = workspace;
        this.kafka = kafka;
        this.connection = connection;
        this.domain = domain;
    }

    void addReplica() throws InterruptedException {
        Map<String, String> settings = new HashMap<>(connection.serviceSettings());
        settings.put("trassa.session-timeout-ms", Long.toString(SESSION_TIMEOUT.toMillis()));
        replicas.add(LocalService.start(workspace, domain, Ports.any(), Workspace.QUICK_START, settings)
                .awaitReady());
    }

    /** Kills the oldest replica as kill -9 does. */
    void killReplica() {
        replicas.remove(0).child().kill();
    }

    /** Stops the oldest replica with SIGTERM. */
    void retireReplica() throws InterruptedException {
        Child child = replicas.remove(0).child();
        if (!child.terminate(Duration.ofSeconds(40)) || !child.logText().contains("The Kafka loop has stopped")) {
            throw new LaunchException("A replica did not stop cleanly on SIGTERM:\n" + child.logText());
        }
    }

    void freezeReplica(Duration time) throws InterruptedException {
        freeze(replicas.get(0).child(), time);
    }

    void freezeBroker(int node, Duration time) throws InterruptedException {
        freeze(kafka.node(node), time);
    }

    void killBroker(int node) {
        kafka.node(node).kill();
    }

    /** Starts the brokers that are down, with their data. */
    void restoreBrokers() throws InterruptedException {
        for (int node = 0; node < kafka.size(); node++) {
            if (!kafka.node(node).process().isAlive()) {
                kafka.restart(node);
            }
        }
        kafka.awaitReady();
    }

    /** Asks each replica whether it is live. None of the drill's faults is a reason to restart one. */
    void probeLiveness() throws InterruptedException {
        for (LocalService replica : replicas) {
            replica.child().requireAlive();
            HttpRequest probe = HttpRequest.newBuilder(replica.address().resolve("/q/health/live"))
                    .timeout(Duration.ofSeconds(20))
                    .build();
            try {
                notLive +=
                        http.send(probe, HttpResponse.BodyHandlers.discarding()).statusCode() == 200 ? 0 : 1;
            } catch (IOException e) {
                notLive++;
            }
        }
    }

    int notLive() {
        return notLive;
    }

    private static void freeze(Child child, Duration time) throws InterruptedException {
        signal(child, "STOP");
        Thread.sleep(time.toMillis());
        signal(child, "CONT");
    }

    private static void signal(Child child, String name) throws InterruptedException {
        try {
            if (new ProcessBuilder(
                                    "sh",
                                    "-c",
                                    "kill -" + name + " " + child.process().pid())
                            .start()
                            .waitFor()
                    != 0) {
                throw new LaunchException("Cannot send SIG" + name + " to " + child.name());
            }
        } catch (IOException e) {
            throw new LaunchException("The drill needs a POSIX shell to send signals.", e);
        }
    }
}
