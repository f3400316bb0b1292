package org.trassa.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.text.UserText;

/** Binds JSON to an input record and lists every fault on the way. */
public final class InputReader {
    private InputReader() {}

    /** The record, or nothing if {@code faults} holds any fault afterwards. */
    public static <T> Optional<T> read(JsonNode json, Class<T> type, Faults faults) {
        Object bound = group(json, Shapes.of(type), faults);
        return faults.isEmpty() ? Optional.ofNullable(type.cast(bound)) : Optional.empty();
    }

    /** Whether one value has this shape and lies in its range. If not, its fault is added. */
    public static boolean fits(JsonNode json, Shape shape, Faults faults) {
        Faults found = new Faults();
        value(json, shape, found);
        found.list().forEach(fault -> faults.add(fault.path(), fault.code(), fault.message()));
        return found.isEmpty();
    }

    /** Adds a fault, with the nearest known name, for each field of an object that is not known. */
    public static void rejectUnknownFields(JsonNode object, Collection<String> known, Faults faults) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!known.contains(field.getKey())) {
                faults.add(
                        UserText.clipped(field.getKey()),
                        FaultCode.UNKNOWN_FIELD,
                        "There is no such field. Did you mean \"{}\"? The fields here are {}.",
                        Spelling.nearest(field.getKey(), known),
                        String.join(", ", known));
            }
        }
    }

    private static @Nullable Object value(JsonNode json, Shape shape, Faults faults) {
        if (shape instanceof Shape.Group group) {
            return group(json, group, faults);
        }
        return shape instanceof Shape.Many many ? list(json, many, faults) : ScalarReader.read(json, shape, faults);
    }

    private static @Nullable Object group(JsonNode json, Shape.Group shape, Faults faults) {
        if (!json.isObject()) {
            faults.add("", FaultCode.WRONG_TYPE, ScalarReader.advice(shape));
            return null;
        }
        List<Shape.Property> properties = shape.properties();
        Object[] components = new Object[properties.size()];
        boolean buildable = true;
        int recognised = 0;
        for (int i = 0; i < components.length; i++) {
            Shape.Property property = properties.get(i);
            JsonNode given = json.get(property.name());
            recognised += given == null ? 0 : 1;
            if (given != null && !given.isNull()) {
                components[i] = value(given, property.shape(), faults.at(property.name()));
                buildable &= components[i] != null;
            } else if (property.required()) {
                faults.missing(
                        property.name(),
                        "This field is required ({}). {}",
                        property.title(),
                        ScalarReader.advice(property.shape()));
                components[i] = ScalarReader.unreadable(property.shape());
                buildable &= components[i] != null;
            }
        }
        if (recognised < json.size()) {
            rejectUnknownFields(json, shape.names(), faults);
        }
        return buildable ? build(shape, components, faults) : null;
    }

    private static Object build(Shape.Group shape, Object[] components, Faults faults) {
        Object built;
        try {
            built = shape.constructor().newInstance(components);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "Cannot build " + shape.constructor().getName(), e);
        }
        if (built instanceof Validated validated) {
            validated.validate(faults);
        }
        return built;
    }

    private static @Nullable List<?> list(JsonNode json, Shape.Many shape, Faults faults) {
        if (!json.isArray()) {
            faults.add("", FaultCode.WRONG_TYPE, ScalarReader.advice(shape));
            return null;
        }
        if (json.size() < shape.minItems() || json.size() > shape.maxItems()) {
            FaultCode code = json.size() > shape.maxItems() ? FaultCode.TOO_MANY : FaultCode.OUT_OF_RANGE;
            faults.add("", code, "The list has {} items. {}", json.size(), ScalarReader.advice(shape));
            return null;
        }
        List<Object> items = new ArrayList<>(json.size());
        for (int i = 0; i < json.size(); i++) {
            Object item = value(json.get(i), shape.item(), faults.at(i));
            if (item != null) {
                items.add(item);
            }
        }
        return items.size() == json.size() ? Collections.unmodifiableList(items) : null;
    }
}
