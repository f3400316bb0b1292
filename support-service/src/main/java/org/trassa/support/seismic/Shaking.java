package org.trassa.support.seismic;

import static org.trassa.calc.Standard.EARTHQUAKES;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.calc.Unit.SECOND;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.model.text.Text;

/** The earthquake at the site, and the load that it puts on a weight: 4.36 (5) and 4.38 (6). */
final class Shaking {
    /** A period in s that lies on the flat top of every curve. */
    static final double PEAK_PERIOD = 0.2;

    private static final Clause CURVE = EARTHQUAKES.at("2.6");
    private static final List<Category> CATEGORIES = CsvTable.load(Shaking.class, "dynamic-factor.csv").rows().stream()
            .map(row -> new Category(row.number("numerator"), row.number("cap"), row.number("corner")))
            .toList();

    /** The constants of a soil category's two curves. */
    private record Category(double numerator, double cap, double corner) {}

    private final Category category;
    private final SupportSeismicInput.@Nullable Spectrum spectrum;
    private final double acceleration;

    Shaking(SupportSeismicInput input, Worksheet sheet) {
        this(input.intensity(), input.soilCategory(), input.spectrum(), "spectrum", sheet);
    }

    /** The path is that of the spectrum in the case's input. */
    Shaking(
            int intensity,
            int soilCategory,
            SupportSeismicInput.@Nullable Spectrum spectrum,
            String path,
            Worksheet sheet) {
        category = CATEGORIES.get(soilCategory - 1);
        this.spectrum = spectrum;
        if (spectrum == null) {
            sheet.defaultUsed(
                    path,
                    Text.of("the greater factor of the two editions", "больший из коэффициентов двух редакций"),
                    CURVE);
        }
        acceleration = sheet.step("Coefficient of seismicity", "Коэффициент сейсмичности", MANUAL.at("4.36"))
                .found("A", intensity == 7 ? 0.1 : intensity == 8 ? 0.2 : 0.4, ONE)
                .at("I", intensity)
                .publish("seismicity");
    }

    /** The manual's 0.2 goes with a flexibility in cm/kN; in m/kN it is 2. */
    static StepBuilder.Ready period(double weight, double flexibility, Worksheet sheet) {
        return sheet.step("Period of the first mode", "Период основного тона", MANUAL.at("4.38 (6)"))
                .formula("T = 2 * sqrt(Q_k * delta)", SECOND)
                .with("Q_k", weight)
                .with("delta", flexibility);
    }

    StepBuilder.Ready dynamicFactor(double period, Worksheet sheet) {
        if (spectrum != null) {
            return spectrum == SupportSeismicInput.Spectrum.ORIGINAL ? original(period, sheet) : revised(period, sheet);
        }
        return sheet.step("Dynamic factor", "Коэффициент динамичности", CURVE)
                .formula("beta = max(beta_1, beta_2)", ONE)
                .with("beta_1", original(period, sheet).compute())
                .with("beta_2", revised(period, sheet).compute());
    }

    /** The load, in the unit of the weight. */
    StepBuilder.Ready load(double weight, double structureFactor, double dynamicFactor, Unit unit, Worksheet sheet) {
        return sheet.step("Seismic load", "Расчётная сейсмическая нагрузка", MANUAL.at("4.36 (5)"))
                .formula("S = 0.25 * Q_k * K_2 * A * beta", unit)
                .with("Q_k", weight)
                .with("K_2", structureFactor)
                .with("A", acceleration)
                .with("beta", dynamicFactor);
    }

    private StepBuilder.Ready original(double period, Worksheet sheet) {
        return sheet.step("Dynamic factor, 1981 edition", "Коэффициент динамичности, редакция 1981 года", CURVE)
                .formula("beta = max(min(c / T, beta_max), 0.8)", ONE)
                .with("c", category.numerator())
                .with("T", period)
                .with("beta_max", category.cap());
    }

    private StepBuilder.Ready revised(double period, Worksheet sheet) {
        return sheet.step("Dynamic factor, later edition", "Коэффициент динамичности, позднейшая редакция", CURVE)
                .formula("beta = max(min(1 + 15 * T, 2.5, 2.5 * sqrt(T_c / T)), 0.8)", ONE)
                .with("T", period)
                .with("T_c", category.corner());
    }
}
