package org.trassa.model.input;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trassa.model.quantity.Dimension;
import org.trassa.model.text.Text;

/** The structure of an input, read from its records by {@link Shapes}. All that is generic over kinds walks this. */
public sealed interface Shape {
    /** A quantity with its unit. */
    record Measure(Dimension dimension, Bounds bounds) implements Shape {}

    /** A plain number: a ratio, or a count if it is whole. */
    record Plain(boolean whole, Bounds bounds) implements Shape {}

    /** True or false. */
    record Flag() implements Shape {}

    /** Free text, such as a name. */
    record Words() implements Shape {}

    /** One of fixed words, in the enum's order. */
    record OneOf(Map<String, Choice> choices) implements Shape {}

    /** A list. */
    record Many(Shape item, int minItems, int maxItems) implements Shape {}

    /** A record. */
    record Group(Constructor<?> constructor, List<Property> properties) implements Shape {
        public Optional<Property> property(String name) {
            return properties.stream()
                    .filter(property -> property.name().equals(name))
                    .findFirst();
        }

        public List<String> names() {
            return properties.stream().map(Property::name).toList();
        }
    }

    /** A component of a record. */
    record Property(String name, Text title, boolean required, Shape shape) {}
}
