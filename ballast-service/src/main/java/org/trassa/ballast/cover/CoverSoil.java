package org.trassa.ballast.cover;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KG_PER_M3;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.ONE;

import java.util.Objects;
import java.util.OptionalDouble;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.ballast.Backfill;
import org.trassa.model.quantity.Density;
import org.trassa.model.text.Text;

/** The backfill's properties as given or from VSN 007-88 table 6: kN/m3, radians and kPa. */
record CoverSoil(double unitWeight, double frictionAngle, double cohesion, OptionalDouble modulus) {
    private static final CsvTable STABILISED = CsvTable.load(CoverSoil.class, "stabilised.csv");
    private static final Axis MOISTURE = new Axis("VSN 007-88 table 6", ONE, STABILISED.numbers("moisture"));
    private static final Curve ANGLE = new Curve(MOISTURE, STABILISED.numbers("angle"));
    private static final Curve COHESION = new Curve(MOISTURE, STABILISED.numbers("cohesion"));
    private static final Curve MODULUS = new Curve(MOISTURE, STABILISED.numbers("modulus"));
    private static final Curve DENSITY = new Curve(MOISTURE, STABILISED.numbers("density"));

    static CoverSoil of(Backfill backfill, Worksheet sheet) {
        Double moisture = backfill.stabilisedMoisture();
        if (moisture != null) {
            return stabilised(moisture, sheet);
        }
        if (backfill.cohesion() == null) {
            sheet.defaultUsed("backfill.cohesion", Text.of("0 kPa", "0 кПа"), VSN.at("4.9"));
        }
        return new CoverSoil(
                Objects.requireNonNull(backfill.unitWeight()).kilonewtonsPerCubicMetre(),
                Objects.requireNonNull(backfill.frictionAngle()).radians(),
                backfill.cohesion() == null ? 0 : backfill.cohesion().kilopascals(),
                backfill.modulus() == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(backfill.modulus().kilopascals()));
    }

    private static CoverSoil stabilised(double moisture, Worksheet sheet) {
        sheet.restored(
                VSN.at("table 6"),
                "its modulus has no unit, and is taken in MPa.",
                "единица модуля деформации не указана; принята МПа.");
        sheet.notChecked(
                "That the soil gets 8 % of binder, compaction at 0.2 MPa and 7 days of moist curing",
                "Дозировка вяжущего 8 %, уплотнение давлением 0,2 МПа и 7 суток влажного хранения", VSN.at("table 6"));
        Worksheet part = sheet.under(Text.of("Stabilised soil", "Закреплённый грунт"));
        return new CoverSoil(
                new Density(read(DENSITY, moisture, Text.of("Density", "Плотность"), "rho", KG_PER_M3, part))
                        .unitWeight(),
                Math.toRadians(read(
                        ANGLE,
                        moisture,
                        Text.of("Angle of internal friction", "Угол внутреннего трения"),
                        "phi",
                        DEG,
                        part)),
                read(COHESION, moisture, Text.of("Cohesion", "Сцепление"), "c", KPA, part),
                OptionalDouble.of(
                        read(MODULUS, moisture, Text.of("Deformation modulus", "Модуль деформации"), "E", KPA, part)));
    }

    private static double read(Curve column, double moisture, Text title, String symbol, Unit unit, Worksheet sheet) {
        return sheet.step(title, VSN.at("table 6"))
                .found(symbol, column.at(moisture, "backfill.stabilisedMoisture"), unit)
                .at("w", moisture)
                .compute();
    }
}
