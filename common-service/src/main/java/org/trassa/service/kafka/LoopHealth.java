package org.trassa.service.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.trassa.service.Settings;

/** What the Kafka loop shows to operators: whether it is live, and how far behind. */
@Liveness
@Singleton
class LoopHealth implements HealthCheck {
    private static final String NAME = "kafka-loop";

    private final CaseLoop loop;
    private final Progress progress;
    private final KafkaClientService clients;
    private final Settings settings;

    LoopHealth(CaseLoop loop, Progress progress, KafkaClientService clients, Settings settings) {
        this.loop = loop;
        this.progress = progress;
        this.clients = clients;
        this.settings = settings;
    }

    void measureLag(@Observes StartupEvent started, MeterRegistry registry) {
        Gauge.builder("trassa.consumer.lag", () -> consumerMetric("records-lag").sum() + loop.inHand())
                .description("Cases on this replica's partitions that have no result yet")
                .register(registry);
    }

    @Override
    public HealthCheckResponse call() {
        return stall().map(reason -> HealthCheckResponse.named(NAME)
                        .down()
                        .withData("reason", reason)
                        .build())
                .orElseGet(() -> HealthCheckResponse.up(NAME));
    }

    private Optional<String> stall() {
        if (loop.committerDied()) {
            return Optional.of("the thread that commits has ended");
        }
        // Polling goes on through rebalances, outages and slow cases, so a long silence is a defect.
        if (consumerMetric("last-poll-seconds-ago")
                .anyMatch(seconds -> seconds > settings.stallTimeout().toSeconds())) {
            return Optional.of("the consumer has stopped polling");
        }
        return progress.stall(settings.stallTimeout());
    }

    private DoubleStream consumerMetric(String name) {
        return clients.getConsumers(CaseLoop.CHANNEL).stream()
                .flatMap(consumer -> Optional.ofNullable(consumer.unwrap()).stream())
                .flatMap(consumer -> consumer.metrics().values().stream())
                .filter(metric -> metric.metricName().name().equals(name))
                .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
                .filter(Double::isFinite);
    }
}
