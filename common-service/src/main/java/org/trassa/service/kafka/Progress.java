package org.trassa.service.kafka;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;

/** Tells a loop that is stuck, which a restart may cure, from one that waits for the broker or a rebalance. */
@Singleton
class Progress {
    private static final long NEVER = Long.MIN_VALUE;

    private final LongSupplier clock;
    private final Map<Thread, Long> calculatingSince = new ConcurrentHashMap<>();
    private volatile long refusedSince = NEVER;
    private volatile long lastFailure = NEVER;
    private volatile boolean hasConnected;

    @Inject
    Progress() {
        this(System::nanoTime);
    }

    Progress(LongSupplier nanoClock) {
        this.clock = nanoClock;
    }

    void caseStarted() {
        calculatingSince.put(Thread.currentThread(), clock.getAsLong());
    }

    void caseEnded() {
        calculatingSince.remove(Thread.currentThread());
    }

    void connected() {
        hasConnected = true;
    }

    boolean hasConnected() {
        return hasConnected;
    }

    void committed() {
        refusedSince = NEVER;
    }

    void failed(Throwable failure) {
        if (passes(failure)) {
            refusedSince = NEVER;
        } else if (refusedSince == NEVER) {
            refusedSince = clock.getAsLong();
        }
        lastFailure = clock.getAsLong();
    }

    /** Why the loop counts as stuck, if it does. */
    Optional<String> stall(Duration timeout) {
        if (calculatingSince.values().stream().anyMatch(since -> clock.getAsLong() - since > timeout.toNanos())) {
            return Optional.of("one case has been running for more than " + timeout);
        }
        // Measured to the last failure, so that one refusal followed by a quiet night is no stall.
        long refused = refusedSince;
        if (refused != NEVER && lastFailure > refused && lastFailure - refused > timeout.toNanos()) {
            return Optional.of("the broker has refused every transaction for more than " + timeout);
        }
        return Optional.empty();
    }

    /** Whether the failure is one of a broker that is away or a group that is rebalancing. */
    private static boolean passes(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RetriableException
                    || cause instanceof CommitFailedException
                    || cause instanceof RebalanceInProgressException
                    || cause instanceof ProducerFencedException
                    || cause instanceof InvalidProducerEpochException) {
                return true;
            }
        }
        return false;
    }
}
