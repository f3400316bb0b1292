package org.trassa.seismic.site;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.EnumMap;
import java.util.Map;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.model.seismic.PipeCase;
import org.trassa.model.text.Text;

/** The importance factors of STO table 2.5.2. */
public final class Importance {
    private static final Map<ImportanceClass, Map<Hazard, Double>> FACTORS = load();

    private Importance() {}

    /** Whether the STO asks no seismic check of the class; if so, the sheet is told. */
    public static boolean exempts(ImportanceClass importance, Worksheet sheet) {
        if (importance != ImportanceClass.IV) {
            return false;
        }
        sheet.note(
                "exempt",
                Text.of(
                        "Class IV is exempt from seismic checks ({}); no hazard is evaluated.",
                        "Для класса IV сейсмические опасности не учитываются ({}); они не рассчитаны.",
                        STO.at("table 2.5.2")));
        sheet.notChecked(
                "Any seismic hazard: class IV is exempt",
                "Сейсмические опасности: для класса IV не учитываются",
                STO.at("table 2.5.2"));
        return true;
    }

    /** Warns if 2.2 puts polyethylene pipe of this outer diameter, in m, in a higher class than the case does. */
    public static void compareWithSize(PipeCase input, boolean continuous, double diameter, Worksheet sheet) {
        ImportanceClass listed;
        if (continuous) {
            listed = diameter > 1 ? ImportanceClass.I : diameter >= 0.5 ? ImportanceClass.II : ImportanceClass.III;
        } else if (diameter > 0.63) {
            listed = ImportanceClass.II;
        } else {
            listed = input.operation().pressure().kilopascals() > 0 ? ImportanceClass.III : ImportanceClass.IV;
        }
        if (input.pipe().ofPolyethylene() && input.importanceClass().compareTo(listed) > 0) {
            sheet.warn(
                    "STO 2.2 lists pipe of this kind and size under class {}. The given class {} takes less of the earthquake; confirm it.",
                    "В п. 2.2 СТО трубы такого типа и диаметра отнесены к классу {}. Заданный класс {} снижает сейсмическое воздействие; подтвердите его.",
                    listed.word(),
                    input.importanceClass().word());
        }
    }

    /** Publishes "importanceFactor". Class IV and liquefaction have none. */
    public static double factor(ImportanceClass importance, Hazard hazard, Worksheet sheet) {
        double factor = requireNonNull(requireNonNull(FACTORS.get(importance)).get(hazard));
        return sheet.step("Importance factor", "Фактор важности", STO.at("table 2.5.2"))
                .found("I_p", factor, ONE)
                .publish("importanceFactor");
    }

    /** The design value of a longitudinal, transverse or landslide movement in m; published as "designDisplacement". */
    public static double designDisplacement(
            Length expected, ImportanceClass importance, Hazard hazard, Worksheet sheet) {
        double factor = factor(importance, hazard, sheet);
        String place = hazard == Hazard.LONGITUDINAL
                ? "3.1 (3.1)"
                : hazard == Hazard.TRANSVERSE ? "3.2 (3.8)" : "3.3.3, 2.5.2";
        return sheet.step("Design ground displacement", "Расчётное смещение грунта", STO.at(place))
                .formula("delta_d = delta * I_p", M)
                .with("delta", expected.metres())
                .with("I_p", factor)
                .publish("designDisplacement");
    }

    private static Map<ImportanceClass, Map<Hazard, Double>> load() {
        Map<ImportanceClass, Map<Hazard, Double>> factors = new EnumMap<>(ImportanceClass.class);
        for (CsvTable.Row row :
                CsvTable.load(Importance.class, "importance.csv").rows()) {
            Map<Hazard, Double> byHazard = new EnumMap<>(Hazard.class);
            for (Hazard hazard : Hazard.values()) {
                if (hazard != Hazard.LIQUEFACTION) {
                    byHazard.put(hazard, row.number(hazard.word()));
                }
            }
            factors.put(ImportanceClass.valueOf(row.text("class")), byHazard);
        }
        return factors;
    }
}
