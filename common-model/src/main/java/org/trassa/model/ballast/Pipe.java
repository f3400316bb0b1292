package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;

/** The pipe that is held down. */
public record Pipe(
        @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "20 mm", max = "3 m")
        Length outerDiameter,

        @Field(en = "Wall thickness", ru = "Толщина стенки", min = "1 mm", max = "500 mm") @Nullable
        Length wallThickness,

        @Field(en = "Material", ru = "Материал") @Nullable Material material,

        @Field(en = "Density of the wall", ru = "Плотность материала стенки", min = "500 kg/m3", max = "12000 kg/m3")
        @Nullable
        Density density,

        @Field(en = "Modulus of elasticity", ru = "Модуль упругости", min = "50 MPa", max = "300 GPa") @Nullable
        Pressure modulus,

        @Field(en = "Insulating coating", ru = "Изоляционное покрытие") @Nullable
        Wrap coating,

        @Field(en = "Protective lining, over the coating", ru = "Футеровка поверх покрытия") @Nullable
        Wrap lining)
        implements Validated {

    /** What the wall is made of. */
    public enum Material implements Choice {
        @Label(en = "Steel", ru = "Сталь")
        STEEL,
        @Label(en = "Polyethylene", ru = "Полиэтилен")
        POLYETHYLENE
    }

    /** A layer all round the pipe. */
    public record Wrap(
            @Field(en = "Thickness", ru = "Толщина", min = "0 mm", max = "500 mm")
            Length thickness,

            @Field(en = "Density", ru = "Плотность", min = "0 kg/m3", max = "5000 kg/m3")
            Density density) {}

    /** The diameter in metres over the coating and the lining. */
    public double overallDiameter() {
        return outerDiameter.metres() + 2 * (thickness(coating) + thickness(lining));
    }

    /** Whether the pipe is described well enough to be bent. */
    public boolean stiffnessKnown() {
        return wallThickness != null && (modulus != null || material != Material.POLYETHYLENE);
    }

    @Override
    public void validate(Faults faults) {
        if (wallThickness != null && wallThickness.metres() >= outerDiameter.metres() / 2) {
            faults.outOfRange(
                    "wallThickness", "The wall must be thinner than the radius, {} m.", outerDiameter.metres() / 2);
        }
    }

    /** For a case that weighs the pipe. The faults stand at the input. */
    void requireWall(Faults faults) {
        if (wallThickness == null) {
            faults.missing("pipe.wallThickness", "The pipe's weight and stiffness need its wall. Give the thickness.");
        }
    }

    /** For a case that bends the pipe. The faults stand at the input. */
    void requireStiffness(Faults faults) {
        requireWall(faults);
        if (modulus == null && material == Material.POLYETHYLENE) {
            faults.missing("pipe.modulus", "Polyethylene has no default modulus. Give the long-term one.");
        }
    }

    /** The faults stand at the record that holds the depth. */
    void requireBuried(Length axisDepth, Faults faults) {
        if (axisDepth.metres() < overallDiameter() / 2) {
            faults.outOfRange(
                    "axisDepth",
                    "The pipe stands out of the ground. Its axis must lie at least {} m deep.",
                    overallDiameter() / 2);
        }
    }

    /** For an anchor of this width in metres; the fault goes to the given field. */
    void requireNarrowerAnchor(int anchorCount, double width, String path, Faults faults) {
        if (anchorCount > 1 && width > outerDiameter.metres()) {
            faults.outOfRange(
                    path, "VSN 007-88 4.7 covers paired anchors no wider than the pipe, {} m.", outerDiameter.metres());
        }
    }

    private static double thickness(@Nullable Wrap wrap) {
        return wrap == null ? 0 : wrap.thickness().metres();
    }
}
