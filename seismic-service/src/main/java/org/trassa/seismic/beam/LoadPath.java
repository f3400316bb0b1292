package org.trassa.seismic.beam;

import java.util.ArrayList;
import java.util.List;

/** Raises the load from nothing in steps that choose their own size. */
public final class LoadPath {
    /** A strain beyond which no beam model of a pipe means anything; the load is raised no further. */
    public static final double RUIN = 0.5;

    /** A first step so small that all stays elastic; it gives the next one its direction. */
    private static final double PROBE = 1e-6;

    /** Steps grow with the load, since soil and wall yield early, and the peak of compression can come early too. */
    private static final double FIRST_STEP = 0.01;

    private static final double STEP_GROWTH = 0.4;
    private static final double LONGEST_STEP = 0.1;
    private static final double LEAST_CAUTION = 1.0 / 1024;
    private static final int EASY_ITERATIONS = 12;
    static final int MOST_STEPS = 400;

    private LoadPath() {}

    /**
     * Follows the pipe to the full load, or to the first equilibrium with a strain beyond {@link #RUIN}.
     *
     * @param stepScale 1 for the usual steps, less for shorter ones
     * @throws Unconverged if a step finds no equilibrium however short it is, or the budget runs out
     */
    public static Solution follow(PipeModel pipe, Mesh mesh, double stepScale, WorkBudget budget) {
        Assembly assembly = new Assembly(pipe, mesh);
        Equilibrium equilibrium = new Equilibrium(assembly, budget);
        double[] kept = new double[assembly.residual.length];
        double[] rate = new double[kept.length];
        double[] trial = new double[kept.length];
        List<Solution.Peak> history = new ArrayList<>();
        double share = 0;
        double caution = 1;
        while (share < 1) {
            double usual = Math.min(LONGEST_STEP, Math.max(FIRST_STEP, STEP_GROWTH * share));
            double step = caution * (share == 0 ? PROBE : stepScale * usual);
            double next = share + 1.2 * step >= 1 ? 1 : share + step;
            for (int i = 0; i < kept.length; i++) {
                trial[i] = kept[i] + (next - share) * rate[i];
            }
            if (equilibrium.find(trial, next)) {
                for (int i = 0; i < kept.length; i++) {
                    rate[i] = (trial[i] - kept[i]) / (next - share);
                    kept[i] = trial[i];
                }
                share = next;
                Solution.Peak peak = assembly.keep(share);
                history.add(peak);
                if (Math.max(peak.tension(), peak.compression()) > RUIN) {
                    break;
                }
                caution = equilibrium.iterations() <= EASY_ITERATIONS ? Math.min(1, 2 * caution) : caution;
            } else {
                caution /= 4;
            }
            if (share < 1 && (budget.isExhausted() || history.size() >= MOST_STEPS)) {
                throw new Unconverged("the work allowed for one case is spent", share);
            }
            if (caution < LEAST_CAUTION) {
                throw new Unconverged("no stable equilibrium was found in the next step, however short", share);
            }
        }
        return assembly.solution(kept, history);
    }
}
