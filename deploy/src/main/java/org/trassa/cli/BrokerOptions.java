package org.trassa.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trassa.client.Connection;
import org.trassa.local.LaunchException;
import org.trassa.local.RunningUp;
import org.trassa.model.Topics;
import picocli.CommandLine.Option;

/** The options that say which Kafka to talk to. */
final class BrokerOptions {
    @Option(
            names = "--bootstrap",
            paramLabel = "HOST:PORT",
            description = "The Kafka cluster. Default: that of a running 'trassa up'.")
    private @Nullable String bootstrap;

    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            description = "What the topics' names start with. Default: trassa.")
    private String topicPrefix = Topics.DEFAULT_PREFIX;

    @Option(names = "--client-config", paramLabel = "FILE", description = "Kafka client properties, for SASL and TLS.")
    private @Nullable Path clientConfig;

    String topicPrefix() {
        return topicPrefix;
    }

    /** The cluster named, else that of a running {@code up}. */
    Optional<Connection> existing() {
        return bootstrap == null
                ? RunningUp.find()
                : Optional.of(new Connection(bootstrap, topicPrefix, clientSettings()));
    }

    Connection required() {
        return existing()
                .orElseThrow(() ->
                        new LaunchException("There is no broker. Start 'trassa up', or give --bootstrap HOST:PORT."));
    }

    private Map<String, String> clientSettings() {
        Properties settings = new Properties();
        if (clientConfig != null) {
            try (Reader in = Files.newBufferedReader(clientConfig)) {
                settings.load(in);
            } catch (IOException e) {
                throw new LaunchException("Cannot read --client-config " + clientConfig + ": " + e, e);
            }
        }
        return settings.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, settings::getProperty));
    }
}
