package org.trassa.model.input;

import com.fasterxml.jackson.annotation.JsonValue;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/** An enum whose constants are words in a case or a result. Each constant carries a {@link Label}. */
public interface Choice extends Localized {
    String name();

    /** The word on the wire. */
    @JsonValue
    default String word() {
        return ChoiceLabels.of(this).word();
    }

    @Override
    default String in(Language language) {
        return ChoiceLabels.of(this).title().in(language);
    }

    @Override
    default String onWire() {
        return word();
    }
}
