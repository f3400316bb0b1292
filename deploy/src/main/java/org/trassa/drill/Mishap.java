package org.trassa.drill;

import java.time.Duration;
import java.util.List;

/** One fault of the drill. Each leaves at least two replicas running when it is over. */
record Mishap(String description, Action action) {
    /** What is done to the fleet. */
    interface Action {
        void inflict(Fleet fleet) throws InterruptedException;
    }

    private static final Duration PAST_SESSION = Fleet.SESSION_TIMEOUT.plusSeconds(3);
    private static final Duration PAST_TRANSACTION = Duration.ofSeconds(19);

    private static final Mishap KILL = new Mishap("kill -9 of a replica, and its replacement", fleet -> {
        fleet.killReplica();
        fleet.addReplica();
    });
    private static final Mishap FREEZE =
            new Mishap("a replica frozen past its session timeout", fleet -> fleet.freezeReplica(PAST_SESSION));
    private static final Mishap JOIN = new Mishap("a replica joins", Fleet::addReplica);
    private static final Mishap LEAVE = new Mishap("a replica leaves on SIGTERM", Fleet::retireReplica);

    /** For one broker, and about a minute. */
    static List<Mishap> shortList() {
        return List.of(KILL, FREEZE, JOIN, LEAVE, restartOfBrokers("the broker killed and restarted", 0));
    }

    /** For three brokers. */
    static List<Mishap> fullList() {
        return List.of(
                KILL,
                FREEZE,
                JOIN,
                LEAVE,
                restartOfBrokers("a broker killed and restarted", 0),
                new Mishap(
                        "a replica frozen past its transaction timeout",
                        fleet -> fleet.freezeReplica(PAST_TRANSACTION)),
                new Mishap("one broker in three lost", fleet -> fleet.killBroker(1)),
                KILL,
                JOIN,
                new Mishap("the lost broker returns", Fleet::restoreBrokers),
                LEAVE,
                new Mishap("a broker frozen", fleet -> fleet.freezeBroker(2, PAST_SESSION)),
                restartOfBrokers("all three brokers killed and restarted", 0, 1, 2),
                KILL);
    }

    private static Mishap restartOfBrokers(String description, int... nodes) {
        return new Mishap(description, fleet -> {
            for (int node : nodes) {
                fleet.killBroker(node);
            }
            Thread.sleep(3000);
            fleet.probeLiveness();
            fleet.restoreBrokers();
        });
    }
}
