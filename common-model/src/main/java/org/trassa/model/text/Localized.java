package org.trassa.model.text;

/** Something that has a name in each language. */
public interface Localized {
    String in(Language language);
}
