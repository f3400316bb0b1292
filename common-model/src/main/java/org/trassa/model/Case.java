package org.trassa.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.KindInput;
import org.trassa.model.study.Study;

/** A case as a client builds it. {@link Json#write} gives the bytes to post. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Case<I extends KindInput>(
        int schemaVersion,
        String caseId,
        String kind,
        Map<String, String> labels,
        Detail detail,
        I input,
        @Nullable Study study) {

    /** The version of the case and result format. */
    public static final int SCHEMA_VERSION = 1;

    public static <I extends KindInput> Case<I> of(String caseId, I input) {
        return new Case<>(
                SCHEMA_VERSION,
                caseId,
                Catalogue.describe(input.getClass()).name(),
                Map.of(),
                Detail.SUMMARY,
                input,
                null);
    }

    public Case<I> withLabels(Map<String, String> newLabels) {
        return new Case<>(schemaVersion, caseId, kind, newLabels, detail, input, study);
    }

    public Case<I> withDetail(Detail newDetail) {
        return new Case<>(schemaVersion, caseId, kind, labels, newDetail, input, study);
    }

    public Case<I> withStudy(Study newStudy) {
        return new Case<>(schemaVersion, caseId, kind, labels, detail, input, newStudy);
    }
}
