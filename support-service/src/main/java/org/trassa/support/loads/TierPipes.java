package org.trassa.support.loads;

import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.trassa.model.support.PipeBearing;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The pipes of one tier at given weights, and the forces along the route that follow from them. */
final class TierPipes {
    private static final Localized NEIGHBOUR =
            Text.of("as on the next intermediate support", "как на соседней промежуточной опоре");

    private final Rack rack;
    private final List<PipeLoad> pipes;
    private final List<Amount> weights;
    private final List<Strip> places;
    /** The indices of the pipes that move together: a heating pair, or one pipe. */
    private final List<List<Integer>> lines = new ArrayList<>();

    private final List<Localized> names = new ArrayList<>();

    TierPipes(Rack rack, List<PipeLoad> pipes, Function<Weight, Amount> state) {
        this.rack = rack;
        this.pipes = pipes;
        weights = new ArrayList<>(pipes.size());
        places = new ArrayList<>(pipes.size());
        for (PipeLoad pipe : pipes) {
            weights.add(state.apply(pipe.weight()));
            places.add(pipe.weight().place());
        }
        Map<String, Integer> systems = new HashMap<>();
        for (int i = 0; i < pipes.size(); i++) {
            String system = pipes.get(i).pipe().heatingSystem();
            Integer line = system == null ? null : systems.putIfAbsent(system, lines.size());
            if (line == null) {
                lines.add(List.of(i));
                names.add(Text.of("pipe {}", "трубопровод {}", pipes.get(i).number()));
            } else {
                int mate = lines.get(line).get(0);
                lines.set(line, List.of(mate, i));
                names.set(
                        line,
                        Text.of(
                                "heating pair {}+{}",
                                "тепловая сеть {}+{}",
                                pipes.get(mate).number(),
                                pipes.get(i).number()));
            }
        }
    }

    int lineCount() {
        return lines.size();
    }

    FrictionRule generalRule() {
        return FrictionRule.general(lines.size());
    }

    /** The friction factor's part along the route when the pipe moves at an angle. */
    static double skewAlong(PipeBearing bearing) {
        return bearing.skewFriction() * StrictMath.cos(bearing.skew());
    }

    static double skewAcross(PipeBearing bearing) {
        return bearing.skewFriction() * StrictMath.sin(bearing.skew());
    }

    AlongLoads sliding(FrictionRule rule, ToDoubleFunction<PipeBearing> factor) {
        return new Arranged(places, influence -> Friction.worst(rule, effects(factor, influence)));
    }

    /** The forces at the fixed bearings (4.22, 4.23), never less than a neighbouring support's friction. */
    AlongLoads fixed(FrictionRule rule, boolean atLeastNeighbour) {
        return new Arranged(places, influence -> {
            Worst friction = Friction.worst(rule, effects(PipeBearing::friction, influence));
            Worst worst = towards(false, friction, influence).orLarger(towards(true, friction, influence));
            return atLeastNeighbour ? worst.orLarger(new Worst(friction.amount(), NEIGHBOUR)) : worst;
        });
    }

    List<Amount> rolling(double travel) {
        List<Amount> moments = new ArrayList<>(pipes.size());
        for (int i = 0; i < pipes.size(); i++) {
            moments.add(weights.get(i).times(pipes.get(i).bearing() == PipeBearing.ROLLER ? travel : 0));
        }
        return moments;
    }

    List<Friction.Line> effects(ToDoubleFunction<PipeBearing> factor, IntToDoubleFunction influence) {
        List<Friction.Line> effects = new ArrayList<>(lines.size());
        for (int line = 0; line < lines.size(); line++) {
            Amount effect = Amount.ZERO;
            for (int i : lines.get(line)) {
                effect = effect.plus(weights.get(i)
                        .times(factor.applyAsDouble(pipes.get(i).bearing()) * influence.applyAsDouble(i)));
            }
            effects.add(new Friction.Line(names.get(line), effect));
        }
        return effects;
    }

    /** The factor on the smaller side's load: 0.7 under a heating network of one or two pipes, else 0.8 (4.23). */
    static double relief(Rack rack) {
        List<RackPipe> all = orNone(rack.pipework().pipes());
        return all.size() <= 2 && all.stream().allMatch(pipe -> pipe.heatingSystem() != null) ? 0.7 : 0.8;
    }

    /** One side in full less the relieved other side. */
    private Worst towards(boolean farSide, Worst friction, IntToDoubleFunction influence) {
        SupportPlace place = rack.place();
        double near = sizeOr(place.frictionLength(), 0);
        double far = place.role() == SupportPlace.Role.END_ANCHOR ? 0 : sizeOr(place.farFrictionLength(), near);
        double relief = relief(rack);
        double length = Math.abs(farSide ? far - relief * near : near - relief * far);
        Amount steady = Amount.ZERO;
        Amount test = Amount.ZERO;
        for (int i = 0; i < pipes.size(); i++) {
            Anchorage forces =
                    farSide ? pipes.get(i).anchorage().reversed() : pipes.get(i).anchorage();
            double share = influence.applyAsDouble(i);
            steady = steady.plus(forces.near().minus(forces.far().times(relief)).times(share));
            test = test.orLarger(forces.nearTest()
                    .minus(forces.farTest().times(relief))
                    .times(share)
                    .magnitude());
        }
        return new Worst(
                steady.magnitude().plus(test).plus(friction.amount().times(length / rack.spacing())),
                Text.of("compensators and the friction of {}", "компенсаторы и трение: {}", friction.cause()));
    }
}
