package org.trassa.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.trassa.client.CaseMix;
import org.trassa.local.Installation;
import org.trassa.local.LocalService;
import org.trassa.model.Domain;

/** The time from case bytes to result bytes beside Jackson's, in microseconds a case, as medians of JMH iterations. */
record Kernel(double engineMicros, double jacksonMicros) {
    static Kernel measure(Domain domain, int repeats) throws RunnerException {
        return new Kernel(micros("engine", domain, repeats), micros("jackson", domain, repeats));
    }

    double ratio() {
        return engineMicros / jacksonMicros;
    }

    private static double micros(String method, Domain domain, int repeats) throws RunnerException {
        List<String> jvm = new ArrayList<>(LocalService.JVM_OPTIONS);
        jvm.add("-Dtrassa.home=" + Installation.current().home());
        double pass = new Runner(new OptionsBuilder()
                        .include(KernelBenchmark.class.getName() + "." + method)
                        .param("domain", domain.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .warmupIterations(method.equals("engine") ? 24 : 6)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(repeats)
                        .measurementTime(TimeValue.seconds(1))
                        .forks(1)
                        .jvmArgs(jvm.toArray(String[]::new))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
        return pass / CaseMix.of(domain).examples().size();
    }
}
