package org.trassa.seismic.hazard;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN_PER_M;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.PipeWall;

/** The upward force on a pipe in liquefied soil: STO 4.1. */
public final class Buoyancy {
    private Buoyancy() {}

    /** In kN/m, negative if the pipe is the heavier; published as "force". */
    public static double force(Hazards.Liquefaction zone, PipeWall wall, Worksheet sheet) {
        Clause clause = STO.at("4.1 (4.1)");
        double displaced = sheet.step("Weight of the displaced soil", "Вес вытесненного грунта", clause)
                .formula("W_s = pi * D^2 / 4 * gamma_sat", KN_PER_M)
                .with("D", wall.diameter())
                .with("gamma_sat", zone.saturatedUnitWeight().kilonewtonsPerCubicMetre())
                .compute();
        double pipe = sheet.step("Weight of the pipe", "Вес трубы", clause)
                .formula("W_p = pi * D * t * gamma_p", KN_PER_M)
                .with("D", wall.diameter())
                .with("t", wall.thickness())
                .with("gamma_p", wall.unitWeight(sheet))
                .compute();
        double content = 0;
        if (zone.contentUnitWeight() == null) {
            sheet.defaultUsed(
                    "hazards.liquefaction.contentUnitWeight", Text.of("an empty pipe", "пустая труба"), clause);
        } else {
            content = sheet.step("Weight of the contents", "Вес содержимого", clause)
                    .formula("W_c = pi * d^2 / 4 * gamma_c", KN_PER_M)
                    .with("d", wall.bore())
                    .with("gamma_c", zone.contentUnitWeight().kilonewtonsPerCubicMetre())
                    .compute();
        }
        double cover = 0;
        if (zone.overburden() == null) {
            sheet.defaultUsed("hazards.liquefaction.overburden", Text.of("none", "не учитывается"), clause);
        } else {
            cover = sheet.step("Weight of the overburden", "Пригрузка грунтом", clause)
                    .formula("W_o = (P_v - gamma_w * h_w) * D", KN_PER_M)
                    .with("P_v", zone.overburden().verticalPressure().kilopascals())
                    .with("gamma_w", Hazards.Overburden.WATER_UNIT_WEIGHT)
                    .with("h_w", zone.overburden().waterHeight().metres())
                    .with("D", wall.diameter())
                    .compute();
        }
        double force = sheet.step("Buoyant force", "Выталкивающая сила", clause)
                .formula("F_b = W_s - (W_p + W_c + W_o + W_ballast)", KN_PER_M)
                .with("W_s", displaced)
                .with("W_p", pipe)
                .with("W_c", content)
                .with("W_o", cover)
                .with("W_ballast", zone.ballast() == null ? 0 : zone.ballast().kilonewtonsPerMetre())
                .publish("force");
        if (force < 0) {
            sheet.warn(
                    "The pipe does not float: it is held down with {} kN/m to spare, and may sink instead.",
                    "Труба не всплывает: пригрузка избыточна на {} кН/м, возможно погружение.",
                    -force);
            sheet.notChecked(
                    "Sinking of the pipe in the liquefied soil",
                    "Погружение трубы в разжиженный грунт",
                    STO.at("section 4"));
        }
        return force;
    }
}
