package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.model.support.Given.isSet;

import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pipework;
import org.trassa.model.text.Text;

/** The load factors of table 2; those that note 2 lets a case merge into one are components. */
public record LoadFactors(double pipe, double insulation, double product, double deposits, double pressure) {
    public static final double SINGLE = 1.1;
    public static final double SELF_WEIGHT = 1.1;
    public static final double FAVOURABLE = 0.9;
    public static final double PEOPLE = 1.4;
    public static final double DUST = 1.2;
    public static final double SNOW = 1.4;
    public static final double WIND = 1.4;
    public static final double CLIMATE = 1.2;

    static LoadFactors of(Pipework pipework, Worksheet sheet) {
        if (isSet(pipework.separateLoadFactors())) {
            return new LoadFactors(1.1, 1.2, 1, 1.1, isSet(pipework.ferrousMetallurgy()) ? 1.15 : 1.2);
        }
        if (pipework.separateLoadFactors() == null) {
            sheet.defaultUsed(
                    "pipework.separateLoadFactors",
                    Text.of("the single load factor 1.1", "единый коэффициент надёжности по нагрузке 1,1"),
                    MANUAL.at("table 2, note 2"));
        }
        return new LoadFactors(SINGLE, SINGLE, SINGLE, SINGLE, SINGLE);
    }
}
