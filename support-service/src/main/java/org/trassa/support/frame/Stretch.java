package org.trassa.support.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A part of a member over which the load does not change, by its state at the start. Rotation and deflection are
 * kept multiplied by EI and elongation by EA, so that a bar without bending stiffness needs no case of its own.
 */
record Stretch(
        double start,
        double axial,
        double shear,
        double moment,
        double rotation,
        double deflection,
        double elongation,
        double loadAlong,
        double loadAcross) {

    /** What changes at one place, in the member's own axes. */
    private record Change(double at, double forceAlong, double forceAcross, double loadAlong, double loadAcross) {}

    static Stretch opening(double axial, double shear, double moment, double rotation) {
        return new Stretch(0, axial, shear, moment, rotation, 0, 0, 0, 0);
    }

    /** Walks along the member from this state. The last stretch has no length: it is the state beyond the end. */
    List<Stretch> walk(Member member, List<Loading.OnMember> loads) {
        List<Stretch> stretches = new ArrayList<>();
        Stretch current = this;
        for (Change change : changes(member, loads)) {
            if (change.at() > current.start()) {
                stretches.add(current);
                current = current.advancedTo(change.at());
            }
            current = current.after(change);
        }
        stretches.add(current);
        return stretches;
    }

    Stretch advancedTo(double place) {
        double run = place - start;
        return new Stretch(
                place,
                axial - loadAlong * run,
                shear + loadAcross * run,
                moment + run * (shear + run * loadAcross / 2),
                rotation + run * (moment + run * (shear / 2 + run * loadAcross / 6)),
                deflection + run * (rotation + run * (moment / 2 + run * (shear / 6 + run * loadAcross / 24))),
                elongation + run * (axial - run * loadAlong / 2),
                loadAlong,
                loadAcross);
    }

    private Stretch after(Change change) {
        return new Stretch(
                start,
                axial - change.forceAlong(),
                shear + change.forceAcross(),
                moment,
                rotation,
                deflection,
                elongation,
                loadAlong + change.loadAlong(),
                loadAcross + change.loadAcross());
    }

    private static List<Change> changes(Member member, List<Loading.OnMember> loads) {
        double cosine = member.cosine();
        double sine = member.sine();
        List<Change> changes = new ArrayList<>();
        for (Loading.OnMember load : loads) {
            double along = load.totalX() * cosine + load.totalY() * sine;
            double across = load.totalY() * cosine - load.totalX() * sine;
            double length = load.to() - load.from();
            if (length == 0) {
                changes.add(new Change(load.from(), along, across, 0, 0));
            } else {
                changes.add(new Change(load.from(), 0, 0, along / length, across / length));
                changes.add(new Change(load.to(), 0, 0, -along / length, -across / length));
            }
        }
        changes.add(new Change(member.length(), 0, 0, 0, 0));
        changes.sort(Comparator.comparingDouble(Change::at));
        return changes;
    }
}
