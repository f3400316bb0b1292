package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput;
import org.trassa.model.ballast.SoilPressureInput.Contact;
import org.trassa.model.text.Text;

/** Pressure of saturated soil on a pipe in a wide trench or a fill, and what it does to the ring: Malyshev. */
@AutoService(Discoverable.class)
public final class SoilPressure implements Calculation<SoilPressureInput> {
    private static final double SHALLOW_IN_RADII = 5;
    private static final double THICK_IN_RADII = 0.25;
    private static final double ROUNDING = 1e-12;

    @Override
    public Class<SoilPressureInput> inputType() {
        return SoilPressureInput.class;
    }

    @Override
    public void calculate(SoilPressureInput input, Worksheet sheet) {
        requireWideTrench(input, sheet);
        warnNearLimits(input, sheet);
        BuriedRing ring = new BuriedRing(input, FreeField.of(input, sheet), sheet);
        SoilPressureInput.Chart chart = input.chart();
        List<RingState> states = chart == null
                ? elastic(input, ring, sheet)
                : List.of(solve(ring, Coefficients.read(chart, sheet), "ring", sheet));
        RingEnvelope envelope = new RingEnvelope(states, sheet);
        envelope.pressures();
        envelope.moments(chart != null);
        envelope.thrusts();
        envelope.stresses(input.pipe().wallThickness().metres(), input.limits());
        envelope.deflection(ring.meanRadius(), input.limits());
        sheet.restored(
                MALYSHEV.at("(13), (14)"),
                "the thrust gains the first harmonic, and the displacements follow from the moment.",
                "в нормальную силу введена первая гармоника, перемещения получены из момента.");
        sheet.notChecked(
                "Weight of the pipe and its contents, internal pressure, surface loads and buckling of the ring",
                "Вес трубы и продукта, внутреннее давление, нагрузки на поверхности и устойчивость кольца",
                MALYSHEV.at("(12), (13)"));
        sheet.notChecked(
                "That the pipe lies on a shaped bed in uniform soil; on a cradle only the pressures apply",
                "Укладка на спрофилированное ложе в однородном грунте; при лотковом опирании применимы только давления",
                MALYSHEV.at("(10), (11)"));
    }

    /** The table "ring" shows the state with the greater moments, which is slip wherever slip is possible. */
    private static List<RingState> elastic(SoilPressureInput input, BuriedRing ring, Worksheet sheet) {
        Coefficients.Plane soil =
                Coefficients.Plane.of(input.soil().lateralCoefficient(), ring.stiffnessRatio(), sheet);
        Contact contact = input.contact();
        List<RingState> states = new ArrayList<>(2);
        if (contact != Contact.BOND) {
            Coefficients slipping = Coefficients.slipping(soil, sheet.part("slip", Contact.SLIP));
            states.add(solve(ring, slipping, "ring", sheet.under(Contact.SLIP)));
        }
        if (contact != Contact.SLIP) {
            Coefficients bonded = Coefficients.bonded(soil, sheet.part("bond", Contact.BOND));
            states.add(solve(ring, bonded, contact == null ? "bondedRing" : "ring", sheet.under(Contact.BOND)));
        }
        if (contact == null) {
            sheet.defaultUsed(
                    "contact",
                    Text.of(
                            "the worse of bond and slip for each value",
                            "худшее из сцепления и проскальзывания для каждой величины"),
                    MALYSHEV.at("fig. 3"));
        }
        sheet.note(
                "substitute-method",
                Text.of(
                        "No chart is given, so the coefficients are those of an elastic ring in an elastic plane. At the stiffness ratio of the paper's example, 0.112, its own chart gives a moment about 5 % higher than full slip and 20 % higher than full bond. crownMoment takes no relief from the third harmonic, which the tables show.",
                        "Графики не заданы, поэтому коэффициенты найдены для упругого кольца в упругой плоскости. При отношении жёсткостей 0,112, как в примере статьи, её график даёт момент примерно на 5 % больше, чем при проскальзывании, и на 20 % больше, чем при сцеплении. В crownMoment не учтена разгрузка от третьей гармоники, показанная в таблицах."));
        return states;
    }

    private static RingState solve(BuriedRing ring, Coefficients coefficients, String table, Worksheet sheet) {
        RingState state = ring.under(coefficients, sheet);
        state.tabulate(table, sheet);
        return state;
    }

    /** The whole pipe must lie in the zone of (1), where the walls of the trench carry none of the backfill. */
    private static void requireWideTrench(SoilPressureInput input, Worksheet sheet) {
        SoilPressureInput.Trench trench = input.trench();
        if (trench == null) {
            sheet.notChecked(
                    "That the pipe lies in a fill or a wide trench: give trench",
                    "Укладка в насыпь или широкую траншею: задайте trench",
                    MALYSHEV.at("(1)"));
            return;
        }
        double least = sheet.step(
                        "Least width of a wide trench", "Наименьшая ширина широкой траншеи", MALYSHEV.at("(1)"))
                .formula("B_min = 2 * (R + H * tan(pi / 4 - rho / 2))", M)
                .with("R", input.pipe().outerRadius())
                .with("H", input.axisDepth().metres())
                .withAngle("rho", trench.frictionAngle().radians())
                .publish("leastTrenchWidth");
        if (trench.width().metres() < least * (1 - ROUNDING)) {
            throw Rejection.outOfRange(
                    "trench.width",
                    "By Malyshev (1) the method holds for a trench at least {} m wide. Widen it, or use a method for narrow trenches.",
                    least);
        }
    }

    private static void warnNearLimits(SoilPressureInput input, Worksheet sheet) {
        double radius = input.pipe().outerRadius();
        double depthRatio = sheet.step("Depth in radii", "Относительная глубина заложения", MALYSHEV.at("(15)"))
                .formula("lambda = H / R", ONE)
                .with("H", input.axisDepth().metres())
                .with("R", radius)
                .publish("depthRatio");
        if (depthRatio <= SHALLOW_IN_RADII * (1 + ROUNDING)) {
            sheet.warn(
                    "H/R is {}. The solution leaves stresses on the ground surface, and its error is known to be within 4 % only for H/R above 5.",
                    "H/R = {}. Решение оставляет напряжения на поверхности грунта; его погрешность не превышает 4 % лишь при H/R больше 5.",
                    depthRatio);
        }
        if (input.pipe().wallThickness().metres() > THICK_IN_RADII * radius) {
            sheet.warn(
                    "The wall is thicker than a quarter of the radius, while the method is for a thin ring.",
                    "Стенка толще четверти радиуса, тогда как метод выведен для тонкого кольца.");
        }
    }
}
