package org.trassa.calc;

import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.formula.Bindings;
import org.trassa.calc.formula.Formula;
import org.trassa.model.text.Language;
import org.trassa.model.text.Localized;

/** A step that has its title and clause, and has yet to say how it gets its number. */
public final class StepBuilder {
    private final Worksheet sheet;
    private final Localized title;
    private final Clause clause;

    StepBuilder(Worksheet sheet, Localized title, Clause clause) {
        this.sheet = sheet;
        this.title = title;
        this.clause = clause;
    }

    /**
     * The number comes from a formula such as {@code "W = gamma_sb * (h_0 - h_w)^2 * tan(0.7 * phi)"}. It may use
     * {@code + - * / ^}, brackets, {@code pi} and each {@link org.trassa.calc.formula.MathFunction}. Reports set Greek
     * names as letters and what follows an underscore as a subscript.
     */
    public Computing formula(String text, Unit unit) {
        return new Computing(Formula.of(text), unit);
    }

    /** The number comes from a table, a rule or a solver. Never use this for arithmetic that a formula can show. */
    public Finding found(String symbol, double value, Unit unit) {
        return new Finding(symbol, value, unit);
    }

    /** A step that is ready to be written. */
    public abstract class Ready {
        private final Unit unit;

        Ready(Unit unit) {
            this.unit = unit;
        }

        /** Writes the step and returns its number. */
        public final double compute() {
            // Adding zero turns -0.0 into 0.0.
            double value = number() + 0.0;
            if (!Double.isFinite(value)) {
                throw new ArithmeticException(
                        title.in(Language.EN) + " is not finite: " + working().inNumbers());
            }
            if (sheet.keepsSteps()) {
                sheet.findings().add(new Entry.Step(sheet.heading(), title, working(), value, unit, clause));
            }
            return value;
        }

        /** As {@link #compute}, and the number enters the result's values under this name. */
        public final double publish(String name) {
            double value = compute();
            sheet.findings()
                    .add(new Entry.Value(
                            sheet.qualifiedName(name), sheet.heading(), title, symbol(), value, unit, clause));
            return value;
        }

        abstract double number();

        abstract String symbol();

        abstract Working working();
    }

    /** A formula that is being given its numbers. Each symbol takes exactly one. */
    public final class Computing extends Ready {
        private final Formula formula;
        private final Bindings bindings;

        private Computing(Formula formula, Unit unit) {
            super(unit);
            this.formula = formula;
            this.bindings = new Bindings(formula);
        }

        public Computing with(String symbol, double value) {
            bindings.bind(symbol, value);
            return this;
        }

        /** An angle in radians, shown in degrees; for the argument of sin, cos or tan. */
        public Computing withAngle(String symbol, double radians) {
            bindings.bindAngle(symbol, radians);
            return this;
        }

        /** The terms of a symbol that stands alone inside sum, min or max. */
        public Computing withAll(String symbol, double... terms) {
            bindings.bindList(symbol, terms);
            return this;
        }

        @Override
        double number() {
            bindings.requireComplete();
            return formula.expression().evaluate(bindings);
        }

        @Override
        String symbol() {
            return formula.symbol();
        }

        @Override
        Working working() {
            return new Working.Computed(formula, bindings);
        }
    }

    /** A number from a table or a solver that is being told what it was entered with. */
    public final class Finding extends Ready {
        private final String symbol;
        private final double value;
        private final List<Working.Argument> arguments = new ArrayList<>();

        private Finding(String symbol, double value, Unit unit) {
            super(unit);
            this.symbol = symbol;
            this.value = value;
        }

        public Finding at(String argument, double number) {
            if (sheet.keepsSteps()) {
                arguments.add(new Working.Argument(argument, number));
            }
            return this;
        }

        @Override
        double number() {
            return value;
        }

        @Override
        String symbol() {
            return symbol;
        }

        @Override
        Working working() {
            return new Working.Found(symbol, List.copyOf(arguments), value);
        }
    }
}
