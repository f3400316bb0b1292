package org.trassa.support.loads;

import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** The greatest size of a force, and the loads that cause it. */
public record Worst(Amount amount, Localized cause) {
    public static final Worst NONE = new Worst(Amount.ZERO, Text.of("no load", "нет нагрузки"));

    public double design() {
        return amount.design();
    }

    public Worst orLarger(Worst other) {
        return other.design() > design() ? other : this;
    }
}
