package org.trassa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trassa.client.Connection;
import org.trassa.local.LaunchException;
import org.trassa.local.LocalService;
import org.trassa.local.LocalSystem;
import org.trassa.local.Ports;
import org.trassa.local.RunningUp;
import org.trassa.model.Domain;
import org.trassa.model.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description =
                "Keeps a broker and the three services running on loopback until Ctrl-C. Topics are not kept afterwards.")
final class UpCommand implements Callable<Integer> {
    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The broker's port, if it is free. Default: 9092.")
    private int kafkaPort = 9092;

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "The first of the services' three ports, if free. Default: 8081.")
    private int httpPort = 8081;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Partitions of the cases and results topics. Default: 6.")
    private int partitions = 6;

    @Option(
            names = "--topic-prefix",
            paramLabel = "PREFIX",
            description = "What the topics' names start with. Default: trassa.")
    private String topicPrefix = Topics.DEFAULT_PREFIX;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Connection> running = RunningUp.find();
        if (running.isPresent()) {
            throw new LaunchException("'trassa up' is running already, with its broker at "
                    + running.get().bootstrap() + ".");
        }
        Trassa.say("starting a Kafka broker");
        try (LocalSystem system = new LocalSystem(Ports.preferring(kafkaPort), topicPrefix, partitions, List.of())) {
            Trassa.say("starting the services");
            List<LocalService> services = new ArrayList<>();
            for (Domain domain : Domain.values()) {
                services.add(system.service(domain, Ports.preferring(httpPort + services.size())));
            }
            for (LocalService service : services) {
                service.awaitReady();
            }
            RunningUp.announce(system.connection());
            System.out.printf("%-16s %s%n", "kafka", system.connection().bootstrap());
            services.forEach(
                    service -> System.out.printf("%-16s %s%n", service.child().name(), service.address()));
            Trassa.say("ready; logs are in " + system.workspace().folder() + "; Ctrl-C stops everything");
            while (true) {
                Thread.sleep(1000);
                system.requireAlive();
            }
        }
    }
}
