package org.trassa.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trassa.client.CaseMix;
import org.trassa.local.LocalService;

/** Posts a service's mix to its REST route from a few connections, each waiting for its answer. */
final class RestLoad {
    private static final int CONNECTIONS = 4;

    private RestLoad() {}

    static double requestsPerSecond(LocalService service, Duration time) {
        CaseMix mix = CaseMix.of(service.domain());
        List<byte[]> cases =
                IntStream.range(0, mix.examples().size()).mapToObj(mix::bytes).toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            long end = System.nanoTime() + time.toNanos();
            List<CompletableFuture<Integer>> answered = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> post(service, cases, end), threads))
                    .limit(CONNECTIONS)
                    .toList();
            return answered.stream().mapToInt(CompletableFuture::join).sum() / (double) time.toSeconds();
        } finally {
            threads.shutdown();
        }
    }

    private static int post(LocalService service, List<byte[]> cases, long end) {
        int count = 0;
        try {
            for (; System.nanoTime() < end; count++) {
                HttpURLConnection request = (HttpURLConnection)
                        service.address().resolve("/v1/calculations").toURL().openConnection();
                request.setRequestProperty("Content-Type", "application/json");
                request.setRequestProperty("Accept", "application/json");
                request.setDoOutput(true);
                try (OutputStream body = request.getOutputStream()) {
                    body.write(cases.get(count % cases.size()));
                }
                // This throws for any status but a success.
                try (InputStream result = request.getInputStream()) {
                    result.transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return count;
    }
}
