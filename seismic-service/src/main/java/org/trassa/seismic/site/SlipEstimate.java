package org.trassa.seismic.site;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.Worksheet;

/** Wells and Coppersmith's mean slip of a fault, from the moment magnitude: STO (5.1)-(5.4). */
public enum SlipEstimate {
    STRIKE_SLIP("delta_fs = 10^(-6.32 + 0.90 * M)", "5.2 (5.1)"),
    NORMAL("delta_fn = 10^(-4.45 + 0.63 * M)", "5.2 (5.2)"),
    REVERSE("delta_fr = 10^(-0.74 + 0.08 * M)", "5.2 (5.3)"),
    BLIND("delta_fb = 10^(-4.80 + 0.69 * M)", "5.2 (5.4)");

    private final String formula;
    private final String place;

    SlipEstimate(String formula, String place) {
        this.formula = formula;
        this.place = place;
    }

    /** In metres; published as "slip". */
    public double at(double magnitude, Worksheet sheet) {
        sheet.warn(
                "Slip from magnitude is an empirical mean; a study of the fault should replace it.",
                "Смещение по магнитуде — эмпирическое среднее; его следует заменить данными исследования разлома.");
        if (this == REVERSE) {
            sheet.warn(
                    "(5.3) hardly grows with magnitude: under 1 m even at 9. Compare it with (5.4).",
                    "Смещение по (5.3) почти не растёт с магнитудой: менее 1 м даже при 9. Сравните с (5.4).");
        }
        return sheet.step("Expected slip", "Ожидаемое смещение разлома", STO.at(place))
                .formula(formula, M)
                .with("M", magnitude)
                .publish("slip");
    }
}
