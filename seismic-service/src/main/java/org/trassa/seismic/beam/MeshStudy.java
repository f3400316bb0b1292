package org.trassa.seismic.beam;

/**
 * A solution beside the one before it, whose elements and load steps were twice as long.
 *
 * @param change the greater relative change in the two peak strains between them
 */
public record MeshStudy(Solution fine, Solution coarse, double change) {
    public static final double SETTLED = 0.02;
    public static final int MOST_ELEMENTS = 3000;
    public static final int MOST_PARTS = 8;

    /** A pipe that is this far past a limit on two meshes has failed, whatever a third would say. */
    private static final double HOPELESS = 1.5;

    /** The lesser peak's change is measured against at least this share of its limit, as it may be next to nothing. */
    private static final double TRIFLING = 0.25;

    /** Likewise for both peaks of a pipe that is hardly strained at all. */
    private static final double NO_STRAIN = 1e-6;

    /** The strains that the wall may reach, both positive. */
    public record Limits(double tension, double compression) {
        public double utilization(Solution.Peak peak) {
            return Math.max(peak.tension() / tension, peak.compression() / compression);
        }
    }

    /**
     * Halves elements and steps until the peak strains settle. The study comes back unsettled, or short of the full
     * load, only if both of its solutions are past a limit.
     *
     * @throws Unconverged otherwise
     */
    public static MeshStudy of(PipeModel pipe, Limits limits, WorkBudget budget) {
        LoadPath path = LoadPath.follow(pipe, Mesh.graded(pipe), budget);
        for (int parts = 2; ; parts *= 2) {
            Solution coarse = path.solution();
            path = path.refined(2, 2);
            Solution fine = path.solution();
            MeshStudy study = new MeshStudy(fine, coarse, change(coarse.peak(), fine.peak(), limits));
            double utilization = Math.min(limits.utilization(coarse.peak()), limits.utilization(fine.peak()));
            boolean finest = parts == MOST_PARTS || 2 * fine.elements() > MOST_ELEMENTS;
            if (study.isSettled() || utilization > (finest ? 1 : HOPELESS)) {
                return study;
            }
            if (finest) {
                throw new Unconverged(
                        "the peak strain still changes by more than 2 % when the finest mesh allowed is reached",
                        fine.peak().share());
            }
        }
    }

    public boolean isSettled() {
        return change < SETTLED && fine.peak().share() == 1 && coarse.peak().share() == 1;
    }

    private static double change(Solution.Peak coarse, Solution.Peak fine, Limits limits) {
        double greater = Math.max(NO_STRAIN, Math.max(fine.tension(), fine.compression()));
        double tension = Math.max(fine.tension(), Math.min(greater, TRIFLING * limits.tension()));
        double compression = Math.max(fine.compression(), Math.min(greater, TRIFLING * limits.compression()));
        return Math.max(
                Math.abs(fine.tension() - coarse.tension()) / tension,
                Math.abs(fine.compression() - coarse.compression()) / compression);
    }
}
