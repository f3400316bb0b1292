package org.trassa.service.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.eclipse.microprofile.config.Config;

/** The consumer settings that exactly-once rests on. They are fixed here so that no configuration can undo them. */
@Singleton
class ConsumerRules implements ClientCustomizer<Map<String, Object>> {
    private final Leases leases;

    ConsumerRules(@Identifier(Leases.NAME) Leases leases) {
        this.leases = leases;
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> settings) {
        // A rebalance must revoke every partition, so that each lease starts at the committed offsets. A cooperative
        // assignor keeps positions across it, and loses the records of the transaction that the rebalance aborted.
        settings.put(ConsumerConfig.GROUP_PROTOCOL_CONFIG, "classic");
        settings.put(ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG, RangeAssignor.class.getName());
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG, LeaseStamp.class.getName());
        settings.put(LeaseStamp.SOURCE_SETTING, (LongSupplier) leases::reading);
        return settings;
    }
}
