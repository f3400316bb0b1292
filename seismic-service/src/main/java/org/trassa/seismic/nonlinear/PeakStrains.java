package org.trassa.seismic.nonlinear;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.seismic.beam.LoadPath;
import org.trassa.seismic.beam.Solution;
import org.trassa.seismic.continuous.SeismicStrain;
import org.trassa.seismic.pipe.AllowableStrains;

/** The peak strains of a hazard against the limits, how far they can be trusted, and the closed form beside them. */
final class PeakStrains {
    private static final Clause METHOD = STO.at("2.7.2");

    private PeakStrains() {}

    /** The first analysis starts from no strain; a second, if there is one, from the operating strain. */
    static AllowableStrains.Totals check(
            Hazard hazard, List<Analysis> analyses, SeismicStrain closedForm, Worksheet sheet) {
        double[] tensions = new double[analyses.size()];
        double[] compressions = new double[analyses.size()];
        for (int i = 0; i < tensions.length; i++) {
            Analysis analysis = analyses.get(i);
            Solution.Peak peak = analysis.seismic(analysis.solution().peak());
            tensions[i] = sheet.step(
                            "Tensile strain by finite elements, less any initial tension",
                            "Деформация растяжения по МКЭ за вычетом начального растяжения",
                            METHOD)
                    .found("epsilon_i", peak.tension(), ONE)
                    .at("epsilon_0", analysis.initialStrain())
                    .at("n", analysis.solution().elements())
                    .compute();
            compressions[i] = sheet.step(
                            "Compressive strain by finite elements, less any initial compression",
                            "Деформация сжатия по МКЭ за вычетом начального сжатия",
                            METHOD)
                    .found("epsilon_i", peak.compression(), ONE)
                    .at("epsilon_0", analysis.initialStrain())
                    .at("n", analysis.solution().elements())
                    .compute();
        }
        double tensile = sheet.step(
                        "Peak seismic strain in tension",
                        "Наибольшая сейсмическая деформация растяжения",
                        STO.at("2.7.2, 2.7.3"))
                .formula("epsilon_s = max(epsilon_i)", ONE)
                .withAll("epsilon_i", tensions)
                .publish("tensileStrain");
        double compressive = sheet.step(
                        "Peak seismic strain in compression",
                        "Наибольшая сейсмическая деформация сжатия",
                        STO.at("2.7.2, 2.7.3"))
                .formula("epsilon_s = max(epsilon_i)", ONE)
                .withAll("epsilon_i", compressions)
                .publish("compressiveStrain");
        sheet.step(
                        "Seismic strain by the closed form, for comparison",
                        "Сейсмическая деформация по формуле, для сравнения",
                        closedFormClause(hazard))
                .found("epsilon_cf", Math.max(closedForm.tensile(), closedForm.compressive()), ONE)
                .publish("closedFormStrain");
        Analysis first = analyses.get(0);
        AllowableStrains.Totals totals = first.limits()
                .check(tensile, compressive, first.operating(), first.limits().compression(), sheet);
        writeReliability(hazard, analyses, sheet);
        return totals;
    }

    private static void writeReliability(Hazard hazard, List<Analysis> analyses, Worksheet sheet) {
        double followed = 1;
        double allowed = 1;
        double change = 0;
        boolean settled = true;
        for (Analysis analysis : analyses) {
            followed = Math.min(followed, analysis.solution().peak().share());
            allowed = Math.min(allowed, analysis.shareAtLimit());
            change = Math.max(change, analysis.study().change());
            settled &= analysis.study().isSettled();
        }
        sheet.step(
                        "Share of the load that the pipe bears within its limits",
                        "Доля воздействия, воспринимаемая в пределах допустимых деформаций",
                        STO.at("2.8 (2.4)"))
                .found("lambda_lim", allowed, ONE)
                .publish("allowableShare");
        sheet.step("Share of the load that was followed", "Доля воздействия, до которой доведён расчёт", METHOD)
                .found("lambda", followed, ONE)
                .publish("loadShare");
        sheet.step(
                        "Change in the peak strains on halving elements and load steps",
                        "Изменение наибольших деформаций при делении элементов и шагов пополам",
                        METHOD)
                .found("Delta_h", change, ONE)
                .publish("meshChange");
        if (followed < 1) {
            sheet.warn(
                    "{}: at {} % of the load the strain is past {} %, and the pipe has failed. The analysis stops there; its figures are of that state and not of the full load.",
                    "{}: при {} % воздействия деформация превысила {} %, труба разрушена. Расчёт остановлен; результаты относятся к этому состоянию, а не к полному воздействию.",
                    hazard,
                    100 * followed,
                    100 * LoadPath.RUIN);
        } else if (!settled) {
            sheet.warn(
                    "{}: the pipe fails on two meshes, whose peak strains differ by {} %. The verdict stands; the figures are rough.",
                    "{}: труба не проходит проверку на двух сетках, наибольшие деформации на которых различаются на {} %. Вывод надёжен, числа приближённые.",
                    hazard,
                    100 * change);
        }
    }

    private static Clause closedFormClause(Hazard hazard) {
        return STO.at(
                switch (hazard) {
                    case LONGITUDINAL -> "3.1.1 (3.2), (3.3)";
                    case TRANSVERSE -> "3.2.1 (3.9), (3.10)";
                    case LANDSLIDE -> "3.3.3";
                    case LIQUEFACTION -> "4.2 (4.2)";
                    case FAULT -> "5.3.1 (5.13)";
                    case WAVE -> "6.2";
                });
    }
}
