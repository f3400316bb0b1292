package org.trassa.report.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A symbol as it is printed: gamma_c is γ with the subscript c. The subscript may be empty. */
public record Symbol(String letter, String subscript) {
    private static final String NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
            + " omicron pi rho sigma tau upsilon phi chi psi omega";
    private static final String SMALL = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final String CAPITAL = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
    private static final Map<String, String> GREEK = greekLetters();
    private static final Pattern WORD = Pattern.compile("[A-Z]?[a-z]+");
    private static final Pattern NUMBERED = Pattern.compile("([A-Za-z]+)(\\d+)");

    public static Symbol of(String name) {
        int underscore = name.indexOf('_');
        String base = underscore < 0 ? name : name.substring(0, underscore);
        String below = underscore < 0 ? "" : name.substring(underscore + 1);
        Matcher numbered = NUMBERED.matcher(base);
        if (numbered.matches()) {
            base = numbered.group(1);
            below = numbered.group(2) + "_" + below;
        }
        return new Symbol(
                inGreek(base),
                Arrays.stream(below.split("_", -1))
                        .filter(piece -> !piece.isEmpty())
                        .map(Symbol::inGreek)
                        .collect(Collectors.joining(",")));
    }

    static boolean namesGreekLetter(String word) {
        return GREEK.containsKey(word);
    }

    private static String inGreek(String text) {
        return WORD.matcher(text).replaceAll(word -> GREEK.getOrDefault(word.group(), word.group()));
    }

    private static Map<String, String> greekLetters() {
        Map<String, String> letters = new HashMap<>(Map.of("eps", "ε"));
        String[] names = NAMES.split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            letters.put(names[i], SMALL.substring(i, i + 1));
            letters.put(Character.toUpperCase(names[i].charAt(0)) + names[i].substring(1), CAPITAL.substring(i, i + 1));
        }
        return Map.copyOf(letters);
    }
}
