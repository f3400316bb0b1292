package org.trassa.support.frame;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixSparseTriplet;
import org.trassa.calc.Rejection;
import org.trassa.model.FaultCode;

/** A factorized frame. Each solution is checked for equilibrium, node by node and as a whole. */
public final class FrameSolver {
    /** The greatest out-of-balance force, as a share of all the forces at work. */
    private static final double IMBALANCE = 1e-6;

    private final String path;
    private final List<Node> nodes;
    private final List<Member> members;
    private final List<LoadedMember> unloaded;
    private final List<Frame.Spring> springs;
    private final BitSet held;
    /** The freedom of each equation. */
    private final int[] unknowns;

    private final Factorization factorization;
    /** The frame's size, by which moments are compared with forces. */
    private final double reach;

    FrameSolver(String path, List<Node> nodes, List<Member> members, List<Frame.Spring> springs, BitSet held) {
        this.path = path;
        this.nodes = nodes;
        this.members = members;
        this.springs = springs;
        this.held = held;
        unloaded = members.stream()
                .map(member -> new LoadedMember(member, List.of(), 0))
                .toList();
        reach = nodes.stream()
                .mapToDouble(node -> Math.abs(node.x()) + Math.abs(node.y()))
                .reduce(1, Math::max);
        BitSet free = freeFreedoms();
        unknowns = free.stream().toArray();
        factorization = new Factorization(assemble(free));
        factorization.looseEquation().ifPresent(equation -> {
            throw mechanism(unknowns[equation]);
        });
    }

    /**
     * Solves one loading.
     *
     * @throws Rejection if a node cannot be brought into equilibrium
     */
    public FrameSolution solve(Loading loading) {
        List<LoadedMember> loaded = load(loading);
        double[] applied = new double[Direction.COUNT * nodes.size()];
        loading.nodeLoads().forEach(load -> applied[load.node().freedom(load.direction())] += load.size());
        double[] movements = new double[applied.length];
        for (Loading.OnNode shift : loading.shifts()) {
            if (!held.get(shift.node().freedom(shift.direction()))) {
                throw new IllegalArgumentException(shift.node().name() + " is not held, so it cannot be shifted");
            }
            movements[shift.node().freedom(shift.direction())] += shift.size();
        }
        double[] locked = unbalanced(loaded, applied, movements);
        release(locked, movements);
        // A second pass takes up the rounding error of a frame whose stiffnesses lie far apart.
        release(unbalanced(loaded, applied, movements), movements);
        double[] remainder = unbalanced(loaded, applied, movements);
        double tolerance = IMBALANCE * totalForce(locked, loading);
        double[] reactions = new double[applied.length];
        for (int freedom = 0; freedom < reactions.length; freedom++) {
            if (held.get(freedom)) {
                reactions[freedom] = -remainder[freedom];
            } else if (!(asForce(remainder, freedom) <= tolerance)) {
                throw mechanism(freedom);
            }
        }
        for (Frame.Spring spring : springs) {
            reactions[spring.freedom()] -= spring.stiffness() * movements[spring.movedFreedom()];
        }
        requireOverallEquilibrium(loading, applied, reactions, tolerance);
        return new FrameSolution(loaded, movements, reactions);
    }

    /** All that is not held, less the rotation of nodes at which only hinges meet. */
    private BitSet freeFreedoms() {
        BitSet free = new BitSet();
        for (Node node : nodes) {
            free.set(node.freedom(Direction.X));
            free.set(node.freedom(Direction.Y));
        }
        for (Member member : members) {
            if (!member.hinges().atStart()) {
                free.set(member.start().freedom(Direction.ROTATION));
            }
            if (!member.hinges().atEnd()) {
                free.set(member.end().freedom(Direction.ROTATION));
            }
        }
        springs.forEach(spring -> free.set(spring.freedom()));
        free.andNot(held);
        return free;
    }

    private DMatrixSparseTriplet assemble(BitSet free) {
        int[] equations = new int[Direction.COUNT * nodes.size()];
        for (int equation = 0; equation < unknowns.length; equation++) {
            equations[unknowns[equation]] = equation;
        }
        int entries = LoadedMember.END_FREEDOMS * LoadedMember.END_FREEDOMS * members.size() + springs.size();
        DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(unknowns.length, unknowns.length, entries);
        for (LoadedMember member : unloaded) {
            int[] freedoms = member.freedoms();
            for (int column = 0; column < freedoms.length; column++) {
                double[] unit = new double[freedoms.length];
                unit[column] = 1;
                double[] forces = member.endForces(unit);
                for (int row = 0; row < freedoms.length; row++) {
                    if (free.get(freedoms[row]) && free.get(freedoms[column])) {
                        matrix.addItem(equations[freedoms[row]], equations[freedoms[column]], forces[row]);
                    }
                }
            }
        }
        for (Frame.Spring spring : springs) {
            if (free.get(spring.freedom()) && free.get(spring.movedFreedom())) {
                matrix.addItem(equations[spring.freedom()], equations[spring.movedFreedom()], spring.stiffness());
            }
        }
        return matrix;
    }

