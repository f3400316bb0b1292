package org.trassa.service.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Knows the current {@link Lease}. The connector reads ahead, so after a failure or a rebalance batches from before it
 * are still on their way; committing one would skip cases or answer them twice. Work of any lease but the current one
 * is therefore dropped, and read again from the committed offsets.
 */
@Singleton
@Identifier(Leases.NAME)
class Leases implements KafkaConsumerRebalanceListener {
    static final String NAME = "leases";

    private final AtomicLong issued = new AtomicLong();
    private final AtomicReference<@Nullable Lease> current = new AtomicReference<>();

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        current.set(new Lease(issued.incrementAndGet(), consumer.groupMetadata()));
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        current.set(null);
    }

    /** The number of the lease under which the consumer is reading now. */
    long reading() {
        return issued.get();
    }

    /** The lease of this number, if it still holds. */
    @Nullable
    Lease find(long number) {
        Lease lease = current.get();
        return lease != null && lease.number() == number ? lease : null;
    }

    boolean holds(Lease lease) {
        return find(lease.number()) != null;
    }

    /** Ends the lease, and says whether it still held; then the caller must have the consumer rejoin. */
    boolean end(Lease lease) {
        return current.compareAndSet(lease, null);
    }
}
