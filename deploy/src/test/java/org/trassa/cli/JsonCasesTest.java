package org.trassa.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trassa.client.Submission;

class JsonCasesTest {
    private static final String A = "{\"caseId\": \"км \\\"1\\\" }]\", \"input\": {\"x\": [1, NaN], \"x\": 2}}";
    private static final String B = "{\n  \"caseId\": \"b\"\n}";

    @TempDir
    Path folder;

    private List<String> cut(String name, String text, Charset charset) throws IOException {
        List<String> cases = new ArrayList<>();
        JsonCases.read(
                Files.writeString(folder.resolve(name), text, charset),
                found -> cases.add(
                        found instanceof Submission.Sendable sendable
                                ? new String(sendable.json(), UTF_8).strip()
                                : "refused"));
        return cases;
    }

    @Test
    void keepsEachCasesTextWhateverHoldsIt() throws IOException {
        assertThat(cut("one.json", "\uFEFF" + B + "\n", UTF_8)).containsExactly(B);
        assertThat(cut("array.json", " [" + A + ",\n" + B + "]\n", UTF_8)).containsExactly(A, B);
        assertThat(cut("lines.json", A + "\r\n\r\n" + A, UTF_8)).containsExactly(A, A);
        assertThat(cut("wide.json", "[" + A + "]", UTF_16)).containsExactly(A);
    }

    @Test
    void aBrokenLineHidesNoOther() throws IOException {
        assertThat(cut("cases.jsonl", "{\"caseId\": \"cut\nnot json\n" + A, UTF_8))
                .containsExactly("{\"caseId\": \"cut", "not json", A);
    }

    @Test
    void nothingIsPassedOverInSilence() throws IOException {
        assertThat(cut("empty.json", " \n", UTF_8)).containsExactly("refused");
        assertThat(cut("short.json", "[" + A + ",", UTF_8)).containsExactly(A, "refused");
        assertThat(cut("stray.json", "[7, " + A + "] tail", UTF_8)).containsExactly("7", A, "tail");
    }
}
