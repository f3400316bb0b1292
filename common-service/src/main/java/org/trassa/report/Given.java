package org.trassa.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Limits;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Shape;
import org.trassa.model.quantity.QuantityException;
import org.trassa.model.text.Language;
import org.trassa.model.text.UserText;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** One value of a case as it was given: the same digits and the same unit, spelt in the report's language. */
final class Given {
    private static final Pattern UNIT_SYMBOL = Pattern.compile("(\\p{L}+)(?:\\^?([234]))?");
    private static final Map<String, String> RUSSIAN = new HashMap<>(
            Map.of("degC", "°C", "deg", "°", "days", "сут", "d", "сут", "years", "лет", "yr", "год", "L", "л"));
    private static final Map<String, String> ENGLISH =
            new HashMap<>(Map.of("degC", "°C", "deg", "°", "град", "°", "сек", "s", "лет", "years", "года", "years"));

    static {
        String[] latin = "mm cm dm m km l N kN MN gf kgf tf Nm kNm Pa kPa MPa GPa bar g kg t s min h day year K rad"
                .split(" ", -1);
        String[] cyrillic = "мм см дм м км л Н кН МН гс кгс тс Нм кНм Па кПа МПа ГПа бар г кг т с мин ч сут год К рад"
                .split(" ", -1);
        for (int i = 0; i < latin.length; i++) {
            RUSSIAN.put(latin[i], cyrillic[i]);
            ENGLISH.put(cyrillic[i], latin[i]);
        }
    }

    private Given() {}

    /** Without a shape, or with a value that does not fit it, the value is shown as it stands. */
    static Prose value(JsonNode json, @Nullable Shape shape, Wording wording) {
        if (json.isBoolean()) {
            return json.booleanValue() ? wording.say("yes", "да") : wording.say("no", "нет");
        }
        if (json.isNumber()) {
            double size = Math.abs(json.doubleValue());
            String digits = size >= 1e-6 && size < 1e12
                    ? json.decimalValue().stripTrailingZeros().toPlainString()
                    : json.asText().replace('E', 'e');
            return Prose.of(decimal(digits, wording));
        }
        String text = json.isTextual() ? json.textValue() : json.toString();
        if (text.length() > Limits.MAX_TEXT) {
            return Prose.verbatim(UserText.clipped(text));
        }
        Choice choice = shape instanceof Shape.OneOf oneOf ? oneOf.choices().get(text) : null;
        if (choice != null) {
            return wording.say(choice);
        }
        return shape instanceof Shape.Measure measure && reads(measure, text)
                ? quantity(text, wording)
                : Prose.verbatim(text);
    }

    private static boolean reads(Shape.Measure measure, String text) {
        try {
            measure.dimension().parse(text);
            return true;
        } catch (QuantityException e) {
            return false;
        }
    }

    private static Prose quantity(String text, Wording wording) {
        Map<String, String> spellings = wording.language() == Language.RU ? RUSSIAN : ENGLISH;
        String spelt = UNIT_SYMBOL.matcher(decimal(text.strip(), wording)).replaceAll(symbol -> {
            // By itself, g is the acceleration of gravity and not a gram.
            boolean gravity = symbol.group().equals("g") && !text.contains("/");
            String power = symbol.group(2) == null
                    ? ""
                    : String.valueOf("²³⁴".charAt(symbol.group(2).charAt(0) - '2'));
            boolean exponent = symbol.group(1).equalsIgnoreCase("e");
            return gravity || exponent
                    ? symbol.group()
                    : spellings.getOrDefault(symbol.group(1), symbol.group(1)) + power;
        });
        return Prose.of(spelt.replace("℃", "°C")
                .replace('*', '·')
                .replaceAll(" °$", "°")
                .replace(' ', '\u00a0'));
    }

    private static String decimal(String text, Wording wording) {
        return wording.language() == Language.RU ? text.replace('.', ',') : text.replace(',', '.');
    }
}
