package org.trassa.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to a case.
 *
 * @param kind as the case named it; absent if it named none
 * @param utilization the greatest over the checks; absent if there are none
 * @param notChecked what the standard also demands and this result does not cover
 * @param steps present only if the case asked for full detail
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Result(
        int schemaVersion,
        String caseId,
        @Nullable String kind,
        Map<String, String> labels,
        Status status,
        @Nullable Double utilization,
        Map<String, Value> values,
        List<Check> checks,
        Map<String, Table> tables,
        List<Note> notes,
        List<String> notChecked,
        List<Fault> errors,
        @Nullable List<Step> steps,
        String engineVersion,
        String inputDigest) {

    /** An unrounded number in its fixed unit. */
    public record Value(double value, String unit) {}

    /** A comparison that holds when the demand does not exceed the capacity. */
    public record Check(
            String id,
            double demand,
            double capacity,
            String unit,
            double utilization,
            boolean passed,
            String clause) {}

    /** A default that was taken, a warning, or a restored formula that the result rests on. */
    public record Note(String code, String message) {}

    /** One line of the working. */
    public record Step(
            String title,
            String symbol,
            String formula,
            String substituted,
            double value,
            String unit,
            String clause) {}
}
