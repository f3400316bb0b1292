package org.trassa.model.seismic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Pressure;

/** How the wall behaves past its yield point, alike in tension and compression: STO 2.7.4. */
public record WallHardening(
        @Field(
                en = "Slope of a bilinear curve past yield",
                ru = "Модуль упрочнения билинейной диаграммы",
                min = "0 MPa",
                max = "300 GPa")
        @Nullable
        Pressure modulus,

        @Field(en = "Points of the curve past yield", ru = "Точки диаграммы за пределом текучести", maxItems = 30)
        @Nullable
        List<Point> curve)
        implements Validated {

    /** Both are engineering measures, on the first length and the first area. */
    public record Point(
            @Field(en = "Total strain", ru = "Полная деформация", min = "0.0001", max = "10")
            double strain,

            @Field(en = "Stress", ru = "Напряжение", min = "0.001 MPa", max = "5000 MPa")
            Pressure stress) {}

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("modulus", modulus, "curve", curve);
        if (curve == null) {
            return;
        }
        for (int i = 1; i < curve.size(); i++) {
            Point before = curve.get(i - 1);
            if (curve.get(i).strain() <= before.strain()) {
                faults.at("curve").at(i).outOfRange("strain", "Strains must rise. Give more than {}.", before.strain());
            }
            if (curve.get(i).stress().kilopascals() < before.stress().kilopascals()) {
                faults.at("curve")
                        .at(i)
                        .outOfRange(
                                "stress",
                                "A wall that softens necks at one place, which a beam cannot show. Give at least {} MPa, and keep the strain limits below the curve's peak.",
                                before.stress().kilopascals() / 1000);
            }
        }
    }
}
