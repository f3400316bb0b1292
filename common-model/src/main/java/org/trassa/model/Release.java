package org.trassa.model;

/** The version of this build. */
public final class Release {
    public static final String VERSION =
            Resources.text(Release.class, "version.txt").strip();

    private Release() {}
}
