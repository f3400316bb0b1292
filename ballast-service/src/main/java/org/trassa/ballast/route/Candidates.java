package org.trassa.ballast.route;

import java.util.List;

/** What each method offered comes to on a section; nothing where the section needs no ballast. */
record Candidates(Site site, List<Option> options) {
    List<Design> designs() {
        return options.stream()
                .filter(Design.class::isInstance)
                .map(Design.class::cast)
                .toList();
    }

    boolean unsolved() {
        return site.needsBallast() && options.stream().noneMatch(Design.class::isInstance);
    }
}
