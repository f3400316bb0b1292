package org.trassa.support.loads;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.model.support.Given.isSet;
import static org.trassa.model.support.Given.sizeOr;

import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.support.PipeDeposits;
import org.trassa.model.support.RackPipe;
import org.trassa.model.text.Text;

/** The weight of deposits in a gas pipe (4.8, table 3). */
final class Deposits {
    private static final CsvTable TABLE = CsvTable.load(Deposits.class, "deposits.csv");

    private Deposits() {}

    /** The normative weight in operation, in kN/m. */
    static double inOperation(RackPipe pipe, String path, Worksheet sheet) {
        PipeDeposits deposits = pipe.deposits();
        if (deposits == null || deposits.gas() == null) {
            return deposits == null ? 0 : sizeOr(deposits.weight(), 0);
        }
        double slope = sizeOr(pipe.slope(), 0);
        boolean collecting = isSet(deposits.collecting());
        PipeDeposits.Gas gas = deposits.gas();
        StepBuilder step = sheet.step("Weight of deposits", "Нормативный вес отложений", MANUAL.at("4.8, table 3"));
        if (gas == PipeDeposits.Gas.WET_CLEAN || gas == PipeDeposits.Gas.DRY_CLEAN) {
            return collecting
                    ? step.found("g_d", read("wet-low", pipe, path), KN_PER_M)
                            .at("D", pipe.outerDiameter().metres())
                            .compute()
                    : step.formula("g_d = g_0 * (1 - 0.5 * min(i, 10) / 10)", KN_PER_M)
                            .with("g_0", read(gas == PipeDeposits.Gas.WET_CLEAN ? "wet" : "dry", pipe, path))
                            .with("i", slope)
                            .compute();
        }
        StepBuilder.Computing blast = collecting
                ? step.formula("g_d = k * g_0", KN_PER_M).with("g_0", read("dirty-collecting", pipe, path))
                : step.formula("g_d = k * (g_30 + (g_40 - g_30) * min(max(i - 30, 0), 10) / 10)", KN_PER_M)
                        .with("g_30", read("dirty", pipe, path))
                        .with("g_40", read("dirty-steep", pipe, path))
                        .with("i", slope);
        return blast.with("k", gas == PipeDeposits.Gas.HALF_CLEAN_BLAST ? 0.5 : 1)
                .compute();
    }

    /** The normative weight when the process is upset, in kN/m. */
    static double inUpset(RackPipe pipe, double inOperation, String path, Worksheet sheet) {
        UnitWeight unitWeight = requireNonNull(pipe.deposits()).unitWeight();
        StepBuilder step = sheet.step(
                "Weight of deposits in an upset", "Вес отложений при резком нарушении режима", MANUAL.at("4.8"));
        if (unitWeight == null) {
            sheet.defaultUsed(
                    path + ".deposits.unitWeight",
                    Text.of("no cap at 70 % of the bore", "без ограничения в 70 % объёма трубы"),
                    MANUAL.at("4.8"));
            return step.formula("g_u = 2.5 * g_d", KN_PER_M)
                    .with("g_d", inOperation)
                    .compute();
        }
        return step.formula("g_u = min(2.5 * g_d, 0.7 * gamma * pi * d^2 / 4)", KN_PER_M)
                .with("g_d", inOperation)
                .with("gamma", unitWeight.kilonewtonsPerCubicMetre())
                .with("d", pipe.bore())
                .compute();
    }

    private static double read(String column, RackPipe pipe, String path) {
        CsvTable rows = TABLE.where("column", column);
        return new Curve(new Axis("the manual's table 3", M, rows.numbers("diameter")), rows.numbers("weight"))
                .at(pipe.outerDiameter().metres(), path + ".outerDiameter");
    }
}
