package org.trassa.support.pile;

import static org.trassa.calc.Standard.PILES;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.Arrays;
import java.util.Map;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.calc.table.Grid;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.support.PileLayer;

/** The design resistances of the ground to a driven pile, in kPa, from the tables of the pile norm. */
final class PileResistances {
    private static final String TIP_SOURCE = "the table of tip resistance (give soil.tipResistance to go beyond it)";
    private static final String SHAFT_SOURCE = "the table of shaft resistance (give shaftResistance to go beyond it)";
    private static final CsvTable TIP = CsvTable.load(PileResistances.class, "tip.csv");
    private static final CsvTable SHAFT = CsvTable.load(PileResistances.class, "shaft.csv");
    private static final Grid TIP_IN_CLAY = byLiquidity(TIP, TIP_SOURCE, "0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
    private static final Grid SHAFT_IN_CLAY =
            byLiquidity(SHAFT, SHAFT_SOURCE, "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1");
    private static final Map<PileLayer.Soil, Curve> TIP_IN_SAND = Map.of(
            PileLayer.Soil.GRAVELLY_SAND, byDepth(TIP, TIP_SOURCE, "0"),
            PileLayer.Soil.COARSE_SAND, byDepth(TIP, TIP_SOURCE, "coarse-sand"),
            PileLayer.Soil.MEDIUM_SAND, byDepth(TIP, TIP_SOURCE, "medium-sand"),
            PileLayer.Soil.FINE_SAND, byDepth(TIP, TIP_SOURCE, "fine-sand"),
            PileLayer.Soil.SILTY_SAND, byDepth(TIP, TIP_SOURCE, "0.5"));
    private static final Map<PileLayer.Soil, Curve> SHAFT_IN_SAND = Map.of(
            PileLayer.Soil.COARSE_SAND, byDepth(SHAFT, SHAFT_SOURCE, "0.2"),
            PileLayer.Soil.MEDIUM_SAND, byDepth(SHAFT, SHAFT_SOURCE, "0.2"),
            PileLayer.Soil.FINE_SAND, byDepth(SHAFT, SHAFT_SOURCE, "0.3"),
            PileLayer.Soil.SILTY_SAND, byDepth(SHAFT, SHAFT_SOURCE, "0.4"));
    private static final Clause TIP_TABLE = PILES.at("table 7.2");
    private static final Clause SHAFT_TABLE = PILES.at("table 7.3");
    private static final double SHALLOWEST = 1;
    private static final double DENSE = 1.3;

    private PileResistances() {}

    static double tip(Stratum stratum, double depth, String depthPath, Worksheet sheet) {
        if (stratum.soil().clayey() && stratum.state() < 0) {
            sheet.warn(
                    "The clayey soil under the tip is harder than the table's first column, which is taken.",
                    "Глинистый грунт под нижним концом твёрже первой графы таблицы; принята эта графа.");
        }
        double resistance = stratum.soil().clayey()
                ? TIP_IN_CLAY.at(stratum.state(), stratum.statePath(), depth, depthPath)
                : sand(TIP_IN_SAND, stratum, "soil.tipResistance").at(depth, depthPath);
        return sheet.step("Resistance under the tip", "Сопротивление грунта под нижним концом", TIP_TABLE)
                .found("R", resistance, KPA)
                .at("z", depth)
                .compute();
    }

    /** The resistance of a slice whose middle is at this depth. Above the table's first row it falls to zero. */
    static double shaft(Stratum stratum, double depth, String depthPath, Worksheet sheet) {
        Pressure given = stratum.layer().shaftResistance();
        if (given != null) {
            return given.kilopascals();
        }
        double row = Math.max(depth, SHALLOWEST);
        double tabulated = stratum.soil().clayey()
                ? SHAFT_IN_CLAY.at(stratum.state(), stratum.statePath(), row, depthPath)
                : sand(SHAFT_IN_SAND, stratum, "this layer's shaftResistance").at(row, depthPath);
        double resistance = sheet.step("Resistance on the shaft", "Сопротивление на боковой поверхности", SHAFT_TABLE)
                .found("f", tabulated, KPA)
                .at("z", row)
                .compute();
        if (Subgrade.dense(stratum)) {
            resistance = sheet.step("The same in dense sand", "То же в плотном песке", SHAFT_TABLE)
                    .formula("f = k_dense * f", KPA)
                    .with("k_dense", DENSE)
                    .with("f", resistance)
                    .compute();
        }
        if (depth < SHALLOWEST) {
            sheet.warn(
                    "The table of shaft resistance starts at 1 m. Above it the resistance is taken to fall to zero at the surface.",
                    "Таблица сопротивлений на боковой поверхности начинается с 1 м. Выше сопротивление принято убывающим до нуля у поверхности.");
            resistance = sheet.step("The same above the first row", "То же выше первой строки таблицы", SHAFT_TABLE)
                    .formula("f = f * z / z_1", KPA)
                    .with("f", resistance)
                    .with("z", depth)
                    .with("z_1", SHALLOWEST)
                    .compute();
        }
        return resistance;
    }

    private static Curve sand(Map<PileLayer.Soil, Curve> table, Stratum stratum, String mend) {
        Curve curve = table.get(stratum.soil());
        if (curve == null) {
            throw Rejection.outOfRange(
                    stratum.path() + ".soil", "The pile norm's table has no column for this soil. Give {}.", mend);
        }
        if (Subgrade.loose(stratum)) {
            throw Rejection.outOfRange(
                    stratum.statePath(), "The pile norm's table does not cover loose sand. Give {}.", mend);
        }
        return curve;
    }

    private static Curve byDepth(CsvTable table, String source, String column) {
        return new Curve(new Axis(source, M, table.numbers("depth")), table.numbers(column));
    }

    private static Grid byLiquidity(CsvTable table, String source, String... columns) {
        return new Grid(
                new Axis(
                                source,
                                ONE,
                                Arrays.stream(columns)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                        .andLess(),
                Arrays.stream(columns)
                        .map(column -> byDepth(table, source, column))
                        .toList());
    }
}
