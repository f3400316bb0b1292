package org.trassa.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trassa.client.Submission;
import org.trassa.model.Json;

/** All that came of reading a file. */
record Read(List<Submission> submissions, List<String> remarks) {
    static Read of(Path file) {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        Spreadsheets.read(file, read.submissions::add, read.remarks::add);
        return read;
    }

    /** Single quotes stand for double ones. */
    static JsonNode json(String relaxed) {
        return Json.readTree(relaxed.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    List<JsonNode> cases() {
        return submissions.stream()
                .filter(Submission.Sendable.class::isInstance)
                .map(sendable -> Json.readTree(((Submission.Sendable) sendable).json()))
                .toList();
    }

    /** Each fault as "origin: path: message". */
    List<String> faults() {
        return submissions.stream()
                .filter(Submission.Refused.class::isInstance)
                .flatMap(refused -> ((Submission.Refused) refused)
                        .faults().stream()
                                .map(fault -> refused.origin() + ": " + fault.path() + ": " + fault.message()))
                .toList();
    }

    JsonNode only() {
        assertThat(faults()).isEmpty();
        assertThat(cases()).hasSize(1);
        return cases().get(0);
    }

    String onlyFault() {
        assertThat(faults()).hasSize(1);
        return faults().get(0);
    }
}
