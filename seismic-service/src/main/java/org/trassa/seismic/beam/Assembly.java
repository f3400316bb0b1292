package org.trassa.seismic.beam;

import static org.trassa.seismic.beam.Element.NODE_UNKNOWNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The elements joined and clamped: out-of-balance forces and stiffness at any trial displacement. */
final class Assembly {
    /**
     * A perfectly straight pipe would never leave an unstable straight state. Where stretches meet it is therefore
     * pushed up and aside by this share of its thrust, as by a kink of 0.1 mrad.
     */
    private static final double KINK = 1e-4;

    /** Imbalance is measured against at least the force of this strain; against less, rounding would never pass. */
    private static final double LEAST_STRAIN = 1e-5;

    /** The unknowns of an end node that a clamp holds. The wall there is free to stretch. */
    private static final int[] CLAMPED = {0, 1, 2, 4, 5};

    final double[] residual;
    final ChainMatrix stiffness;

    private final PipeModel pipe;
    private final List<Element> elements = new ArrayList<>();
    private final List<GaussPoint> points = new ArrayList<>();
    private final int[] edges;
    private final double[] pushes;
    private final double[] nodeLengths;
    private final Element.Scratch scratch = new Element.Scratch();
    private final int lastNode;
    private Vector startReaction = Vector.ZERO;
    private Vector endReaction = Vector.ZERO;

    Assembly(PipeModel pipe, Mesh mesh) {
        this.pipe = pipe;
        lastNode = mesh.size() * NODE_UNKNOWNS;
        residual = new double[lastNode + NODE_UNKNOWNS];
        stiffness = new ChainMatrix(residual.length);
        nodeLengths = new double[mesh.size() + 1];
        edges = new int[pipe.stretches().size() - 1];
        pushes = new double[edges.length];
        Arrays.fill(pushes, KINK * pipe.initialCompression());
        int edge = 0;
        for (Mesh.Piece piece : mesh.pieces()) {
            int node = elements.size();
            if (node > 0 && !piece.stretch().equals(mesh.pieces().get(node - 1).stretch())) {
                edges[edge++] = node;
            }
            Element element = new Element(pipe, piece);
            elements.add(element);
            points.addAll(Arrays.asList(element.points));
            nodeLengths[node] += element.length / 2;
            nodeLengths[node + 1] += element.length / 2;
        }
    }

    int size() {
        return elements.size();
    }

    /** Moves the clamps with the ground. */
    void clamp(double[] unknowns, double share) {
        Stretch first = pipe.stretches().get(0);
        Stretch last = pipe.stretches().get(edges.length);
        for (int axis = 0; axis < 3; axis++) {
            unknowns[axis] = share * first.groundAt(first.from()).along(axis);
            unknowns[lastNode + axis] = share * last.groundAt(last.to()).along(axis);
        }
    }

    void deform(double[] unknowns, double share) {
        Arrays.fill(residual, 0);
        stiffness.clear();
        int first = 0;
        for (Element element : elements) {
            element.deform(unknowns, first, share, scratch);
            for (int i = 0; i < Element.UNKNOWNS; i++) {
                residual[first + i] += scratch.force[i];
            }
            stiffness.add(first, scratch.stiffness);
            first += NODE_UNKNOWNS;
        }
        for (int i = 0; i < edges.length; i++) {
            residual[edges[i] * NODE_UNKNOWNS + 1] -= 0.6 * pushes[i];
            residual[edges[i] * NODE_UNKNOWNS + 2] -= 0.8 * pushes[i];
        }
        startReaction = Vector.of(residual, 0);
        endReaction = Vector.of(residual, lastNode);
        for (int unknown : CLAMPED) {
            residual[unknown] = 0;
            residual[lastNode + unknown] = 0;
            stiffness.hold(unknown);
            stiffness.hold(lastNode + unknown);
        }
    }

    /** Stiffens the matrix, and not the forces, as by a bed of springs of this modulus. */
    void steady(double modulus) {
        for (int i = 0; i < residual.length; i++) {
            double length = nodeLengths[i / NODE_UNKNOWNS];
            stiffness.addToDiagonal(i, modulus * length * (i % NODE_UNKNOWNS < 3 ? 1 : length * length / 12));
        }
    }

    /** The greatest out-of-balance force as a share of the greatest force in the pipe; NaN if any is. */
    double imbalance() {
        double scale = LEAST_STRAIN * pipe.wall().modulus() * pipe.tube().area();
        for (GaussPoint point : points) {
            scale = Math.max(
                    scale,
                    Math.abs(point.section.forces[0])
                            + point.section.moment() / pipe.tube().outerDiameter());
        }
        double worst = 0;
        for (int i = 0; i < residual.length; i++) {
            worst = Math.max(
                    worst, Math.abs(residual[i]) / (i % NODE_UNKNOWNS < 3 ? 1 : nodeLengths[i / NODE_UNKNOWNS]));
        }
        return worst / scale;
    }

    /** Keeps the last state tried as the start of the next load step. */
    Solution.Peak keep(double share) {
        double tension = 0;
        double compression = 0;
        for (GaussPoint point : points) {
            point.keep();
            tension = Math.max(tension, point.greatestStrain());
            compression = Math.max(compression, -point.leastStrain());
        }
        for (int i = 0; i < edges.length; i++) {
            pushes[i] = KINK * Math.max(0, -elements.get(edges[i]).points[0].section.forces[0]);
        }
        return new Solution.Peak(share, tension, compression);
    }

    Solution solution(double[] unknowns, List<Solution.Peak> history) {
        double share = history.get(history.size() - 1).share();
        List<Station> stations = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            stations.add(points.get(i).station(unknowns, i / 2 * NODE_UNKNOWNS, share));
        }
        return new Solution(stations, history, startReaction, endReaction);
    }
}
