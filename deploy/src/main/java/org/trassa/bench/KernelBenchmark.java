package org.trassa.bench;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.trassa.client.CaseMix;
import org.trassa.local.PackagedEngine;
import org.trassa.model.Domain;

/** One pass over a service's mix: by the engine, and by Jackson alone reading each case and writing its result. */
@State(Scope.Thread)
public class KernelBenchmark {
    /** With the same fast number reader and writer that the engine has. */
    static final ObjectMapper JACKSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    @Param({"BALLAST", "SEISMIC", "SUPPORT"})
    public Domain domain = Domain.BALLAST;

    private final List<byte[]> cases = new ArrayList<>();
    private final List<JsonNode> results = new ArrayList<>();
    private UnaryOperator<byte[]> answer = UnaryOperator.identity();

    @Setup
    public void load() throws IOException {
        answer = PackagedEngine.load(domain);
        CaseMix mix = CaseMix.of(domain);
        for (int i = 0; i < mix.examples().size(); i++) {
            cases.add(mix.bytes(i));
            results.add(JACKSON.readTree(answer.apply(cases.get(i))));
        }
    }

    @Benchmark
    public void engine(Blackhole sink) {
        for (byte[] bytes : cases) {
            sink.consume(answer.apply(bytes));
        }
    }

    @Benchmark
    public void jackson(Blackhole sink) throws IOException {
        for (int i = 0; i < cases.size(); i++) {
            sink.consume(JACKSON.readTree(cases.get(i)));
            sink.consume(JACKSON.writeValueAsBytes(results.get(i)));
        }
    }
}
