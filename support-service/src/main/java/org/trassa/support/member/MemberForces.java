package org.trassa.support.member;

import java.util.List;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** Design forces that act together in a member, in kN and m. Compression is positive; the others are sizes. */
public record MemberForces(
        Localized name,
        double compression,
        double moment,
        double momentAcross,
        double shear,
        double shearAcross,
        double torque) {

    public static MemberForces axial(Localized name, double compression) {
        return new MemberForces(name, compression, 0, 0, 0, 0, 0);
    }

    /** A bar's two extremes, given with tension positive. */
    public static List<MemberForces> ofBar(double least, double greatest) {
        return List.of(
                axial(Text.of("Least force", "Наименьшее усилие"), -least),
                axial(Text.of("Greatest force", "Наибольшее усилие"), -greatest));
    }

    boolean bends() {
        return moment + momentAcross + shear + shearAcross > 0;
    }
}
