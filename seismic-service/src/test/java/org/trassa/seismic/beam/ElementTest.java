package org.trassa.seismic.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementTest {
    private static final Stretch STRETCH = Stretch.moved(0, 0.8, Pipes.PLASTIC_BEDDING, new Vector(0.01, 0.02, 0.03));

    private static PipeModel pipe(WallCurve wall) {
        return new PipeModel(Pipes.PLASTIC_TUBE, wall, List.of(STRETCH));
    }

    @Test
    void stiffnessIsTheDerivativeOfTheForces() {
        Random random = new Random(4);
        Element element = new Element(pipe(Pipes.PLASTIC_WALL), new Mesh.Piece(0, 0.8, STRETCH));
        Element.Scratch exact = new Element.Scratch();
        Element.Scratch before = new Element.Scratch();
        Element.Scratch after = new Element.Scratch();
        for (double size : new double[] {0.005, 0.05, 0.4}) {
            double[] unknowns = random.doubles(Element.UNKNOWNS, -size, size).toArray();
            element.deform(unknowns, 0, 0.7, exact);
            for (int j = 0; j < unknowns.length; j++) {
                double[] moved = unknowns.clone();
                moved[j] = unknowns[j] - 1e-7;
                element.deform(moved, 0, 0.7, before);
                moved[j] = unknowns[j] + 1e-7;
                element.deform(moved, 0, 0.7, after);
                for (int i = 0; i < unknowns.length; i++) {
                    assertThat(exact.stiffness[Math.max(i, j)][Math.min(i, j)])
                            .isCloseTo((after.force[i] - before.force[i]) / 2e-7, within(1e-3));
                }
            }
        }
    }

    @Test
    void turningRigidlyRaisesNoForce() {
        Stretch free = Stretch.still(0, 2, Bedding.NONE);
        Vector turn = new Vector(-0.36, 0.48, 0.8);
        double[] unknowns = new double[Element.UNKNOWNS];
        for (int axis = 0; axis < 3; axis++) {
            double slope = turn.along(axis) - (axis == 0 ? 1 : 0);
            unknowns[axis] = 5;
            unknowns[3 + axis] = slope;
            unknowns[6 + axis] = 5 + 2 * slope;
            unknowns[9 + axis] = slope;
        }
        Element.Scratch scratch = new Element.Scratch();
        new Element(pipe(Pipes.PLASTIC_WALL), new Mesh.Piece(0, 2, free)).deform(unknowns, 0, 1, scratch);
        assertThat(scratch.force).containsExactly(new double[Element.UNKNOWNS], within(1e-9));
    }

    /** The plastic moment of a tube is its yield stress times (D^3 - d^3) / 6, about any axis. */
    @Test
    void sectionReachesThePlasticMoment() {
        for (double angle : new double[] {0, 0.13, 0.7}) {
            FibreSection section = new FibreSection(pipe(WallCurve.bilinear(1e6, 0.02, 0)));
            section.strain(new double[] {0, 3 * Math.cos(angle), 3 * Math.sin(angle)}, new double[3][3]);
            assertThat(section.moment())
                    .isCloseTo(2e4 * (Math.pow(0.225, 3) - Math.pow(0.2086, 3)) / 6, withinPercentage(1));
        }
    }

    /** To 7 % the wall hardens to 21 MPa; 1 % back leaves 11 MPa; it yields again at -21 MPa, 4.2 % back. */
    @Test
    void wallUnloadsElasticallyAndYieldsInReverse() {
        FibreSection section = new FibreSection(pipe(Pipes.PLASTIC_WALL));
        double[][] strainsAndStresses = {{0.07, 21e3}, {0.06, 11e3}, {0.028, -21e3}, {0.018, -21.2e3}};
        for (double[] point : strainsAndStresses) {
            section.strain(new double[] {point[0], 0, 0}, new double[3][3]);
            section.keep();
            assertThat(section.forces[0] / Pipes.PLASTIC_TUBE.area()).isCloseTo(point[1], within(1e-6));
        }
    }

    /** Lifted 50 mm, the spring slips 30 mm; the pipe then bears on the soil that fell in beneath it. */
    @Test
    void springsRememberTheirSlip() {
        SoilContact soil = new SoilContact(new Mesh.Piece(0, 1, Stretch.still(0, 1, Pipes.PLASTIC_BEDDING)), 0.3, 1);
        double[][] liftsAndForces = {{0.01, 6.5}, {0.05, 13}, {0.04, 6.5}, {0.021, -104 * 0.4}, {-0.1, -104}};
        for (double[] point : liftsAndForces) {
            double[] unknowns = new double[Element.UNKNOWNS];
            unknowns[2] = point[0];
            unknowns[8] = point[0];
            soil.deform(unknowns, 0, 1, new Element.Scratch());
            soil.keep();
            assertThat(soil.force[2]).isCloseTo(point[1], within(1e-9));
        }
    }
}
