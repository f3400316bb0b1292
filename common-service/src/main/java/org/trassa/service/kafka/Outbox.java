package org.trassa.service.kafka;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The replies between the threads that calculate and the one that commits. It holds a bounded number of bytes. While
 * more are on their way it gathers them for a moment, since a transaction costs as much as a hundred cases.
 */
final class Outbox {
    private final int capacity;
    private final Duration gathering;
    private final Deque<Reply> waiting = new ArrayDeque<>();
    private int bytes;
    private long firstAdded;
    private boolean moreComing;
    private boolean closed;

    Outbox(int capacity, Duration gathering) {
        this.capacity = capacity;
        this.gathering = gathering;
    }

    /** Waits for room. After {@link #close} the reply is dropped; its record will be read again. */
    synchronized void add(Reply reply) throws InterruptedException {
        while (bytes >= capacity && !closed) {
            wait();
        }
        if (closed) {
            return;
        }
        waiting.add(reply);
        bytes += reply.size();
        moreComing = true;
        if (waiting.size() == 1) {
            firstAdded = System.nanoTime();
        }
        if (waiting.size() == 1 || bytes >= capacity) {
            notifyAll();
        }
    }

    /** Nothing else is being calculated, so there is no point in gathering. */
    synchronized void flush() {
        moreComing = false;
        notifyAll();
    }

    /** Waits for replies and takes all that share the first one's lease; none once it is closed and empty. */
    synchronized List<Reply> take() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        long due = firstAdded + gathering.toNanos();
        while (moreComing && bytes < capacity && !closed && System.nanoTime() < due) {
            TimeUnit.NANOSECONDS.timedWait(this, due - System.nanoTime());
        }
        List<Reply> taken = new ArrayList<>(waiting.size());
        while (!waiting.isEmpty()
                && (taken.isEmpty()
                        || waiting.peek().lease().number()
                                == taken.get(0).lease().number())) {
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
