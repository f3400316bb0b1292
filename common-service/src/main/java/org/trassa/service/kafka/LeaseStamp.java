package org.trassa.service.kafka;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Marks each batch, on the polling thread, with the lease it was read under. The group's generation would not do: a
 * member can rejoin, and so rewind, within one generation.
 */
public final class LeaseStamp implements ConsumerInterceptor<byte[], byte[]> {
    static final String SOURCE_SETTING = "trassa.lease.source";
    static final String HEADER = "trassa-lease";

    private LongSupplier lease = () -> 0;

    /** The lease number of a batch, given the first record of any of its partitions. */
    static long of(ConsumerRecord<byte[], byte[]> first) {
        return ByteBuffer.wrap(first.headers().lastHeader(HEADER).value()).getLong();
    }

    @Override
    public void configure(Map<String, ?> settings) {
        lease = (LongSupplier) Objects.requireNonNull(settings.get(SOURCE_SETTING));
    }

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
        byte[] stamp =
                ByteBuffer.allocate(Long.BYTES).putLong(lease.getAsLong()).array();
        for (TopicPartition partition : records.partitions()) {
            records.records(partition).get(0).headers().add(HEADER, stamp);
        }
        return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void close() {}
}
