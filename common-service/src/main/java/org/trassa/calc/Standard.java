package org.trassa.calc;

import org.trassa.model.text.Text;

/** The documents that a number can be traced to. */
public enum Standard {
    /** The project's own manual, for the numbers that a study adds. */
    TRASSA("Trassa", "Trassa"),
    VSN("VSN 007-88", "ВСН 007-88"),
    R_480("R 480-82", "Р 480-82"),
    MALYSHEV("Malyshev", "Малышев"),
    STO("STO 73011750-008-2010", "СТО 73011750-008-2010"),
    MANUAL("Manual to SNiP 2.09.03-85", "Пособие к СНиП 2.09.03-85"),
    PIPELINES("SNiP 2.05.06-85*", "СНиП 2.05.06-85*"),
    GROUPED_WEIGHTS("VSN 204-86", "ВСН 204-86"),
    PERMAFROST("SNiP 2.02.04-88", "СНиП 2.02.04-88"),
    EARTHQUAKES("SNiP II-7-81", "СНиП II-7-81"),
    LOADS("SNiP 2.01.07-85*", "СНиП 2.01.07-85*"),
    FOUNDATIONS("SNiP 2.02.01-83*", "СНиП 2.02.01-83*"),
    PILES("SP 24.13330.2011", "СП 24.13330.2011"),
    STEEL("SNiP II-23-81*", "СНиП II-23-81*"),
    CONCRETE("SNiP 2.03.01-84*", "СНиП 2.03.01-84*"),
    ALA("ALA 2001", "ALA 2001");

    @SuppressWarnings("ImmutableEnumChecker") // A text without arguments never changes.
    private final Text title;

    Standard(String english, String russian) {
        title = Text.of(english, russian);
    }

    /** A place in this document: "4.16", "4.16 (25)", "table 7", "app. 2 (4)" or "fig. 17". */
    public Clause at(String place) {
        return new Clause(this, place);
    }

    public Text title() {
        return title;
    }
}
