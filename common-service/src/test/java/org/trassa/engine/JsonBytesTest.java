package org.trassa.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trassa.model.Json;

class JsonBytesTest {
    @Test
    void writesEveryCharacterAsJacksonDoes() {
        for (int code = 0; code <= Character.MAX_VALUE; code += code < 0x500 ? 1 : 61) {
            String text = "a" + (char) code + "z";
            assertArrayEquals(
                    Json.write(Map.of(text, List.of(text, text))),
                    JsonBytes.of(out -> out.startObject()
                            .key(text)
                            .startArray()
                            .text(text)
                            .text(text)
                            .endArray()
                            .endObject()),
                    "character " + code);
        }
    }

    @Test
    void repeatsNumbersAndWordsFaithfullyWhileItsRoomGrows() {
        Random random = new Random(1);
        List<Object> values = new ArrayList<>(List.of(
                0.0,
                -0.0,
                Double.NaN,
                1e-300,
                0.001,
                0.0009,
                9_999_999.999,
                1e7,
                -1e300,
                "",
                "\uD83D\uDE00",
                "x".repeat(100_000)));
        for (int i = 0; i < 20_000; i++) {
            values.add((random.nextInt(400) - 200) / 7.0);
            double decimal = (random.nextInt() >> random.nextInt(31)) / Math.pow(10, random.nextInt(6));
            values.add(decimal);
            values.add(Math.nextUp(decimal));
            values.add((random.nextBoolean() ? "pile " : "свая ") + random.nextInt(12));
        }
        assertArrayEquals(Json.write(values), JsonBytes.of(out -> {
            out.startArray();
            for (Object value : values) {
                if (value instanceof Double number) {
                    out.number(number);
                } else {
                    out.text((String) value);
                }
            }
            out.endArray();
        }));
    }

    @Test
    void separatesEmptyContainersAndLiterals() {
        assertArrayEquals(
                Json.write(List.of(List.of(), Map.of(), true, -3)),
                JsonBytes.of(out -> out.startArray()
                        .startArray()
                        .endArray()
                        .startObject()
                        .endObject()
                        .flag(true)
                        .whole(-3)
                        .endArray()));
    }
}
