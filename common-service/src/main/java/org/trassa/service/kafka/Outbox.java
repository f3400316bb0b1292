package org.trassa.service.kafka;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The replies between the threads that calculate and the one that commits. It holds a bounded number of bytes. */
final class Outbox {
    /** Replies are handed over in portions, so that the committing thread does not wake for each. */
    private static final int PORTION_BYTES = 256 << 10;

    private final int capacity;
    private final Deque<Reply> waiting = new ArrayDeque<>();
    private int bytes;
    private boolean moreComing;
    private boolean closed;

    Outbox(int capacity) {
        this.capacity = capacity;
    }

    /** Waits for room. After {@link #close} the reply is dropped; its record will be read again. */
    synchronized void add(Reply reply) throws InterruptedException {
        while (bytes >= capacity && !closed) {
            wait();
        }
        if (closed) {
            return;
        }
        boolean wake = waiting.isEmpty() || (bytes < PORTION_BYTES && bytes + reply.size() >= PORTION_BYTES);
        waiting.add(reply);
        bytes += reply.size();
        moreComing = true;
        if (wake) {
            notifyAll();
        }
    }

    /** Nothing else is being calculated, so there is no point in waiting for more. */
    synchronized void flush() {
        moreComing = false;
        notifyAll();
    }

    /** Waits for a reply and returns its lease, without taking it; nothing once the outbox is closed and empty. */
    synchronized Optional<Lease> awaitLease() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        return Optional.ofNullable(waiting.peek()).map(Reply::lease);
    }

    /** The next replies, as far as they are of this lease. It waits for a portion, but not past the time due. */
    synchronized List<Reply> take(Lease lease, long dueNanos) throws InterruptedException {
        while (moreComing && bytes < PORTION_BYTES && !closed && System.nanoTime() - dueNanos < 0) {
            TimeUnit.NANOSECONDS.timedWait(this, dueNanos - System.nanoTime());
        }
        List<Reply> taken = new ArrayList<>(waiting.size());
        while (!waiting.isEmpty() && waiting.peek().lease().number() == lease.number()) {
            Reply reply = waiting.remove();
            bytes -= reply.size();
            taken.add(reply);
        }
        notifyAll();
        return taken;
    }

    synchronized int size() {
        return waiting.size();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
