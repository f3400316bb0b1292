package org.trassa.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.Uuid;

/** A real Kafka cluster on loopback, one process a node. Each node is a broker and a controller. */
public final class LocalKafka {
    private final Workspace workspace;
    private final String clusterId = Uuid.randomUuid().toString();
    private final List<Integer> ports;

    private final List<Path> settingsFiles = new ArrayList<>();
    private final List<Child> nodes = new ArrayList<>();

    /** Starts a node on each port, without waiting for them. The overrides go to every node. */
    public LocalKafka(Workspace workspace, List<Integer> ports, Map<String, String> overrides) {
        this.workspace = workspace;
        this.ports = List.copyOf(ports);
        List<Integer> controllerPorts = ports.stream().map(port -> Ports.any()).toList();
        for (int node = 0; node < ports.size(); node++) {
            Properties settings = settings(node, controllerPorts);
            settings.putAll(overrides);
            Path file = workspace.folder().resolve("kafka-" + ports.get(node) + ".properties");
            try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
                settings.store(out, null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            settingsFiles.add(file);
            nodes.add(launch(node));
        }
    }

    public String bootstrap() {
        return ports.stream().map(port -> Ports.LOOPBACK + ":" + port).collect(Collectors.joining(","));
    }

    public int size() {
        return ports.size();
    }

    public Child node(int node) {
        return nodes.get(node);
    }

    /** Starts a stopped node again, with its data. */
    public void restart(int node) {
        nodes.set(node, launch(node));
    }

    public void awaitReady() throws InterruptedException {
        for (Child node : nodes) {
            node.await(() -> node.logText().contains(BrokerMain.READY));
        }
    }

    private Child launch(int node) {
        List<String> arguments = new ArrayList<>(
                List.of("-Xms128m", "-Xmx512m", "-XX:+UseSerialGC", "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn"));

        arguments.addAll(Workspace.QUICK_START);
        arguments.addAll(Workspace.ownClassPath());
        arguments.addAll(
                List.of(BrokerMain.class.getName(), settingsFiles.get(node).toString(), clusterId));
        return workspace.java("kafka", arguments);
    }

    private Properties settings(int node, List<Integer> controllerPorts) {
        String copies = Integer.toString(ports.size());
        String majority = Integer.toString(ports.size() / 2 + 1);
        String address = "CLIENT://" + Ports.LOOPBACK + ":" + ports.get(node);
        Properties settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(node));
        settings.put(
                "controller.quorum.voters",
                IntStream.range(0, ports.size())
                        .mapToObj(id -> id + "@" + Ports.LOOPBACK + ":" + controllerPorts.get(id))
                        .collect(Collectors.joining(",")));
        settings.put("listeners", address + ",CONTROLLER://" + Ports.LOOPBACK + ":" + controllerPorts.get(node));
        settings.put("advertised.listeners", address);
        settings.put("listener.security.protocol.map", "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("inter.broker.listener.name", "CLIENT");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put(
                "log.dirs",
                workspace.folder().resolve("kafka-" + ports.get(node)).toString());
        settings.put("auto.create.topics.enable", "false");
        settings.put("default.replication.factor", copies);
        settings.put("min.insync.replicas", majority);
        settings.put("offsets.topic.replication.factor", copies);
        settings.put("offsets.topic.num.partitions", "3");
        settings.put("transaction.state.log.replication.factor", copies);
        settings.put("transaction.state.log.min.isr", majority);
        settings.put("transaction.state.log.num.partitions", "3");
        settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
        settings.put("add.partitions.to.txn.retry.backoff.ms", "2");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("group.min.session.timeout.ms", "2000");
        settings.put("broker.heartbeat.interval.ms", "500");
        settings.put("broker.session.timeout.ms", "5000");
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
        settings.put("log.index.size.max.bytes", Integer.toString(1 << 20));
        // Above the case limit, so that an oversized case reaches its service and is answered.
        settings.put("message.max.bytes", Integer.toString(4 << 20));
        return settings;
    }
}
