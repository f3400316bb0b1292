package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileCapInput;
import org.trassa.model.support.PileSoil;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.ForceTable;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** A support on vertical piles under a rigid cap: Manual to SNiP 2.09.03-85 5.26 and 5.27. */
@AutoService(Discoverable.class)
public final class PileCap implements Calculation<PileCapInput> {
    private static final double GREATEST_TILT = 0.002;
    private static final double CLOSE = 3;

    /** The pile that one combination loads most, or least. */
    private record Extreme(PileGroup.State state, int index, double weightFactor, double axial) {}

    @Override
    public Class<PileCapInput> inputType() {
        return PileCapInput.class;
    }

    @Override
    public void calculate(PileCapInput input, Worksheet sheet) {
        check(input, ForceSet.of(input.loads(), input.moreLoads()), FieldPath.INPUT, sheet);
    }

    /**
     * Checks the piles and their cap for these force sets, which stand in place of the input's own loads.
     *
     * @param path where the foundation lies within the case's input
     */
    public static void check(PileCapInput input, List<ForceSet> forces, FieldPath path, Worksheet sheet) {
        PileInGround ground = new PileInGround(input.pile(), input.soil(), path, sheet);
        PileGroup group = new PileGroup(input, ground, path, sheet);
        sheet.restored(
                MANUAL.at("5.27 (20), (21)"),
                "the indices, and the rotation in the axial force of a pile, follow from the equilibrium of the cap.",
                "индексы и угол поворота в продольной силе сваи получены из равновесия ростверка.");
        List<PileGroup.State> states = forces.stream()
                .map(set -> group.under(set, Worksheet.summary()))
                .toList();
        checkMovement(input, group, states, path, sheet);

        List<Extreme> extremes = new ArrayList<>();
        List<LoadedPile> loaded = new ArrayList<>();
        for (PileGroup.State state : states) {
            BentPile inX = bent(ground, Plane.X, state.inX());
            BentPile inY = bent(ground, Plane.Y, state.inY());
            for (Extreme pile : List.of(
                    Governing.of(piles(input, group, state, PileGroup.HEAVY), Extreme::axial),
                    Governing.of(piles(input, group, state, PileGroup.LIGHT), candidate -> -candidate.axial()))) {
                extremes.add(pile);
                loaded.add(loaded(input, pile, inX, inY));
            }
        }
        Extreme most = Governing.of(extremes, Extreme::axial);
        show(input, group, most, "maxPileForce", sheet);
        show(input, group, Governing.of(extremes, pile -> -pile.axial()), "minPileForce", sheet);
        if (input.pile().type() != Pile.Type.DRIVEN) {
            ground.checkAsColumn();
        }
        ground.check(loaded, input.pile(), input.piles().size());
        double freeLength = input.pile().freeLength().metres();
        if (freeLength > 0) {
            for (Plane plane : Plane.values()) {
                Worksheet side = sheet.under(plane);
                Buckling.check(
                        plane,
                        2,
                        freeLength,
                        ground.in(plane).clampDepth(side),
                        ground.in(plane).stiffness(),
                        most.axial(),
                        side);
            }
        }
        tabulate(input, piles(input, group, most.state(), PileGroup.HEAVY), sheet);
        tabulateColumns(input, group, states, sheet);
        sketch(input, ground);
        explain(input, sheet);
    }

    private static void checkMovement(
            PileCapInput input, PileGroup group, List<PileGroup.State> states, FieldPath path, Worksheet sheet) {
        double loadFactor = TopSway.loadFactor(input.meanLoadFactor(), path, sheet);
        ForceSet swaying = Governing.of(states, state -> sway(group, state, loadFactor, Worksheet.summary()))
                .top();
        Worksheet shown = sheet.under(swaying.name());
        PileGroup.State state = group.under(swaying, shown);
        group.settlement(swaying, PileGroup.HEAVY, shown).publish("capSettlement");
        double freeLength = input.pile().freeLength().metres();
        // A low cap may lie in the ground, so its thickness does not count towards the height.
        double height = group.upperHeight() == 0
                ? 0
                : group.upperHeight()
                        + (freeLength > 0 ? freeLength + input.cap().thickness().metres() : 0);
        TopSway.check(sway(group, state, loadFactor, shown), height, input.displacementLimit(), shown);

        PileGroup.State tilting = Governing.of(
                states,
                candidate -> StrictMath.hypot(
                        candidate.inX().rotation(), candidate.inY().rotation()));
        Worksheet tilted = sheet.under(tilting.top().name());
        double tilt = tilted.step("Tilt under service loads", "Крен от нормативных нагрузок", MANUAL.at("5.18"))
                .formula("i = sqrt(i_x^2 + i_y^2) / gamma_f", ONE)
                .with("i_x", tilting.inX().rotation())
                .with("i_y", tilting.inY().rotation())
                .with("gamma_f", loadFactor)
                .publish("tilt");
        tilted.check("tilt", "Tilt of the cap", "Крен ростверка", MANUAL.at("5.18"))
                .atMost(tilt, GREATEST_TILT, ONE);
    }

