package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;

import java.util.List;
import java.util.Objects;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackMaterials;
import org.trassa.model.text.Localized;
import org.trassa.support.foundation.Governing;

/** A deflection in service, with the span or the overhang that it is measured against (5.17). In m. */
public record Sag(double deflection, double length, boolean cantilever) {
    private static final double USUAL_RATIO = 150;

    /** Checks the worst of them against 1/150 of a span and 1/75 of a cantilever, or the case's stricter ratio. */
    public static void check(String id, Localized title, List<Sag> sags, RackMaterials materials, Worksheet sheet) {
        Sag worst = Governing.of(sags, sag -> sag.deflection() / sag.reference());
        double deflection = sheet.step(title, MANUAL.at("5.17"))
                .found("f", worst.deflection(), M)
                .at("l", worst.length())
                .compute();
        double limit = sheet.step("Its limit", "Предельное значение", MANUAL.at("5.17"))
                .formula(worst.cantilever() ? "f_u = 2 * l / n" : "f_u = l / n", M)
                .with("l", worst.length())
                .with("n", Objects.requireNonNullElse(materials.deflectionRatio(), USUAL_RATIO))
                .compute();
        sheet.check(id, title, MANUAL.at("5.17")).atMost(deflection, limit, M);
    }

    private double reference() {
        return cantilever ? 2 * length : length;
    }
}
