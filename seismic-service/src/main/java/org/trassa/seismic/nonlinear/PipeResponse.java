package org.trassa.seismic.nonlinear;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.DEG;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.seismic.beam.Solution;
import org.trassa.seismic.beam.Station;
import org.trassa.seismic.springs.Trench;

/** The forces and movements of the governing analysis, with warnings where they outgrow the model. */
final class PipeResponse {
    private static final Clause METHOD = STO.at("2.7.2");

    /** Degrees of rotation beyond which springs along the axes as laid are a rough picture of the soil. */
    private static final double STEEP = 30;

    private PipeResponse() {}

    static void write(Hazard hazard, Analysis analysis, Trench trench, Worksheet sheet) {
        Solution solution = analysis.solution();
        sheet.step(
                        "Initial strain of the governing analysis, to which the values below and the tables belong",
                        "Начальная деформация определяющего расчёта, к которому относятся величины ниже и таблицы",
                        STO.at("2.7.3"))
                .found("epsilon_0", analysis.initialStrain(), ONE)
                .publish("initialStrain");
        sheet.step("Elements", "Число элементов", METHOD)
                .found("n", solution.elements(), ONE)
                .publish("elements");
        sheet.step("Position of the peak tension", "Координата наибольшего растяжения", METHOD)
                .found("x_ten", solution.where(Station::greatestStrain).position(), M)
                .publish("tensionPosition");
        sheet.step("Position of the peak compression", "Координата наибольшего сжатия", METHOD)
                .found("x_com", solution.where(at -> -at.leastStrain()).position(), M)
                .publish("compressionPosition");
        sheet.step("Greatest tensile force", "Наибольшая растягивающая сила", METHOD)
                .found("N_ten", Math.max(0, solution.greatest(Station::axialForce)), KN)
                .publish("tensileForce");
        sheet.step("Greatest compressive force", "Наибольшая сжимающая сила", METHOD)
                .found("N_com", Math.max(0, solution.greatest(at -> -at.axialForce())), KN)
                .publish("compressiveForce");
        sheet.step("Greatest bending moment", "Наибольший изгибающий момент", METHOD)
                .found("M", solution.greatest(Station::moment), KN_M)
                .publish("moment");
        sheet.step(
                        "Greatest force on a clamp at the model's end",
                        "Наибольшее усилие в защемлении на конце модели",
                        METHOD)
                .found(
                        "R",
                        Math.max(
                                solution.startReaction().length(),
                                solution.endReaction().length()),
                        KN)
                .publish("anchorForce");
        sheet.step("Greatest displacement of the pipe", "Наибольшее перемещение трубы", METHOD)
                .found("u", solution.greatest(at -> at.displacement().length()), M)
                .publish("pipeDisplacement");
        double rise = sheet.step(
                        "Greatest rise of the pipe through the ground",
                        "Наибольший подъём трубы относительно грунта",
                        METHOD)
                .found(
                        "w",
                        Math.max(
                                0,
                                solution.greatest(at -> at.displacement().vertical()
                                        - at.ground().vertical())),
                        M)
                .publish("rise");
        double rotation = sheet.step("Greatest rotation of the pipe's axis", "Наибольший поворот оси трубы", METHOD)
                .found("theta", Math.toDegrees(solution.greatest(Station::rotation)), DEG)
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
}
