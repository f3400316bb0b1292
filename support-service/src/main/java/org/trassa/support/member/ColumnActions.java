package org.trassa.support.member;

import java.util.List;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.loads.Amount;
import org.trassa.support.loads.Side;

/**
 * The loads of one combination on one column.
 *
 * @param toRight which way the wind and the other loads across the route act
 * @param light whether the column's own weight helps
 * @param seismic whether it is a special combination, in which no wind blows
 */
public record ColumnActions(
        Localized name, Side side, boolean toRight, boolean light, List<Level> levels, Amount twist, boolean seismic) {
    /**
     * The loads at one level, in kN and m.
     *
     * @param along with its moment: on this column, acting either way
     * @param across on the whole support
     * @param leaning a moment on a single column, positive if it tips to the right
     */
    public record Level(Amount vertical, Amount along, Amount alongMoment, Amount across, Amount leaning) {}

    /** The name of a combination from its state and the wind's direction. */
    public static Localized named(Localized place, Localized state, boolean toRight) {
        return toRight
                ? Text.of("{}: {}, wind to the right", "{}: {}, ветер вправо", place, state)
                : Text.of("{}: {}, wind to the left", "{}: {}, ветер влево", place, state);
    }
}
