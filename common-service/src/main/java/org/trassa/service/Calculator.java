package org.trassa.service;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.trassa.engine.Engine;
import org.trassa.engine.Evaluation;
import org.trassa.engine.Outcome;
import org.trassa.model.KindDescription;
import org.trassa.model.Status;
import org.trassa.model.text.UserText;

/** The engine as both transports use it: timed, logged and counted. No label takes a user's text. */
@Singleton
public class Calculator {
    /** How a case came in. */
    public enum Transport {
        KAFKA,
        REST
    }

    private static final Logger LOG = Logger.getLogger(Calculator.class);
    private static final String UNKNOWN_KIND = "unknown";
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private record Meters(Timer time, Map<Transport, Map<Status, Counter>> cases) {}

    private final Engine engine = Engine.discover();
    private final Map<String, Meters> meters = new HashMap<>();

    Calculator(MeterRegistry registry) {
        engine.kinds().forEach(kind -> meters.put(kind.name(), register(kind.name(), registry)));
        meters.put(UNKNOWN_KIND, register(UNKNOWN_KIND, registry));
    }

    public List<KindDescription> kinds() {
        return engine.kinds();
    }

    public Outcome answer(byte[] caseBytes) {
        long start = System.nanoTime();
        return observed(engine.answer(caseBytes), start);
    }

    /** As {@link Engine#explain}. */
    public Outcome explain(byte[] caseBytes) {
        long start = System.nanoTime();
        return observed(engine.explain(caseBytes), start);
    }

    /** The counter to raise once this result has been delivered. */
    public Counter delivered(Evaluation evaluation, Transport transport) {
        Map<Status, Counter> byStatus =
                Objects.requireNonNull(metersOf(evaluation).cases().get(transport));
        return Objects.requireNonNull(byStatus.get(evaluation.status()));
    }

    private Outcome observed(Outcome outcome, long start) {
        long nanos = System.nanoTime() - start;
        if (outcome instanceof Outcome.Answered answered) {
            metersOf(answered.evaluation()).time().record(nanos, TimeUnit.NANOSECONDS);
            log(answered.evaluation(), nanos);
        }
        return outcome;
    }

    private static void log(Evaluation evaluation, long nanos) {
        Status status = evaluation.status();
        Logger.Level level = status == Status.ERROR
                ? Logger.Level.WARN
                : status == Status.REJECTED || nanos > SLOW_NANOS ? Logger.Level.INFO : Logger.Level.DEBUG;
        if (LOG.isEnabled(level)) {
            String caseId = evaluation.envelope().caseId();
            MDC.put("caseId", UserText.printable(caseId));
            MDC.put("kind", kindLabel(evaluation));
            MDC.put("status", status.word());
            LOG.logf(
                    level,
                    "Case %s: %s in %d ms",
                    UserText.quoted(caseId),
                    status.word(),
                    TimeUnit.NANOSECONDS.toMillis(nanos));
            MDC.clear();
        }
    }

    private Meters metersOf(Evaluation evaluation) {
        return Objects.requireNonNull(meters.get(kindLabel(evaluation)));
    }

    private static String kindLabel(Evaluation evaluation) {
        return evaluation.kind() == null ? UNKNOWN_KIND : evaluation.kind().name();
    }

    /** Every series exists from the start, so that a rate over it sees the first case. */
    private static Meters register(String kind, MeterRegistry registry) {
        Map<Transport, Map<Status, Counter>> cases = new EnumMap<>(Transport.class);
        for (Transport transport : Transport.values()) {
            Map<Status, Counter> byStatus = new EnumMap<>(Status.class);
            for (Status status : Status.values()) {
                byStatus.put(
                        status,
                        Counter.builder("trassa.cases")
                                .description("Results delivered")
                                .tags(
                                        "kind",
                                        kind,
                                        "status",
                                        status.word(),
                                        "transport",
                                        transport.name().toLowerCase(Locale.ROOT))
                                .register(registry));
            }
            cases.put(transport, byStatus);
        }
        Timer time = Timer.builder("trassa.calculation")
                .description("Time from case bytes to result bytes")
                .tag("kind", kind)
                .serviceLevelObjectives(
                        Duration.ofNanos(100_000),
                        Duration.ofMillis(1),
                        Duration.ofMillis(10),
                        Duration.ofMillis(100),
                        Duration.ofSeconds(1),
                        Duration.ofSeconds(10),
                        Duration.ofMinutes(1))
                .register(registry);
        return new Meters(time, cases);
    }
}
