package org.trassa.service;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** What an operator can set under {@code trassa.}; the defaults are in microprofile-config.properties. */
@ConfigMapping(prefix = "trassa")
public interface Settings {
    String domain();

    String topicPrefix();

    TopicSettings topics();

    String group();

    /** How long a replica may be silent before its partitions go to the others. */
    OptionalInt sessionTimeoutMs();

    /** How long the service may go without progress before it reports that it is not live. */
    Duration stallTimeout();

    /** How many partitions are calculated at a time. */
    int workers();

    Rest rest();

    /** Whether this is a process of {@code deploy/trassa}. */
    boolean local();

    /** Stop when standard input closes, so that a killed launcher leaves nothing behind. */
    Optional<Boolean> stopWithInput();

    /** The topics' names, and how to create those that are missing. */
    interface TopicSettings {
        String cases();

        String results();

        String deadLetters();

        boolean create();

        int partitions();

        /** The broker's default if absent. */
        Optional<Short> replication();
    }

    /** Access to the routes under /v1. */
    interface Rest {
        boolean requireToken();
    }
}
