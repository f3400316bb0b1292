package org.trassa.seismic.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.seismic.beam.Pipes.STEEL;
import static org.trassa.seismic.beam.Pipes.STEEL_BEDDING;
import static org.trassa.seismic.beam.Pipes.STEEL_TUBE;

import java.util.List;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.seismic.springs.Spring;

/** The solver against answers that are known without it. */
class ClosedFormTest {
    private static final WallCurve ELASTIC = WallCurve.elastic(STEEL);
    private static final double RIGIDITY = STEEL * Math.PI / 64 * (Math.pow(0.72, 4) - Math.pow(0.696, 4));
    private static final double AREA = Math.PI / 4 * (0.72 * 0.72 - 0.696 * 0.696);

    /** Ground that steps by d: the pipe is at d/2 on the step, and w = (d/2) exp(-bx) cos(bx) from there. */
    @Test
    void beamOnAnElasticFoundation() {
        double step = 0.004;
        double beta = Math.pow(170 / 0.07 / (4 * RIGIDITY), 0.25);
        Solution solution = Pipes.solve(Pipes.crossing(STEEL_TUBE, ELASTIC, STEEL_BEDDING, new Vector(0, step, 0)), 2);

        double moment = RIGIDITY * step * beta * beta * Math.exp(-Math.PI / 4) * Math.sin(Math.PI / 4);
        assertThat(solution.greatest(Station::moment)).isCloseTo(moment, withinPercentage(0.2));
        assertThat(solution.peak().tension()).isCloseTo(moment / RIGIDITY * 0.36, withinPercentage(0.5));
        for (Station station : solution.stations()) {
            double x = beta * Math.abs(station.position());
            double lag = step / 2 * Math.exp(-x) * Math.cos(x);
            assertThat(station.displacement().lateral())
                    .isCloseTo(station.position() < 0 ? lag : step - lag, within(step * 1e-4));
        }
    }

    /** STO (3.2) and (3.3)-(3.4), which take friction as rigid-plastic and the wall's area as pi D t. */
    @ParameterizedTest
    @CsvSource({"200, 2.0", "2000, 0.3"})
    void slidingBlock(double length, double slide) {
        Bedding bedding = new Bedding(
                new Spring(20, 0.0005), STEEL_BEDDING.lateral(), STEEL_BEDDING.uplift(), STEEL_BEDDING.bearing());
        Stretch block = Stretch.moved(0, length, bedding, new Vector(slide, 0, 0));
        Solution solution = Pipes.solve(Pipes.through(Tube.plain(1.22, 0.012), ELASTIC, bedding, block), 2);

        double rigidity = Math.PI * 1.22 * 0.012 * STEEL;
        double byLength = 20 * length / (2 * rigidity);
        double bySlide = 20 * Math.sqrt(slide * rigidity / 20) / rigidity;
        assertThat(byLength < bySlide).isEqualTo(length == 200);
        assertThat(solution.peak().tension()).isCloseTo(Math.min(byLength, bySlide), withinPercentage(2));
        assertThat(solution.peak().compression()).isCloseTo(Math.min(byLength, bySlide), withinPercentage(2));
    }

    /**
     * Euler's elastica, clamped at both ends and pushed together until it turns by the angle. With k = sin(angle / 2),
     * the thrust is 16 K^2 EI / L^2, the shortening 2 L (1 - E / K) and the rise k L / K. It starts straight, so it has
     * to find the buckled branch, which lies in neither plane of the axes.
     */
    @ParameterizedTest
    @ValueSource(doubles = {20, 45, 65})
    void elastica(double degrees) {
        double length = 200;
        double k = Math.sin(Math.toRadians(degrees) / 2);
        double bigK = LegendreEllipticIntegral.bigK(k * k);
        double shortening = 2 * length * (1 - LegendreEllipticIntegral.bigE(k * k) / bigK);
        List<Stretch> halves = List.of(
                Stretch.still(0, length / 2, Bedding.NONE),
                Stretch.moved(length / 2, length, Bedding.NONE, new Vector(-shortening, 0, 0)));
        Solution solution = Pipes.solve(new PipeModel(STEEL_TUBE, ELASTIC, halves), 1);

        double thrust = 16 * bigK * bigK * RIGIDITY / (length * length);
        double rise = k * length / bigK;
        assertThat(solution.startReaction().axial()).isCloseTo(thrust, withinPercentage(0.5));
        assertThat(solution.greatest(at -> Math.hypot(
                        at.displacement().lateral(), at.displacement().vertical())))
                .isCloseTo(rise, withinPercentage(0.5));
        assertThat(solution.greatest(Station::moment)).isCloseTo(thrust * rise / 2, withinPercentage(0.5));
        assertThat(Math.toDegrees(solution.greatest(Station::rotation))).isCloseTo(degrees, withinPercentage(0.5));
    }

