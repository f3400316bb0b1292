package org.trassa.model.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trassa.model.text.Text;

/** Reads the labels of each {@link Choice} enum once. */
final class ChoiceLabels {
    record Entry(String word, Text title) {}

    private static final ClassValue<Map<String, Entry>> BY_TYPE = new ClassValue<>() {
        @Override
        protected Map<String, Entry> computeValue(Class<?> type) {
            return Arrays.stream(type.getFields())
                    .filter(java.lang.reflect.Field::isEnumConstant)
                    .collect(Collectors.toMap(java.lang.reflect.Field::getName, ChoiceLabels::read));
        }
    };

    private ChoiceLabels() {}

    static Entry of(Choice choice) {
        return Objects.requireNonNull(
                BY_TYPE.get(((Enum<?>) choice).getDeclaringClass()).get(choice.name()));
    }

    private static Entry read(java.lang.reflect.Field constant) {
        Label label = Objects.requireNonNull(constant.getAnnotation(Label.class), () -> constant + " needs a @Label");
        String word = label.word().isEmpty()
                ? constant.getName().toLowerCase(Locale.ROOT).replace('_', '-')
                : label.word();
        return new Entry(word, Text.of(label.en(), label.ru()));
    }
}
