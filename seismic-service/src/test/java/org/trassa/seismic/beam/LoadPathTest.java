package org.trassa.seismic.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.seismic.beam.Pipes.PLASTIC_BEDDING;
import static org.trassa.seismic.beam.Pipes.PLASTIC_TUBE;
import static org.trassa.seismic.beam.Pipes.PLASTIC_WALL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trassa.seismic.springs.Spring;

class LoadPathTest {
    private static final Vector NORMAL = new Vector(0.79, 0.94, -0.86);

    /** Each of these yields both the soil and the wall. */
    static List<PipeModel> yieldingPipes() {
        Stretch spread = new Stretch(0, 12, PLASTIC_BEDDING, new Vector(0, 2, 0), Stretch.Shape.COSINE, 0);
        return List.of(
                Pipes.steelCrossing(NORMAL),
                Pipes.steelCrossing(new Vector(-0.4, 0.5, 0.45)),
                Pipes.steelCrossing(new Vector(0.5, 1.4, 0)),
                Pipes.plasticCrossing(NORMAL),
                Pipes.plasticCrossing(new Vector(-0.79, 0.94, 0.86)),
                Pipes.plasticCrossing(new Vector(-0.2, 0.7, 0)),
                Pipes.through(PLASTIC_TUBE, PLASTIC_WALL, PLASTIC_BEDDING, spread),
                Pipes.through(PLASTIC_TUBE, PLASTIC_WALL, PLASTIC_BEDDING, Stretch.afloat(0, 40, 0.66)));
    }

    @ParameterizedTest
    @MethodSource("yieldingPipes")
    void halvingTheMeshChangesThePeaksByUnderTwoPercent(PipeModel pipe) {
        Solution.Peak usual = Pipes.solve(pipe, 2).peak();
        Solution.Peak halved = Pipes.solve(pipe, 4).peak();
        assertThat(Math.max(halved.tension(), halved.compression()))
                .isGreaterThan(pipe.wall().yieldStrain());
        assertThat(usual.tension()).isCloseTo(halved.tension(), withinPercentage(2));
        assertThat(usual.compression()).isCloseTo(halved.compression(), withinPercentage(2));
    }

    @ParameterizedTest
    @MethodSource("yieldingPipes")
    void soilLoadAndClampsBalance(PipeModel pipe) {
        Solution solution = Pipes.solve(pipe, 1);
        Vector sum = solution.startReaction().plus(solution.endReaction());
        for (Station station : solution.stations()) {
            sum = sum.plus(station.soilForce().times(station.length()));
        }
        for (Stretch stretch : pipe.stretches()) {
            sum = sum.plus(new Vector(0, 0, stretch.uplift() * stretch.length()));
        }
        assertThat(sum.length()).isLessThan(2e-4 * solution.greatest(at -> Math.abs(at.axialForce())));
    }

    /** The moment in the wall is that of all the soil forces to one side, taken where the pipe has moved to. */
    @Test
    void momentsBalanceInTheDeformedShape() {
        Solution solution = Pipes.solve(Pipes.steelCrossing(NORMAL), 4);
        Station cut = solution.where(Station::moment);
        Vector here = cut.displacement().plus(new Vector(cut.position(), 0, 0));
        Vector moment =
                cross(here.times(-1), new Vector(solution.startReaction().axial(), 0, 0));
        for (Station station : solution.stations()) {
            if (station.position() < cut.position()) {
                Vector arm = station.displacement()
                        .plus(new Vector(station.position(), 0, 0))
                        .plus(here.times(-1));
                moment = moment.plus(cross(arm, station.soilForce().times(station.length())));
            }
        }
        assertThat(moment.length()).isCloseTo(cut.moment(), withinPercentage(1));
    }

    @Test
    void aCoarseGuideSavesWorkAndChangesNothing() {
        PipeModel pipe = Pipes.steelCrossing(NORMAL);
        WorkBudget guided = new WorkBudget(1_000_000);
        WorkBudget alone = new WorkBudget(1_000_000);
        Solution withGuide =
                LoadPath.follow(pipe, Mesh.graded(pipe), guided).refined(10, 1).solution();
        Solution without =
                LoadPath.follow(pipe, Mesh.graded(pipe).divided(10), alone).solution();
        assertThat(withGuide.peak().tension()).isCloseTo(without.peak().tension(), withinPercentage(0.01));
        assertThat(guided.spent()).isLessThan(alone.spent());
    }

