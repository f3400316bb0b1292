package org.trassa.report.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.formula.Bindings;
import org.trassa.calc.formula.Expression;
import org.trassa.calc.formula.MathFunction;
import org.trassa.model.text.Language;
import org.trassa.report.picture.Face;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Run;
import org.trassa.report.text.Symbol;
import org.trassa.report.text.Wording;

/**
 * Sets an expression as a row of boxes: in symbols or, given bindings, in numbers. A fraction or a root that is wider
 * than the line is set with a slash or a bracket instead, so that it can be broken.
 *
 * @param stacked whether fractions may be stacked; in an exponent they may not
 */
record Typesetter(Wording wording, @Nullable Bindings bindings, double size, double lineWidth, boolean stacked) {
    private static final Map<MathFunction, String> RUSSIAN_NAMES = Map.of(
            MathFunction.TAN, "tg",
            MathFunction.ATAN, "arctg",
            MathFunction.SINH, "sh",
            MathFunction.COSH, "ch",
            MathFunction.TANH, "th");
    private static final Map<MathFunction, String> NAMES = Map.of(
            MathFunction.ASIN, "arcsin",
            MathFunction.ACOS, "arccos",
            MathFunction.ATAN, "arctan",
            MathFunction.LOG10, "lg");
    private static final Set<MathFunction> POWER_ON_NAME = Set.of(MathFunction.SIN, MathFunction.COS, MathFunction.TAN);

    /** An expression that stands by itself, and so needs no brackets round it. */
    List<Box> alone(Expression expression) {
        if (expression instanceof Expression.Brackets brackets) {
            return alone(brackets.inner());
        } else if (expression instanceof Expression.Variable variable) {
            return List.of(variable(variable));
        } else if (expression instanceof Expression.Call call && call.function() == MathFunction.SUM) {
            return sum(call);
        }
        return set(expression);
    }

