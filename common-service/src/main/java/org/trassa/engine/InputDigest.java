package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The SHA-256 of what decides a result: the case's input as compact JSON with sorted keys, then a space and its
 * study if it has one. Layout, key order, caseId and labels do not change it.
 * A case that could not be parsed is digested as the bytes it came in.
 */
final class InputDigest {
    private InputDigest() {}

    static String of(CaseText text, byte[] bytes) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            if (text.whole()) {
                sha.update(JsonBytes.of(out -> write(text.tree().path("input"), out)));
                if (text.tree().hasNonNull("study")) {
                    sha.update((byte) ' ');
                    sha.update(JsonBytes.of(out -> write(text.tree().path("study"), out)));
                }
            } else {
                sha.update(bytes);
            }
            return "sha256:" + HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void write(JsonNode json, JsonBytes out) {
        switch (json.getNodeType()) {
            case OBJECT -> {
                List<Map.Entry<String, JsonNode>> fields = new ArrayList<>(json.properties());
                fields.sort(Map.Entry.comparingByKey());
                out.startObject();
                for (Map.Entry<String, JsonNode> field : fields) {
                    out.key(field.getKey());
                    write(field.getValue(), out);
                }
                out.endObject();
            }
            case ARRAY -> {
                out.startArray();
                for (JsonNode item : json) {
                    write(item, out);
                }
                out.endArray();
            }
            case STRING -> out.text(json.textValue());
            case BOOLEAN -> out.flag(json.booleanValue());
            case NUMBER -> {
                // 2 and 2.0 are the same input.
                if (json.doubleValue() == json.intValue()) {
                    out.whole(json.intValue());
                } else {
                    out.number(json.doubleValue());
                }
            }
            default -> out.nothing();
        }
    }
}
