package org.trassa.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.trassa.model.Catalogue;
import org.trassa.model.input.Bounds;
import org.trassa.model.input.Shape;
import org.trassa.model.quantity.Dimension;

/** Makes other cases from a given one by walking its kind's shape. */
final class Variations {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private record Leaf(String path, Shape shape, JsonNode given, boolean optional) {}

    private final Trial original;
    private final List<Leaf> leaves = new ArrayList<>();

    Variations(Trial original) {
        this.original = original;
        collect(
                "",
                Catalogue.find(original.json().path("kind").asText())
                        .orElseThrow()
                        .shape(),
                original.json().path("input"),
                false);
    }

    /** The same case with every quantity written in the first of its usual units. */
    Trial inOtherUnits() {
        Trial trial = original;
        for (Leaf leaf : leaves) {
            if (leaf.shape() instanceof Shape.Measure measure) {
                Dimension dimension = measure.dimension();
                String unit = dimension.usualUnits().get(0);
                double number = dimension.parse(leaf.given().asText()) / dimension.convert(1, unit);
                trial = trial.with(leaf.path(), (number + " " + unit).replace('.', ','));
            }
        }
        return trial;
    }

    /** The case with up to three fields moved within their ranges, set to an end of them, or left out. */
    Trial shaken(Random random) {
        Trial trial = original;
        for (int i = random.nextInt(3); i >= 0; i--) {
            Leaf leaf = leaves.get(random.nextInt(leaves.size()));
            trial = trial.with(
                    leaf.path(), leaf.optional() && random.nextInt(5) == 0 ? NODES.nullNode() : another(leaf, random));
        }
        return trial;
    }

    private static JsonNode another(Leaf leaf, Random random) {
        if (leaf.shape() instanceof Shape.Measure measure) {
            double given = measure.dimension().parse(leaf.given().asText());
            return NODES.textNode(within(measure.bounds(), given, random) + " "
                    + measure.dimension().baseUnit());
        } else if (leaf.shape() instanceof Shape.Plain plain) {
            double number = within(plain.bounds(), leaf.given().doubleValue(), random);
            return NODES.numberNode(plain.whole() ? Math.rint(number) : number);
        } else if (leaf.shape() instanceof Shape.OneOf oneOf) {
            return NODES.textNode(List.copyOf(oneOf.choices().keySet())
                    .get(random.nextInt(oneOf.choices().size())));
        }
        return leaf.shape() instanceof Shape.Flag ? NODES.booleanNode(random.nextBoolean()) : leaf.given();
    }

    private static double within(Bounds bounds, double given, Random random) {
        double low = bounds.lowIncluded() ? bounds.low() : bounds.low() + 1e-6 * (bounds.high() - bounds.low());
        return switch (random.nextInt(5)) {
            case 0 -> low;
            case 1 -> bounds.high();
            case 2 -> low + random.nextDouble() * (bounds.high() - low);
            default -> Math.min(bounds.high(), Math.max(low, given * (0.5 + random.nextDouble())));
        };
    }

    private void collect(String path, Shape shape, JsonNode json, boolean optional) {
        if (json.isMissingNode() || json.isNull()) {
            return;
        }
        if (shape instanceof Shape.Group group) {
            for (Shape.Property property : group.properties()) {
                collect(
                        path.isEmpty() ? property.name() : path + "." + property.name(),
                        property.shape(),
                        json.path(property.name()),
                        !property.required());
            }
        } else if (shape instanceof Shape.Many many) {
            for (int i = 0; i < json.size(); i++) {
                collect(path + "[" + i + "]", many.item(), json.get(i), false);
            }
        } else {
            leaves.add(new Leaf(path, shape, json, optional));
        }
    }
}
