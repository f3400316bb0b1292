package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** The columns of a support. Across the route they are fixed in their foundations, and the traverses are hinged on them. */
public record RackColumns(
        @Field(en = "Section", ru = "Сечение") MemberSection section,

        @Field(
                en = "Height from the foundation to the top traverse or the span",
                ru = "Высота от верха фундамента до низа верхней траверсы или пролётного строения",
                min = "0.2 m",
                max = "40 m")
        Length height,

        @Field(en = "Hinged on the foundation along the route", ru = "Шарнирное опирание на фундамент вдоль трассы")
        @Nullable
        Boolean hingedBase,

        @Field(en = "Cross-bracing between the two columns", ru = "Крестовые связи между колоннами") @Nullable
        Bracing bracing,

        @Field(
                en = "Effective length factor along the route (fig. 31 b)",
                ru = "Коэффициент расчётной длины вдоль трассы (рис. 31, б)",
                min = "0.5",
                max = "3")
        @Nullable
        Double lengthFactor)
        implements Validated {

    /** Crossed diagonals, of which the stretched one works, and struts of the same section. */
    public record Bracing(
            @Field(en = "Section", ru = "Сечение") MemberSection section,

            @Field(en = "Panels below the lowest tier", ru = "Число панелей до нижнего яруса", min = "1", max = "10")
            int panels,

            @Field(
                    en = "Effective length factor of the columns across the route (fig. 31 a)",
                    ru = "Коэффициент расчётной длины колонн поперёк трассы (рис. 31, а)",
                    min = "0.1",
                    max = "2")
            double lengthFactor) {}

    @Override
    public void validate(Faults faults) {
        section.refuseAngle(faults.at("section"));
        if (bracing != null) {
            bracing.section().requireSteel(faults.at("bracing").at("section"));
            if (bracing.lengthFactor() * bracing.panels() < 0.99) {
                faults.outOfRange(
                        "bracing.lengthFactor",
                        "A column buckles over one panel at the least. Give {} or more.",
                        1.0 / bracing.panels());
            }
        }
        if (isSet(hingedBase) && lengthFactor != null && lengthFactor < 1) {
            faults.outOfRange("lengthFactor", "A column hinged at both ends has a factor of 1 or more.");
        }
    }

    List<MemberSection> sections() {
        return bracing == null ? List.of(section) : List.of(section, bracing.section());
    }
}
