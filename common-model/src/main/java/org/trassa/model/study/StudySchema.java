package org.trassa.model.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.trassa.model.Limits;

/** The JSON Schema of a {@link Study}, which is the same for every kind. */
public final class StudySchema {
    private StudySchema() {}

    public static ObjectNode create() {
        ObjectNode study = object("Sizing or a sweep, of at most " + Study.MAX_EVALUATIONS + " evaluations")
                .put("minProperties", 1)
                .put("maxProperties", 1);
        ObjectNode size = variable("The least or greatest value of an input at which every check passes");
        size.withArray("required").add("find");
        field(size, "find", "Which end of the passing values is wanted")
                .putArray("enum")
                .add(Study.Goal.LEAST.word())
                .add(Study.Goal.GREATEST.word());
        ObjectNode sweep = object("The case worked at every combination of values");
        sweep.putArray("required").add("vary");
        list(field(sweep, "vary", "The inputs to vary"), Study.MAX_VARIABLES, variable("An input and its values"));
        list(
                field(sweep, "show", "Names of values and ids of checks to tabulate and plot"),
                Study.MAX_SHOWN,
                text(described("A value's name or a check's id")));
        study.withObject("/properties").<ObjectNode>set("size", size).set("sweep", sweep);
        return study;
    }

    private static ObjectNode variable(String description) {
        ObjectNode variable = object(description);
        variable.putArray("required").add("input");
        text(field(variable, "input", "A path within the input, such as layers[0].thickness; [*] means every item"));
        for (String name : List.of("from", "to", "step")) {
            field(variable, name, "Of the range, written as the input is")
                    .putArray("type")
                    .add("string")
                    .add("number");
        }
        field(variable, "points", "Evenly spaced values in the range, in place of a step")
                .put("type", "integer")
                .put("minimum", 2)
                .put("maximum", Study.MAX_EVALUATIONS);
        ObjectNode value = described("A value, written as the input is");
        value.putArray("type").add("string").add("number").add("boolean");
        list(field(variable, "values", "The values to try, in place of a range"), Study.MAX_LISTED, value);
        ArrayNode either = variable.putArray("oneOf");
        either.addObject().putArray("required").add("from").add("to");
        either.addObject().putArray("required").add("values");
        return variable;
    }

    private static ObjectNode described(String description) {
        return JsonNodeFactory.instance.objectNode().put("description", description);
    }

    private static ObjectNode object(String description) {
        return described(description).put("type", "object").put("additionalProperties", false);
    }

    private static ObjectNode field(ObjectNode object, String name, String description) {
        return object.withObject("/properties").putObject(name).put("description", description);
    }

    private static ObjectNode text(ObjectNode schema) {
        return schema.put("type", "string").put("maxLength", Limits.MAX_TEXT);
    }

    private static void list(ObjectNode schema, int most, ObjectNode item) {
        schema.put("type", "array").put("minItems", 1).put("maxItems", most).set("items", item);
    }
}