    private List<Box> set(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return List.of(constant(constant.text()));
        } else if (expression instanceof Expression.Variable variable) {
            boolean negative = bindings != null && bindings.value(variable.slot()) < 0;
            return negative ? bracketed(alone(variable)) : alone(variable);
        } else if (expression instanceof Expression.Brackets brackets) {
            return bracketed(alone(brackets.inner()));
        } else if (expression instanceof Expression.Negation negation) {
            return join(List.of(Box.text("−", size)), operand(negation.operand()));
        } else if (expression instanceof Expression.Operation operation) {
            return switch (operation.operator()) {
                case '+' -> infix(set(operation.left()), " + ", operand(operation.right()));
                case '-' -> infix(set(operation.left()), " − ", operand(operation.right()));
                case '^' -> power(operation.left(), operation.right());
                default -> product(operation);
            };
        }
        return call((Expression.Call) expression);
    }

    /** An expression that follows a sign. */
    private List<Box> operand(Expression expression) {
        return expression instanceof Expression.Negation ? bracketed(set(expression)) : set(expression);
    }

    /** Sets a * b / c * d / e as two fractions side by side. */
    private List<Box> product(Expression.Operation last) {
        List<Expression.Operation> chain = new ArrayList<>();
        Expression first = last;
        while (first instanceof Expression.Operation link && (link.operator() == '*' || link.operator() == '/')) {
            chain.add(0, link);
            first = link.left();
        }
        List<Box> row = List.of();
        List<Expression> above = new ArrayList<>(List.of(first));
        List<Expression> below = new ArrayList<>();
        for (Expression.Operation link : chain) {
            if (link.operator() == '*' && !below.isEmpty()) {
                row = infix(row, " · ", quotient(above, below, row.isEmpty()));
                above.clear();
                below.clear();
            }
            (link.operator() == '*' ? above : below).add(link.right());
        }
        return infix(row, " · ", quotient(above, below, row.isEmpty()));
    }

    private List<Box> quotient(List<Expression> above, List<Expression> below, boolean leading) {
        if (below.isEmpty()) {
            return factors(above, leading);
        }
        if (stacked) {
            Box fraction = Box.fraction(storey(above), storey(below), size);
            if (fraction.width() <= lineWidth) {
                return List.of(fraction);
            }
        }
        List<Box> row = factors(above, leading);
        for (Expression divisor : below) {
            row = infix(row, " / ", tight(divisor) ? operand(divisor) : bracketed(alone(divisor)));
        }
        return row;
    }

    private Box storey(List<Expression> factors) {
        return Box.row(factors.size() == 1 ? alone(factors.get(0)) : factors(factors, true));
    }

    private List<Box> factors(List<Expression> factors, boolean leading) {
        List<Box> row = List.of();
        for (Expression factor : factors) {
            row = infix(row, " · ", leading && row.isEmpty() ? set(factor) : operand(factor));
        }
        return row;
    }

    private List<Box> power(Expression base, Expression exponent) {
        Box raised = Box.row(new Typesetter(wording, bindings, size * 0.72, lineWidth, false).alone(exponent));
        if (base instanceof Expression.Call call
                && POWER_ON_NAME.contains(call.function())
                && exponent instanceof Expression.Constant) {
            return join(List.of(name(call.function()).raisedTo(raised, 0, size)), bracketed(arguments(call)));
        }
        boolean compound = base instanceof Expression.Call call
                && (call.function() == MathFunction.SQRT || call.function() == MathFunction.SUM);
        boolean angle =
                base instanceof Expression.Variable variable && bindings != null && bindings.isAngle(variable.slot());
        List<Box> row = new ArrayList<>(compound || angle || !tight(base) ? bracketed(alone(base)) : set(base));
        double overlap = 0;
        if (base instanceof Expression.Variable variable && bindings == null) {
            Run subscript = new Run(Symbol.of(variable.name()).subscript(), Run.Style.SUBSCRIPT);
            overlap = new Prose(List.of(subscript)).width(Face.FORMULA, size) - 0.1 * size;
        }
        row.add(row.remove(row.size() - 1).raisedTo(raised, overlap, size));
        return row;
    }

    /** False for a number that is printed with a power of ten, which makes it a product. */
    private boolean tight(Expression expression) {
        if (expression instanceof Expression.Variable variable && bindings != null) {
            return !digits(variable.slot(), bindings).contains("e");
        }
        return !(expression instanceof Expression.Constant constant
                && constant.text().contains("e"));
    }

    private List<Box> call(Expression.Call call) {
        return switch (call.function()) {
            case SQRT -> root(arguments(call));
            case ABS -> fenced(Box.Fence.BARS, arguments(call));
            case CEIL -> fenced(Box.Fence.CEILING, arguments(call));
            case FLOOR -> fenced(Box.Fence.FLOOR, arguments(call));
            case SUM ->
                bindings == null
                                && call.arguments().size() == 1
                                && call.arguments().get(0) instanceof Expression.Variable
                        ? sum(call)
                        : bracketed(sum(call));
            default -> join(List.of(name(call.function())), bracketed(arguments(call)));
        };
    }

    private List<Box> root(List<Box> inner) {
        Box root = Box.root(Box.row(inner), size);
        return root.width() <= lineWidth ? List.of(root) : join(List.of(Box.text("√", size)), bracketed(inner));
    }

    private List<Box> sum(Expression.Call call) {
        List<Box> row = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            if (bindings != null && argument instanceof Expression.Variable list && bindings.isList(list.slot())) {
                for (double term : bindings.terms(list.slot())) {
                    List<Box> number = List.of(number(wording.number(term)));
                    append(row, " + ", term < 0 ? bracketed(number) : number);
                }
            } else if (bindings == null && argument instanceof Expression.Variable) {
                append(row, " + ", join(List.of(Box.text("Σ", size)), set(argument)));
            } else {
                append(row, " + ", operand(argument));
            }
        }
        return row.isEmpty() ? List.of(number("0")) : row;
    }

    private List<Box> arguments(Expression.Call call) {
        List<List<Box>> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            if (bindings != null && argument instanceof Expression.Variable list && bindings.isList(list.slot())) {
                for (double term : bindings.terms(list.slot())) {
                    arguments.add(List.of(number(wording.number(term))));
                }
            } else {
                arguments.add(alone(argument));
            }
        }
        return listed(arguments);
    }

    /** Items with commas between them; with semicolons where the comma is the decimal sign. */
    List<Box> listed(List<List<Box>> items) {
        List<Box> row = new ArrayList<>();
        for (List<Box> item : items) {
            if (!row.isEmpty()) {
                row.add(Box.text(wording.language() == Language.RU ? "; " : ", ", size));
                row.add(Box.row(List.of()).startingLine());
            }
            row.addAll(item);
        }
        return row;
    }

    private Box name(MathFunction function) {
        String name = NAMES.getOrDefault(function, function.word());
        return Box.text(wording.language() == Language.RU ? RUSSIAN_NAMES.getOrDefault(function, name) : name, size);
    }

    private Box constant(String text) {
        if (text.equals("pi")) {
            return Box.text("π", size);
        }
        return number(wording.language() == Language.RU ? text.replace('.', ',') : text);
    }

    private Box variable(Expression.Variable variable) {
        return bindings == null ? symbol(variable.name()) : number(digits(variable.slot(), bindings));
    }

    private String digits(int slot, Bindings numbers) {
        double value = numbers.value(slot);
        return numbers.isAngle(slot) ? wording.number(Math.toDegrees(value)) + "°" : wording.number(value);
    }

    Box symbol(String name) {
        return Box.text(Prose.symbol(name), Face.FORMULA, size);
    }

    Box number(String digits) {
        return Box.text(Prose.of(digits), Face.FORMULA, size);
    }

    private List<Box> bracketed(List<Box> inner) {
        return fenced(Box.Fence.ROUND, inner);
    }

    private List<Box> fenced(Box.Fence fence, List<Box> inner) {
        Box whole = Box.row(inner);
        return join(
                join(List.of(Box.fence(fence, true, whole, size)), inner),
                List.of(Box.fence(fence, false, whole, size)));
    }

    private List<Box> infix(List<Box> left, String sign, List<Box> right) {
        List<Box> row = new ArrayList<>(left);
        append(row, sign, right);
        return row;
    }

    private void append(List<Box> row, String sign, List<Box> more) {
        if (!row.isEmpty()) {
            row.add(Box.text(stacked ? sign : sign.strip(), size).startingLine());
        }
        row.addAll(more);
    }

    static List<Box> join(List<Box> left, List<Box> right) {
        List<Box> row = new ArrayList<>(left);
        row.addAll(right);
        return row;
    }
}
