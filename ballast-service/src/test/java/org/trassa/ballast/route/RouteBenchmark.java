package org.trassa.ballast.route;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.Json;

/** Measures a route of 2,000 sections beside one of 200, from the case's bytes to the result's, in thread CPU time. */
public final class RouteBenchmark {
    private static final int WARM_UP_ROUNDS = 8;
    private static final int ROUNDS = 15;

    /** The short route is run this often in a round, so that both are timed over the same number of sections. */
    private static final int SHORT_RUNS = 10;

    private static final double GREATEST_RATIO = 12;
    private static final Engine ENGINE = Engine.discover();
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private RouteBenchmark() {}

    public static void main(String[] arguments) {
        byte[] shortRoute = Json.write(RandomRoutes.mixed(200, new Random(1)).json());
        byte[] longRoute = Json.write(RandomRoutes.mixed(2000, new Random(1)).json());
        byte[] result = answer(longRoute);
        if (!Json.readResult(result).errors().isEmpty()) {
            throw new IllegalStateException(
                    "The route was not worked: " + Json.readResult(result).errors());
        }
        double[] shortTimes = new double[ROUNDS];
        double[] longTimes = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            shortTimes[Math.max(round, 0)] = milliseconds(shortRoute, SHORT_RUNS);
            longTimes[Math.max(round, 0)] = milliseconds(longRoute, 1);
        }
        double ratio = median(longTimes) / median(shortTimes);
        System.out.printf(
                Locale.ROOT,
                "{\"benchmark\":\"route\",\"millis200\":%.2f,\"millis2000\":%.2f,\"ratio\":%.2f,\"limit\":%.0f,\"caseBytes\":%d,\"resultBytes\":%d,\"met\":%b}%n",
                median(shortTimes),
                median(longTimes),
                ratio,
                GREATEST_RATIO,
                longRoute.length,
                result.length,
                ratio <= GREATEST_RATIO);
    }

    private static double milliseconds(byte[] route, int runs) {
        long start = CLOCK.getCurrentThreadCpuTime();
        for (int i = 0; i < runs; i++) {
            answer(route);
        }
        return (CLOCK.getCurrentThreadCpuTime() - start) / 1e6 / runs;
    }

    private static byte[] answer(byte[] route) {
        return ((Outcome.Answered) ENGINE.answer(route)).json();
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
