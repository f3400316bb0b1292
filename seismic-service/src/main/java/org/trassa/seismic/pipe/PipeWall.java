package org.trassa.seismic.pipe;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.M2;
import static org.trassa.calc.Unit.M4;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.SecondMoment;
import org.trassa.model.seismic.BuriedPipe;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.model.text.Text;

/**
 * The cross-section and the material of a pipe, in m and kPa.
 *
 * @param thickness of a plain wall; for a profiled one, the t for which the STO's pi D t is its area
 * @param area of the wall
 * @param secondMoment of the pipe as a beam
 * @param plain whether the wall is a solid ring, which its diameter and thickness describe in full
 */
public record PipeWall(
        BuriedPipe given,
        double diameter,
        double bore,
        double thickness,
        double area,
        double secondMoment,
        double modulus,
        boolean plain) {

    /** No polyethylene yields at more than this, in kPa. */
    private static final double STRONGEST_POLYETHYLENE = 30_000;

    /** Looks the pipe up if it is named, and writes its section. */
    public static PipeWall of(BuriedPipe pipe, Worksheet sheet) {
        PipeCatalogue.Listed listed = pipe.catalogue() == null ? null : PipeCatalogue.find(pipe.catalogue());
        double diameter =
                listed == null ? requireNonNull(pipe.outerDiameter()).metres() : listed.publishDiameter(sheet);
        if (listed != null && listed.series() == CataloguePipe.Series.GOST_18599) {
            double thickness = sheet.step("Wall thickness", "Толщина стенки", listed.clause())
                    .found("t", listed.wallThickness(), M)
                    .publish("wallThickness");
            return plain(pipe, diameter, thickness, sheet);
        }
        if (listed == null && pipe.wallThickness() != null) {
            return plain(pipe, diameter, pipe.wallThickness().metres(), sheet);
        }
        return profiled(pipe, diameter, listed, sheet);
    }

    /** The yield strain, with a warning if polyethylene cannot have it. The input's rules ensure that it is given. */
    public double yieldStrain(Worksheet sheet) {
        double strain = requireNonNull(given.yieldStrain());
        if (given.ofPolyethylene() && modulus * strain > STRONGEST_POLYETHYLENE) {
            sheet.warn(
                    "pipe.yieldStrain times the modulus is a yield stress of {} MPa; polyethylene has less than 30 MPa. The pipe is credited with too much strength, and a fault's strain comes out too low.",
                    "Произведение pipe.yieldStrain на модуль даёт предел текучести {} МПа; у полиэтилена он ниже 30 МПа. Прочность трубы завышена, а деформация на разломе занижена.",
                    modulus * strain / 1000);
        }
        return strain;
    }

    public double poissonRatio(Worksheet sheet) {
        return sheet.orDefault(
                given.poissonRatio(),
                given.ofPolyethylene() ? 0.43 : 0.3,
                "pipe.poissonRatio",
                materialSource("example 1"));
    }

    /** In 1/K. */
    public double thermalExpansion(Worksheet sheet) {
        if (given.thermalExpansion() != null) {
            return given.thermalExpansion().perKelvin();
        }
        double usual = given.ofPolyethylene() ? 2.2e-4 : 1.2e-5;
        sheet.defaultUsed("pipe.thermalExpansion", Text.of("{} 1/K", "{} 1/К", usual), materialSource("example 1"));
        return usual;
    }

    /** Of the material, in kN/m3. */
    public double unitWeight(Worksheet sheet) {
        if (given.unitWeight() != null) {
            return given.unitWeight().kilonewtonsPerCubicMetre();
        }
        double usual = given.ofPolyethylene() ? 9.5 : new Density(7850).unitWeight();
        sheet.defaultUsed("pipe.unitWeight", Text.of("{} kN/m3", "{} кН/м³", usual), materialSource("example 3"));
        return usual;
    }

    private Clause materialSource(String example) {
        return STO.at(given.ofPolyethylene() ? example : "2.1.1");
    }

    private static double modulus(BuriedPipe pipe, Worksheet sheet) {
        if (pipe.elasticModulus() != null) {
            return pipe.elasticModulus().kilopascals();
        }
        sheet.defaultUsed("pipe.elasticModulus", Text.of("1000 MPa", "1000 МПа"), STO.at("example 1"));
        return 1e6;
    }

    private static PipeWall plain(BuriedPipe pipe, double diameter, double thickness, Worksheet sheet) {
        double area = areaStep(sheet)
                .formula("A = pi * t * (D - t)", M2)
                .with("D", diameter)
                .with("t", thickness)
                .publish("wallArea");
        double inertia = pipe.secondMoment() != null
                ? givenInertia(pipe.secondMoment(), area, diameter, sheet)
                : inertiaStep(sheet)
                        .formula("I = pi * (D^4 - (D - 2 * t)^4) / 64", M4)
                        .with("D", diameter)
                        .with("t", thickness)
                        .publish("secondMoment");
        return new PipeWall(
                pipe,
                diameter,
                diameter - 2 * thickness,
                thickness,
                area,
                inertia,
                modulus(pipe, sheet),
                pipe.secondMoment() == null);
    }

    /** Whatever of a profiled wall runs unbroken along the pipe lies at its bore. */
    private static PipeWall profiled(
            BuriedPipe pipe, double diameter, PipeCatalogue.@Nullable Listed listed, Worksheet sheet) {
        double area =
                listed == null ? givenArea(requireNonNull(pipe.wallArea()), sheet) : listedArea(pipe, listed, sheet);
        double room = Math.PI * (diameter * diameter - (listed == null ? 0 : listed.bore() * listed.bore())) / 4;
        if (area >= room) {
            throw Rejection.outOfRange(
                    pipe.wallArea() == null ? "pipe.wallThickness" : "pipe.wallArea",
                    "A wall of {} m2 does not fit into the {} m2 that the pipe's diameters leave. Give a smaller one.",
                    area,
                    room);
        }
        double bore = listed != null
                ? listed.bore()
                : sheet.step(
                                "Bore of a solid ring of that area",
                                "Внутренний диаметр сплошного кольца той же площади",
                                STO.at("4.1"))
                        .formula("d = sqrt(D^2 - 4 * A / pi)", M)
                        .with("D", diameter)
                        .with("A", area)
                        .compute();
        double thickness = sheet.step("Equivalent wall thickness", "Приведённая толщина стенки", STO.at("3.1.1.2"))
                .formula("t = A / (pi * D)", M)
                .with("A", area)
                .with("D", diameter)
                .publish("wallThickness");
        double inertia;
        if (pipe.secondMoment() != null) {
            inertia = givenInertia(pipe.secondMoment(), area, diameter, sheet);
        } else {
            sheet.defaultUsed(
                    "pipe.secondMoment",
                    Text.of(
                            "that of the wall's area at a bore of {} m",
                            "момент инерции площади стенки на внутреннем диаметре {} м",
                            bore),
                    STO.at("4.2.1"));
            inertia = inertiaStep(sheet)
                    .formula("I = A * d^2 / 8", M4)
                    .with("A", area)
                    .with("d", bore)
                    .publish("secondMoment");
        }
        return new PipeWall(pipe, diameter, bore, thickness, area, inertia, modulus(pipe, sheet), false);
    }

    private static double listedArea(BuriedPipe pipe, PipeCatalogue.Listed listed, Worksheet sheet) {
        double most = listed.wallThickness();
        if (listed.ringInertia() > 0) {
            most = sheet.step(
                            "Solid wall of the profile's ring inertia",
                            "Сплошная стенка с моментом инерции профиля",
                            listed.clause())
                    .formula("t_I = (12 * I_w)^(1 / 3)", M)
                    .with("I_w", listed.ringInertia())
                    .publish("equalInertiaThickness");
        }
        double area;
        if (pipe.wallArea() != null) {
            area = givenArea(pipe.wallArea(), sheet);
        } else {
            area = areaStep(sheet)
                    .formula("A = pi * t_w * (d + t_w)", M2)
                    .with("t_w", unbrokenThickness(pipe, listed, most, sheet))
                    .with("d", listed.bore())
                    .publish("wallArea");
        }
        if (Boolean.TRUE.equals(pipe.wallFromInertia())) {
            sheet.warn(
                    "A hollow profile has less area than the solid wall of its ring inertia, so the strains are too low. Take wallArea from the maker before signing.",
                    "Площадь полого профиля меньше площади сплошной стенки с тем же моментом инерции, поэтому деформации занижены. Для окончательного расчёта возьмите wallArea у изготовителя.");
            sheet.notChecked(
                    "The pipe with the true area of its wall", "Труба с фактической площадью стенки", STO.at("2.1.1"));
        } else if (area > Math.PI * most * (listed.bore() + most) * (1 + 1e-9)) {
            sheet.warn(
                    "The wall is heavier than the {} mm that the catalogue implies. Count only what runs unbroken along the pipe.",
                    "Стенка больше {} мм, следующих из каталога. Учитывайте только слои, непрерывные вдоль трубы.",
                    most * 1000);
        }
        return area;
    }

    private static double unbrokenThickness(
            BuriedPipe pipe, PipeCatalogue.Listed listed, double ofEqualInertia, Worksheet sheet) {
        if (pipe.wallThickness() != null) {
            return pipe.wallThickness().metres();
        }
        if (listed.series() != CataloguePipe.Series.KORSIS) {
            return ofEqualInertia;
        }
        sheet.defaultUsed(
                "pipe.wallArea",
                Text.of(
                        "the inner layer alone, at the catalogue's least {} mm",
                        "только внутренний слой наименьшей по каталогу толщины {} мм",
                        listed.innerLayer() * 1000),
                listed.clause());
        return listed.innerLayer();
    }

    private static double givenArea(Area area, Worksheet sheet) {
        return areaStep(sheet).found("A", area.squareMetres(), M2).publish("wallArea");
    }

    private static double givenInertia(SecondMoment inertia, double area, double diameter, Worksheet sheet) {
        double most = area * diameter * diameter / 8;
        if (inertia.metresToTheFourth() > most) {
            throw Rejection.outOfRange(
                    "pipe.secondMoment",
                    "No ring of this area and diameter has more than {} m4. Give a smaller value.",
                    most);
        }
        return inertiaStep(sheet).found("I", inertia.metresToTheFourth(), M4).publish("secondMoment");
    }

    private static StepBuilder areaStep(Worksheet sheet) {
        return sheet.step("Area of the wall", "Площадь стенки", STO.at("6.2.2"));
    }

    private static StepBuilder inertiaStep(Worksheet sheet) {
        return sheet.step("Second moment of area", "Момент инерции сечения", STO.at("4.2.1"));
    }
}
