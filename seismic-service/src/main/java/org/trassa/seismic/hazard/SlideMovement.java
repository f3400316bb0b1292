package org.trassa.seismic.hazard;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.seismic.site.Importance;

/** The design movement of a landslide along and across the pipe, in metres: STO 3.3.3. */
public record SlideMovement(double along, double across) {

    public static SlideMovement of(Hazards.Landslide slide, ImportanceClass importance, Worksheet sheet) {
        double design = Importance.designDisplacement(slide.displacement(), importance, Hazard.LANDSLIDE, sheet);
        double angle = slide.movementAngle().radians();
        sheet.notChecked(
                "Whether the route can avoid the slide, or pass below its slip surface",
                "Возможность обойти оползень или проложить трубу ниже поверхности скольжения",
                STO.at("3.3.1, 3.3.2"));
        return new SlideMovement(
                sheet.step("Movement along the pipe", "Смещение вдоль трубы", STO.at("3.3.3"))
                        .formula("delta_l = delta_d * cos(theta)", M)
                        .with("delta_d", design)
                        .withAngle("theta", angle)
                        .compute(),
                sheet.step("Movement across the pipe", "Смещение поперёк трубы", STO.at("3.3.3"))
                        .formula("delta_t = delta_d * sin(theta)", M)
                        .with("delta_d", design)
                        .withAngle("theta", angle)
                        .compute());
    }
}
