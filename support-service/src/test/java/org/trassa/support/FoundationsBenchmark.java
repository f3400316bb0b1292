package org.trassa.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.Json;
import org.trassa.testing.Trial;

/**
 * Times each foundation kind's example from bytes to bytes, beside Jackson alone reading the same case and writing the
 * same result. The figures are medians of thread CPU time; the last line holds them as JSON.
 */
public final class FoundationsBenchmark {
    private static final List<String> KINDS = List.of(
            "support.pile-column", "support.braced-piles", "support.pile-cap", "support.footing", "support.seismic");
    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 11;
    private static final int CALLS = 400;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private FoundationsBenchmark() {}

    public static void main(String[] arguments) {
        Engine engine = Engine.discover();
        ObjectNode report = JsonNodeFactory.instance.objectNode();
        for (String kind : KINDS) {
            Trial trial = Trial.example(kind);
            if (kind.equals("support.footing")) {
                measure(engine, trial, report.putObject(kind + " with its search"));
                trial = trial.withJson("sizeModule", "null")
                        .with("length", "2.7 m")
                        .with("width", "1.8 m");
            }
            measure(engine, trial, report.putObject(kind));
        }
        System.out.println(report);
    }

    private static void measure(Engine engine, Trial trial, ObjectNode figures) {
        byte[] request = Json.write(trial.json());
        JsonNode result = Json.readTree(((Outcome.Answered) engine.answer(request)).json());
        double[] ours = new double[ROUNDS];
        double[] baseline = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            ours[Math.max(round, 0)] = microseconds(() -> ((Outcome.Answered) engine.answer(request)).json().length);
            baseline[Math.max(round, 0)] =
                    microseconds(() -> Json.readTree(request).size() + Json.write(result).length);
        }
        Arrays.sort(ours);
        Arrays.sort(baseline);
        figures.put("microseconds", ours[ROUNDS / 2])
                .put("jacksonMicroseconds", baseline[ROUNDS / 2])
                .put("ratio", ours[ROUNDS / 2] / baseline[ROUNDS / 2]);
    }

    private static double microseconds(IntSupplier work) {
        long start = THREADS.getCurrentThreadCpuTime();
        long bytes = 0;
        for (int call = 0; call < CALLS; call++) {
            bytes += work.getAsInt();
        }
        if (bytes == 0) {
            throw new IllegalStateException("Nothing was written");
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / CALLS;
    }
}
