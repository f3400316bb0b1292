package org.trassa.model.seismic;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.SecondMoment;
import org.trassa.model.quantity.ThermalExpansion;
import org.trassa.model.quantity.UnitWeight;

/** A pipe by its sizes or by its name in a catalogue, and its material. */
public record BuriedPipe(
        @Field(en = "Material", ru = "Материал") @Nullable Material material,

        @Field(en = "Catalogue pipe", ru = "Труба по каталогу") @Nullable
        CataloguePipe catalogue,

        @Field(en = "Outer diameter", ru = "Наружный диаметр", min = "10 mm", max = "4 m") @Nullable
        Length outerDiameter,

        @Field(en = "Wall thickness", ru = "Толщина стенки", min = "0.3 mm", max = "500 mm") @Nullable
        Length wallThickness,

        @Field(
                en = "Area of a profiled wall that carries axial force",
                ru = "Площадь профилированной стенки, работающая на осевое усилие",
                min = "10 mm2",
                max = "5 m2")
        @Nullable
        Area wallArea,

        @Field(
                en = "Second moment of area of the pipe as a beam",
                ru = "Момент инерции трубы как балки",
                min = "100 mm4",
                max = "10 m4")
        @Nullable
        SecondMoment secondMoment,

        @Field(
                en = "Take a solid wall of the catalogue's ring inertia",
                ru = "Принять сплошную стенку с моментом инерции профиля по каталогу")
        @Nullable
        Boolean wallFromInertia,

        @Field(en = "Elastic modulus", ru = "Модуль упругости", min = "10 MPa", max = "300 GPa") @Nullable
        Pressure elasticModulus,

        @Field(en = "Yield strain", ru = "Деформация предела текучести", min = "0.0001", max = "0.5") @Nullable
        Double yieldStrain,

        @Field(en = "Poisson's ratio", ru = "Коэффициент Пуассона", min = "0", max = "0.5") @Nullable
        Double poissonRatio,

        @Field(
                en = "Coefficient of thermal expansion",
                ru = "Коэффициент линейного расширения",
                min = "0 1/K",
                max = "0.001 1/K")
        @Nullable
        ThermalExpansion thermalExpansion,

        @Field(en = "Unit weight of the material", ru = "Удельный вес материала", min = "5 kN/m3", max = "100 kN/m3")
        @Nullable
        UnitWeight unitWeight)
        implements Validated {

    /** The STO is written for polyethylene; for anything else the case gives what the STO would. */
    public enum Material implements Choice {
        @Label(en = "Polyethylene", ru = "Полиэтилен")
        POLYETHYLENE,
        @Label(en = "Steel", ru = "Сталь")
        STEEL,
        @Label(en = "Other", ru = "Другой материал")
        OTHER
    }

    /** A catalogue pipe is of polyethylene unless the case says otherwise. */
    public boolean ofPolyethylene() {
        return material == null || material == Material.POLYETHYLENE;
    }

    /** The same pipe with a plain wall of these sizes, in metres. */
    public BuriedPipe withPlainWall(double diameter, double thickness) {
        return new BuriedPipe(
                ofPolyethylene() ? Material.POLYETHYLENE : material,
                null,
                new Length(diameter),
                new Length(thickness),
                null,
                null,
                null,
                elasticModulus,
                yieldStrain,
                poissonRatio,
                thermalExpansion,
                unitWeight);
    }

    /** The same material in another catalogue pipe with a plain wall. */
    public BuriedPipe withCatalogue(CataloguePipe other) {
        return new BuriedPipe(
                material,
                other,
                null,
                null,
                null,
                null,
                null,
                elasticModulus,
                yieldStrain,
                poissonRatio,
                thermalExpansion,
                unitWeight);
    }

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("outerDiameter", outerDiameter, "catalogue", catalogue);
        validateWall(faults);
        validateMaterial(faults);
        if (outerDiameter != null && wallThickness != null && wallThickness.metres() >= outerDiameter.metres() / 2) {
            faults.outOfRange(
                    "wallThickness", "The wall must be thinner than the radius, {} m.", outerDiameter.metres() / 2);
        }
    }

    private void validateWall(Faults faults) {
        CataloguePipe.Series series = catalogue == null ? null : catalogue.series();
        boolean fromInertia = Boolean.TRUE.equals(wallFromInertia);
        boolean wallGiven = wallThickness != null || wallArea != null;
        if (fromInertia && (series != CataloguePipe.Series.KORSIS_PLUS || wallGiven)) {
            faults.conflict(
                    "wallFromInertia",
                    "This serves a Korsis Plus pipe without wallThickness or wallArea. Leave it out.");
        } else if (series == CataloguePipe.Series.GOST_18599) {
            if (wallGiven || secondMoment != null) {
                faults.conflict(
                        "catalogue",
                        "GOST 18599 sets the wall. Leave out wallThickness, wallArea and secondMoment, or give outerDiameter instead of the catalogue.");
            }
        } else if (series == CataloguePipe.Series.KORSIS_PLUS && !wallGiven && !fromInertia) {
            faults.missing(
                    "wallArea",
                    "The catalogue does not give the area of this profiled wall. Give wallArea, or wallThickness of its unbroken inner layer. For a first estimate, set wallFromInertia to true: it takes a solid wall of the catalogue's ring inertia.");
        } else if (series == null || wallGiven) {
            faults.exactlyOne("wallThickness", wallThickness, "wallArea", wallArea);
        }
    }

    private void validateMaterial(Faults faults) {
        if (material == null && catalogue == null) {
            faults.missing("material", "Give the material: polyethylene, steel or other.");
        }
        if (material == Material.STEEL && catalogue != null) {
            faults.conflict("material", "The catalogues hold no steel pipe. Give outerDiameter and wallThickness.");
        }
        if (!ofPolyethylene()) {
            require(elasticModulus, "elasticModulus", faults);
        } else if (elasticModulus != null && elasticModulus.kilopascals() > 5e6) {
            faults.outOfRange(
                    "elasticModulus", "No polyethylene is stiffer than 5 GPa. Mend the modulus or the material.");
        }
        if (material == Material.OTHER) {
            require(poissonRatio, "poissonRatio", faults);
            require(thermalExpansion, "thermalExpansion", faults);
            require(unitWeight, "unitWeight", faults);
        }
    }

    /** Requires a field that has a default for polyethylene only. */
    static void require(@Nullable Object value, String path, Faults faults) {
        if (value == null) {
            faults.missing(path, "The STO has this figure for polyethylene only. Give it for this material.");
        }
    }
}
