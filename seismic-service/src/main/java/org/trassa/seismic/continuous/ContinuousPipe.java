package org.trassa.seismic.continuous;

import static org.trassa.calc.Standard.STO;

import com.google.auto.service.AutoService;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.ContinuousPipeInput;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.seismic.hazard.Coverage;
import org.trassa.seismic.remedy.Remedies;
import org.trassa.seismic.site.Importance;

/** A continuous pipe under any of the seismic hazards: STO 2.8, 3.1.1, 3.2.1, 3.3, 4.2, 5.3 and 6.2. */
@AutoService(Discoverable.class)
public final class ContinuousPipe implements Calculation<ContinuousPipeInput> {
    @Override
    public Class<ContinuousPipeInput> inputType() {
        return ContinuousPipeInput.class;
    }

    @Override
    public void calculate(ContinuousPipeInput input, Worksheet sheet) {
        StrainChecks checks = new StrainChecks(input, sheet);
        Importance.compareWithSize(input, true, checks.wall().diameter(), sheet);
        if (Importance.exempts(input.importanceClass(), sheet)) {
            checks.checkOperation(sheet);
            Coverage.listServiceDesign(sheet);
            return;
        }
        List<Hazard> failed = Remedies.failedHazards(input.givenHazards(), checks::check, sheet);
        Remedies.<ContinuousPipeInput>tabulate(
                failed,
                (revised, trial) -> new StrainChecks(revised, trial)::check,
                hazard -> StrainLevers.against(hazard, input, checks.wall()),
                sheet);
        Coverage.listOmissions(input.givenHazards(), sheet);
        if (input.importanceClass() != ImportanceClass.III) {
            sheet.notChecked(
                    "The nonlinear analysis that an important line calls for: see seismic.nonlinear-pipe",
                    "Нелинейный расчёт, рекомендуемый для ответственных трубопроводов: см. seismic.nonlinear-pipe",
                    STO.at("2.7.2, 3.2.1.3"));
        }
    }
}
