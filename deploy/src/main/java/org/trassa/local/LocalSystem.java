package org.trassa.local;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.trassa.client.Connection;
import org.trassa.model.Domain;

/** A broker with its topics, and each service from the moment that it is first asked for. */
public final class LocalSystem implements AutoCloseable {
    private final Workspace workspace = new Workspace();
    private final Map<Domain, LocalService> services = new EnumMap<>(Domain.class);
    private final List<String> jvmOptions;
    private final LocalKafka kafka;
    private final Connection connection;

    /** Returns once the topics exist. The JVM options are added to each service's own. */
    public LocalSystem(int brokerPort, String topicPrefix, int partitions, List<String> jvmOptions)
            throws InterruptedException {
        this.jvmOptions = jvmOptions;
        kafka = new LocalKafka(workspace, List.of(brokerPort), Map.of());
        connection = new Connection(kafka.bootstrap(), topicPrefix, Map.of());
        kafka.awaitReady();
        connection.createTopics(partitions);
    }

    public Connection connection() {
        return connection;
    }

    public Workspace workspace() {
        return workspace;
    }

    public synchronized boolean runs(Domain domain) {
        return services.containsKey(domain);
    }

    /** The domain's service. If it has to be started, it gets this port, and is not waited for. */
    public synchronized LocalService service(Domain domain, int port) {
        return services.computeIfAbsent(
                domain,
                missing -> LocalService.start(workspace, domain, port, jvmOptions, connection.serviceSettings()));
    }

    public synchronized void requireAlive() {
        kafka.node(0).requireAlive();
        services.values().forEach(service -> service.child().requireAlive());
    }

    @Override
    public void close() {
        workspace.close();
    }
}
