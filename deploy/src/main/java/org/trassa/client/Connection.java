package org.trassa.client;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.trassa.local.LaunchException;
import org.trassa.model.Domain;
import org.trassa.model.Topics;

/** A Kafka cluster and the prefix of Trassa's topics on it. The client settings carry SASL and TLS. */
public record Connection(String bootstrap, String topicPrefix, Map<String, String> clientSettings) {
    private static final String TIMEOUT_MS = "20000";

    public Topics topics(Domain domain) {
        return Topics.of(topicPrefix, domain);
    }

    /** The consumer group of the domain's service. */
    public String group(Domain domain) {
        return topicPrefix + "." + domain.word() + "-service";
    }

    /** The same cluster, with topics and consumer groups of another name. */
    public Connection withPrefix(String prefix) {
        return new Connection(bootstrap, prefix, clientSettings);
    }

    /** The configuration that points a service at these topics. */
    public Map<String, String> serviceSettings() {
        Map<String, String> settings =
                new HashMap<>(Map.of("kafka.bootstrap.servers", bootstrap, "trassa.topic-prefix", topicPrefix));
        clientSettings.forEach((name, value) -> settings.put("kafka." + name, value));
        return settings;
    }

    public Producer<byte[], byte[]> producer(Map<String, String> tuning) {
        Properties settings = settings(Map.of("acks", "all", "batch.size", "131072", "max.request.size", "4194304"));
        settings.putAll(tuning);
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer that sees committed records only. */
    public Consumer<byte[], byte[]> consumer(Map<String, String> tuning) {
        Properties settings = settings(Map.of(
                "isolation.level",
                "read_committed",
                "enable.auto.commit",
                "false",
                "allow.auto.create.topics",
                "false",
                "auto.offset.reset",
                "earliest",
                "default.api.timeout.ms",
                TIMEOUT_MS));
        settings.putAll(tuning);
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public Admin admin() {
        return Admin.create(settings(Map.of("default.api.timeout.ms", "60000", "request.timeout.ms", TIMEOUT_MS)));
    }

    /** The partitions of those of the topics that exist. */
    public static List<TopicPartition> partitions(Consumer<byte[], byte[]> consumer, Collection<String> topics) {
        return topics.stream()
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
    }

    /** Creates the topics of every domain that are missing, with the broker's default replication. */
    public void createTopics(int partitions) throws InterruptedException {
        List<NewTopic> wanted = new ArrayList<>();
        for (Domain domain : Domain.values()) {
            Topics topics = topics(domain);
            wanted.add(new NewTopic(topics.cases(), Optional.of(partitions), Optional.empty()));
            wanted.add(new NewTopic(topics.results(), Optional.of(partitions), Optional.empty()));
            wanted.add(new NewTopic(topics.deadLetters(), Optional.of(1), Optional.empty())
                    .configs(Map.of("max.message.bytes", Integer.toString(Topics.DEAD_LETTER_MAX_BYTES))));
        }
        try (Admin admin = admin()) {
            Set<String> present = admin.listTopics().names().get();
            admin.createTopics(wanted.stream()
                            .filter(topic -> !present.contains(topic.name()))
                            .toList())
                    .all()
                    .get();
        } catch (ExecutionException | KafkaException e) {
            throw new LaunchException("Cannot create the topics at " + bootstrap + ": " + e.getMessage(), e);
        }
    }

    private Properties settings(Map<String, String> defaults) {
        Properties settings = new Properties();
        settings.putAll(defaults);
        settings.putAll(clientSettings);
        settings.put("bootstrap.servers", bootstrap);
        return settings;
    }
}
