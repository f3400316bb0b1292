package org.trassa.report;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Localized;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Says when a run of entries passes from one part of a worksheet to another, and so needs a subheading. */
final class PartBands {
    private final Wording wording;
    private String current = "";

    PartBands(Wording wording) {
        this.wording = wording;
    }

    /** The subheading to put before an entry of this part, if it starts one. */
    Optional<Prose> entering(@Nullable Localized part) {
        String title = part == null ? "" : wording.plain(part);
        if (title.equals(current)) {
            return Optional.empty();
        }
        current = title;
        return Optional.of(part == null ? wording.say("The case as a whole", "Расчёт в целом") : Prose.of(title));
    }
}
