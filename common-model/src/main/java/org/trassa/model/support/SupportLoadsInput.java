package org.trassa.model.support;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** The loads on one free-standing support, or on a trestle's block, before any member is chosen. */
@AutoService(KindInput.class)
@Kind(
        name = "support.loads",
        en = "Loads on pipe supports and trestles",
        ru = "Нагрузки на опоры и эстакады под трубопроводы")
public record SupportLoadsInput(
        @Field(en = "Pipework", ru = "Трубопроводы") Pipework pipework,
        @Field(en = "Site", ru = "Площадка") RackSite site,
        @Field(en = "Geometry", ru = "Габариты") RackGeometry geometry,

        @Field(en = "Place of a free-standing support", ru = "Положение отдельно стоящей опоры") @Nullable
        SupportPlace place,

        @Field(
                en = "Its stiffness along the route",
                ru = "Жёсткость опоры вдоль трассы",
                above = "0 kN/m",
                max = "10000000 kN/m")
        @Nullable
        LineLoad stiffness,

        @Field(en = "Trestle", ru = "Эстакада") @Nullable Block trestle)
        implements KindInput {

    /** A trestle's block, as far as its loads depend on it. */
    public record Block(
            @Field(en = "Position", ru = "Положение блока") BlockPosition position,

            @Field(en = "Length", ru = "Длина блока", min = "6 m", max = "2000 m")
            Length length,

            @Field(en = "Depth of the span", ru = "Высота пролётного строения", min = "0.1 m", max = "8 m")
            Length spanDepth) {}

    @Override
    public void validate(Faults faults) {
        RackRules.validate(pipework, site, geometry, faults);
        faults.exactlyOne("place", place, "trestle", trestle);
        if (trestle != null) {
            RackRules.validateTrestle(pipework, geometry, faults);
        } else if (place != null) {
            place.validate(pipework, geometry, faults);
        }
        if (stiffness != null && (place == null || place.anchors() || pipework.pipes() == null)) {
            faults.conflict(
                    "stiffness",
                    "It matters only to an intermediate free-standing support with listed pipes (4.19). Leave it out.");
        }
        if (site.wind().columnFactor() != null) {
            faults.conflict("site.wind.columnFactor", "This kind has no columns. Leave it out.");
        }
    }
}
