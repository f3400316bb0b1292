package org.trassa.calc;

import java.util.List;
import java.util.stream.Collectors;
import org.trassa.calc.formula.Bindings;
import org.trassa.calc.formula.Formula;
import org.trassa.calc.formula.FormulaText;
import org.trassa.model.text.Numbers;

/** How a step came by its number. */
public sealed interface Working {
    String symbol();

    String inSymbols();

    String inNumbers();

    /** By a formula. */
    record Computed(Formula formula, Bindings bindings) implements Working {
        @Override
        public String symbol() {
            return formula.symbol();
        }

        @Override
        public String inSymbols() {
            return FormulaText.symbols(formula.expression());
        }

        @Override
        public String inNumbers() {
            return FormulaText.numbers(formula.expression(), bindings);
        }
    }

    /** From a table, a rule or a solver, shown as a function of what it was entered with. */
    record Found(String symbol, List<Argument> arguments, double value) implements Working {
        @Override
        public String inSymbols() {
            return arguments.isEmpty()
                    ? symbol
                    : arguments.stream().map(Argument::symbol).collect(Collectors.joining(", ", symbol + "(", ")"));
        }

        @Override
        public String inNumbers() {
            return arguments.isEmpty()
                    ? Numbers.readable(value)
                    : arguments.stream()
                            .map(argument -> Numbers.readable(argument.value()))
                            .collect(Collectors.joining(", ", symbol + "(", ")"));
        }
    }

    /** What a table or a solver was entered with. */
    record Argument(String symbol, double value) {}
}