    private static double sway(PileGroup group, PileGroup.State state, double loadFactor, Worksheet sheet) {
        return TopSway.inService(
                group.topDisplacement(state, Plane.X, sheet.under(Plane.X)),
                group.topDisplacement(state, Plane.Y, sheet.under(Plane.Y)),
                loadFactor,
                sheet);
    }

    private static List<Extreme> piles(
            PileCapInput input, PileGroup group, PileGroup.State state, double weightFactor) {
        Worksheet scratch = Worksheet.summary();
        double settlement = group.settlement(state.top(), weightFactor, scratch).compute();
        List<Extreme> piles = new ArrayList<>(input.piles().size());
        for (PileCapInput.Place place : input.piles()) {
            piles.add(new Extreme(
                    state,
                    piles.size(),
                    weightFactor,
                    group.axial(state, place, settlement, scratch).compute()));
        }
        return piles;
    }

    private static void show(PileCapInput input, PileGroup group, Extreme pile, String name, Worksheet whole) {
        Worksheet sheet = whole.under(title(pile));
        double settlement =
                group.settlement(pile.state().top(), pile.weightFactor(), sheet).compute();
        group.axial(pile.state(), input.piles().get(pile.index()), settlement, sheet)
                .publish(name);
    }

    private static Text title(Extreme pile) {
        return Text.of(
                "{}; pile {}; own weight times {}",
                "{}; свая {}; собственный вес с коэффициентом {}",
                pile.state().top().name(),
                pile.index() + 1,
                pile.weightFactor());
    }

    private static BentPile bent(PileInGround ground, Plane plane, CapPlane.Movement cap) {
        return ground.underHead(plane, cap.headShear(), cap.headMoment(), Worksheet.summary());
    }

    private static LoadedPile loaded(PileCapInput input, Extreme pile, BentPile bentX, BentPile bentY) {
        CapPlane.Movement inX = pile.state().inX();
        CapPlane.Movement inY = pile.state().inY();
        return LoadedPile.headed(
                new ForceSet(
                        title(pile),
                        pile.axial(),
                        inX.headShear(),
                        inY.headShear(),
                        inX.headMoment(),
                        inY.headMoment()),
                input.pile().freeLength().metres(),
                bentX,
                bentY);
    }

    private static void tabulate(PileCapInput input, List<Extreme> piles, Worksheet sheet) {
        SheetTable table = sheet.under(piles.get(0).state().top().name())
                .table(
                        "piles",
                        "Axial forces in the combination that loads a pile most",
                        "Продольные силы при наибольшей нагрузке на сваю")
                .column("pile", "Pile", "Свая", ONE)
                .column("x", "Along the route", "Вдоль трассы", M)
                .column("y", "Across the route", "Поперёк трассы", M)
                .column("axial", "Axial force", "Продольная сила", KN);
        for (Extreme pile : piles) {
            PileCapInput.Place place = input.piles().get(pile.index());
            table.row(pile.index() + 1, place.x().metres(), place.y().metres(), pile.axial());
        }
    }

    private static void tabulateColumns(
            PileCapInput input, PileGroup group, List<PileGroup.State> states, Worksheet sheet) {
        if (input.bent() == null) {
            return;
        }
        ForceTable table = new ForceTable(sheet.part("column", Text.of("Columns", "Колонны")));
        for (PileGroup.State state : states) {
            int number = 0;
            for (ForceSet foot : group.columnFeet(state.top())) {
                number++;
                table.add(Text.of("Foot of column {}", "Заделка колонны {}", number), group.upperHeight(), foot);
            }
        }
    }

    private static void sketch(PileCapInput input, PileInGround ground) {
        GroundSketch sketch = ground.sketch();
        Pile pile = input.pile();
        double base = -pile.freeLength().metres();
        sketch.block(
                Text.of("Cap", "Ростверк"),
                base - input.cap().thickness().metres(),
                base,
                input.cap().length().metres(),
                0);
        input.piles().stream()
                .mapToDouble(place -> place.x().metres())
                .distinct()
                .forEach(x -> sketch.block(pile.type(), base, pile.embedment().metres(), pile.extentX(), x));
    }

    private static void explain(PileCapInput input, Worksheet sheet) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < input.piles().size(); i++) {
            for (int j = 0; j < i; j++) {
                nearest = Math.min(
                        nearest, input.piles().get(i).distanceTo(input.piles().get(j)));
            }
        }
        if (nearest < CLOSE * Math.max(input.pile().extentX(), input.pile().extentY()) - PileSoil.SAME_DEPTH) {
            sheet.warn(
                    "Two piles stand {} m apart, less than three times their size. 5.27 works each as if it stood alone.",
                    "Две сваи стоят в {} м друг от друга, ближе трёх размеров сечения. П. 5.27 рассматривает каждую как одиночную.",
                    nearest);
        }
        if (input.pile().freeLength().metres() == 0) {
            sheet.notChecked(
                    "Soil on a low cap, and frost heave of the cap itself",
                    "Вес грунта на низком ростверке и его морозное пучение",
                    MANUAL.at("5.21, 5.26"));
        }
        sheet.notChecked(
                "Strength of the cap, of the piles' anchorage in it, and of what stands on it; the group's effect on the ground",
                "Прочность ростверка, заделки свай и верхней части опоры; взаимное влияние свай в кусте",
                MANUAL.at("5.2, 5.26"));
    }
}
