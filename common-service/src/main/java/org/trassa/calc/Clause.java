package org.trassa.calc;

import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/** Where a number or a rule comes from. */
public record Clause(Standard standard, String place) implements Localized {
    @Override
    public String in(Language language) {
        String where = language == Language.RU
                ? place.replace("tables", "табл.")
                        .replace("table", "табл.")
                        .replace("app.", "прил.")
                        .replace("fig.", "рис.")
                        .replace("example", "пример")
                        .replace("section", "разд.")
                        .replace("note", "прим.")
                : place;
        return standard.title().in(language) + " " + where;
    }
}
