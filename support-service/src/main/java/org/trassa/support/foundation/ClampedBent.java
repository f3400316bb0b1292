package org.trassa.support.foundation;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Bent;
import org.trassa.model.support.PlainMember;
import org.trassa.model.text.Text;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.FrameSolver;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;

/** A bent with its feet clamped, under forces at the middle of its top. Units are kN and m. */
public final class ClampedBent {
    private final Bent bent;
    private final Clause clause;
    private final double height;
    private final double stiffnessX;
    private final double stiffnessY;
    private final double columnArea;
    private final double beamArea;
    private final @Nullable Portal portal;

    /** Two columns and their crossbeam, as a frame in the plane Y. */
    private record Portal(
            FrameSolver solver, List<Node> feet, List<Node> heads, double spacing, Map<Top, FrameSolution> solved) {
        FrameSolution under(double shear, double moment) {
            return solved.computeIfAbsent(
                    new Top(shear, moment),
                    top -> solver.solve(new Loading()
                            .force(heads.get(0), shear / 2, moment / spacing)
                            .force(heads.get(1), shear / 2, -moment / spacing)));
        }
    }

    /** The forces on a portal's top. */
    private record Top(double shear, double moment) {}

    /** The path names the bent's field in the case's input. */
    public ClampedBent(Bent bent, String path, Clause clause, Worksheet sheet) {
        this.bent = bent;
        this.clause = clause;
        height = bent.height().metres();
        Worksheet column = sheet.under(Text.of("Column", "Колонна"));
        columnArea = Sections.area(bent.column(), clause, column);
        stiffnessX = Sections.bendingStiffness(bent.column(), Plane.X, clause, column.under(Plane.X));
        stiffnessY = Sections.bendingStiffness(bent.column(), Plane.Y, clause, column.under(Plane.Y));
        PlainMember beam = bent.crossbeam();
        if (beam == null) {
            beamArea = 0;
            portal = null;
            return;
        }
        Worksheet crossbeam = sheet.under(Text.of("Crossbeam", "Ригель"));
        beamArea = Sections.area(beam, clause, crossbeam);
        Frame frame = new Frame(path);
        List<Node> feet = List.of(frame.node("left foot", 0, 0), frame.node("right foot", spacing(), 0));
        List<Node> heads = List.of(frame.node("left head", 0, height), frame.node("right head", spacing(), height));
        for (int i = 0; i < feet.size(); i++) {
            frame.fix(feet.get(i));
            frame.beam(
                    feet.get(i),
                    heads.get(i),
                    new Stiffness(columnArea * bent.column().elasticModulus().kilopascals(), stiffnessY));
        }
        frame.beam(
                heads.get(0),
                heads.get(1),
                new Stiffness(
                        beamArea * beam.elasticModulus().kilopascals(),
                        Sections.bendingStiffness(beam, Plane.Y, clause, crossbeam)));
        portal = new Portal(frame.solver(), feet, heads, spacing(), new HashMap<>());
    }

    /** The displacement of the top. Between two columns without a crossbeam, a moment across bends neither. */
    public double sway(Plane plane, double shear, double moment, Worksheet sheet) {
        StepBuilder step = sheet.step(
                "Displacement of the top of the clamped columns", "Перемещение верха защемлённых колонн", clause);
        if (plane == Plane.Y && portal != null) {
            return step.found(
                            "u_i",
                            portal.under(shear, moment)
                                    .displacement(portal.heads().get(0), Direction.X),
                            M)
                    .at("H", shear)
                    .at("M", moment)
                    .compute();
        }
        return step.formula("u_i = (H * h^3 / 3 + M * h^2 / 2) / (n * EI)", M)
                .with("H", shear)
                .with("h", height)
                .with("M", plane == Plane.Y && bent.columnCount() == 2 ? 0 : moment)
                .with("n", bent.columnCount())
                .with("EI", plane.pick(stiffnessX, stiffnessY))
                .compute();
    }

    /** The service weight of the columns, were they this high. */
    public double columnWeight(double length, Worksheet sheet) {
        return sheet.step("Weight of the columns", "Вес колонн", clause)
                .formula("G_c = n * gamma * A * h", KN)
                .with("n", bent.columnCount())
                .with("gamma", Sections.unitWeight(bent.column()))
                .with("A", columnArea)
                .with("h", length)
                .compute();
    }

    /** The service weight of the whole bent. */
    public double weight(Worksheet sheet) {
        double columns = columnWeight(height, sheet);
        PlainMember beam = bent.crossbeam();
        return beam == null
                ? columns
                : sheet.step("Weight with the crossbeam", "Вес с ригелем", clause)
                        .formula("G_b = G_c + gamma * A * b", KN)
                        .with("G_c", columns)
                        .with("gamma", Sections.unitWeight(beam))
                        .with("A", beamArea)
                        .with("b", spacing())
                        .compute();
    }

    /** The forces at the foot of each column, in the order of rising Y, with this design weight of the bent. */
    public List<ForceSet> feet(ForceSet top, double weight) {
        int count = bent.columnCount();
        double axial = (top.axial() + weight) / count;
        double momentX = (top.momentX() + top.shearX() * height) / count;
        double overturning = top.momentY() + top.shearY() * height;
        if (count == 1) {
            return List.of(new ForceSet(top.name(), axial, top.shearX(), top.shearY(), momentX, overturning));
        }
        double momentY = portal == null
                ? top.shearY() * height / 2
                : portal.under(top.shearY(), top.momentY())
                        .reaction(portal.feet().get(0), Direction.ROTATION);
        double couple = (overturning - 2 * momentY) / spacing();
        return List.of(
                new ForceSet(top.name(), axial - couple, top.shearX() / 2, top.shearY() / 2, momentX, momentY),
                new ForceSet(top.name(), axial + couple, top.shearX() / 2, top.shearY() / 2, momentX, momentY));
    }

    private double spacing() {
        return requireNonNull(bent.spacing()).metres();
    }
}
