package org.trassa.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.trassa.client.CaseMix;
import org.trassa.model.Domain;
import org.trassa.model.Json;

/** The drill's cases. Each is made from its number alone, so that the verifier can make it again. */
final class DrillCases {
    private final CaseMix mix;

    DrillCases(Domain domain) {
        mix = CaseMix.of(domain);
    }

    /** About one in seven is bad: some to be rejected, some to become dead letters. */
    byte[] bytes(int number) {
        SplittableRandom random = new SplittableRandom(number);
        ObjectNode tree = mix.tree(number);
        scaleLengths(tree.path("input"), 0.9 + 0.2 * random.nextDouble());
        byte[] whole = Json.write(tree);
        return switch (random.nextInt(40)) {
            case 0 -> ("not JSON " + number).getBytes(UTF_8);
            case 1 -> Json.write(tree.without("caseId"));
            case 2 -> Arrays.copyOf(whole, whole.length / 2);
            case 3 -> Json.write(tree.put("kind", "no.such-kind"));
            case 4 -> new String(whole, UTF_8).replace(" m\"", " kPa\"").getBytes(UTF_8);
            case 5 ->
                new String(whole, UTF_8)
                        .replace("\"input\":", "\"input\":{},\"input\":")
                        .getBytes(UTF_8);
            case 6 -> Json.write(tree.put("detail", "full"));
            default -> whole;
        };
    }

    /** Makes every case's answer its own, so that two results that were swapped would show. */
    private static void scaleLengths(JsonNode node, double factor) {
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String text = field.getValue().asText();
            if (text.matches("[0-9.]+ m")) {
                ((ObjectNode) node).put(field.getKey(), factor * Double.parseDouble(text.replace(" m", "")) + " m");
            }
        }
        node.forEach(child -> scaleLengths(child, factor));
    }
}