    /**
     * A clamped span under uplift q, stretched by its own deflection to a tension N. With a = sqrt(N / EI) and x from the
     * middle, w' = (q / N) (L/2 sinh(ax) / sinh(aL/2) - x), and N L / EA is half the integral of its square.
     */
    @Test
    void floatingSpanWithMembraneTension() {
        double half = 60;
        double tension = 2500;
        double a = Math.sqrt(tension / RIGIDITY);
        double integral = 0;
        for (int i = 0; i < 1000; i++) {
            double x = (i + 0.5) * half / 1000;
            integral += Math.pow(half * Math.sinh(a * x) / Math.sinh(a * half) - x, 2) * half / 1000;
        }
        double uplift = tension * Math.sqrt(2 * half * tension / (STEEL * AREA) / integral);
        Solution solution =
                Pipes.solve(new PipeModel(STEEL_TUBE, ELASTIC, List.of(Stretch.afloat(0, 2 * half, uplift))), 2);

        double rise = uplift / tension * (half * half / 2 - half / a * Math.tanh(a * half / 2));
        assertThat(rise).isLessThan(0.5 * uplift * Math.pow(2 * half, 4) / (384 * RIGIDITY));
        assertThat(solution.greatest(at -> at.displacement().vertical())).isCloseTo(rise, withinPercentage(0.5));
        assertThat(solution.endReaction().axial()).isCloseTo(tension, withinPercentage(0.5));
    }

    /** Pressure bends a clamped span as a thrust P does: w = (q / P) (L tan(aL/4) / 2a - L^2 / 8), a^2 = P / EI. */
    @Test
    void contentsActAsAThrust() {
        double thrust = 0.6 * 4 * Math.PI * Math.PI * RIGIDITY / (80 * 80);
        double a = Math.sqrt(thrust / RIGIDITY);
        PipeModel span = new PipeModel(STEEL_TUBE, ELASTIC, List.of(Stretch.afloat(0, 80, 0.01)));
        Solution solution = Pipes.solve(span.inOperation(0, thrust), 2);

        assertThat(solution.greatest(at -> at.displacement().vertical()))
                .isCloseTo(0.01 / thrust * (40 / a * Math.tan(20 * a) - 800), withinPercentage(0.5));
        assertThat(solution.greatest(at -> Math.abs(at.axialForce()))).isLessThan(0.01 * thrust);
    }

    /**
     * A yielding bar pulled out of friction t on both sides of a gap. The gap opens by 2 A / t times the area between the
     * wall's curve and the stress axis: here to a strain of 1.5 % at 440 + 5 MPa.
     */
    @Test
    void pullOutAlongAGivenCurve() {
        WallCurve wall = new WallCurve(List.of(
                new WallCurve.Point(0.002, 412e3),
                new WallCurve.Point(0.005, 430e3),
                new WallCurve.Point(0.01, 440e3),
                new WallCurve.Point(0.05, 480e3)));
        double area = 412e3 * 0.001 + 18e3 * 0.0035 + 10e3 * 0.0075 + 5e3 * 0.0125;
        Vector opening = new Vector(2 * AREA / 20 * area, 0, 0);
        Solution solution = Pipes.solve(Pipes.crossing(STEEL_TUBE, wall, STEEL_BEDDING, opening), 2);

        assertThat(solution.peak().tension()).isCloseTo(0.015, withinPercentage(1));
        assertThat(solution.greatest(Station::axialForce)).isCloseTo(445e3 * AREA, withinPercentage(0.1));
    }

    /** Without bending stiffness to speak of, a pipe goes with the ground: strain pi^2 D d / W^2 at the crest. */
    @Test
    void slenderPipeFollowsACosine() {
        Stretch zone = new Stretch(0, 60, Pipes.PLASTIC_BEDDING, new Vector(0, 0.3, 0), Stretch.Shape.COSINE, 0);
        Solution solution =
                Pipes.solve(Pipes.through(Pipes.PLASTIC_TUBE, Pipes.PLASTIC_WALL, Pipes.PLASTIC_BEDDING, zone), 2);

        assertThat(solution.where(at -> at.displacement().lateral()).bendingStrain())
                .isCloseTo(Math.PI * Math.PI * 0.225 * 0.3 / (60 * 60), withinPercentage(1));
    }
}
