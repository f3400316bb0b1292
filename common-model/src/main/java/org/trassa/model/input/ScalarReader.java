package org.trassa.model.input;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;
import org.trassa.model.quantity.QuantityException;
import org.trassa.model.text.UserText;

/** Reads the single values of an input: quantities, numbers, flags and words. */
final class ScalarReader {
    private ScalarReader() {}

    static @Nullable Object read(JsonNode json, Shape shape, Faults faults) {
        Object value = null;
        if (shape instanceof Shape.Measure measure) {
            value = measure(json, measure, faults);
        } else if (shape instanceof Shape.Plain plain && json.isNumber()) {
            value = plain(json.doubleValue(), plain, faults);
        } else if (shape instanceof Shape.OneOf oneOf && json.isTextual()) {
            value = choice(json.textValue(), oneOf, faults);
        } else if (shape instanceof Shape.Flag && json.isBoolean()) {
            value = json.booleanValue();
        } else if (shape instanceof Shape.Words
                && json.isTextual()
                && json.textValue().length() <= Limits.MAX_TEXT) {
            value = json.textValue();
        } else {
            faults.add("", FaultCode.WRONG_TYPE, advice(shape));
        }
        return value == null ? unreadable(shape) : value;
    }

    /** NaN in the place of a faulty number, so that the record can still be built and its other rules checked. */
    static @Nullable Object unreadable(Shape shape) {
        if (shape instanceof Shape.Measure measure) {
            return measure.dimension().quantity(Double.NaN);
        }
        return shape instanceof Shape.Plain plain && !plain.whole() ? Double.valueOf(Double.NaN) : null;
    }

    /** How to write a value of this shape. */
    static String advice(Shape shape) {
        if (shape instanceof Shape.Measure measure) {
            return measure.dimension().advice();
        } else if (shape instanceof Shape.Plain plain) {
            return "Give a " + (plain.whole() ? "whole" : "plain") + " number "
                    + plain.bounds().words() + ", without quotes or a unit.";
        } else if (shape instanceof Shape.OneOf oneOf) {
            return "Give one of the words " + String.join(", ", oneOf.choices().keySet()) + ".";
        } else if (shape instanceof Shape.Many many) {
            return "Give a list of " + many.minItems() + " to " + many.maxItems() + " items.";
        } else if (shape instanceof Shape.Group group) {
            return "Give an object with the fields " + String.join(", ", group.names()) + ".";
        }
        return shape instanceof Shape.Flag
                ? "Give true or false."
                : "Give text of at most " + Limits.MAX_TEXT + " characters.";
    }

    private static @Nullable Object measure(JsonNode json, Shape.Measure shape, Faults faults) {
        if (json.isNumber() && !Double.isFinite(json.doubleValue())) {
            faults.add("", FaultCode.NOT_A_NUMBER, "The number is not finite. {}", advice(shape));
            return null;
        }
        if (!json.isTextual()) {
            if (json.isNumber()) {
                faults.add("", FaultCode.MISSING_UNIT, "The unit is missing. {}", advice(shape));
            } else {
                faults.add("", FaultCode.WRONG_TYPE, advice(shape));
            }
            return null;
        }
        try {
            double magnitude = shape.dimension().parse(json.textValue());
            if (shape.bounds().contains(magnitude)) {
                return shape.dimension().quantity(magnitude);
            }
            faults.outOfRange(
                    "",
                    "{} is out of range. Give a value {}.",
                    UserText.quoted(json.textValue()),
                    shape.bounds().words());
        } catch (QuantityException e) {
            FaultCode code =
                    switch (e.reason()) {
                        case NOT_A_NUMBER -> FaultCode.NOT_A_NUMBER;
                        case MISSING_UNIT -> FaultCode.MISSING_UNIT;
                        case WRONG_UNIT -> FaultCode.WRONG_UNIT;
                    };
            faults.add("", code, "{}: {}", UserText.quoted(json.textValue()), String.valueOf(e.getMessage()));
        }
        return null;
    }

    private static @Nullable Object plain(double number, Shape.Plain shape, Faults faults) {
        if (!Double.isFinite(number)) {
            faults.add("", FaultCode.NOT_A_NUMBER, "The number is not finite. {}", advice(shape));
        } else if (!shape.bounds().contains(number)) {
            faults.outOfRange(
                    "",
                    "{} is out of range. Give a value {}.",
                    number,
                    shape.bounds().words());
        } else if (!shape.whole()) {
            return number;
        } else if (number == Math.rint(number)) {
            return (int) number;
        } else {
            faults.add("", FaultCode.WRONG_TYPE, advice(shape));
        }
        return null;
    }

    private static @Nullable Choice choice(String word, Shape.OneOf shape, Faults faults) {
        Choice choice = shape.choices().get(word);
        if (choice == null) {
            faults.add(
                    "",
                    FaultCode.UNKNOWN_VALUE,
                    "{} is not known. Did you mean \"{}\"? {}",
                    UserText.quoted(word),
                    Spelling.nearest(word, shape.choices().keySet()),
                    advice(shape));
        }
        return choice;
    }
}
