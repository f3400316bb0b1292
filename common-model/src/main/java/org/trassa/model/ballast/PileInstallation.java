package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;

/** How an anchor pile is put into the ground: R 480-82 3.2-3.9. */
public record PileInstallation(
        @Field(en = "Method", ru = "Способ погружения") Method method,

        @Field(
                en = "Diameter of the borehole or the thawed zone",
                ru = "Диаметр скважины или зоны оттаивания",
                min = "10 mm",
                max = "4 m")
        @Nullable
        Length holeDiameter,

        @Field(en = "Grout", ru = "Грунтовый раствор") @Nullable
        Grout grout,

        @Field(
                en = "Warmest ground for drilling in a pointed pile",
                ru = "Наибольшая температура грунта для буроопускной заострённой сваи",
                min = "-1.5 degC",
                max = "-1 degC")
        @Nullable
        Temperature drillingLimit)
        implements Validated {

    /** The four methods of 3.2. */
    public enum Method implements Choice {
        @Label(en = "Lowered into a grouted borehole", ru = "Буроопускной")
        DRILLED,
        @Label(en = "Driven into a pilot hole", ru = "Бурозабивной")
        DRILL_DRIVEN,
        @Label(en = "Driven", ru = "Забивной")
        DRIVEN,
        @Label(en = "Lowered into thawed ground", ru = "Опускной")
        STEAM_THAWED
    }

    @Override
    public void validate(Faults faults) {
        if (method == Method.DRIVEN && holeDiameter != null) {
            faults.conflict("holeDiameter", "A driven pile has no hole. Leave it out, or set method to drill-driven.");
        } else if (method != Method.DRIVEN && holeDiameter == null) {
            faults.missing("holeDiameter", "Give the diameter of the borehole or the thawed zone.");
        }
        if (method == Method.DRILLED && grout == null) {
            faults.missing("grout", "A drilled pile freezes to its grout. Name the grout.");
        } else if (method != Method.DRILLED && grout != null) {
            faults.conflict("grout", "Only a drilled pile is grouted. Leave it out, or set method to drilled.");
        }
    }
}
