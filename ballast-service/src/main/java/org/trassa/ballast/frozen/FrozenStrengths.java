package org.trassa.ballast.frozen;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.DEG_C;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.calc.table.Grid;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.ballast.Grout;

/**
 * The design strengths of frozen ground, VSN 007-88 tables 7-9. Colder than -10 degC takes the last column. Each
 * look-up is a step; its path names the disc, blade or layer whose field is to blame if the table does not reach.
 */
public final class FrozenStrengths {
    private static final double ICY = 0.2;
    private static final CsvTable BEARING = CsvTable.load(FrozenStrengths.class, "bearing.csv");
    private static final CsvTable ADFREEZE = CsvTable.load(FrozenStrengths.class, "adfreeze.csv");
    private static final CsvTable SHEAR = CsvTable.load(FrozenStrengths.class, "shear.csv");

    private static final Grid ON_GRAVEL = atAnyDepth("gravel");
    private static final Grid ON_COARSE_SAND = atAnyDepth("coarse-sand");
    private static final Grid ON_FINE_SAND = byDepth("fine-sand");
    private static final Grid ON_SANDY_LOAM = byDepth("sandy-loam");
    private static final Grid ON_CLAY = byDepth("clay");
    private static final Grid ON_ICY_SOIL = byDepth("icy");
    private static final Curve TO_CLAY = curve(ADFREEZE, 8, "clayey");
    private static final Curve TO_SAND = curve(ADFREEZE, 8, "sandy");
    private static final Curve TO_LIME_SAND = curve(ADFREEZE, 8, "lime-sand");
    private static final Curve IN_CLAY = curve(SHEAR, 9, "clayey");
    private static final Curve IN_SAND = curve(SHEAR, 9, "sandy");

    private FrozenStrengths() {}

    /** Both halves of table 7 claim an ice content of exactly 0.2; the weaker one gets it. */
    public static boolean icy(double iceContent) {
        return iceContent >= ICY;
    }

    /** The pressure in kPa that the ground bears under a disc or a blade. */
    public static double bearing(
            FrozenSoil soil, double iceContent, double depth, double temperature, String path, Worksheet sheet) {
        Grid table = icy(iceContent)
                ? ON_ICY_SOIL
                : switch (soil) {
                    case GRAVEL -> ON_GRAVEL;
                    case COARSE_SAND, MEDIUM_SAND -> ON_COARSE_SAND;
                    case FINE_SAND, SILTY_SAND -> ON_FINE_SAND;
                    case SANDY_LOAM -> ON_SANDY_LOAM;
                    case LOAM, CLAY -> ON_CLAY;
                };
        return sheet.step("Design pressure on frozen ground", "Расчётное давление на мёрзлый грунт", VSN.at("table 7"))
                .found("R", table.at(depth, path + ".depth", temperature, path + ".temperature"), KPA)
                .at("z", depth)
                .at("t", temperature)
                .compute();
    }

    /** The adfreeze strength in kPa of the grout, or of the soil where there is none, before any factor. */
    public static double adfreeze(
            FrozenSoil soil, @Nullable Grout grout, double temperature, String path, Worksheet sheet) {
        Curve table = grout == Grout.LIME_SAND
                ? TO_LIME_SAND
                : clayey(grout == null ? soil : grout.soil(), path) ? TO_CLAY : TO_SAND;
        return sheet.step("Adfreeze strength", "Сопротивление по поверхности смерзания", VSN.at("table 8"))
                .found("R_af", table.at(temperature, path + ".temperature"), KPA)
                .at("t", temperature)
                .compute();
    }

    /** The shear strength in kPa through frozen soil or grout. */
    public static double shear(FrozenSoil soil, double temperature, String path, Worksheet sheet) {
        return sheet.step("Shear strength of frozen ground", "Сопротивление мёрзлого грунта сдвигу", VSN.at("table 9"))
                .found("R_sh", (clayey(soil, path) ? IN_CLAY : IN_SAND).at(temperature, path + ".temperature"), KPA)
                .at("t", temperature)
                .compute();
    }

    private static boolean clayey(FrozenSoil soil, String path) {
        if (soil == FrozenSoil.GRAVEL) {
            throw Rejection.outOfRange(
                    path + ".soil",
                    "VSN 007-88 tables 8 and 9 have no row for gravel. Give the soil that fills its pores.");
        }
        return soil.clayey();
    }

    private static Curve curve(CsvTable table, int number, String column) {
        return new Curve(
                new Axis("VSN 007-88 table " + number, DEG_C, table.numbers("temperature")).andLess(),
                table.numbers(column));
    }

    private static Grid atAnyDepth(String soil) {
        return new Grid(new Axis("VSN 007-88 table 7", M, 3).andMore(), List.of(curve(BEARING, 7, soil)));
    }

    private static Grid byDepth(String soil) {
        List<Curve> curves = new ArrayList<>();
        for (String depth : List.of("3-5", "3-5", "10", "15")) {
            curves.add(curve(BEARING, 7, soil + " " + depth));
        }
        return new Grid(new Axis("VSN 007-88 table 7", M, 3, 5, 10, 15).andMore(), curves);
    }
}
