package org.trassa.service.kafka;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The replies between the thread that calculates and the one that commits. It holds a bounded number of bytes. */
final class Outbox {
    private final int capacity;
    private final Deque<Reply> waiting = new ArrayDeque<>();
    private int bytes;
    private boolean closed;

    Outbox(int capacity) {
        this.capacity = capacity;
    }

    /** Waits for room. After {@link #close} the reply is dropped; its record will be read again. */
    synchronized void add(Reply reply) throws InterruptedException {
        while (bytes >= capacity && !closed) {
            wait();
        }
        if (!closed) {
            waiting.add(reply);
            bytes += reply.size();
            if (waiting.size() == 1) {
                notifyAll();
            }
        }
    }

    /** Waits for replies and takes all that share the first one's lease; none once it is closed and empty. */
    synchronized List<Reply> take() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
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
