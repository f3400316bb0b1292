package org.trassa.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.RunnerException;
import org.trassa.cli.Trassa;
import org.trassa.client.Connection;
import org.trassa.local.Child;
import org.trassa.local.LocalService;
import org.trassa.local.LocalSystem;
import org.trassa.local.Ports;
import org.trassa.local.Workspace;
import org.trassa.model.Domain;
import org.trassa.model.Json;
import org.trassa.model.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark of the services. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        description =
                "Measures each service beside its baseline, on a real broker on loopback. The last line is JSON. Needs Linux.")
public final class Bench implements Callable<Integer> {
    private static final int PARTITIONS = 6;
    private static final int WARM_UP_ROUNDS = 9;
    private static final Duration STEADY_LOAD = Duration.ofSeconds(4);

    /** Rates are cases a second. A ratio is the median over the repeats, with the least and greatest beside it. */
    record Figures(
            String service,
            double throughputRatio,
            double throughputRatioMin,
            double throughputRatioMax,
            double throughput,
            double bareThroughput,
            double kernelRatio,
            double kernelMicros,
            double jacksonMicros,
            double peakRssMb,
            double peakRssMbTenfoldBacklog,
            double latencyP50Ms,
            double latencyP99Ms,
            double restThroughput,
            double twoReplicasThroughput) {}

    /** The last line: the worst service's figure of each sort, then every service's. */
    record Report(
            double throughputRatio,
            double kernelRatio,
            double peakRssMb,
            double peakRssMbTenfoldBacklog,
            int cores,
            int backlog,
            int repeats,
            List<Figures> services) {}

    @Option(names = "--backlog", paramLabel = "N", description = "Cases in each timed round. Default: 20000.")
    private int backlog = 20_000;

    @Option(names = "--repeats", paramLabel = "N", description = "Timed rounds of each measurement. Default: 5.")
    private int repeats = 5;

    @Option(names = "--service", split = ",", description = "Which services to measure. Default: all.")
    private List<Domain> domains = new ArrayList<>();

    public static void main(String[] arguments) {
        Trassa.launch(new Bench(), arguments);
    }

    @Override
    public Integer call() throws InterruptedException, IOException, RunnerException {
        List<Figures> all = new ArrayList<>();
        for (Domain domain : domains.isEmpty() ? List.of(Domain.values()) : domains) {
            Trassa.say(domain.word() + ": kernel beside Jackson");
            Kernel kernel = Kernel.measure(domain, repeats);
            // A broker for each service keeps the disk in bounds.
            try (LocalSystem system = new LocalSystem(Ports.any(), Topics.DEFAULT_PREFIX, PARTITIONS, List.of())) {
                all.add(measure(system, domain, kernel));
            }
            System.out.println(new String(Json.write(all.get(all.size() - 1)), UTF_8));
        }
        Report report = new Report(
                each(all, Figures::throughputRatio).min().orElseThrow(),
                each(all, Figures::kernelRatio).max().orElseThrow(),
                each(all, figures -> Math.max(figures.peakRssMb(), figures.peakRssMbTenfoldBacklog()))
                        .max()
                        .orElseThrow(),
                each(all, Figures::peakRssMbTenfoldBacklog).max().orElseThrow(),
                Runtime.getRuntime().availableProcessors(),
                backlog,
                repeats,
                all);
        System.out.println(new String(Json.write(report), UTF_8));
        return 0;
    }

    private Figures measure(LocalSystem system, Domain domain, Kernel kernel) throws InterruptedException, IOException {
        Connection bare = system.connection().withPrefix("bare");
        bare.createTopics(PARTITIONS);
        Child bareLoop = startBareLoop(system.workspace(), bare, domain);
        LocalService service = system.service(domain, Ports.any()).awaitReady();
        try (Load load = new Load(system.connection(), domain);
                Load bareLoad = new Load(bare, domain)) {
            Trassa.say(domain.word() + ": throughput beside a bare loop, turn about");
            for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                load.drain(backlog);
                bareLoad.drain(backlog);
            }
            double[] rates = new double[repeats];
            double[] bareRates = new double[repeats];
            double[] ratios = new double[repeats];
            for (int round = 0; round < repeats; round++) {
                rates[round] = load.drain(backlog);
                bareRates[round] = bareLoad.drain(backlog);
                ratios[round] = rates[round] / bareRates[round];
            }
            bareLoop.kill();

            Trassa.say(domain.word() + ": memory with ten times the backlog, latency, REST, two replicas");
            double peak = Memory.takePeak(service.child());
            load.drain(10 * backlog);
            double tenfoldPeak = Memory.takePeak(service.child());
            load.latency(median(rates) / 2, STEADY_LOAD);
            Load.Latency latency = load.latency(median(rates) / 2, STEADY_LOAD);
            RestLoad.requestsPerSecond(service, STEADY_LOAD);
            double rest = RestLoad.requestsPerSecond(service, STEADY_LOAD);
            return new Figures(
                    domain.word(),
                    rounded(median(ratios)),
                    rounded(Arrays.stream(ratios).min().orElseThrow()),
                    rounded(Arrays.stream(ratios).max().orElseThrow()),
                    Math.rint(median(rates)),
                    Math.rint(median(bareRates)),
                    rounded(kernel.ratio()),
                    rounded(kernel.engineMicros()),
                    rounded(kernel.jacksonMicros()),
                    Math.rint(peak),
                    Math.rint(tenfoldPeak),
                    Math.rint(latency.p50Millis()),
                    Math.rint(latency.p99Millis()),
                    Math.rint(rest),
                    Math.rint(withTwoReplicas(system, domain, load)));
        }
    }

    private double withTwoReplicas(LocalSystem system, Domain domain, Load load) throws InterruptedException {
        LocalService.start(
                        system.workspace(),
                        domain,
                        Ports.any(),
                        List.of(),
                        system.connection().serviceSettings())
                .awaitReady();
        load.drain(WARM_UP_ROUNDS * backlog * 3 / 2);
        double[] rates = new double[repeats];
        for (int round = 0; round < repeats; round++) {
            rates[round] = load.drain(backlog);
        }
        return median(rates);
    }

    private static Child startBareLoop(Workspace workspace, Connection bare, Domain domain) {
        List<String> arguments = new ArrayList<>(LocalService.JVM_OPTIONS);
        arguments.addAll(Workspace.ownClassPath());
        arguments.addAll(List.of(BareLoop.class.getName(), bare.bootstrap(), bare.topicPrefix(), domain.name()));
        return workspace.java("bare-loop", arguments);
    }

    private static DoubleStream each(List<Figures> all, ToDoubleFunction<Figures> figure) {
        return all.stream().mapToDouble(figure);
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double rounded(double value) {
        return Math.rint(value * 100) / 100;
    }
}
