package org.trassa.ballast.ring;

import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN_M_PER_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;

import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;

/**
 * All that acts round the ring. Pressure and displacement are positive inward, thrust in compression, moment with
 * tension inside; shear and tangential displacement are positive from the crown towards the invert.
 */
record RingState(Harmonics pressure, Sines shear, Harmonics moment, Harmonics thrust, Harmonics inward, Sines along) {
    private static final Text PRESSURE = Text.of("Radial pressure", "Радиальное давление");
    private static final Text SHEAR = Text.of("Shear on the wall", "Касательная нагрузка");
    private static final Text MOMENT = Text.of("Bending moment", "Изгибающий момент");
    private static final Text THRUST = Text.of("Thrust", "Нормальная сила");
    private static final Text INWARD = Text.of("Radial displacement", "Радиальное перемещение");
    private static final List<Station> STATIONS =
            IntStream.rangeClosed(0, 12).mapToObj(i -> Station.at(15 * i)).toList();

    /** The amplitudes of sin(n theta). */
    record Sines(double first, double second, double third) {
        double at(double sine, double cosine) {
            return sine * (first + 2 * second * cosine + third * (4 * cosine * cosine - 1));
        }
    }

    /** Both functions come from the sine of an acute angle, so that they are exactly zero on the axes. */
    private record Station(int degrees, double sine, double cosine) {
        static Station at(int degrees) {
            return new Station(
                    degrees,
                    StrictMath.sin(Math.toRadians(Math.min(degrees, 180 - degrees))),
                    StrictMath.sin(Math.toRadians(90.0 - degrees)));
        }
    }

    void tabulate(String name, Worksheet sheet) {
        SheetTable table = sheet.table(name, "Round the ring, from the crown", "По контуру кольца, от шелыги")
                .column("angle", "Angle from the crown", "Угол от шелыги", DEG)
                .column("pressure", PRESSURE, KPA)
                .column("shear", SHEAR, KPA)
                .column("moment", MOMENT, KN_M_PER_M)
                .column("thrust", THRUST, KN_PER_M)
                .column("radialDisplacement", INWARD, M)
                .column("tangentialDisplacement", "Tangential displacement", "Тангенциальное перемещение", M)
                .drawn(new Drawing.Ring(PRESSURE, "angle", "pressure"))
                .drawn(new Drawing.Ring(SHEAR, "angle", "shear"))
                .drawn(new Drawing.Ring(MOMENT, "angle", "moment"))
                .drawn(new Drawing.Ring(THRUST, "angle", "thrust"))
                .drawn(new Drawing.Ring(INWARD, "angle", "radialDisplacement"));
        for (Station at : STATIONS) {
            table.row(
                    at.degrees(),
                    pressure.at(at.cosine()),
                    shear.at(at.sine(), at.cosine()),
                    moment.at(at.cosine()),
                    thrust.at(at.cosine()),
                    inward.at(at.cosine()),
                    along.at(at.sine(), at.cosine()));
        }
    }
}
