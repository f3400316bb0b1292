package org.trassa.seismic.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A fault crossing as CalculiX input, in kN and m. It shares nothing with our solver: quadratic B32R beams, which
 * CalculiX expands to solids with a pipe's integration points, von Mises plasticity at finite strain, and springs lumped
 * at the nodes. Tolerances and step control are CalculiX's own.
 */
final class CalculixDeck {
    /** A spring's greatest force per metre, and the movement that raises it. */
    record Soil(double force, double movement) {}

    /** Springs are axial, lateral, uplift and bearing; the offset is along, across and up. */
    record Crossing(
            double diameter,
            double thickness,
            double modulus,
            double yieldStrain,
            double hardening,
            double anchorDistance,
            List<Soil> springs,
            List<Double> offset) {}

    /** A spring to a ground node this far away keeps its direction. */
    private static final double FAR = 1e4;

    private static final double POISSON = 0.3;

    private final Crossing crossing;
    private final List<Double> positions = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int lastNode;
    private int lastElement;

    /** Elements are so many diameters long within eight diameters of the fault, and grow by a fifth each beyond. */
    CalculixDeck(Crossing crossing, double diameters) {
        this.crossing = crossing;
        List<Double> ends = new ArrayList<>(List.of(0.0));
        double reached = 0;
        while (reached < crossing.anchorDistance()) {
            reached += diameters * crossing.diameter() + 0.2 * Math.max(0, reached - 8 * crossing.diameter());
            ends.add(reached);
        }
        double fit = crossing.anchorDistance() / reached;
        int half = 2 * (ends.size() - 1);
        for (int i = -half; i <= half; i++) {
            int n = Math.abs(i);
            positions.add(Math.signum((double) i) * fit * (ends.get(n / 2) + ends.get((n + 1) / 2)) / 2);
        }
        pipe();
        soil("STILL", 0, half);
        soil("MOVING", half, 2 * half);
        step();
    }

    String text() {
        return text.toString();
    }

    /** Of the pipe's nodes, which are numbered from 1. */
    List<Double> positions() {
        return positions;
    }

    int elements() {
        return positions.size() / 2;
    }

    private void pipe() {
        line("*NODE,NSET=PIPE");
        for (double position : positions) {
            line("%d,%.8f,0,0", ++lastNode, position);
        }
        line("*ELEMENT,TYPE=B32R,ELSET=WALL");
        for (int i = 1; i < positions.size(); i += 2) {
            line("%d,%d,%d,%d", ++lastElement, i, i + 1, i + 2);
        }
        line("*MATERIAL,NAME=PIPE\n*ELASTIC\n%.6e,%.2f\n*PLASTIC", crossing.modulus(), POISSON);
        // CalculiX takes true stress, on the area that the stretched wall really has, against logarithmic plastic
        // strain.
        for (double beyond : new double[] {0, 0.01, 0.02, 0.04, 0.08}) {
            double stretch = 1 + crossing.yieldStrain() + beyond;
            double nominal = crossing.modulus() * crossing.yieldStrain() + crossing.hardening() * beyond;
            double volume = 1 + (1 - 2 * POISSON) * nominal / crossing.modulus();
            double stress = nominal * stretch / volume;
            line("%.8e,%.8f", stress, beyond == 0 ? 0 : Math.log(stretch) - stress / crossing.modulus());
        }
        line("*BEAM SECTION,ELSET=WALL,MATERIAL=PIPE,SECTION=PIPE");
        line("%.6f,%.6f\n0.,1.,0.", crossing.diameter() / 2, crossing.thickness());
    }

    /** Each node takes the length that Simpson's rule gives it. The springs are nonlinear but keep no slip. */
    private void soil(String side, int first, int last) {
        for (int i = first; i <= last; i++) {
            double length = i % 2 == 1
                    ? 4 * (positions.get(i + 1) - positions.get(i - 1)) / 6
                    : (positions.get(Math.min(i + 2, last)) - positions.get(Math.max(i - 2, first))) / 6;
            for (int axis = 0; axis < 3; axis++) {
                Soil forward = crossing.springs().get(axis);
                Soil back = crossing.springs().get(axis == 2 ? 3 : axis);
                line("*NODE,NSET=%s", side);
                line(
                        "%d,%.8f,%.1f,%.1f",
                        ++lastNode,
                        positions.get(i) - (axis == 0 ? FAR : 0),
                        axis == 1 ? -FAR : 0,
                        axis == 2 ? -FAR : 0);
                lastElement++;
                line("*ELEMENT,TYPE=SPRINGA,ELSET=S%d\n%d,%d,%d", lastElement, lastElement, i + 1, lastNode);
                line("*SPRING,ELSET=S%d,NONLINEAR\n", lastElement);
                line("%.8e,-100.\n%.8e,%.8e\n0.,0.", -back.force() * length, -back.force() * length, -back.movement());
                line("%.8e,%.8e\n%.8e,100.", forward.force() * length, forward.movement(), forward.force() * length);
            }
        }
    }

    private void step() {
        line("*BOUNDARY\nSTILL,1,3\n1,1,4\n*STEP,NLGEOM,INC=1000\n*STATIC\n0.01,1.,1e-6,0.1\n*BOUNDARY");
        for (int axis = 1; axis <= 3; axis++) {
            double offset = crossing.offset().get(axis - 1);
            line("MOVING,%d,%d,%.8f\n%d,%d,%d,%.8f", axis, axis, offset, positions.size(), axis, axis, offset);
        }
        line("*NODE PRINT,NSET=PIPE,FREQUENCY=1000\nU\n*EL PRINT,ELSET=WALL,FREQUENCY=1000\nE\n*END STEP");
    }

    private void line(String format, Object... numbers) {
        text.append(String.format(Locale.ROOT, format, numbers)).append('\n');
    }
}
