package org.trassa.support.foundation;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;

/** Marks a rule that the manual takes from another norm, of which no copy was at hand. */
public final class Recalled {
    private Recalled() {}

    public static void note(Clause clause, String english, String russian, Worksheet sheet) {
        sheet.note(
                "restored-formula",
                Text.of(
                        "Restored from general knowledge and not compared with the text of {}: {}.",
                        "Восстановлено по общим сведениям и не сверено с текстом {}: {}.",
                        clause,
                        Text.of(english, russian)));
    }
}
