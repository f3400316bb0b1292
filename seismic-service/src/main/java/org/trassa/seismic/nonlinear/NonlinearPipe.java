package org.trassa.seismic.nonlinear;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.FaultCode;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.NonlinearPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.beam.PipeModel;
import org.trassa.seismic.beam.WorkBudget;
import org.trassa.seismic.continuous.ClosedFormStrains;
import org.trassa.seismic.continuous.SeismicStrain;
import org.trassa.seismic.hazard.Coverage;
import org.trassa.seismic.pipe.AllowableStrains;
import org.trassa.seismic.pipe.OperatingStrain;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.GroundMotion;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.springs.Trench;

/** The nonlinear finite-element analysis that STO 2.7.2 and 3.2.1.3 recommend for important lines. */
@AutoService(Discoverable.class)
public final class NonlinearPipe implements Calculation<NonlinearPipeInput> {
    /** For all the hazards of a case together; see {@link WorkBudget}. */
    private static final long MOST_WORK = 3_000_000;

    private static final int MOST_IN_STUDY = 21;

    private final long mostWork;

    public NonlinearPipe() {
        this(MOST_WORK);
    }

    NonlinearPipe(long mostWork) {
        this.mostWork = mostWork;
    }

    @Override
    public Class<NonlinearPipeInput> inputType() {
        return NonlinearPipeInput.class;
    }

    @Override
    public int studyCap(NonlinearPipeInput input) {
        return MOST_IN_STUDY;
    }

    @Override
    public void calculate(NonlinearPipeInput input, Worksheet sheet) {
        PipeWall wall = PipeWall.of(input.pipe(), sheet);
        OperatingStrain operating = OperatingStrain.of(input.operation(), wall, sheet);
        AllowableStrains limits = AllowableStrains.of(input.strainLimits(), wall, sheet);
        Trench trench = Trench.of(input, wall.diameter(), sheet);
        ClosedFormStrains closedForms = new ClosedFormStrains(input, wall, trench, GroundMotion.of(input, sheet));
        Importance.compareWithSize(input, true, wall.diameter(), sheet);
        if (Importance.exempts(input.importanceClass(), sheet)) {
            Coverage.listServiceDesign(sheet);
            limits.check(
                    0,
                    0,
                    operating,
                    limits.compression(),
                    sheet.part("operating", Text.of("Operation", "Эксплуатация")));
            return;
        }
        HazardModels models =
                new HazardModels(input, wall, WallCurves.of(input.hardening(), wall, limits, sheet), trench);
        double yieldStrain = requireNonNull(input.pipe().yieldStrain());
        double thrust = sheet.step("Thrust of the contents", "Продольная сила давления продукта", STO.at("2.1"))
                .formula("N_p = P * pi * d^2 / 4", KN)
                .with("P", input.operation().pressure().kilopascals())
                .with("d", wall.bore())
                .publish("contentThrust");
        WorkBudget budget = new WorkBudget(mostWork);
        for (Hazard hazard : Hazard.values()) {
            if (!input.hazards().has(hazard)) {
                continue;
            }
            Worksheet part = sheet.part(hazard.prefix(), hazard);
            if (hazard == Hazard.WAVE) {
                checkWaves(closedForms.under(hazard, part), operating, limits, yieldStrain, part);
                continue;
            }
            PipeModel model = models.under(hazard, part);
            // 2.7.3 adds the operating strain afterwards, which misses how it hastens yield and buckling.
            List<Analysis> analyses = new ArrayList<>(List.of(Analysis.of(hazard, model, operating, limits, budget)));
            if ((operating.axial() != 0 || thrust > 0)
                    && analyses.get(0).study().isSettled()) {
                analyses.add(
                        Analysis.of(hazard, model.inOperation(operating.axial(), thrust), operating, limits, budget));
            }
            AllowableStrains.Totals totals =
                    PeakStrains.check(hazard, analyses, closedForms.under(hazard, Worksheet.summary()), part);
            double greatest = Math.max(totals.tensile(), totals.compressive());
            if (input.hardening() == null && greatest > yieldStrain) {
                throw new Rejection(
                        "hardening",
                        FaultCode.MISSING_FIELD,
                        "{}: the wall yields. Give hardening.modulus or hardening.curve, from the maker's stress-strain curve.",
                        hazard);
            }
            Analysis governing = analyses.stream()
                    .max(Comparator.comparingDouble(Analysis::utilization))
                    .orElseThrow();
            new PipeResponse(analyses).write(hazard, trench, part);
            PipeTables.write(governing, wall.diameter(), part);
        }
        Coverage.listOmissions(input.hazards(), sheet);
        listOmissions(sheet);
    }

    private static void checkWaves(
            SeismicStrain strain,
            OperatingStrain operating,
            AllowableStrains limits,
            double yieldStrain,
            Worksheet sheet) {
        AllowableStrains.Totals totals =
                limits.check(strain.tensile(), strain.compressive(), operating, limits.waveCompression(), sheet);
        if (strain.elastic()) {
            sheet.check(
                            "elastic-range",
                            "The wall stays elastic, as (6.5) assumes",
                            "Стенка работает упруго, как принято в (6.5)",
                            STO.at("6.2.2"))
                    .atMost(Math.max(totals.tensile(), totals.compressive()), yieldStrain, ONE);
        }
    }

    private static void listOmissions(Worksheet sheet) {
        sheet.notChecked(
                "Wrinkling, ovalization and the strength of welds; the section stays round, so the strain limits must cover them",
                "Гофрообразование, овализация и прочность швов: сечение считается круглым, поэтому их должны учитывать допустимые деформации",
                STO.at("2.8.2"));
        sheet.notChecked(
                "Earlier yield under hoop stress, and the effects of strain rate and creep, unless the wall's curve allows for them",
                "Снижение предела текучести от кольцевых напряжений, влияние скорости деформирования и ползучести, если они не учтены в диаграмме",
                STO.at("2.7.4"));
        sheet.notChecked(
                "Buckling from an overbend; a crooked pipe buckles sooner than the straight one modelled",
                "Потеря устойчивости при начальном выгибе: искривлённая труба выпучивается раньше принятой в расчёте прямой",
                STO.at("2.1"));
    }
}