    @Test
    void theClampsAreOutOfReach() {
        PipeModel pipe = Pipes.steelCrossing(NORMAL);
        double further = 3 * pipe.stretches().get(1).to();
        List<Stretch> longer = List.of(
                Stretch.still(-further, 0, Pipes.STEEL_BEDDING),
                Stretch.moved(0, further, Pipes.STEEL_BEDDING, NORMAL));
        assertThat(Pipes.solve(pipe, 2).peak().tension())
                .isCloseTo(
                        Pipes.solve(new PipeModel(pipe.tube(), pipe.wall(), longer), 2)
                                .peak()
                                .tension(),
                        withinPercentage(0.2));
    }

    /** The pipe bends before it is pulled taut, so its worst compression is over before the full offset. */
    @Test
    void peaksAreTakenOverTheWholePath() {
        Solution solution = Pipes.solve(Pipes.plasticCrossing(NORMAL), 1);
        assertThat(solution.peak().compression())
                .isGreaterThan(0.01)
                .isGreaterThan(2 * solution.greatest(at -> at.bendingStrain() - at.axialStrain()));
    }

    /** Straight, it would carry sqrt(d t EA) = 518 kN; on the uplift springs it buckles near 2 sqrt(k EI) = 290 kN. */
    @Test
    void aStraightPipeUnderThrustBucklesUpward() {
        Bedding gripping = new Bedding(
                new Spring(40, 0.005), PLASTIC_BEDDING.lateral(), PLASTIC_BEDDING.uplift(), PLASTIC_BEDDING.bearing());
        PipeModel pipe = Pipes.crossing(PLASTIC_TUBE, WallCurve.elastic(1e6), gripping, new Vector(-1.2, 0, 0));
        Solution solution = Pipes.solve(pipe, 1);
        assertThat(solution.greatest(at -> at.displacement().vertical())).isGreaterThan(0.3);
        assertThat(solution.greatest(at -> -at.axialForce()))
                .isLessThan(0.5 * Math.sqrt(1.2 * 40 * 1e6 * PLASTIC_TUBE.area()));
    }

    @Test
    void initialStrainAloneMovesNothing() {
        Solution solution = Pipes.solve(Pipes.steelCrossing(Vector.ZERO).inOperation(0.0007, 0), 1);
        assertThat(solution.peak().tension()).isCloseTo(0.0007, within(1e-12));
        assertThat(solution.endReaction().axial())
                .isCloseTo(0.0007 * Pipes.STEEL * Pipes.STEEL_TUBE.area(), withinPercentage(1e-6));
    }

    @Test
    void aSpentBudgetGivesTheShareAndNoSolution() {
        PipeModel pipe = Pipes.steelCrossing(NORMAL);
        Mesh mesh = Mesh.graded(pipe);
        WorkBudget budget = new WorkBudget(60L * mesh.size());
        assertThatExceptionOfType(Unconverged.class)
                .isThrownBy(() -> LoadPath.follow(pipe, mesh, budget))
                .satisfies(stopped -> assertThat(stopped.share()).isStrictlyBetween(0.01, 1.0));
        assertThat(budget.spent()).isLessThan(100L * mesh.size());
    }

    @Test
    void aRuinedPipeIsLoadedNoFurther() {
        MeshStudy study = MeshStudy.of(
                Pipes.plasticCrossing(NORMAL.times(5)), new MeshStudy.Limits(0.2, 0.03), new WorkBudget(1_000_000));
        assertThat(study.isSettled()).isFalse();
        assertThat(study.fine().peak().share()).isLessThan(1);
        assertThat(study.fine().peak().tension()).isGreaterThan(LoadPath.RUIN);
    }

    private static Vector cross(Vector a, Vector b) {
        return new Vector(
                a.lateral() * b.vertical() - a.vertical() * b.lateral(),
                a.vertical() * b.axial() - a.axial() * b.vertical(),
                a.axial() * b.lateral() - a.lateral() * b.axial());
    }
}
