package org.trassa.report.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.CheckBuilder;
import org.trassa.calc.Unit;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Numbers;
import org.trassa.model.text.Text;

/** Words and numbers in a report's language. */
public record Wording(Language language) {
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

    public String plain(Localized text) {
        return text.in(language);
    }

    public Prose say(Localized text) {
        return Prose.of(plain(text));
    }

    public Prose say(String english, String russian, Object... arguments) {
        return say(Text.of(english, russian, arguments));
    }

    /** From five digits up, thousands are parted by a narrow space. */
    public String number(double value) {
        String digits = Numbers.readable(value, language);
        return Math.abs(value) < 10_000 ? digits : THOUSANDS.matcher(digits).replaceAll("\u202f");
    }

    /** A number with its unit. */
    public String quantity(double value, @Nullable Unit unit) {
        String symbol = unit == null ? "" : plain(unit);
        return number(value) + (symbol.isEmpty() || unit == Unit.DEG ? "" : "\u00a0") + symbol;
    }

    /** A title with its unit after a comma. */
    public String measured(Localized title, @Nullable Unit unit) {
        return unit == null || unit == Unit.ONE ? plain(title) : plain(title) + ", " + plain(unit);
    }

    /** A title after the heading that it stands under, if any. */
    public String under(@Nullable Localized part, Localized title) {
        return part == null ? plain(title) : plain(part) + ". " + plain(title);
    }

    /** The title of a list's item, which counts from 1 where a path counts from 0. */
    public String item(String list, int index) {
        return plain(Text.of("{}, No.\u00a0{}", "{}, №\u00a0{}", list, index + 1));
    }

    /** Three decimals, but never 1.000 for a utilization above one. */
    public String utilization(double utilization) {
        if (utilization >= CheckBuilder.NO_CAPACITY) {
            return "∞";
        }
        String digits =
                String.format(Locale.ROOT, "%.3f", utilization > 1 ? Math.max(utilization, 1.001) : utilization);
        return language == Language.RU ? digits.replace('.', ',') : digits;
    }

    /** The tag for HTML and HTTP. */
    public String tag() {
        return language.name().toLowerCase(Locale.ROOT);
    }
}
