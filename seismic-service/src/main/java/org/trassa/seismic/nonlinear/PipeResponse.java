package org.trassa.seismic.nonlinear;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.seismic.beam.Solution;
import org.trassa.seismic.beam.Station;
import org.trassa.seismic.springs.Trench;

/** The greatest forces and movements in any analysis of a hazard, with warnings where they outgrow the model. */
final class PipeResponse {
    private static final Clause METHOD = STO.at("2.7.2");

    /** Degrees of rotation beyond which springs along the axes as laid are a rough picture of the soil. */
    private static final double STEEP = 30;

    private final List<Solution> solutions;

    PipeResponse(List<Analysis> analyses) {
        solutions = analyses.stream().map(Analysis::solution).toList();
    }

    void write(Hazard hazard, Trench trench, Worksheet sheet) {
        sheet.step("Greatest tensile force in the wall", "Наибольшая растягивающая сила в стенке", METHOD)
                .found("N_ten", greatest(Station::axialForce), KN)
                .publish("tensileForce");
        sheet.step("Greatest compressive force in the wall", "Наибольшая сжимающая сила в стенке", METHOD)
                .found("N_com", greatest(at -> -at.axialForce()), KN)
                .publish("compressiveForce");
        sheet.step("Greatest bending moment", "Наибольший изгибающий момент", METHOD)
                .found("M", greatest(Station::moment), KN_M)
                .publish("moment");
        double anchor = solutions.stream()
                .mapToDouble(solution -> Math.max(
                        solution.startReaction().length(),
                        solution.endReaction().length()))
                .max()
                .orElseThrow();
        sheet.step(
                        "Greatest force on a clamp at the model's end",
                        "Наибольшее усилие в защемлении на конце модели",
                        METHOD)
                .found("R", anchor, KN)
                .publish("anchorForce");
        sheet.step("Greatest displacement of the pipe", "Наибольшее перемещение трубы", METHOD)
                .found("u", greatest(at -> at.displacement().length()), M)
                .publish("pipeDisplacement");
        double rise = sheet.step(
                        "Greatest rise of the pipe through the ground",
                        "Наибольший подъём трубы относительно грунта",
                        METHOD)
                .found(
                        "w",
                        greatest(
                                at -> at.displacement().vertical() - at.ground().vertical()),
                        M)
                .publish("rise");
        double rotation = sheet.step("Greatest rotation of the pipe's axis", "Наибольший поворот оси трубы", METHOD)
                .found("theta", Math.toDegrees(greatest(Station::rotation)), DEG)
                .publish("rotation");
        double cover = trench.axisDepth() - trench.diameter() / 2;
        if (rise > cover) {
            sheet.warn(
                    "{}: the pipe rises {} m and breaks through its {} m of cover. The model keeps the soil's force, or the buoyancy, on it there.",
                    "{}: труба поднимается на {} м и выходит из-под засыпки толщиной {} м. В модели сопротивление грунта или выталкивающая сила там сохранены.",
                    hazard,
                    rise,
                    cover);
        }
        if (rotation > STEEP) {
            sheet.warn(
                    "{}: the pipe turns by {}°, while the springs keep their first directions. The soil forces there are approximate.",
                    "{}: ось трубы поворачивается на {}°, а пружины сохраняют начальные направления. Силы со стороны грунта там приближённые.",
                    hazard,
                    rotation);
        }
    }

    /** Never less than zero. */
    private double greatest(ToDoubleFunction<Station> measure) {
        return solutions.stream()
                .mapToDouble(solution -> solution.greatest(measure))
                .reduce(0, Math::max);
    }
}
