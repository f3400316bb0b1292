package org.trassa.support.member;

import java.util.List;
import java.util.stream.IntStream;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.loads.Amount;

/** Puts an earthquake's forces together with the loads of operation (4.35; SNiP II-7-81, 2.1). */
public final class SpecialCombination {
    static final double PERMANENT = 0.9;

    private static final double LONG_ACTING = 0.8;
    private static final double SHORT_ACTING = 0.5;

    private SpecialCombination() {}

    /** A seismic force. It has no service value, since only strength and stability are checked for it (4.35). */
    public static Amount force(double kilonewtons) {
        return new Amount(kilonewtons, 0, 0, 0);
    }

    /** The name of a combination. Along the route, the direction across it is that of the process loads. */
    public static Localized named(Localized place, Localized state, boolean along, boolean toRight) {
        Localized way = toRight ? Text.of("to the right", "вправо") : Text.of("to the left", "влево");
        return along
                ? Text.of(
                        "{}: {}, earthquake along the route, side loads {}",
                        "{}: {}, сейсмика вдоль трассы, поперечные нагрузки {}",
                        place,
                        state,
                        way)
                : Text.of("{}: {}, earthquake {}", "{}: {}, сейсмика {}", place, state, way);
    }

    /**
     * Reduces the loads of a calm day and adds the seismic ones, level by level. Structure and pipes come as one
     * weight, which takes the greater of their two factors where it presses, and the lesser where it helps.
     */
    public static ColumnActions of(Localized name, ColumnActions calm, List<ColumnActions.Level> seismic) {
        double weight = calm.light() ? LONG_ACTING : PERMANENT;
        List<ColumnActions.Level> levels = IntStream.range(0, seismic.size())
                .mapToObj(i -> {
                    ColumnActions.Level steady = calm.levels().get(i);
                    ColumnActions.Level shaken = seismic.get(i);
                    return new ColumnActions.Level(
                            reduced(steady.vertical(), weight).plus(shaken.vertical()),
                            reduced(steady.along(), LONG_ACTING).plus(shaken.along()),
                            reduced(steady.alongMoment(), LONG_ACTING).plus(shaken.alongMoment()),
                            reduced(steady.across(), LONG_ACTING).plus(shaken.across()),
                            reduced(steady.leaning(), weight).plus(shaken.leaning()));
                })
                .toList();
        return new ColumnActions(
                name, calm.side(), calm.toRight(), calm.light(), levels, reduced(calm.twist(), LONG_ACTING), true);
    }

    private static Amount reduced(Amount load, double lastingFactor) {
        Amount lasting = Amount.lasting(load.sustained(), load.sustainedService());
        return lasting.times(lastingFactor).plus(load.minus(lasting).times(SHORT_ACTING));
    }
}
