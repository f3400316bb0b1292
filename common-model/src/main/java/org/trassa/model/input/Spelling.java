package org.trassa.model.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.trassa.model.text.UserText;

/** Finds the known name that a misspelt one is closest to. */
public final class Spelling {
    private Spelling() {}

    public static String nearest(String written, Collection<String> known) {
        String wanted = UserText.clipped(written).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(wanted, name.toLowerCase(Locale.ROOT))))
                .orElse("");
    }

    /** Levenshtein's edit distance, or 1 where one name holds the other ("diameter" for "outerDiameter"). */
    private static int distance(String a, String b) {
        if (Math.min(a.length(), b.length()) > 3 && !a.equals(b) && b.contains(a)) {
            return 1;
        }
        int[] costs = new int[b.length() + 1];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[b.length()];
    }
}
