package org.trassa.seismic.hazard;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M_PER_S;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.GroundMotion;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.springs.Springs;
import org.trassa.seismic.springs.Trench;

/**
 * What passing waves do to a pipe: STO 6.1-6.2.
 *
 * @param strain the axial strain, in tension and compression alike
 * @param limitedByFriction whether the soil slips along the pipe before it passes on all its strain
 * @param propagationVelocity in m/s
 */
public record WavePassage(
        double strain, boolean limitedByFriction, double propagationVelocity, double importanceFactor) {

    /** Publishes "strain". */
    public static WavePassage of(
            Hazards.Wave wave,
            GroundMotion motion,
            ImportanceClass importance,
            PipeWall wall,
            Trench trench,
            Worksheet sheet) {
        boolean shear = wave.type() == Hazards.WaveType.SHEAR;
        double factor = Importance.factor(importance, Hazard.WAVE, sheet);
        double velocity = motion.designVelocity(factor, sheet);
        double speed = shear ? 2000 : 500;
        if (wave.propagationVelocity() == null) {
            sheet.defaultUsed("hazards.wave.propagationVelocity", Text.of("{} m/s", "{} м/с", speed), STO.at("6.2.1"));
        } else {
            speed = wave.propagationVelocity().metresPerSecond();
        }
        double apparent = apparentVelocity(wave, speed, sheet);
        double ground = sheet.step("Strain of the ground", "Деформация грунта", STO.at("6.2.1 (6.4)"))
                .formula("epsilon_g = V_g / C_app", ONE)
                .with("V_g", velocity)
                .with("C_app", apparent)
                .publish("groundStrain");
        if (wave.wavelength() == null) {
            sheet.defaultUsed("hazards.wave.wavelength", Text.of("1000 m", "1000 м"), STO.at("6.2.2"));
        }
        double friction = Springs.axialResistance(trench.at(Hazard.WAVE, wave.soil()), sheet);
        double most = sheet.step(
                        "Most strain that friction passes on",
                        "Наибольшая деформация, передаваемая трением",
                        STO.at("6.2.2 (6.5)"))
                .formula("epsilon_f = t_u * lambda / (4 * A * E)", ONE)
                .with("t_u", friction)
                .with(
                        "lambda",
                        wave.wavelength() == null ? 1000 : wave.wavelength().metres())
                .with("A", wall.area())
                .with("E", wall.modulus())
                .compute();
        double strain = sheet.step("Seismic strain", "Сейсмическая деформация", STO.at("6.2.3"))
                .formula("epsilon_s = min(epsilon_g, epsilon_f)", ONE)
                .with("epsilon_g", ground)
                .with("epsilon_f", most)
                .publish("strain");
        sheet.notChecked(
                "The type of wave: shear within five focal depths of the epicentre, Rayleigh beyond",
                "Тип волн: поперечные в пределах пяти глубин очага от эпицентра, далее волны Рэлея",
                STO.at("6.1.2"));
        return new WavePassage(strain, most < ground, speed, factor);
    }

    /** An angle of incidence can slow the wave below the 2 C of (6.4), but is not let speed it up. */
    private static double apparentVelocity(Hazards.Wave wave, double speed, Worksheet sheet) {
        Text title = Text.of("Apparent velocity", "Кажущаяся скорость волны");
        if (wave.type() == Hazards.WaveType.RAYLEIGH) {
            return sheet.step(title, STO.at("6.1.2.2 (6.3)"))
                    .formula("C_app = C", M_PER_S)
                    .with("C", speed)
                    .compute();
        }
        if (wave.incidenceAngle() == null) {
            return sheet.step(title, STO.at("6.2.1 (6.4)"))
                    .formula("C_app = 2 * C", M_PER_S)
                    .with("C", speed)
                    .compute();
        }
        return sheet.step(title, STO.at("6.1.2.1 (6.2), (6.4)"))
                .formula("C_app = min(C / sin(theta), 2 * C)", M_PER_S)
                .with("C", speed)
                .withAngle("theta", wave.incidenceAngle().radians())
                .compute();
    }
}
