package org.trassa.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.OptionalInt;
import org.trassa.calc.Worksheet;
import org.trassa.model.KindDescription;
import org.trassa.model.input.Faults;

/** The kind that a study works. In both methods {@code faults} stands at the root of the case. */
public interface Subject {
    KindDescription description();

    /** Reads an input and, unless {@code faults} then holds any fault, works it on the sheet. */
    void work(JsonNode input, Worksheet sheet, Faults faults);

    /** Reads an input and, if it is sound, says how many times a study may work it. */
    OptionalInt studyCap(JsonNode input, Faults faults);
}
