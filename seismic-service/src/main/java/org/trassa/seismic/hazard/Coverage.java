package org.trassa.seismic.hazard;

import static org.trassa.calc.Standard.STO;

import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.text.Text;

/** Says what a check of a buried pipe leaves out. */
public final class Coverage {
    private Coverage() {}

    /** Names each hazard that the case does not give, and the design that the STO takes as done. */
    public static void listOmissions(Hazards hazards, Worksheet sheet) {
        for (Hazard hazard : Hazard.values()) {
            if (!hazards.has(hazard)) {
                sheet.notChecked(Text.of("{}: not given ({})", "{}: не задано ({})", hazard, STO.at("2.4")));
            }
        }
        listServiceDesign(sheet);
        if (hazards.fault() != null) {
            sheet.notChecked(
                    "The trench profile and its backfill for 300 m each side of the fault",
                    "Профиль траншеи и засыпка на 300 м по обе стороны разлома",
                    STO.at("5.5"));
        }
    }

    /** Names the design that the STO takes as done, which even an exempt pipe needs. */
    public static void listServiceDesign(Worksheet sheet) {
        sheet.notChecked(
                "The design for service without an earthquake: hoop stress, ring deflection, bends and fittings",
                "Расчёт на эксплуатацию без землетрясения: кольцевые напряжения, овализация, отводы и фитинги",
                STO.at("2.1"));
    }
}
