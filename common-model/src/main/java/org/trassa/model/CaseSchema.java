package org.trassa.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.trassa.model.input.Bounds;
import org.trassa.model.input.Shape;
import org.trassa.model.input.Shapes;
import org.trassa.model.study.StudySchema;
import org.trassa.model.text.Language;

/**
 * The JSON Schema (draft 2020-12) of a kind's case. A quantity is a string, so its units and range stand in its
 * description and in the keywords x-unit, x-units, x-minimum and x-maximum. x-title-ru and x-labels serve forms.
 */
public final class CaseSchema {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** A number, then something that is not one. */
    private static final String QUANTITY = "^\\s*[-+−–]?[0-9.,].*[^0-9.,\\s].*$";

    private CaseSchema() {}

    public static ObjectNode of(KindDescription kind) {
        ObjectNode schema = NODES.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", kind.name())
                .put("description", kind.title().english())
                .put("x-title-ru", kind.title().in(Language.RU))
                .put("type", "object")
                .put("additionalProperties", false);
        schema.putArray("required")
                .add("schemaVersion")
                .add("caseId")
                .add("kind")
                .add("input");
        ObjectNode properties = schema.putObject("properties");
        properties
                .putObject("schemaVersion")
                .put("description", "Version of the case format")
                .put("const", Case.SCHEMA_VERSION);
        properties
                .putObject("caseId")
                .put("description", "Key of the case and of its result")
                .put("type", "string")
                .put("minLength", 1)
                .put("maxLength", Limits.MAX_TEXT);
        properties
                .putObject("kind")
                .put("description", "The calculation to run")
                .put("const", kind.name());
        properties
                .putObject("labels")
                .put("description", "Texts that come back unchanged")
                .put("type", "object")
                .put("maxProperties", Limits.MAX_LABELS)
                .putObject("additionalProperties")
                .put("type", "string")
                .put("maxLength", Limits.MAX_LABEL_TEXT);
        properties
                .putObject("detail")
                .put("description", "full adds the steps to the result")
                .putArray("enum")
                .add(Detail.SUMMARY.word())
                .add(Detail.FULL.word());
        properties.set(
                "input", describe(Shapes.of(kind.inputType()), kind.title().english()));
        properties.set("study", StudySchema.create());
        return schema;
    }

    private static ObjectNode describe(Shape shape, String description) {
        ObjectNode schema = NODES.objectNode().put("description", description);
        if (shape instanceof Shape.Measure measure) {
            schema.put(
                    "description",
                    description + ": " + measure.dimension().noun() + " with its unit, "
                            + measure.bounds().words());
            schema.put("type", "string")
                    .put("pattern", QUANTITY)
                    .put("x-unit", measure.dimension().baseUnit());
            measure.dimension().usualUnits().forEach(schema.putArray("x-units")::add);
            range(schema, "x-", measure.bounds());
        } else if (shape instanceof Shape.Plain plain) {
            range(schema.put("type", plain.whole() ? "integer" : "number"), "", plain.bounds());
        } else if (shape instanceof Shape.OneOf oneOf) {
            oneOf.choices().keySet().forEach(schema.put("type", "string").putArray("enum")::add);
            ObjectNode labels = schema.putObject("x-labels");
            oneOf.choices()
                    .forEach((word, choice) -> labels.putObject(word)
                            .put("en", choice.in(Language.EN))
                            .put("ru", choice.in(Language.RU)));
        } else if (shape instanceof Shape.Many many) {
            schema.put("type", "array").put("minItems", many.minItems()).put("maxItems", many.maxItems());
            schema.set("items", describe(many.item(), description));
        } else if (shape instanceof Shape.Group group) {
            properties(schema, group);
        } else if (shape instanceof Shape.Flag) {
            schema.put("type", "boolean");
        } else {
            schema.put("type", "string").put("maxLength", Limits.MAX_TEXT);
        }
        return schema;
    }

    private static void properties(ObjectNode schema, Shape.Group group) {
        ArrayNode required =
                schema.put("type", "object").put("additionalProperties", false).putArray("required");
        ObjectNode properties = schema.putObject("properties");
        for (Shape.Property property : group.properties()) {
            properties.set(
                    property.name(),
                    describe(property.shape(), property.title().english())
                            .put("title", property.title().english())
                            .put("x-title-ru", property.title().in(Language.RU)));
            if (property.required()) {
                required.add(property.name());
            }
        }
    }

    private static void range(ObjectNode schema, String prefix, Bounds bounds) {
        schema.put(prefix + (bounds.lowIncluded() ? "minimum" : "exclusiveMinimum"), bounds.low());
        schema.put(prefix + "maximum", bounds.high());
    }
}
