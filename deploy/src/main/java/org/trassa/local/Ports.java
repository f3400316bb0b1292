package org.trassa.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Finds free ports on loopback. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    /** Below the range that the system gives to outgoing connections, which could take a port before its server. */
    private static final int FIRST = 20_000;

    private static final int LAST = 32_000;
    private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

    private Ports() {}

    public static int any() {
        return preferring(ThreadLocalRandom.current().nextInt(FIRST, LAST));
    }

    /** This port if it is free, else another. */
    public static int preferring(int wanted) {
        int port = wanted;
        for (int tries = 0; tries < 200; tries++) {
            if (isFree(port) && HANDED_OUT.add(port)) {
                return port;
            }
            port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
        }
        throw new UncheckedIOException(new IOException("No free port on " + LOOPBACK));
    }

    private static boolean isFree(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
