package org.trassa.ballast.pile;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;

/** A length of pile that ends at a blade, and what it holds in kN by each mechanism, before the working factor. */
record Part(
        double top,
        double bottom,
        double adfreeze,
        double bearing,
        double shear,
        double capacity,
        Mechanism mechanism) {
    /** How a part gives way. */
    enum Mechanism implements Choice {
        @Label(en = "Adfreeze and bearing", ru = "Смерзание и давление лопасти")
        ADFREEZE_AND_BEARING,
        @Label(en = "Shear through the ground", ru = "Внутренний сдвиг грунта")
        SHEAR,
        @Label(en = "Adfreeze alone", ru = "Только смерзание")
        ADFREEZE,
        @Label(en = "Bearing alone", ru = "Только давление лопасти")
        BEARING
    }

    static Part adfreezeAlone(PileGround.Stretch stretch) {
        return new Part(
                stretch.top(), stretch.bottom(), stretch.adfreeze(), 0, 0, stretch.adfreeze(), Mechanism.ADFREEZE);
    }

    static Part bearingAlone(double depth, double bearing) {
        return new Part(depth, depth, 0, bearing, 0, bearing, Mechanism.BEARING);
    }

    /** Whether shear through the ground was a way for it to fail. */
    boolean canShear() {
        return mechanism == Mechanism.SHEAR || mechanism == Mechanism.ADFREEZE_AND_BEARING;
    }
}
