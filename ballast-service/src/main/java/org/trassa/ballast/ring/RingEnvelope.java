package org.trassa.ballast.ring;

import static org.trassa.calc.Standard.MALYSHEV;
import static org.trassa.calc.Unit.KN_M_PER_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.SoilPressureInput.WallLimits;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.text.Text;

/** The design values of a ring, each from whichever of its states is the worse for it, and their checks. */
final class RingEnvelope {
    private static final Clause PRESSURE = MALYSHEV.at("(10)");
    private static final Clause MOMENT = MALYSHEV.at("(12)");
    private static final Clause THRUST = MALYSHEV.at("(13)");
    private static final Clause STRESS = MALYSHEV.at("(12), (13)");
    private static final Clause DISPLACEMENT = MALYSHEV.at("(14)");
    private static final Text COMPRESSION =
            Text.of("Greatest compressive stress in the wall", "Наибольшее сжимающее напряжение в стенке");
    private static final Text TENSION =
            Text.of("Greatest tensile stress in the wall", "Наибольшее растягивающее напряжение в стенке");
    private static final Text DEFLECTION = Text.of("Relative change of diameter", "Относительное изменение диаметра");

    private final List<RingState> states;
    private final Worksheet sheet;

    /** A section of the wall with its thrust and moment, and the stress in compression on the face that matters. */
    private record Section(double thrust, double moment, double stress) {}

    RingEnvelope(List<RingState> states, Worksheet sheet) {
        this.states = states;
        this.sheet = sheet;
    }

    void pressures() {
        atCrown(
                        sheet.step("Pressure at the crown", "Давление в шелыге", PRESSURE),
                        "sigma = a_0 + a_1 + a_2 + a_3",
                        KPA,
                        RingState::pressure)
                .publish("crownPressure");
        atSpringline(
                        sheet.step("Pressure at the springline", "Давление на уровне оси", PRESSURE),
                        "sigma = a_0 - a_2",
                        KPA,
                        RingState::pressure)
                .publish("springlinePressure");
        if (worst(state -> -state.pressure().least()).pressure().least() < 0) {
            sheet.warn(
                    "The solution has the soil pulling on part of the ring. It would come away there, and the forces would differ.",
                    "По решению грунт растягивает часть контура кольца. Там он отойдёт от трубы, и усилия изменятся.");
        }
    }

    /** A third harmonic that is not the paper's own counts where it adds to the moment, but gives no relief. */
    void moments(boolean fromChart) {
        Harmonics moment = worst(state -> Math.abs(state.moment().second())).moment();
        sheet.step("Moment at the crown", "Момент в шелыге", MOMENT)
                .formula(fromChart ? "M = M_2 + M_3" : "M = M_2 + max(M_3, 0)", KN_M_PER_M)
                .with("M_2", moment.second())
                .with("M_3", moment.third())
                .publish("crownMoment");
        sheet.step("Moment at the springline", "Момент на уровне оси", MOMENT)
                .formula("M = -M_2", KN_M_PER_M)
                .with("M_2", moment.second())
                .publish("springlineMoment");
        Harmonics invert = worst(state -> Math.abs(state.moment().at(-1))).moment();
        sheet.step("Moment at the invert", "Момент в лотке", MOMENT)
                .formula("M = M_2 - M_3", KN_M_PER_M)
                .with("M_2", invert.second())
                .with("M_3", invert.third())
                .publish("invertMoment");
        Harmonics peak = worst(state -> Math.abs(state.moment().second())
                        + Math.abs(state.moment().third()))
                .moment();
        sheet.step("Greatest moment", "Наибольший момент", MOMENT)
                .formula("M_max = abs(M_2) + abs(M_3)", KN_M_PER_M)
                .with("M_2", peak.second())
                .with("M_3", peak.third())
                .publish("maxMoment");
    }

    void thrusts() {
        atCrown(
                        sheet.step("Thrust at the crown", "Нормальная сила в шелыге", THRUST),
                        "N = a_0 + a_1 + a_2 + a_3",
                        KN_PER_M,
                        RingState::thrust)
                .publish("crownThrust");
        atSpringline(
                        sheet.step("Thrust at the springline", "Нормальная сила на уровне оси", THRUST),
                        "N = a_0 - a_2",
                        KN_PER_M,
                        RingState::thrust)
                .publish("springlineThrust");
        Harmonics thrust = worst(state -> state.thrust().greatest()).thrust();
        sheet.step("Greatest thrust", "Наибольшая нормальная сила", THRUST)
                .found("N_max", thrust.greatest(), KN_PER_M)
                .publish("maxThrust");
    }

