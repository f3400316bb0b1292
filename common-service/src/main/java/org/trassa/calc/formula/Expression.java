package org.trassa.calc.formula;

import java.util.List;

/** A parsed formula. The same tree is evaluated, printed and typeset, so the three cannot disagree. */
public sealed interface Expression {
    double evaluate(Bindings bindings);

    /** A number, or pi. */
    record Constant(String text, double value) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            return value;
        }
    }

    /** A symbol such as {@code D} or {@code gamma_c}; what follows the underscore is a subscript. */
    record Variable(String name, int slot) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            return bindings.value(slot);
        }
    }

    /** Brackets as the formula writes them. */
    record Brackets(Expression inner) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            return inner.evaluate(bindings);
        }
    }

    /** A leading minus. */
    record Negation(Expression operand) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            return -operand.evaluate(bindings);
        }
    }

    /** One of + - * / ^. */
    record Operation(char operator, Expression left, Expression right) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            double a = left.evaluate(bindings);
            double b = right.evaluate(bindings);
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> b == 2 ? a * a : StrictMath.pow(a, b);
            };
        }
    }

    /** A function. A symbol bound to a list stands for all its terms in sum, min and max. */
    record Call(MathFunction function, List<Expression> arguments) implements Expression {
        @Override
        public double evaluate(Bindings bindings) {
            if (!function.folds()) {
                return function.apply(arguments.get(0).evaluate(bindings));
            }
            double folded = function.identity();
            for (Expression argument : arguments) {
                if (argument instanceof Variable variable && bindings.isList(variable.slot())) {
                    for (double term : bindings.terms(variable.slot())) {
                        folded = function.fold(folded, term);
                    }
                } else {
                    folded = function.fold(folded, argument.evaluate(bindings));
                }
            }
            return folded;
        }
    }
}
