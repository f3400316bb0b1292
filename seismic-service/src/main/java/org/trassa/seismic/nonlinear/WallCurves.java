package org.trassa.seismic.nonlinear;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Drawing;
import org.trassa.calc.Rejection;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.WallHardening;
import org.trassa.model.text.Text;
import org.trassa.seismic.beam.WallCurve;
import org.trassa.seismic.beam.WallCurve.Point;
import org.trassa.seismic.pipe.AllowableStrains;
import org.trassa.seismic.pipe.PipeWall;

/** The wall's stress-strain curve from a case: STO 2.7.4, whose own figure is lost. */
final class WallCurves {
    private WallCurves() {}

    /** Without hardening the wall is elastic, and the caller must see that it stays below yield. */
    static WallCurve of(@Nullable WallHardening hardening, PipeWall wall, AllowableStrains limits, Worksheet sheet) {
        double yieldStrain = wall.yieldStrain(sheet);
        double yieldStress = sheet.step("Yield stress", "Предел текучести", STO.at("2.7.4"))
                .formula("sigma_y = E * epsilon_y", KPA)
                .with("E", wall.modulus())
                .with("epsilon_y", yieldStrain)
                .publish("yieldStress");
        if (hardening == null) {
            return WallCurve.elastic(wall.modulus());
        }
        double needed = Math.max(limits.tension(), limits.compression());
        List<Point> points = new ArrayList<>(List.of(new Point(yieldStrain, yieldStress)));
        if (hardening.modulus() != null) {
            double slope = hardening.modulus().kilopascals();
            if (slope > wall.modulus()) {
                throw Rejection.outOfRange(
                        "hardening.modulus", "Give at most the elastic modulus, {} MPa.", wall.modulus() / 1000);
            }
            double end = Math.max(needed, 2 * yieldStrain);
            points.add(new Point(end, yieldStress + slope * (end - yieldStrain)));
        } else if (hardening.curve() != null) {
            addGiven(hardening.curve(), wall.modulus(), points);
            if (points.get(points.size() - 1).strain() < needed) {
                throw Rejection.outOfRange(
                        "hardening.curve",
                        "The curve ends before the strain limit of {}. Carry it that far, or lower strainLimits.",
                        needed);
            }
        }
        SheetTable table = sheet.table(
                        "wallCurve", "Stress-strain curve of the wall", "Диаграмма деформирования стенки")
                .column("strain", "Strain", "Деформация", ONE)
                .column("stress", "Stress", "Напряжение", KPA)
                .drawn(Drawing.curves(Text.of("Stress-strain curve", "Диаграмма деформирования"), "strain", "stress"));
        table.row(0, 0);
        points.forEach(point -> table.row(point.strain(), point.stress()));
        return new WallCurve(points);
    }

    private static void addGiven(List<WallHardening.Point> curve, double modulus, List<Point> points) {
        for (int i = 0; i < curve.size(); i++) {
            Point before = points.get(points.size() - 1);
            double strain = curve.get(i).strain();
            double stress = curve.get(i).stress().kilopascals();
            String path = "hardening.curve[" + i + "]";
            if (strain <= before.strain()) {
                throw Rejection.outOfRange(
                        path + ".strain",
                        "The curve starts by itself at pipe.yieldStrain. Give only points beyond {}.",
                        before.strain());
            }
            double most = before.stress() + modulus * (strain - before.strain());
            // Lets a plateau be written at the yield stress, which is a rounded product.
            if (stress < before.stress() * (1 - 1e-9) || stress > most) {
                throw Rejection.outOfRange(
                        path + ".stress",
                        "The curve may neither fall nor be steeper than the elastic line. Give {} to {} MPa, or mend pipe.yieldStrain.",
                        before.stress() / 1000,
                        most / 1000);
            }
            points.add(new Point(strain, Math.max(stress, before.stress())));
        }
    }
}
