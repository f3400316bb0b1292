package org.trassa.calc.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A formula such as {@code A = pi * D^2 / 4}, parsed once. Its variables are listed in the order of their slots. */
public final class Formula {
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    private final String symbol;
    private final Expression expression;
    private final String[] variables;

    Formula(String symbol, Expression expression, List<String> variables) {
        this.symbol = symbol;
        this.expression = expression;
        this.variables = variables.toArray(String[]::new);
    }

    /** The text must come from the code, never from a case: each distinct text is kept for good. */
    public static Formula of(String text) {
        Formula known = PARSED.get(text);
        return known != null ? known : PARSED.computeIfAbsent(text, FormulaParser::parse);
    }

    public String symbol() {
        return symbol;
    }

    public Expression expression() {
        return expression;
    }

    public List<String> variables() {
        return List.of(variables);
    }

    int slots() {
        return variables.length;
    }

    /** The slot of a variable, or -1. The search starts at the likely slot. */
    int slotOf(String name, int likely) {
        for (int slot = likely; slot < variables.length; slot++) {
            if (variables[slot].equals(name)) {
                return slot;
            }
        }
        return Arrays.asList(variables).indexOf(name);
    }
}
