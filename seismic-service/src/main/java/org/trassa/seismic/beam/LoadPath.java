package org.trassa.seismic.beam;

import java.util.ArrayList;
import java.util.List;

/**
 * The load raised from nothing in steps that choose their own size: to the full load, or to the first equilibrium with
 * a strain beyond {@link #RUIN}. Making one throws {@link Unconverged} if a step finds no equilibrium however short it
 * is, or if the budget runs out.
 */
public final class LoadPath {
    /** A strain beyond which no beam model of a pipe means anything; the load is raised no further. */
    public static final double RUIN = 0.5;

    /** A first step so small that all stays elastic; it gives the next one its direction. */
    private static final double PROBE = 1e-6;

    /** Steps grow with the load, since soil and wall yield early, and the peak of compression can come early too. */
    private static final double FIRST_STEP = 0.01;

    private static final double STEP_GROWTH = 0.4;
    private static final double LONGEST_STEP = 0.1;

    /** The most that a step is expected to change the slope of the axis; a slack span swings far under little load. */
    private static final double STEP_TURN = 0.06;

    private static final double LEAST_CAUTION = 1.0 / 1024;
    private static final int EASY_ITERATIONS = 12;
    private static final int MOST_STEPS = 400;
    private static final int MOST_GUIDING = 100;

    private static final class State {
        private final double share;
        private final double[] unknowns;

        State(double share, double[] unknowns) {
            this.share = share;
            this.unknowns = unknowns;
        }
    }

    private final PipeModel pipe;
    private final Mesh mesh;
    private final double stepScale;
    private final WorkBudget budget;
    private final Solution solution;

    /** The states up to the first sign of buckling, which a finer mesh takes as first guesses. */
    private final List<State> guide;

    private LoadPath(Climb climb) {
        climb.finish();
        pipe = climb.pipe;
        mesh = climb.mesh;
        stepScale = climb.stepScale;
        budget = climb.budget;
        guide = climb.smooth;
        solution = climb.assembly.solution(climb.kept, climb.history);
    }

    public static LoadPath follow(PipeModel pipe, Mesh mesh, WorkBudget budget) {
        return new LoadPath(new Climb(pipe, mesh, 1, budget));
    }

    public Solution solution() {
        return solution;
    }

    /**
     * The same path with each element and each step cut into parts. This one's states only start the iterations, which
     * saves some of them; where the pipe buckles, the finer mesh finds its own way.
     */
    public LoadPath refined(int elementParts, int stepParts) {
        Climb climb = new Climb(pipe, mesh.divided(elementParts), stepScale / stepParts, budget);
        State from = new State(0, new double[climb.kept.length]);
        for (State coarse : guide) {
            State to = new State(coarse.share, mesh.interpolate(coarse.unknowns, elementParts));
            if (!climb.shadow(from, to, from.share == 0 ? 1 : stepParts)) {
                break;
            }
            from = to;
        }
        return new LoadPath(climb);
    }

    /** A path while it is being followed. */
    private static final class Climb {
        private final PipeModel pipe;
        private final Mesh mesh;
        private final double stepScale;
        private final WorkBudget budget;
        private final Assembly assembly;
        private final Equilibrium equilibrium;
        private final double[] kept;
        private final double[] rate;
        private final double[] trial;
        private final List<Solution.Peak> history = new ArrayList<>();
        private final List<State> smooth = new ArrayList<>();
        private double share;
        private boolean troubled;
        private boolean ruined;

        Climb(PipeModel pipe, Mesh mesh, double stepScale, WorkBudget budget) {
            this.pipe = pipe;
            this.mesh = mesh;
            this.stepScale = stepScale;
            this.budget = budget;
            assembly = new Assembly(pipe, mesh);
            equilibrium = new Equilibrium(assembly, budget);
            kept = new double[assembly.residual.length];
            rate = new double[kept.length];
            trial = new double[kept.length];
        }

        /** Goes on as a coarser mesh went between two states, and says whether that met no trouble. */
        boolean shadow(State from, State to, int steps) {
            double[] start = kept.clone();
            for (int step = 1; step <= steps && !troubled && !ruined; step++) {
                double part = (double) step / steps;
                for (int i = 0; i < kept.length; i++) {
                    trial[i] = start[i] + part * (to.unknowns[i] - from.unknowns[i]);
                }
                advance(to.share - (1 - part) * (to.share - from.share));
            }
            return !troubled && !ruined;
        }

        void finish() {
            double caution = 1;
            while (share < 1 && !ruined) {
                if (budget.isExhausted() || history.size() >= MOST_STEPS) {
                    throw new Unconverged("the work allowed for one case is spent", share);
                }
                if (caution < LEAST_CAUTION) {
                    throw new Unconverged("no stable equilibrium was found in the next step, however short", share);
                }
                double usual = Math.min(LONGEST_STEP, Math.max(FIRST_STEP, STEP_GROWTH * share));
                double step = share == 0 && !troubled
                        ? PROBE
                        : caution * stepScale * Math.min(usual, STEP_TURN / Element.steepest(rate));
                double next = share + 1.2 * step >= 1 ? 1 : share + step;
                guess(next);
                if (!advance(next)) {
                    caution /= next == PROBE ? 1 : 4;
                } else if (equilibrium.iterations() <= EASY_ITERATIONS) {
                    caution = Math.min(1, 2 * caution);
                }
            }
        }

        private void guess(double next) {
            if (share == 0 && troubled && pipe.initialCompression() > 0) {
                // From a straight start the iterations could buckle the pipe against the load. Start on the load's
                // side.
                Climb unstrained = new Climb(pipe.inOperation(0, 0), mesh, 1, budget);
                unstrained.finish();
                System.arraycopy(unstrained.kept, 0, trial, 0, trial.length);
                return;
            }
            for (int i = 0; i < kept.length; i++) {
                trial[i] = kept[i] + (next - share) * rate[i];
            }
        }

        /** Moves on to the next share if the trial leads to an equilibrium there. */
        private boolean advance(double next) {
            boolean found = equilibrium.find(trial, next);
            troubled |= !found || equilibrium.metInstability();
            // A pipe that its initial strain alone buckles needs a real load to show it the way.
            if (!found || (troubled && next == PROBE)) {
                return false;
            }
            for (int i = 0; i < kept.length; i++) {
                rate[i] = troubled && share == 0 ? 0 : (trial[i] - kept[i]) / (next - share);
                kept[i] = trial[i];
            }
            share = next;
            Solution.Peak peak = assembly.keep(share);
            history.add(peak);
            ruined = Math.max(peak.tension(), peak.compression()) > RUIN;
            if (!troubled && smooth.size() < MOST_GUIDING) {
                smooth.add(new State(share, kept.clone()));
            }
            return true;
        }
    }
}