    void deflection(double meanRadius, @Nullable WallLimits limits) {
        Harmonics inward = worst(state -> Math.abs(state.inward().second())).inward();
        double vertical = sheet.step(
                        "Shortening of the vertical diameter", "Укорочение вертикального диаметра", DISPLACEMENT)
                .formula("Delta_v = 2 * (u_0 + u_2)", M)
                .with("u_0", inward.mean())
                .with("u_2", inward.second())
                .publish("verticalShortening");
        double horizontal = sheet.step(
                        "Widening of the horizontal diameter", "Удлинение горизонтального диаметра", DISPLACEMENT)
                .formula("Delta_h = 2 * (u_2 - u_0)", M)
                .with("u_0", inward.mean())
                .with("u_2", inward.second())
                .publish("horizontalWidening");
        double deflection = sheet.step(DEFLECTION, DISPLACEMENT)
                .formula("delta = max(abs(Delta_v), abs(Delta_h)) / (2 * R_m)", ONE)
                .with("Delta_v", vertical)
                .with("Delta_h", horizontal)
                .with("R_m", meanRadius)
                .publish("deflection");
        Double limit = limits == null ? null : limits.deflection();
        if (limit == null) {
            sheet.notChecked(
                    "Change of diameter: give limits.deflection",
                    "Изменение диаметра: задайте limits.deflection",
                    DISPLACEMENT);
        } else {
            sheet.check("deflection", DEFLECTION, DISPLACEMENT).atMost(deflection, limit, ONE);
        }
    }

    void stresses(double wall, @Nullable WallLimits limits) {
        Section pressed = worstSection(wall, 1);
        double compression = sheet.step(COMPRESSION, STRESS)
                .formula("sigma_c = N / S + 6 * abs(M) / S^2", KPA)
                .with("N", pressed.thrust())
                .with("M", pressed.moment())
                .with("S", wall)
                .publish("maxCompressiveStress");
        Section pulled = worstSection(wall, -1);
        double tension = sheet.step(TENSION, STRESS)
                .formula("sigma_t = max(6 * abs(M) / S^2 - N / S, 0)", KPA)
                .with("N", pulled.thrust())
                .with("M", pulled.moment())
                .with("S", wall)
                .publish("maxTensileStress");
        checkStress(
                "compressive-stress",
                COMPRESSION,
                compression,
                "compressiveStress",
                limits == null ? null : limits.compressiveStress());
        checkStress(
                "tensile-stress", TENSION, tension, "tensileStress", limits == null ? null : limits.tensileStress());
    }

    private void checkStress(String id, Text title, double stress, String field, @Nullable Pressure limit) {
        if (limit == null) {
            sheet.notChecked(Text.of("{}: give limits.{} ({})", "{}: задайте limits.{} ({})", title, field, STRESS));
        } else {
            sheet.check(id, title, STRESS).atMost(stress, limit.kilopascals(), KPA);
        }
    }

    /** The section where either face is most compressed (sense 1) or most stretched (sense -1). */
    private Section worstSection(double wall, int sense) {
        Section worst = new Section(0, 0, Double.NEGATIVE_INFINITY);
        for (RingState state : states) {
            for (int face = -1; face <= 1; face += 2) {
                Harmonics stress =
                        state.thrust().times(sense / wall).plus(state.moment().times(6 * face / (wall * wall)));
                double cosine = stress.cosineOfGreatest();
                if (stress.at(cosine) > worst.stress()) {
                    worst = new Section(
                            state.thrust().at(cosine), state.moment().at(cosine), stress.at(cosine));
                }
            }
        }
        return worst;
    }

    private StepBuilder.Ready atCrown(
            StepBuilder step, String formula, Unit unit, Function<RingState, Harmonics> quantity) {
        Harmonics terms = quantity.apply(worst(state -> quantity.apply(state).at(1)));
        return step.formula(formula, unit)
                .with("a_0", terms.mean())
                .with("a_1", terms.first())
                .with("a_2", terms.second())
                .with("a_3", terms.third());
    }

    private StepBuilder.Ready atSpringline(
            StepBuilder step, String formula, Unit unit, Function<RingState, Harmonics> quantity) {
        Harmonics terms = quantity.apply(worst(state -> quantity.apply(state).at(0)));
        return step.formula(formula, unit).with("a_0", terms.mean()).with("a_2", terms.second());
    }

    private RingState worst(ToDoubleFunction<RingState> measure) {
        RingState worst = states.get(0);
        for (RingState state : states) {
            if (measure.applyAsDouble(state) > measure.applyAsDouble(worst)) {
                worst = state;
            }
        }
        return worst;
    }
}
