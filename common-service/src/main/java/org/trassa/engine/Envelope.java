package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Case;
import org.trassa.model.Detail;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.text.UserText;

/** The fields that every case has around its input, as far as they could be read. */
public record Envelope(String caseId, @Nullable String kind, Map<String, String> labels, Detail detail) {
    private static final List<String> FIELDS =
            List.of("schemaVersion", "caseId", "kind", "labels", "detail", "input", "study");

    /** The envelope, or nothing if the case has no readable caseId. */
    static Optional<Envelope> read(CaseText text, Faults faults) {
        JsonNode tree = text.tree();
        String caseId = shortText(tree.path("caseId"));
        if (caseId == null || caseId.isBlank()) {
            faults.missing(
                    "caseId", "The case has no readable caseId. Give text of 1 to {} characters.", Limits.MAX_TEXT);
            return Optional.empty();
        }
        String kind = shortText(tree.path("kind"));
        if (!text.whole()) {
            return Optional.of(new Envelope(caseId, kind, Map.of(), Detail.SUMMARY));
        }
        checkVersion(tree.path("schemaVersion"), faults);
        InputReader.rejectUnknownFields(tree, FIELDS, faults);
        return Optional.of(
                new Envelope(caseId, kind, labels(tree.path("labels"), faults), detail(tree.path("detail"), faults)));
    }

    private static @Nullable String shortText(JsonNode json) {
        return json.isTextual() && json.textValue().length() <= Limits.MAX_TEXT ? json.textValue() : null;
    }

    private static void checkVersion(JsonNode version, Faults faults) {
        if (version.isMissingNode()) {
            faults.missing("schemaVersion", "This field is required. Give the number {}.", Case.SCHEMA_VERSION);
        } else if (!version.isNumber() || version.doubleValue() != Case.SCHEMA_VERSION) {
            faults.add(
                    "schemaVersion",
                    FaultCode.UNKNOWN_VERSION,
                    "This version is not known. Give the number {}.",
                    Case.SCHEMA_VERSION);
        }
    }

    private static Map<String, String> labels(JsonNode json, Faults faults) {
        if (json.isMissingNode() || json.isNull()) {
            return Map.of();
        }
        if (!json.isObject() || json.size() > Limits.MAX_LABELS) {
            faults.add(
                    "labels",
                    json.isObject() ? FaultCode.TOO_MANY : FaultCode.WRONG_TYPE,
                    "Give an object of at most {} texts.",
                    Limits.MAX_LABELS);
            return Map.of();
        }
        Map<String, String> labels = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> label : json.properties()) {
            JsonNode value = label.getValue();
            if (value.isTextual()
                    && value.textValue().length() <= Limits.MAX_LABEL_TEXT
                    && label.getKey().length() <= Limits.MAX_TEXT) {
                labels.put(label.getKey(), value.textValue());
            } else {
                faults.at("labels")
                        .add(
                                UserText.clipped(label.getKey()),
                                FaultCode.WRONG_TYPE,
                                "Give text of at most {} characters, under a name of at most {}.",
                                Limits.MAX_LABEL_TEXT,
                                Limits.MAX_TEXT);
            }
        }
        return labels;
    }

    private static Detail detail(JsonNode json, Faults faults) {
        if (Detail.FULL.word().equals(json.textValue())) {
            return Detail.FULL;
        }
        if (!json.isMissingNode() && !json.isNull() && !Detail.SUMMARY.word().equals(json.textValue())) {
            faults.add("detail", FaultCode.UNKNOWN_VALUE, "Give one of the words summary, full.");
        }
        return Detail.SUMMARY;
    }
}
