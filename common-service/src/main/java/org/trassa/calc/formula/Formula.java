package org.trassa.calc.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A formula such as {@code A = pi * D^2 / 4}, parsed once. Its variables are listed in the order of their slots. */
public record Formula(String symbol, Expression expression, List<String> variables) {
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    /** The text must come from the code, never from a case: each distinct text is kept for good. */
    public static Formula of(String text) {
        Formula known = PARSED.get(text);
        return known != null ? known : PARSED.computeIfAbsent(text, FormulaParser::parse);
    }
}
