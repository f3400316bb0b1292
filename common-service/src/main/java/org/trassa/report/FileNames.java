package org.trassa.report;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names a run's reports after their cases: safe on every file system, and no two alike even in letter case. */
public final class FileNames {
    private static final int LONGEST = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{IsLatin}\\p{IsCyrillic}0-9._-]+");
    private static final Pattern LOOSE_ENDS = Pattern.compile("^[._-]+|[._]+$");

    /** The index pages, and the devices of Windows. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)index(-\\d+)?|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** Each name given out, in lower case, with the last number put after it. */
    private final Map<String, Integer> taken = new HashMap<>();

    /** A name without an extension. */
    public static String of(String caseId) {
        String safe = UNSAFE.matcher(Normalizer.normalize(caseId, Normalizer.Form.NFC))
                .replaceAll("_");
        safe = LOOSE_ENDS.matcher(safe).replaceAll("");
        if (safe.codePointCount(0, safe.length()) > LONGEST) {
            safe = safe.substring(0, safe.offsetByCodePoints(0, LONGEST));
        }
        return safe.isEmpty() ? "case" : RESERVED.matcher(safe).matches() ? "case-" + safe : safe;
    }

    String next(String caseId) {
        String stem = encodable(of(caseId));
        String name = stem;
        while (taken.putIfAbsent(name.toLowerCase(Locale.ROOT), 1) != null) {
            name = stem + "-" + taken.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum);
        }
        return name;
    }

    /** Under a locale that is not Unicode, Java cannot name a file in Cyrillic. */
    private static String encodable(String name) {
        try {
            return Path.of(name).toString();
        } catch (InvalidPathException e) {
            return of(name.replaceAll("\\P{ASCII}", "_"));
        }
    }
}
