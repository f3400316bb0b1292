package org.trassa.support.frame;

import java.util.List;

/** A member with its own loads: turns the movements of its ends into the forces on them. */
final class LoadedMember {
    static final int END_FREEDOMS = 2 * Direction.COUNT;

    private record EndActions(double axial, double shear, double startMoment, double endMoment) {}

    private final Member member;
    private final List<Loading.OnMember> loads;
    private final double strain;
    private final double length;
    private final double cosine;
    private final double sine;
    /** What the loads alone add between the start and the end. */
    private final Stretch gain;

    LoadedMember(Member member, List<Loading.OnMember> loads, double strain) {
        this.member = member;
        this.loads = loads;
        this.strain = strain;
        length = member.length();
        cosine = member.cosine();
        sine = member.sine();
        Stretch unloaded = Stretch.opening(0, 0, 0, 0);
        List<Stretch> walk = loads.isEmpty() ? List.of(unloaded) : unloaded.walk(member, loads);
        gain = walk.get(walk.size() - 1);
    }

    /** The frame's freedoms at the start and then at the end; the order of all end vectors here. */
    int[] freedoms() {
        int start = member.start().freedom(Direction.X);
        int end = member.end().freedom(Direction.X);
        return new int[] {start, start + 1, start + 2, end, end + 1, end + 2};
    }

    /** The forces that the nodes put on the member, in the frame's axes. */
    double[] endForces(double[] movements) {
        EndActions actions = actions(movements);
        double endAxial = actions.axial() + gain.axial();
        double endShear = actions.shear() + gain.shear();
        return new double[] {
            -actions.axial() * cosine - actions.shear() * sine,
            -actions.axial() * sine + actions.shear() * cosine,
            actions.startMoment(),
            endAxial * cosine + endShear * sine,
            endAxial * sine - endShear * cosine,
            actions.endMoment()
        };
    }

    double[] movementsOfEnds(double[] ofFrame) {
        int[] freedoms = freedoms();
        double[] movements = new double[END_FREEDOMS];
        for (int i = 0; i < END_FREEDOMS; i++) {
            movements[i] = ofFrame[freedoms[i]];
        }
        return movements;
    }

    Diagram diagram(double[] movements) {
        EndActions actions = actions(movements);
        double moment = -actions.startMoment();
        double rotation = rotationFromChord(actions.shear(), moment);
        double startDeflection = movements[1] * cosine - movements[0] * sine;
        double bending = member.stiffness().bending();
        return new Diagram(
                Stretch.opening(actions.axial(), actions.shear(), moment, rotation)
                        .walk(member, loads),
                bending > 0 ? 1 / bending : 0,
                startDeflection,
                chordRotation(movements));
    }

    /** The slope-deflection equations, taken from the member as a simply supported beam. */
    private EndActions actions(double[] movements) {
        double elongation = (movements[3] - movements[0]) * cosine + (movements[4] - movements[1]) * sine;
        double axial = (member.stiffness().axial() * (elongation - strain * length) - gain.elongation()) / length;
        double simpleShear = -gain.moment() / length;
        double simpleStart = rotationFromChord(simpleShear, 0);
        double simpleEnd = simpleStart + gain.rotation() + simpleShear * length * length / 2;
        double chord = chordRotation(movements);
        double bending = member.stiffness().bending();
        double start = (bending * (movements[2] - chord) - simpleStart) / length;
        double end = (bending * (movements[5] - chord) - simpleEnd) / length;
        Hinges hinges = member.hinges();
        double startMoment = hinges.atStart() ? 0 : hinges.atEnd() ? 3 * start : 4 * start + 2 * end;
        double endMoment = hinges.atEnd() ? 0 : hinges.atStart() ? 3 * end : 2 * start + 4 * end;
        return new EndActions(axial, simpleShear + (startMoment + endMoment) / length, startMoment, endMoment);
    }

    /** EI times the rotation at the start that brings the far end back to the chord. */
    private double rotationFromChord(double shear, double moment) {
        return -gain.deflection() / length - length * (moment / 2 + shear * length / 6);
    }

    private double chordRotation(double[] movements) {
        return ((movements[4] - movements[1]) * cosine - (movements[3] - movements[0]) * sine) / length;
    }
}
