package org.trassa.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.Catalogue;
import org.trassa.model.Json;

/** A case for a test to vary and run through the real engine. Each change gives a new trial. */
public record Trial(ObjectNode json) {
    static final Engine ENGINE = Engine.discover();

    /** The kind's own example. */
    public static Trial example(String kind) {
        return new Trial(
                (ObjectNode) Json.readTree(Catalogue.find(kind).orElseThrow().example()));
    }

    /** A file of the examples folder, such as "ballast/vsn-example-2.json". */
    public static Trial exampleFile(String name) {
        return new Trial((ObjectNode) ProjectFiles.json(Path.of("examples", name)));
    }

    /** A case with this input, in which single quotes stand for double ones. */
    public static Trial of(String kind, String input) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("schemaVersion", 1)
                .put("caseId", "trial")
                .put("kind", kind);
        return new Trial(json.set("input", parse(input)));
    }

    /** Sets a field of the input, such as "discs[0].depth", to text. */
    public Trial with(String path, String text) {
        return with(path, JsonNodeFactory.instance.textNode(text));
    }

    public Trial with(String path, double number) {
        return with(path, JsonNodeFactory.instance.numberNode(number));
    }

    public Trial with(String path, boolean flag) {
        return with(path, JsonNodeFactory.instance.booleanNode(flag));
    }

    /** Sets a field to an object or a list, in which single quotes stand for double ones. */
    public Trial withJson(String path, String value) {
        return with(path, parse(value));
    }

    public Trial with(String path, JsonNode value) {
        ObjectNode copy = json.deepCopy();
        JsonPointer pointer = pointer(path);
        if (copy.at(pointer.head()) instanceof ArrayNode list) {
            list.set(pointer.last().getMatchingIndex(), value);
        } else {
            copy.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), value);
        }
        return new Trial(copy);
    }

    public Trial without(String path) {
        ObjectNode copy = json.deepCopy();
        JsonPointer pointer = pointer(path);
        assertThat(copy.withObject(pointer.head()).remove(pointer.last().getMatchingProperty()))
                .as(path)
                .isNotNull();
        return new Trial(copy);
    }

    public Trial inFull() {
        return new Trial(json.deepCopy().put("detail", "full"));
    }

    public Answer run() {
        return new Answer(Json.readResult(((Outcome.Answered) ENGINE.answer(Json.write(json))).json()));
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile(
                "/input/" + path.replace("]", "").replace('[', '/').replace('.', '/'));
    }

    private static JsonNode parse(String relaxed) {
        return Json.readTree(relaxed.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
}
