package org.trassa.model.support;

import static org.trassa.model.support.Given.sizeOr;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** A member's cross-section. The depth is vertical in a traverse or a beam, and lies along the route in a column. */
public record MemberSection(
        @Field(en = "Shape", ru = "Форма сечения") Profile shape,

        @Field(
                en = "Depth, diameter or leg",
                ru = "Высота, диаметр или ширина полки уголка",
                min = "20 mm",
                max = "3 m")
        Length depth,

        @Field(en = "Width", ru = "Ширина", min = "20 mm", max = "3 m") @Nullable
        Length width,

        @Field(
                en = "Thickness of the wall, web or leg",
                ru = "Толщина стенки или полки уголка",
                min = "2 mm",
                max = "300 mm")
        @Nullable
        Length thickness,

        @Field(en = "Thickness of an I-beam's flange", ru = "Толщина полки двутавра", min = "3 mm", max = "100 mm")
        @Nullable
        Length flange)
        implements Validated {

    /** The shapes of section 3. */
    public enum Profile implements Choice {
        @Label(en = "Concrete rectangle", ru = "Железобетонное прямоугольное")
        CONCRETE_RECTANGLE,
        @Label(en = "Concrete ring", ru = "Железобетонное кольцевое")
        CONCRETE_RING,
        @Label(en = "Steel box", ru = "Стальной замкнутый профиль")
        BOX,
        @Label(en = "Steel I-beam", ru = "Стальной двутавр")
        I_BEAM,
        @Label(en = "Steel tube", ru = "Стальная труба")
        TUBE,
        @Label(en = "Single equal steel angle", ru = "Одиночный равнополочный уголок")
        ANGLE
    }

    public boolean ofSteel() {
        return shape != Profile.CONCRETE_RECTANGLE && shape != Profile.CONCRETE_RING;
    }

    @Override
    public void validate(Faults faults) {
        dimension(
                faults,
                "width",
                width,
                shape == Profile.CONCRETE_RECTANGLE || shape == Profile.BOX || shape == Profile.I_BEAM);
        dimension(faults, "thickness", thickness, shape != Profile.CONCRETE_RECTANGLE);
        dimension(faults, "flange", flange, shape == Profile.I_BEAM);
        double quarter = Math.min(depth.metres(), sizeOr(width, depth.metres())) / 4;
        if (sizeOr(thickness, 0) > quarter || sizeOr(flange, 0) > quarter) {
            faults.outOfRange(
                    sizeOr(flange, 0) > quarter ? "flange" : "thickness",
                    "It must be at most a quarter of the section's smaller side, {} m.",
                    quarter);
        }
    }

    /** For a member in bending; the faults stand at this section. */
    void refuseAngle(Faults faults) {
        if (shape == Profile.ANGLE) {
            faults.conflict(
                    "shape", "A single angle serves only as a bar of a truss or a brace. Choose another shape.");
        }
    }

    /** For a bar; the faults stand at this section. */
    void requireSteel(Faults faults) {
        if (!ofSteel()) {
            faults.conflict("shape", "This member is of steel. Choose a steel shape.");
        }
    }

    private void dimension(Faults faults, String name, @Nullable Length value, boolean needed) {
        if (needed && value == null) {
            faults.missing(name, "The shape {} needs it.", shape.word());
        } else if (!needed && value != null) {
            faults.conflict(name, "The shape {} has no such dimension. Leave it out.", shape.word());
        }
    }
}
