package org.trassa.model.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** A request to work a case many times with one or two of its inputs varied. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
public sealed interface Study {
    /** The most times that a study works its case. A slow kind or a large input has a lower cap. */
    int MAX_EVALUATIONS = 500;

    /** The most inputs that a sweep varies. */
    int MAX_VARIABLES = 2;

    /** The most values in a list to try. */
    int MAX_LISTED = 100;

    /** The most values and checks that a sweep shows. */
    int MAX_SHOWN = 8;

    /** Finds the least or the greatest value of an input at which every check passes. */
    @JsonTypeName("size")
    record Size(Goal find, @JsonUnwrapped Variable variable) implements Study {}

    /**
     * Works the case at every combination of the variables' values.
     *
     * @param show names of values and ids of checks to tabulate and plot; if empty, the first values that change
     */
    @JsonTypeName("sweep")
    record Sweep(
            List<Variable> vary,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> show) implements Study {}

    /** Which end of the passing values is wanted. Words count as rising in the order of their list. */
    enum Goal implements Choice {
        @Label(en = "least", ru = "наименьшее")
        LEAST,
        @Label(en = "greatest", ru = "наибольшее")
        GREATEST
    }
}
