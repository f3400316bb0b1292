package org.trassa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.SharedSystem.Ended;
import org.trassa.local.Child;
import org.trassa.model.Catalogue;
import org.trassa.model.KindDescription;
import org.trassa.model.Release;

class CommandIT {
    private static final Path SCRIPT = SharedSystem.ROOT.resolve("deploy/trassa");

    @TempDir
    Path folder;

    private Ended alone(String... arguments) throws InterruptedException {
        return SharedSystem.await(SharedSystem.script(SCRIPT, folder, List.of(arguments)));
    }

    @Test
    void theUnpackedArchiveRunsEveryExampleByItself() throws Exception {
        Path archive = SharedSystem.ROOT.resolve("deploy/target/trassa-" + Release.VERSION + ".tar.gz");
        Path elsewhere = Files.createDirectory(folder.resolve("some where"));
        assertThat(SharedSystem.await(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", elsewhere.toString()))
                        .exitCode())
                .isZero();
        Path home = elsewhere.resolve("trassa-" + Release.VERSION);
        Ended run = SharedSystem.await(SharedSystem.script(
                home.resolve("trassa"),
                folder,
                List.of("run", home.resolve("examples").toString())));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        assertThat(run.out())
                .contains(Catalogue.kinds().stream().map(KindDescription::name).toList());
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.contains(home.toString()));
    }

    @Test
    void theExitCodeTellsFailedFromRejectedAndOrderIsKept() throws Exception {
        String passes = Wire.anchorCase("same").toString();
        String fails = passes.replace("\"spacing\":\"14 m\"", "\"spacing\":\"40 m\"");
        Files.writeString(folder.resolve("failing.jsonl"), fails + "\n" + passes);
        Files.writeString(
                folder.resolve("bad.jsonl"),
                "not json\n" + passes.replace("ballast.frozen", "balast.frozen") + "\n" + fails);

        Ended failing = SharedSystem.trassa(folder, "run", "failing.jsonl");
        assertThat(failing.exitCode()).isEqualTo(1);
        assertThat(failing.out()).containsSubsequence("failed", "fails spacing: 40 of", "passed");
        Ended bad = SharedSystem.trassa(folder, "run", "--json", "bad.jsonl");
        assertThat(bad.exitCode()).isEqualTo(2);
        assertThat(bad.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("malformed-json", "bad.jsonl:1", "dead-letters"),
                        line -> assertThat(line).contains("unknown-kind", "ballast.frozen-anchor"),
                        line -> assertThat(line).contains("\"status\":\"failed\""));
    }

    @Test
    void theCatalogueNeedsNoBrokerAndMistakesAreNamed() throws Exception {
        assertThat(alone("kinds").out().lines().map(line -> line.split(" ")[0]))
                .containsExactlyElementsOf(
                        Catalogue.kinds().stream().map(KindDescription::name).toList());
        assertThat(alone("example", "support.footing").out()).contains("\"kind\": \"support.footing\"");
        assertThat(alone("example", "support.foting"))
                .extracting(Ended::exitCode, Ended::out)
                .containsExactly(2, "");
        assertThat(alone("run", "nothing.json").err()).contains("nothing.json does not exist");
        assertThat(alone("watch").err()).contains("trassa up");
    }

    @Test
    void upCopesWithATakenPortServesOtherCommandsAndLeavesNothingBehind() throws Exception {
        Files.writeString(
                folder.resolve("case.json"), Wire.anchorCase("watched").toString());
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            Child up = start("up", "--kafka-port", port, "--http-port", port, "--partitions", "1");
            try {
                up.await(() -> up.logText().contains("ready"));
                assertThat(up.logText())
                        .contains("support-service  http://127.0.0.1:")
                        .doesNotContain(":" + port + "\n");
                assertThat(alone("run", "case.json").err())
                        .contains("using the broker")
                        .contains("1 passed");
                Child watch = start("watch", "--from-beginning");
                try {
                    watch.await(() -> watch.logText().contains("watched"));
                } finally {
                    watch.kill();
                }
                List<ProcessHandle> started = up.process().descendants().toList();
                assertThat(started).hasSize(4);
                assertThat(up.terminate(Duration.ofMinutes(1))).isTrue();
                for (ProcessHandle process : started) {
                    assertThat(process.onExit().get(30, TimeUnit.SECONDS).isAlive())
                            .isFalse();
                }
                assertThat(alone("watch").exitCode()).isEqualTo(2);
            } finally {
                up.kill();
            }
        }
    }

    private Child start(String... arguments) throws IOException {
        Path log = folder.resolve(arguments[0] + ".log");
        return new Child(
                arguments[0],
                SharedSystem.script(SCRIPT, folder, List.of(arguments))
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }
}
