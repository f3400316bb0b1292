package org.trassa.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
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

/** One kind of this service: reads an input and, if it is sound, works it. */
public record KindRunner<I extends KindInput>(KindDescription description, Calculation<I> calculation) {
    static <I extends KindInput> KindRunner<I> of(Calculation<I> calculation) {
        return new KindRunner<>(Catalogue.describe(calculation.inputType()), calculation);
    }

    /** The findings, or nothing if {@code faults}, which stands at the root of the case, holds any fault afterwards. */
    public Optional<Findings> run(JsonNode input, boolean withSteps, Faults faults) {
        Optional<I> read = InputReader.read(input, calculation.inputType(), faults.at("input"));
        if (read.isEmpty()) {
            return Optional.empty();
        }
        Worksheet sheet = withSteps ? Worksheet.withSteps() : Worksheet.summary();
        try {
            calculation.calculate(read.get(), sheet);
            return Optional.of(sheet.findings());
        } catch (Rejection rejection) {
            Fault fault = rejection.fault();
            faults.add(fault.path(), fault.code(), fault.message());
            return Optional.empty();
        }
    }
}
