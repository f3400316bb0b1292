package org.trassa.seismic.nonlinear;

import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.FaultCode;
import org.trassa.model.seismic.Hazard;
import org.trassa.seismic.beam.MeshStudy;
import org.trassa.seismic.beam.PipeModel;
import org.trassa.seismic.beam.Solution;
import org.trassa.seismic.beam.Unconverged;
import org.trassa.seismic.beam.WorkBudget;
import org.trassa.seismic.pipe.AllowableStrains;
import org.trassa.seismic.pipe.OperatingStrain;

/** One hazard followed to its end from one initial strain, and judged by STO (2.4). */
record Analysis(double initialStrain, MeshStudy study, OperatingStrain operating, AllowableStrains limits) {

    static Analysis of(
            Hazard hazard, PipeModel model, OperatingStrain operating, AllowableStrains limits, WorkBudget budget) {
        try {
            MeshStudy study = MeshStudy.of(model, new MeshStudy.Limits(limits.tension(), limits.compression()), budget);
            return new Analysis(model.initialStrain(), study, operating, limits);
        } catch (Unconverged stopped) {
            throw new Rejection(
                    "hazards." + hazard.word(),
                    FaultCode.NOT_CONVERGED,
                    "The analysis{} did not converge: it reached {} % of the load, and {}. Do not take the pipe as safe. It may be buckling or yielding without hardening; try this hazard alone, a smaller movement or a heavier wall.",
                    model.initialStrain() == 0 && model.thrust() == 0 ? "" : " of the pipe in operation",
                    Math.floor(1000 * stopped.share()) / 10,
                    String.valueOf(stopped.getMessage()));
        }
    }

    Solution solution() {
        return study.fine();
    }

    /** The peak less the initial strain of its own sign, which (2.4) adds again. */
    Solution.Peak seismic(Solution.Peak peak) {
        return new Solution.Peak(
                peak.share(),
                peak.tension() - Math.max(initialStrain, 0),
                peak.compression() - Math.max(-initialStrain, 0));
    }

    /** The strains that (2.4) would check if the load stopped at this peak. */
    AllowableStrains.Totals totals(Solution.Peak peak) {
        Solution.Peak seismic = seismic(peak);
        return limits.check(
                seismic.tension(), seismic.compression(), operating, limits.compression(), Worksheet.summary());
    }

    double utilization() {
        return utilization(solution().peak());
    }

    /** The share of the load at which a limit is first reached, between load steps by a straight line; else 1. */
    double shareAtLimit() {
        double share = 0;
        double used = 0;
        for (Solution.Peak peak : solution().history()) {
            double next = utilization(peak);
            if (next > 1) {
                return share == 0 ? 0 : share + (peak.share() - share) * (1 - used) / (next - used);
            }
            share = peak.share();
            used = next;
        }
        return 1;
    }

    private double utilization(Solution.Peak peak) {
        AllowableStrains.Totals totals = totals(peak);
        return Math.max(totals.tensile() / limits.tension(), totals.compressive() / limits.compression());
    }
}
