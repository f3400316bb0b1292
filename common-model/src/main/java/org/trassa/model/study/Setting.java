package org.trassa.model.study;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.trassa.model.input.Choice;
import org.trassa.model.quantity.Quantity;

/** One value of an input, as a case writes it. */
public sealed interface Setting {
    @JsonValue
    JsonNode json();

    /** A quantity with its unit, a fixed word or a name. */
    record Written(String text) implements Setting {
        @Override
        public JsonNode json() {
            return JsonNodeFactory.instance.textNode(text);
        }
    }

    /** A ratio or a count. */
    record Plain(double number) implements Setting {
        @Override
        public JsonNode json() {
            return number == (int) number
                    ? JsonNodeFactory.instance.numberNode((int) number)
                    : JsonNodeFactory.instance.numberNode(number);
        }
    }

    /** True or false. */
    record Flag(boolean set) implements Setting {
        @Override
        public JsonNode json() {
            return JsonNodeFactory.instance.booleanNode(set);
        }
    }

    static Setting of(Quantity quantity) {
        return new Written(quantity.text());
    }

    static Setting of(Choice choice) {
        return new Written(choice.word());
    }
}
