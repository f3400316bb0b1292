package org.trassa.model.text;

/**
 * Words in English and Russian, so that no text can be missing from a report. Each {@code {}} takes the next argument:
 * a number is rounded for reading, a {@link Localized} is translated, anything else is printed as it is. Nothing is
 * formatted until the text is asked for.
 */
public final class Text implements Localized {
    private static final Object[] NONE = {};

    private final String english;
    private final String russian;
    private final Object[] arguments;

    private Text(String english, String russian, Object[] arguments) {
        this.english = english;
        this.russian = russian;
        this.arguments = arguments;
    }

    public static Text of(String english, String russian) {
        return new Text(english, russian, NONE);
    }

    public static Text of(String english, String russian, Object... arguments) {
        return new Text(english, russian, arguments);
    }

    /** Text that reads the same in every language, such as a catalogue mark or a user's own name for a thing. */
    public static Text verbatim(String text) {
        return of(text, text);
    }

    public String english() {
        return in(Language.EN);
    }

    @Override
    public String in(Language language) {
        String template = language == Language.RU ? russian : english;
        if (arguments.length == 0) {
            return template;
        }
        StringBuilder text = new StringBuilder(template.length() + 32);
        int from = 0;
        for (Object argument : arguments) {
            int slot = template.indexOf("{}", from);
            if (slot < 0) {
                throw new IllegalArgumentException("More arguments than slots in: " + template);
            }
            text.append(template, from, slot).append(show(argument, language));
            from = slot + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    @Override
    public String toString() {
        return english();
    }

    private static String show(Object argument, Language language) {
        if (argument instanceof Double number) {
            return Numbers.readable(number, language);
        }
        return argument instanceof Localized localized ? localized.in(language) : argument.toString();
    }
}
