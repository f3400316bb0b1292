package org.trassa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.SharedSystem.Ended;
import org.trassa.model.Json;

class DrillIT {
    @TempDir
    Path folder;

    private Ended drill(String... arguments) throws InterruptedException {
        return SharedSystem.await(
                SharedSystem.script(SharedSystem.ROOT.resolve("deploy/drill"), folder, List.of(arguments)));
    }

    private static List<Integer> counts(Ended drill, String... names) {
        assertThat(drill.out()).as(drill.err()).isNotBlank();
        JsonNode report = Json.readTree(
                drill.out().lines().reduce((first, last) -> last).orElseThrow().getBytes(UTF_8));
        return Stream.of(names).map(name -> report.required(name).intValue()).toList();
    }

    @Test
    void everyCaseGetsExactlyOneRightAnswerUnderFaults() throws InterruptedException {
        Ended drill = drill("--short");
        assertThat(counts(drill, "sent", "faults", "lost", "duplicated", "wrong", "notLive"))
                .containsExactly(5000, 5, 0, 0, 0, 0);
        assertThat(drill.exitCode()).isZero();
    }

    @Test
    void theDrillCanFail() throws InterruptedException {
        // One case is skipped on each of six partitions, one is posted twice, and one result is forged.
        Ended drill = drill("--short", "--sabotage", "--cases", "300");
        assertThat(counts(drill, "lost", "duplicated", "wrong")).containsExactly(6, 1, 1);
        assertThat(drill.exitCode()).isEqualTo(1);
    }
}
