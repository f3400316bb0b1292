package org.trassa.seismic.segmented;

import com.google.auto.service.AutoService;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.SegmentedPipeInput;
import org.trassa.seismic.hazard.Coverage;
import org.trassa.seismic.remedy.Remedies;
import org.trassa.seismic.site.Importance;

/** The joints of a segmented pipe under any of the seismic hazards: STO 3.1.2, 3.2.2, 3.3, 4.3, 5.4 and 6.3. */
@AutoService(Discoverable.class)
public final class SegmentedPipe implements Calculation<SegmentedPipeInput> {
    @Override
    public Class<SegmentedPipeInput> inputType() {
        return SegmentedPipeInput.class;
    }

    @Override
    public void calculate(SegmentedPipeInput input, Worksheet sheet) {
        JointChecks checks = new JointChecks(input, sheet);
        Importance.compareWithSize(input, false, checks.wall().diameter(), sheet);
        if (Importance.exempts(input.importanceClass(), sheet)) {
            checks.checkOperation(sheet);
            Coverage.listServiceDesign(sheet);
            return;
        }
        List<Hazard> failed = Remedies.failedHazards(input.givenHazards(), checks::check, sheet);
        checks.publishRequiredCapacity(sheet);
        Coverage.listOmissions(input.givenHazards(), sheet);
        Remedies.<SegmentedPipeInput>tabulate(
                failed,
                (revised, trial) -> new JointChecks(revised, trial)::check,
                hazard -> JointLevers.against(hazard, input, checks.wall()),
                sheet);
    }
}
