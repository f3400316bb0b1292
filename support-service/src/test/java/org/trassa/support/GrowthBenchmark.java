package org.trassa.support;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trassa.engine.Engine;
import org.trassa.model.Json;
import org.trassa.support.loads.Racks;
import org.trassa.testing.Trial;

/**
 * How the cost of a case grows, from bytes to bytes: a block of 60 spans against one of 6, and a traverse with 60 pipes
 * against one with 6. Each figure is the median of its rounds in thread CPU time; small and large cases alternate.
 */
public final class GrowthBenchmark {
    private static final int WARM_UP_ROUNDS = 12;
    private static final int ROUNDS = 15;
    private static final int REPEATS = 10;
    private static final Engine ENGINE = Engine.discover();
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private record Growth(double smallMillis, double largeMillis) {
        double ratio() {
            return largeMillis / smallMillis;
        }
    }

    private GrowthBenchmark() {}

    public static void main(String[] arguments) {
        Growth spans = measure(block(6), block(60));
        Growth pipes = measure(support(6), support(60));
        System.out.printf(
                Locale.ROOT,
                "{\"benchmark\":\"support-growth\",\"spans6Millis\":%.3f,\"spans60Millis\":%.3f,\"spansRatio\":%.2f,\"spansTarget\":10,"
                        + "\"pipes6Millis\":%.3f,\"pipes60Millis\":%.3f,\"pipesRatio\":%.2f,\"pipesTarget\":100,\"met\":%b}%n",
                spans.smallMillis(),
                spans.largeMillis(),
                spans.ratio(),
                pipes.smallMillis(),
                pipes.largeMillis(),
                pipes.ratio(),
                spans.ratio() <= 10 && pipes.ratio() <= 100);
    }

    /** Example 3, whose truss is continuous: the whole block is one system of equations. */
    private static Trial block(int spans) {
        return Trial.exampleFile("support/manual-example-3.json")
                .withJson("block.spans", Collections.nCopies(spans, "'18 m'").toString());
    }

    /** Example 1 without its footing; every pipe is tested with water, which gives the most patterns. */
    private static Trial support(int count) {
        String[] pipes = IntStream.range(0, count)
                .mapToObj(i ->
                        Racks.pipe(-2 + 4.0 * i / (count - 1), (6.0 + i % 5) / count, "'testWaterWeight': '1 kN/m'"))
                .toArray(String[]::new);
        return Racks.withPipes(
                Trial.exampleFile("support/manual-example-1.json").withJson("foundation", "null"), pipes);
    }

    private static Growth measure(Trial small, Trial large) {
        double[] smallTimes = new double[ROUNDS];
        double[] largeTimes = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            smallTimes[Math.max(round, 0)] = millis(small);
            largeTimes[Math.max(round, 0)] = millis(large);
        }
        Arrays.sort(smallTimes);
        Arrays.sort(largeTimes);
        return new Growth(smallTimes[ROUNDS / 2], largeTimes[ROUNDS / 2]);
    }

    private static double millis(Trial trial) {
        if (!trial.run().result().errors().isEmpty()) {
            throw new IllegalStateException("The case is not computed: " + trial.json());
        }
        byte[] bytes = Json.write(trial.json());
        long start = THREADS.getCurrentThreadCpuTime();
        for (int i = 0; i < REPEATS; i++) {
            requireNonNull(ENGINE.answer(bytes));
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e6 / REPEATS;
    }
}
