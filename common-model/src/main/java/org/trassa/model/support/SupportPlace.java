package org.trassa.model.support;

import static org.trassa.model.support.Given.isSet;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;

/** Where a free-standing support stands in its temperature block. */
public record SupportPlace(
        @Field(en = "Role", ru = "Тип опоры") Role role,

        @Field(
                en = "Length of route whose friction the anchor takes",
                ru = "Длина участка от анкерной опоры до компенсатора или конца блока",
                min = "0 m",
                max = "500 m")
        @Nullable
        Length frictionLength,

        @Field(en = "That length on the far side", ru = "То же с другой стороны", min = "0 m", max = "500 m") @Nullable
        Length farFrictionLength,

        @Field(
                en = "Distance to a bend; 0 under an expansion loop",
                ru = "Расстояние до угла поворота; под П-образным компенсатором — 0",
                min = "0 m",
                max = "10 km")
        @Nullable
        Length bendDistance,

        @Field(en = "Pipes branch off here", ru = "Есть поперечное ответвление") @Nullable
        Boolean branch,

        @Field(
                en = "Normative force of the branch, across the route",
                ru = "Нормативная поперечная нагрузка от ответвления",
                min = "0 kN",
                max = "5 MN")
        @Nullable
        Force branchForce)
        implements Validated {

    /** The kinds of support of 1.4. */
    public enum Role implements Choice {
        @Label(en = "Intermediate support", ru = "Промежуточная опора")
        INTERMEDIATE,
        @Label(en = "Anchor support within a block", ru = "Анкерная промежуточная опора")
        MIDDLE_ANCHOR,
        @Label(en = "Anchor support at an end or a corner", ru = "Анкерная концевая или угловая опора")
        END_ANCHOR
    }

    public boolean anchors() {
        return role != Role.INTERMEDIATE;
    }

    public boolean hasBranch() {
        return isSet(branch) || branchForce != null;
    }

    @Override
    public void validate(Faults faults) {
        if (anchors() && frictionLength == null) {
            faults.missing(
                    "frictionLength", "An anchor support needs the distance to the compensator or the block's end.");
        } else if (!anchors() && frictionLength != null) {
            faults.conflict(
                    "frictionLength", "Only an anchor support gathers friction. Leave it out, or change the role.");
        }
        if (farFrictionLength != null && role != Role.MIDDLE_ANCHOR) {
            faults.conflict("farFrictionLength", "Only a middle anchor has a far side. Leave it out.");
        }
        if (anchors() && bendDistance != null) {
            faults.conflict(
                    "bendDistance",
                    "4.20 is for intermediate supports. Give a corner anchor's side force as branchForce.");
        }
        if (branch != null && !branch && branchForce != null) {
            faults.conflict("branchForce", "The case says that there is no branch. Leave out one or the other.");
        }
    }

    /** The rules that tie a place to its pipework; the faults stand at the case's input. */
    void validate(Pipework pipework, RackGeometry geometry, Faults faults) {
        RackRules.validateFigures(pipework, geometry, this, faults);
        if (anchors()) {
            pipework.requireAnchorages(faults.at("pipework"));
        }
    }
}
