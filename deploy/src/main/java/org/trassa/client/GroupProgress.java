package org.trassa.client;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/** Follows how far a consumer group has got through the records that were posted for it. */
public final class GroupProgress {
    private final Admin admin;
    private final String group;
    private final Map<TopicPartition, Long> lastPosted = new ConcurrentHashMap<>();

    public GroupProgress(Admin admin, String group) {
        this.admin = admin;
        this.group = group;
    }

    public void posted(RecordMetadata record) {
        lastPosted.merge(new TopicPartition(record.topic(), record.partition()), record.offset(), Math::max);
    }

    /** Waits until the group has committed past every record posted; false if it has not within the patience. */
    public boolean awaitCaughtUp(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!caughtUp()) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            Thread.sleep(20);
        }
        return true;
    }

    private boolean caughtUp() throws InterruptedException {
        try {
            Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            return lastPosted.entrySet().stream().allMatch(last -> {
                OffsetAndMetadata next = committed.get(last.getKey());
                return next != null && next.offset() > last.getValue();
            });
        } catch (ExecutionException coordinatorAway) {
            return false;
        }
    }
}
