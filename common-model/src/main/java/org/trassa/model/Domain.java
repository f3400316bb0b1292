package org.trassa.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A subject with a service and three topics of its own. */
public enum Domain {
    BALLAST,
    SEISMIC,
    SUPPORT;

    /** The domain that a kind's name starts with. */
    public static Optional<Domain> ofKind(String kind) {
        return Arrays.stream(values())
                .filter(domain -> kind.startsWith(domain.word() + "."))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
