package org.trassa.model.ballast;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;

/** The body of a pile of R 480-82. By 2.11 its drive tube and spacer sleeves are as wide as the blades' rings. */
public record AnchorPile(
        @Field(en = "Lower end", ru = "Нижний торец") Tip tip,

        @Field(en = "Diameter of the shaft", ru = "Диаметр ствола", min = "20 mm", max = "1.5 m")
        Length shaftDiameter,

        @Field(en = "Material of the shaft", ru = "Материал ствола")
        Material shaftMaterial,

        @Field(
                en = "Outer diameter of the blades' rings",
                ru = "Наружный диаметр кольцевой части лопастей",
                min = "20 mm",
                max = "2 m")
        Length ringDiameter,

        @Field(
                en = "Inner diameter of the blades' rings",
                ru = "Внутренний диаметр кольцевой части лопастей",
                min = "20 mm",
                max = "2 m")
        @Nullable
        Length ringBore,

        @Field(
                en = "Diameter of the folded blades",
                ru = "Диаметр лопастей в нераскрытом состоянии",
                min = "20 mm",
                max = "3 m")
        @Nullable
        Length foldedDiameter,

        @Field(
                en = "The drive tube stays, joined to the head",
                ru = "Инвентарная труба остаётся в грунте и соединена с оголовком")
        boolean driveTube,

        @Field(
                en = "Design resistance of the body in tension",
                ru = "Несущая способность сваи по материалу на растяжение",
                above = "0 kN",
                max = "100 MN")
        @Nullable
        Force tensileResistance,

        @Field(
                en = "Design resistance of the body in compression",
                ru = "Несущая способность сваи по материалу на сжатие",
                above = "0 kN",
                max = "100 MN")
        @Nullable
        Force compressiveResistance)
        implements Validated {

    /** The two designs of 2.4. */
    public enum Tip implements Choice {
        @Label(en = "Flat", ru = "Плоский")
        FLAT,
        @Label(en = "Pointed", ru = "Заострённый")
        POINTED
    }

    /** The materials of 2.2, as surfaces that freeze to the ground. */
    public enum Material implements Choice {
        @Label(en = "Steel", ru = "Сталь")
        STEEL,
        @Label(en = "Reinforced concrete", ru = "Железобетон")
        CONCRETE,
        @Label(en = "Oil-treated timber", ru = "Древесина с масляной пропиткой")
        TIMBER
    }

    /** A star of triangular petals on a pair of rings. VSN 007-88 table 7 starts at 3 m and -0.3 degC. */
    public record Blade(
            @Field(en = "Depth", ru = "Глубина", min = "3 m", max = "100 m")
            Length depth,

            @Field(
                    en = "Highest temperature at the blade",
                    ru = "Максимальная температура на уровне лопасти",
                    min = "-50 degC",
                    max = "-0.3 degC")
            Temperature temperature,

            @Field(en = "Petals in all", ru = "Суммарное число лепестков", min = "2", max = "48")
            int petalCount,

            @Field(en = "Petals on one ring", ru = "Число лепестков на одном кольце", min = "1", max = "48") @Nullable
            Integer petalsPerRing,

            @Field(en = "Length of a petal", ru = "Длина лепестка", min = "5 mm", max = "2 m")
            Length petalLength,

            @Field(en = "Width of a petal at its base", ru = "Ширина основания лепестка", min = "5 mm", max = "2 m")
            Length petalWidth,

            @Field(en = "Thickness of a petal", ru = "Толщина лепестка", min = "1 mm", max = "200 mm") @Nullable
            Length petalThickness,

            @Field(
                    en = "Diameter of the opened blade",
                    ru = "Диаметр лопасти в рабочем положении",
                    min = "20 mm",
                    max = "6 m")
            @Nullable
            Length openDiameter,

            @Field(
                    en = "Perimeter of the shear surface",
                    ru = "Периметр поверхности внутреннего сдвига",
                    min = "50 mm",
                    max = "30 m")
            @Nullable
            Length shearPerimeter)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (petalsPerRing != null && (petalsPerRing > petalCount || 2 * petalsPerRing < petalCount)) {
                faults.conflict(
                        "petalsPerRing",
                        "A blade has at most two rings. Give from half to all of petalCount, {}.",
                        petalCount);
            }
        }
    }

    /** The diameter in metres that meets the ground above the top blade (5.8). */
    public double upperDiameter() {
        return (driveTube ? ringDiameter : shaftDiameter).metres();
    }

    /** The surface that meets the ground above the top blade. */
    public Material upperSurface() {
        return driveTube ? Material.STEEL : shaftMaterial;
    }

    @Override
    public void validate(Faults faults) {
        if (ringDiameter.metres() <= shaftDiameter.metres()) {
            faults.outOfRange(
                    "ringDiameter", "The rings go round the shaft. Make them wider than {} m.", shaftDiameter.metres());
        }
        if (ringBore != null
                && (ringBore.metres() < shaftDiameter.metres() || ringBore.metres() >= ringDiameter.metres())) {
            faults.outOfRange(
                    "ringBore",
                    "Give a bore between the shaft, {} m, and the ring, {} m.",
                    shaftDiameter.metres(),
                    ringDiameter.metres());
        }
        if (foldedDiameter != null && foldedDiameter.metres() < ringDiameter.metres()) {
            faults.outOfRange(
                    "foldedDiameter",
                    "Folded blades are no narrower than their rings. Give at least {} m.",
                    ringDiameter.metres());
        }
    }
}
