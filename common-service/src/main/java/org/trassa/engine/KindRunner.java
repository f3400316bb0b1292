package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.OptionalInt;
import org.trassa.calc.Calculation;
import org.trassa.calc.Findings;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.Catalogue;
import org.trassa.model.Fault;
import org.trassa.model.KindDescription;
import org.trassa.model.input.Faults;
import org.trassa.model.input.InputReader;
import org.trassa.model.input.KindInput;
import org.trassa.study.Subject;

/** One kind of this service: reads an input and, if it is sound, works it. */
public record KindRunner<I extends KindInput>(KindDescription description, Calculation<I> calculation)
        implements Subject {
    static <I extends KindInput> KindRunner<I> of(Calculation<I> calculation) {
        return new KindRunner<>(Catalogue.describe(calculation.inputType()), calculation);
    }

    /** The findings, or nothing if {@code faults}, which stands at the root of the case, holds any fault afterwards. */
    public Optional<Findings> run(JsonNode input, boolean withSteps, Faults faults) {
        Worksheet sheet = withSteps ? Worksheet.withSteps() : Worksheet.summary();
        work(input, sheet, faults);
        return faults.isEmpty() ? Optional.of(sheet.findings()) : Optional.empty();
    }

    @Override
    public void work(JsonNode input, Worksheet sheet, Faults faults) {
        try {
            read(input, faults).ifPresent(sound -> calculation.calculate(sound, sheet));
        } catch (Rejection rejection) {
            Fault fault = rejection.fault();
            faults.add(fault.path(), fault.code(), fault.message());
        }
    }

    @Override
    public OptionalInt studyCap(JsonNode input, Faults faults) {
        return read(input, faults).stream().mapToInt(calculation::studyCap).findFirst();
    }

    private Optional<I> read(JsonNode input, Faults faults) {
        return InputReader.read(input, calculation.inputType(), faults.at("input"));
    }
}
