package org.trassa.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;
import org.trassa.model.input.Faults;
import org.trassa.model.text.UserText;

/**
 * A case's bytes as a JSON tree. If they are too large, too deep or malformed, the tree is not {@code whole}: it holds
 * only the caseId and kind, as far as they can be read, so that the case can still be answered.
 */
record CaseText(ObjectNode tree, boolean whole) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    // NaN is let through the parser so that its fault can name the field. Names from cases are not interned.
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    static CaseText parse(byte[] bytes, Faults faults) {
        if (bytes.length > Limits.MAX_BYTES) {
            faults.add(
                    "",
                    FaultCode.TOO_LARGE,
                    "The case has {} bytes; the limit is {}. Split it.",
                    bytes.length,
                    Limits.MAX_BYTES);
            return salvage(bytes);
        }
        try (JsonParser parser = JSON.createParser(bytes)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                faults.add("", FaultCode.MALFORMED_JSON, "A case is one JSON object. Send each case by itself.");
                return new CaseText(NODES.objectNode(), false);
            }
            ObjectNode tree = object(parser, 1, faults);
            if (parser.nextToken() == null) {
                return new CaseText(tree, true);
            }
            faults.add(
                    "", FaultCode.MALFORMED_JSON, "More follows the case's closing brace. Send each case by itself.");
        } catch (TooDeep e) {
            faults.add(
                    "",
                    FaultCode.TOO_DEEP,
                    "The case nests deeper than {} levels. Follow the kind's schema.",
                    Limits.MAX_NESTING);
        } catch (IOException e) {
            faults.add("", FaultCode.MALFORMED_JSON, "The case is not valid UTF-8 JSON{}. Mend the text.", where(e));
        }
        return salvage(bytes);
    }

    private static String where(IOException failure) {
        if (failure instanceof JsonProcessingException json) {
            JsonLocation place = json.getLocation();
            String cause = UserText.printable(UserText.clipped(String.valueOf(json.getOriginalMessage())));
            return place == null
                    ? ": " + cause
                    : String.format(
                            Locale.ROOT, " at line %d, column %d: %s", place.getLineNr(), place.getColumnNr(), cause);
        }
        return "";
    }

    private static ObjectNode object(JsonParser parser, int depth, Faults faults) throws IOException {
        ObjectNode object = NODES.objectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonNode value = parser.nextToken().isStructStart()
                    ? container(parser, depth + 1, faults.at(UserText.clipped(name)))
                    : scalar(parser);
            if (object.putIfAbsent(name, value) != null) {
                faults.add(UserText.clipped(name), FaultCode.DUPLICATE_KEY, "This key is given twice. Keep one.");
            }
        }
        return object;
    }

    private static JsonNode container(JsonParser parser, int depth, Faults faults) throws IOException {
        if (depth > Limits.MAX_NESTING) {
            throw new TooDeep();
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return object(parser, depth, faults);
        }
        ArrayNode array = NODES.arrayNode();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            array.add(token.isStructStart() ? container(parser, depth + 1, faults.at(array.size())) : scalar(parser));
        }
        return array;
    }

    private static JsonNode scalar(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? NODES.numberNode(parser.getIntValue())
                        : NODES.numberNode(parser.getDoubleValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static CaseText salvage(byte[] bytes) {
        ObjectNode found = NODES.objectNode();
        try (JsonParser parser = JSON.createParser(bytes)) {
            parser.nextToken();
            for (String name = parser.nextFieldName();
                    name != null && found.size() < 2;
                    name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && (name.equals("caseId") || name.equals("kind"))) {
                    found.putIfAbsent(name, NODES.textNode(parser.getText()));
                }
                parser.skipChildren();
            }
        } catch (IOException alreadyReported) {
            // What came before the damage is all that can be read.
        }
        return new CaseText(found, false);
    }

    private static final class TooDeep extends IOException {
        private static final long serialVersionUID = 1;
    }
}
