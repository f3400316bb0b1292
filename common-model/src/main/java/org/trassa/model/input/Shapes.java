package org.trassa.model.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.model.quantity.Dimension;
import org.trassa.model.quantity.Quantity;
import org.trassa.model.text.Text;

/** Derives the {@link Shape} of an input record from its components and their {@link Field} annotations. */
public final class Shapes {
    private static final ClassValue<Shape.Group> GROUPS = new ClassValue<>() {
        @Override
        protected Shape.Group computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            try {
                return new Shape.Group(
                        type.getConstructor(Arrays.stream(components)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)),
                        Arrays.stream(components).map(Shapes::property).toList());
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " must be a public record", e);
            }
        }
    };

    private Shapes() {}

    public static Shape.Group of(Class<?> recordType) {
        return GROUPS.get(recordType);
    }

    private static Shape.Property property(RecordComponent component) {
        String place = component.getDeclaringRecord().getSimpleName() + "." + component.getName();
        Field field = Objects.requireNonNull(component.getAnnotation(Field.class), () -> place + " needs a @Field");
        boolean required = !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new Shape.Property(
                component.getName(),
                Text.of(field.en(), field.ru()),
                required,
                shape(component.getGenericType(), field, place));
    }

    private static Shape shape(Type type, Field field, String place) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            if (field.maxItems() <= 0) {
                throw new IllegalArgumentException(place + " needs maxItems");
            }
            return new Shape.Many(
                    shape(list.getActualTypeArguments()[0], field, place), field.minItems(), field.maxItems());
        }
        Class<?> plain = (Class<?>) type;
        if (Quantity.class.isAssignableFrom(plain)) {
            Dimension dimension = Dimension.of(plain);
            return new Shape.Measure(dimension, bounds(field, dimension::parse, place));
        }
        boolean whole = plain == int.class || plain == Integer.class;
        if (whole || plain == double.class || plain == Double.class) {
            return new Shape.Plain(whole, bounds(field, Double::parseDouble, place));
        }
        if (plain == boolean.class || plain == Boolean.class) {
            return new Shape.Flag();
        }
        if (plain == String.class) {
            return new Shape.Words();
        }
        return plain.isEnum() ? choices(plain.asSubclass(Choice.class)) : of(plain);
    }

    private static Shape choices(Class<? extends Choice> type) {
        Map<String, Choice> byWord = new LinkedHashMap<>();
        for (Choice choice : type.getEnumConstants()) {
            byWord.put(choice.word(), choice);
        }
        return new Shape.OneOf(Collections.unmodifiableMap(byWord));
    }

    private static Bounds bounds(Field field, ToDoubleFunction<String> parser, String place) {
        if (field.max().isEmpty() || field.min().isEmpty() == field.above().isEmpty()) {
            throw new IllegalArgumentException(place + " needs max, and either min or above");
        }
        boolean included = field.above().isEmpty();
        String low = included ? field.min() : field.above();
        String words = included ? "from " + low + " to " + field.max() : "above " + low + ", up to " + field.max();
        return new Bounds(parser.applyAsDouble(low), included, parser.applyAsDouble(field.max()), words);
    }
}
