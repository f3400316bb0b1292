package org.trassa.calc.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses {@code symbol = expression} with the usual precedence; a power binds tighter than a leading minus. */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z][A-Za-z0-9_]*|\\d+(?:\\.\\d+)?(?:e-?\\d+)?|\\S");

    private final String text;
    private final List<String> tokens;
    private final List<String> variables = new ArrayList<>();
    private int position;

    private FormulaParser(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    static Formula parse(String text) {
        FormulaParser parser = new FormulaParser(text);
        String symbol = parser.next();
        parser.expect("=");
        Expression expression = parser.sum();
        if (parser.position < parser.tokens.size()) {
            throw parser.fault();
        }
        return new Formula(symbol, expression, parser.variables);
    }

    private Expression sum() {
        Expression left = product();
        while (sees("+") || sees("-")) {
            left = new Expression.Operation(next().charAt(0), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (sees("*") || sees("/")) {
            left = new Expression.Operation(next().charAt(0), left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (takes("-")) {
            return new Expression.Negation(signed());
        }
        Expression base = atom();
        return takes("^") ? new Expression.Operation('^', base, signed()) : base;
    }

    private Expression atom() {
        if (takes("(")) {
            Expression inner = sum();
            expect(")");
            return new Expression.Brackets(inner);
        }
        String token = next();
        if (Character.isDigit(token.charAt(0))) {
            return new Expression.Constant(token, Double.parseDouble(token));
        }
        if (!Character.isLetter(token.charAt(0))) {
            throw fault();
        }
        if (takes("(")) {
            return call(MathFunction.valueOf(token.toUpperCase(Locale.ROOT)));
        }
        if (token.equals("pi")) {
            return new Expression.Constant(token, Math.PI);
        }
        if (!variables.contains(token)) {
            variables.add(token.intern());
        }
        return new Expression.Variable(token, variables.indexOf(token));
    }

    private Expression call(MathFunction function) {
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (function.folds() && takes(","));
        expect(")");
        return new Expression.Call(function, List.copyOf(arguments));
    }

    private boolean sees(String token) {
        return position < tokens.size() && tokens.get(position).equals(token);
    }

    private boolean takes(String token) {
        boolean seen = sees(token);
        position += seen ? 1 : 0;
        return seen;
    }

    private void expect(String token) {
        if (!takes(token)) {
            throw fault();
        }
    }

    private String next() {
        if (position == tokens.size()) {
            throw fault();
        }
        return tokens.get(position++);
    }

    private IllegalArgumentException fault() {
        return new IllegalArgumentException("Cannot parse token " + (position + 1) + " of: " + text);
    }
}
