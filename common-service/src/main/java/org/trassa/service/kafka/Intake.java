package org.trassa.service.kafka;

import java.util.concurrent.CompletableFuture;

/** Counts the records that wait to be calculated, and holds the connector back while they take too much memory. */
final class Intake {
    private final long capacity;
    private long bytes;
    private int records;
    private CompletableFuture<Void> room = CompletableFuture.completedFuture(null);

    Intake(long capacity) {
        this.capacity = capacity;
    }

    synchronized void add(int count, long size) {
        records += count;
        bytes += size;
        if (bytes >= capacity && room.isDone()) {
            room = new CompletableFuture<>();
        }
    }

    void remove(int count, long size) {
        CompletableFuture<Void> freed;
        synchronized (this) {
            records -= count;
            bytes -= size;
            if (bytes >= capacity) {
                return;
            }
            freed = room;
        }
        freed.complete(null);
    }

    /** Completes when there is room for another batch. */
    synchronized CompletableFuture<Void> room() {
        return room;
    }

    synchronized int records() {
        return records;
    }
}
