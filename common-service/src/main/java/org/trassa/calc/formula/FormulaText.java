package org.trassa.calc.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.Numbers;

/** Prints an expression as plain text, in symbols or with its numbers put in. */
public final class FormulaText {
    private FormulaText() {}

    public static String symbols(Expression expression) {
        return print(expression, null);
    }

    public static String numbers(Expression expression, Bindings bindings) {
        return print(expression, bindings);
    }

    private static String print(Expression expression, @Nullable Bindings bindings) {
        if (expression instanceof Expression.Constant constant) {
            return constant.text();
        } else if (expression instanceof Expression.Variable variable) {
            return bindings == null ? variable.name() : number(variable.slot(), bindings);
        } else if (expression instanceof Expression.Brackets brackets) {
            return "(" + print(brackets.inner(), bindings) + ")";
        } else if (expression instanceof Expression.Negation negation) {
            return "-" + print(negation.operand(), bindings);
        } else if (expression instanceof Expression.Operation operation) {
            String sign = operation.operator() == '^' ? "^" : " " + operation.operator() + " ";
            return print(operation.left(), bindings) + sign + print(operation.right(), bindings);
        }
        return call((Expression.Call) expression, bindings);
    }

    private static String call(Expression.Call call, @Nullable Bindings bindings) {
        List<String> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            if (bindings != null
                    && argument instanceof Expression.Variable variable
                    && bindings.isList(variable.slot())) {
                for (double term : bindings.terms(variable.slot())) {
                    arguments.add(Numbers.readable(term));
                }
            } else {
                arguments.add(print(argument, bindings));
            }
        }
        return call.function().word() + "(" + (arguments.isEmpty() ? "0" : String.join(", ", arguments)) + ")";
    }

    private static String number(int slot, Bindings bindings) {
        double value = bindings.value(slot);
        String text = bindings.isAngle(slot) ? Numbers.readable(Math.toDegrees(value)) + "°" : Numbers.readable(value);
        return value < 0 ? "(" + text + ")" : text;
    }
}