    private List<LoadedMember> load(Loading loading) {
        List<List<Loading.OnMember>> loads = new ArrayList<>(members.size());
        members.forEach(member -> loads.add(new ArrayList<>()));
        loading.memberLoads().forEach(load -> loads.get(load.member().index()).add(load));
        double[] strains = new double[members.size()];
        loading.strains().forEach(strain -> strains[strain.member().index()] += strain.size());
        List<LoadedMember> loaded = new ArrayList<>(unloaded);
        for (int i = 0; i < strains.length; i++) {
            if (strains[i] != 0 || !loads.get(i).isEmpty()) {
                loaded.set(i, new LoadedMember(members.get(i), loads.get(i), strains[i]));
            }
        }
        return loaded;
    }

    /** The loads on each node less what its members and springs take at these movements. */
    private double[] unbalanced(List<LoadedMember> loaded, double[] applied, double[] movements) {
        double[] remainder = applied.clone();
        for (LoadedMember member : loaded) {
            int[] freedoms = member.freedoms();
            double[] forces = member.endForces(member.movementsOfEnds(movements));
            for (int i = 0; i < freedoms.length; i++) {
                remainder[freedoms[i]] -= forces[i];
            }
        }
        for (Frame.Spring spring : springs) {
            remainder[spring.freedom()] -= spring.stiffness() * movements[spring.movedFreedom()];
        }
        return remainder;
    }

    private void release(double[] forces, double[] movements) {
        double[] vector = new double[unknowns.length];
        for (int equation = 0; equation < vector.length; equation++) {
            vector[equation] = forces[unknowns[equation]];
        }
        factorization.solve(vector);
        for (int equation = 0; equation < vector.length; equation++) {
            movements[unknowns[equation]] += vector[equation];
        }
    }

    private double totalForce(double[] locked, Loading loading) {
        double total = Double.MIN_NORMAL;
        for (int freedom = 0; freedom < locked.length; freedom++) {
            total += asForce(locked, freedom);
        }
        for (Loading.OnMember load : loading.memberLoads()) {
            total += Math.abs(load.totalX()) + Math.abs(load.totalY());
        }
        return total;
    }

    private double asForce(double[] actions, int freedom) {
        boolean moment = Direction.ofFreedom(freedom) == Direction.ROTATION;
        return Math.abs(actions[freedom]) / (moment ? reach : 1);
    }

    /** Sums the loads as they were given, so that this also tests how they were brought to the nodes. */
    private void requireOverallEquilibrium(Loading loading, double[] applied, double[] reactions, double tolerance) {
        double sumX = 0;
        double sumY = 0;
        double moment = 0;
        for (Node node : nodes) {
            int first = node.freedom(Direction.X);
            double forceX = applied[first] + reactions[first];
            double forceY = applied[first + 1] + reactions[first + 1];
            sumX += forceX;
            sumY += forceY;
            moment += applied[first + 2] + reactions[first + 2] + node.x() * forceY - node.y() * forceX;
        }
        for (Loading.OnMember load : loading.memberLoads()) {
            Member member = load.member();
            double middle = (load.from() + load.to()) / 2;
            sumX += load.totalX();
            sumY += load.totalY();
            moment += (member.start().x() + middle * member.cosine()) * load.totalY()
                    - (member.start().y() + middle * member.sine()) * load.totalX();
        }
        double imbalance = Math.abs(sumX) + Math.abs(sumY) + Math.abs(moment) / reach;
        if (!(imbalance <= tolerance * reactions.length)) {
            throw new ArithmeticException("The frame is out of balance by " + imbalance + " kN");
        }
    }

    private Rejection mechanism(int freedom) {
        return new Rejection(
                path,
                FaultCode.MECHANISM,
                "The structure is a mechanism, or too near to one: the node \"{}\" is free to {}. Add a support, a brace or a rigid joint.",
                nodes.get(freedom / Direction.COUNT).name(),
                Direction.ofFreedom(freedom).motion());
    }
}
