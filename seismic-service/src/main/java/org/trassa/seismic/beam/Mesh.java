package org.trassa.seismic.beam;

import java.util.ArrayList;
import java.util.List;

/** The pipe cut into elements: short where stretches meet, and longer in step with the distance from there. */
public final class Mesh {
    /** An element's growth for each unit of distance from the nearest edge. */
    private static final double GROWTH = 0.14;

    /** Elements at least in a stretch, and in one whose action varies or spans it. */
    private static final int LEAST = 4;

    private static final int LEAST_IN_SPAN = 20;

    /** A clamp within this many decay lengths of an edge may bend the pipe, and is meshed as an edge. */
    private static final double NEAR = 10;

    record Piece(double from, double to, Stretch stretch) {
        double length() {
            return to - from;
        }

        double at(double place) {
            return from + place * length();
        }
    }

    private final List<Piece> pieces;

    private Mesh(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
    }

    public static Mesh graded(PipeModel pipe) {
        double shortest = pipe.tube().outerDiameter() / 3;
        for (Stretch stretch : pipe.stretches()) {
            double bending = PipeModel.bendingLength(
                    pipe.tube(), pipe.wall(), stretch.bedding().stiffestAcross());
            shortest = Math.min(shortest, bending / 4);
        }
        List<Piece> pieces = new ArrayList<>();
        int last = pipe.stretches().size() - 1;
        for (int i = 0; i <= last; i++) {
            Stretch stretch = pipe.stretches().get(i);
            double bending = PipeModel.bendingLength(
                    pipe.tube(), pipe.wall(), stretch.bedding().softestAcross());
            boolean clampIsNear = stretch.length() < NEAR * bending;
            cut(stretch, i > 0 || clampIsNear, i < last || clampIsNear, shortest, pieces);
        }
        return new Mesh(pieces);
    }

    /** Every element cut into equal parts. */
    public Mesh divided(int parts) {
        List<Piece> finer = new ArrayList<>(parts * pieces.size());
        for (Piece piece : pieces) {
            double length = piece.length() / parts;
            for (int i = 0; i < parts; i++) {
                double to = i + 1 == parts ? piece.to() : piece.from() + (i + 1) * length;
                finer.add(new Piece(piece.from() + i * length, to, piece.stretch()));
            }
        }
        return new Mesh(finer);
    }

    /** The unknowns that give the same curve on this mesh divided into parts. */
    double[] interpolate(double[] unknowns, int parts) {
        int each = Element.NODE_UNKNOWNS;
        double[] finer = new double[(parts * pieces.size() + 1) * each];
        for (int node = 0; node < parts * pieces.size(); node++) {
            double place = (double) (node % parts) / parts;
            double length = pieces.get(node / parts).length();
            double[] values = Hermite.values(place, length);
            double[] slopes = Hermite.slopes(place, length);
            for (int axis = 0; axis < 3; axis++) {
                int start = node / parts * each + axis;
                finer[node * each + axis] = unknowns[start] + Hermite.sum(values, unknowns, start);
                finer[node * each + 3 + axis] = Hermite.sum(slopes, unknowns, start);
            }
        }
        System.arraycopy(unknowns, unknowns.length - each, finer, finer.length - each, each);
        return finer;
    }

    public int size() {
        return pieces.size();
    }

    List<Piece> pieces() {
        return pieces;
    }

    private static void cut(Stretch stretch, boolean fineStart, boolean fineEnd, double shortest, List<Piece> pieces) {
        boolean spans = stretch.shape() == Stretch.Shape.COSINE || stretch.uplift() != 0;
        double longest = stretch.length() / (spans ? LEAST_IN_SPAN : LEAST);
        List<Double> nodes = new ArrayList<>();
        if (fineStart == fineEnd) {
            List<Double> half = distances(stretch.length() / 2, shortest, longest);
            half.forEach(distance -> nodes.add(stretch.from() + distance));
            for (int i = half.size() - 2; i >= 0; i--) {
                nodes.add(stretch.to() - half.get(i));
            }
        } else {
            List<Double> all = distances(stretch.length(), shortest, longest);
            for (int i = 0; i < all.size(); i++) {
                nodes.add(fineStart ? stretch.from() + all.get(i) : stretch.to() - all.get(all.size() - 1 - i));
            }
        }
        for (int i = 1; i < nodes.size(); i++) {
            pieces.add(new Piece(nodes.get(i - 1), nodes.get(i), stretch));
        }
    }

    /** The nodes' distances from an edge, from zero to the length. */
    private static List<Double> distances(double length, double shortest, double longest) {
        List<Double> distances = new ArrayList<>(List.of(0.0));
        double reached = 0;
        while (reached < length * (1 - 1e-9)) {
            reached += Math.min(longest, shortest + GROWTH * reached);
            distances.add(reached);
        }
        double fit = length / reached;
        distances.replaceAll(distance -> distance * fit);
        return distances;
    }
}
