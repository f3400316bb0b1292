package org.trassa.service.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.trassa.model.Topics;
import org.trassa.service.Settings;

/** Opens this replica's own clients, with the same {@code kafka.*} address and credentials as its consumer. */
@Singleton
class Broker {
    /** How long a dead replica's open transaction can hold up readers. A transaction never waits for a slow case. */
    private static final int TRANSACTION_TIMEOUT_MS = 15_000;

    private static final int BATCH_BYTES = 262_144;

    private final Properties connection = new Properties();
    private final Settings settings;

    /** Replicas that shared an id would fence each other. */
    private final String transactionalId;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> kafkaSettings, Settings settings) {
        this.connection.putAll(kafkaSettings);
        this.settings = settings;
        this.transactionalId = settings.group() + "-" + UUID.randomUUID();
    }

    /** A producer that is ready for transactions, with any that this replica left open settled. */
    Producer<byte[], byte[]> openProducer() throws InterruptedException {
        Properties producer = new Properties();
        producer.put(ProducerConfig.BATCH_SIZE_CONFIG, batchBytes());
        producer.put(ProducerConfig.LINGER_MS_CONFIG, 50);
        producer.put(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 10);
        producer.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 16 << 20);
        producer.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.DEAD_LETTER_MAX_BYTES);
        producer.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_TIMEOUT_MS);
        producer.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, TRANSACTION_TIMEOUT_MS);
        producer.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, TRANSACTION_TIMEOUT_MS);
        producer.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000);
        producer.putAll(connection);
        producer.put(ProducerConfig.ACKS_CONFIG, "all");
        producer.put(ProducerConfig.TRANSACTIONAL_ID_CONFIG, transactionalId);
        Producer<byte[], byte[]> opened =
                new KafkaProducer<>(producer, new ByteArraySerializer(), new ByteArraySerializer());
        try {
            opened.initTransactions();
            return opened;
        } catch (KafkaException e) {
            opened.close(Duration.ZERO);
            throw e;
        }
    }

    /** Creates the topics that are missing, unless the operator has turned that off. */
    void createTopics() throws InterruptedException {
        Settings.TopicSettings topics = settings.topics();
        if (!topics.create()) {
            return;
        }
        try (Admin admin = openAdmin()) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> wanted = List.of(
                    new NewTopic(topics.results(), Optional.of(topics.partitions()), topics.replication()),
                    new NewTopic(topics.deadLetters(), Optional.of(1), topics.replication())
                            .configs(Map.of(
                                    TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
                                    Integer.toString(Topics.DEAD_LETTER_MAX_BYTES))),
                    new NewTopic(topics.cases(), Optional.of(topics.partitions()), topics.replication()));
            admin.createTopics(wanted.stream()
                            .filter(topic -> !present.contains(topic.name()))
                            .toList())
                    .all()
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new KafkaException(
                        "Cannot create the topics; create them yourself, or set trassa.topics.create=false",
                        e.getCause());
            }
        }
    }

    /** The producer never splits a batch below its batch size, so a topic that takes less would refuse it for ever. */
    private int batchBytes() throws InterruptedException {
        ConfigResource results =
                new ConfigResource(ConfigResource.Type.TOPIC, settings.topics().results());
        try (Admin admin = openAdmin()) {
            return admin.describeConfigs(List.of(results)).all().get().values().stream()
                    .mapToInt(topic -> Integer.parseInt(
                            topic.get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG).value()))
                    .reduce(BATCH_BYTES, Math::min);
        } catch (ExecutionException notAllowedOrAway) {
            return BATCH_BYTES;
        }
    }

    private Admin openAdmin() {
        Properties admin = new Properties();
        admin.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TRANSACTION_TIMEOUT_MS);
        admin.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000);
        admin.putAll(connection);
        return Admin.create(admin);
    }
}
