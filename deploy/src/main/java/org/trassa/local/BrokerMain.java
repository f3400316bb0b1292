package org.trassa.local;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;

/** One Apache Kafka node in KRaft mode. Its arguments are a properties file and the cluster's id. */
public final class BrokerMain {
    static final String READY = "Kafka node is ready";

    private BrokerMain() {}

    public static void main(String[] arguments) throws Exception {
        Thread watcher = new Thread(BrokerMain::haltWhenInputCloses, "launcher-watch");
        watcher.setDaemon(true);
        watcher.start();

        Properties settings = Utils.loadProps(arguments[0]);
        String data = settings.getProperty("log.dirs");
        if (!Files.exists(Path.of(data, "meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId(arguments[1])
                    .addDirectory(data)
                    .setMetadataLogDirectory(data)
                    .setControllerListenerName("CONTROLLER")
                    .run();
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        try {
            server.startup();
        } catch (RuntimeException e) {
            System.out.println("Kafka did not start: " + e + ", caused by " + e.getCause());
            Runtime.getRuntime().halt(1);
        }
        System.out.println(READY);
        server.awaitShutdown();
    }

    private static void haltWhenInputCloses() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.out.println("Standard input broke: " + e);
        }
        Runtime.getRuntime().halt(0);
    }
}
