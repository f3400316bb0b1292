package org.trassa.model.text;

/** Something that has a name in each language. */
public interface Localized {
    String in(Language language);

    /** What a result's table holds: the English text, or a choice's fixed word. */
    default String onWire() {
        return in(Language.EN);
    }
}
