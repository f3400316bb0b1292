package org.trassa.seismic.site;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.G;
import static org.trassa.calc.Unit.M_PER_S;
import static org.trassa.calc.Unit.M_PER_S2;
import static org.trassa.calc.Unit.ONE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.Axis;
import org.trassa.calc.table.CsvTable;
import org.trassa.calc.table.Curve;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.seismic.PipeCase;
import org.trassa.model.seismic.Site;
import org.trassa.model.seismic.SiteClass;

/**
 * The shaking of the surface in the basic design earthquake: STO 2.5.3-2.5.5.
 *
 * @param acceleration the peak, in g
 * @param velocity the peak in m/s, if the site gives the means to find it
 */
public record GroundMotion(SiteClass siteClass, double acceleration, OptionalDouble velocity) {
    private static final Map<SiteClass, Curve> FOR_ACCELERATION =
            amplification("acceleration-amplification.csv", "STO table 2.5.3 (b)", G);
    private static final Map<SiteClass, Curve> FOR_VELOCITY =
            amplification("velocity-amplification.csv", "STO table 2.5.3 (a)", M_PER_S);
    private static final Map<Site.Ground, List<Curve>> RATIOS = ratios();

    /** The motion at a case's site, if it describes one. */
    public static @Nullable GroundMotion of(PipeCase input, Worksheet sheet) {
        Site site = input.givenSite();
        return site == null ? null : of(site, input.site() == null ? "hazards.wave" : "site", sheet);
    }

    static GroundMotion of(Site site, String path, Worksheet sheet) {
        SiteClass siteClass = SoilClassification.of(site, path, sheet);
        double bedrock = bedrockAcceleration(site, sheet);
        if (bedrock > 0.2 && bedrock < 0.4 && siteClass.compareTo(SiteClass.B) > 0) {
            sheet.restored(
                    STO.at("table 2.5.3 (b)"),
                    "at 0.3 g it has 1.1, 1.2 and 1.2 for classes C, D and E; the print repeats table (a).",
                    "при 0,3 g приняты 1,1, 1,2 и 1,2 для классов C, D и E; в тексте повторена табл. (а).");
        }
        double amplification = sheet.step(
                        "Amplification of acceleration", "Коэффициент усиления ускорения", STO.at("table 2.5.3 (b)"))
                .found("I_g", requireNonNull(FOR_ACCELERATION.get(siteClass)).at(bedrock, path), ONE)
                .at("PGA_r", bedrock)
                .publish("accelerationAmplification");
        double surface = sheet.step("Peak ground acceleration", "Пиковое ускорение грунта", STO.at("2.5.3"))
                .formula("PGA = PGA_r * I_g", G)
                .with("PGA_r", bedrock)
                .with("I_g", amplification)
                .publish("peakGroundAcceleration");
        OptionalDouble velocity = OptionalDouble.empty();
        if (site.bedrockVelocity() != null) {
            velocity = OptionalDouble.of(amplified(site.bedrockVelocity().metresPerSecond(), siteClass, path, sheet));
        } else if (site.distance() != null) {
            velocity = OptionalDouble.of(fromAcceleration(surface, site, siteClass, path, sheet));
        }
        return new GroundMotion(siteClass, surface, velocity);
    }

    /** In m/s; published as "designVelocity". */
    public double designVelocity(double importanceFactor, Worksheet sheet) {
        return sheet.step("Design ground velocity", "Расчётная скорость грунта", STO.at("6.1 (6.1)"))
                .formula("V_g = PGV * I_p", M_PER_S)
                .with("PGV", velocity.orElseThrow())
                .with("I_p", importanceFactor)
                .publish("designVelocity");
    }

    /** In m/s2; published as "designAcceleration". */
    public double designAcceleration(double importanceFactor, Worksheet sheet) {
        return sheet.step("Design ground acceleration", "Расчётное ускорение грунта", STO.at("2.5.2"))
                .formula("A_g = PGA * g * I_p", M_PER_S2)
                .with("PGA", acceleration)
                .with("g", Acceleration.GRAVITY)
                .with("I_p", importanceFactor)
                .publish("designAcceleration");
    }

    private static double bedrockAcceleration(Site site, Worksheet sheet) {
        Site.Zone zone = site.zone();
        double acceleration = zone == null
                ? requireNonNull(site.bedrockAcceleration()).inG()
                : switch (zone) {
                    case II -> 0.10;
                    case III -> 0.16;
                    case IV -> 0.24;
                    case V -> 0.36;
                };
        if (zone != null) {
            sheet.warn(
                    "The zones of table 2.5.4 are those of IS 1893, not intensities on Russian maps. Prefer the site's own bedrockAcceleration.",
                    "Зоны табл. 2.5.4 приняты по IS 1893 и не являются баллами карт ОСР. Предпочтительно задать bedrockAcceleration для площадки.");
        }
        return sheet.step(
                        "Peak acceleration of bedrock",
                        "Пиковое ускорение скального основания",
                        STO.at(zone == null ? "2.5.1" : "table 2.5.4"))
                .found("PGA_r", acceleration, G)
                .publish("bedrockAcceleration");
    }

    private static double amplified(double bedrock, SiteClass siteClass, String path, Worksheet sheet) {
        double amplification = sheet.step(
                        "Amplification of velocity", "Коэффициент усиления скорости", STO.at("table 2.5.3 (a)"))
                .found("F_v", requireNonNull(FOR_VELOCITY.get(siteClass)).at(bedrock, path), ONE)
                .at("PGV_r", bedrock)
                .publish("velocityAmplification");
        return sheet.step("Peak ground velocity", "Пиковая скорость грунта", STO.at("2.5.3"))
                .formula("PGV = PGV_r * F_v", M_PER_S)
                .with("PGV_r", bedrock)
                .with("F_v", amplification)
                .publish("peakGroundVelocity");
    }

    private static double fromAcceleration(
            double acceleration, Site site, SiteClass siteClass, String path, Worksheet sheet) {
        Site.Ground ground = site.ground();
        if (ground == null) {
            ground = switch (siteClass) {
                case A, B -> Site.Ground.ROCK;
                case C, D -> Site.Ground.STIFF;
                case E, F -> Site.Ground.SOFT;
            };
            sheet.defaultUsed(path + ".ground", ground, STO.at("table 2.5.5"));
        }
        double kilometres = requireNonNull(site.distance()).metres() / 1000;
        double magnitude = requireNonNull(site.magnitude());
        int band = kilometres <= 20 ? 0 : kilometres <= 50 ? 1 : 2;
        double ratio = sheet.step(
                        "Velocity in cm/s for each g of acceleration",
                        "Скорость в см/с на 1 g ускорения",
                        STO.at("table 2.5.5"))
                .found("r", requireNonNull(RATIOS.get(ground)).get(band).at(magnitude, path + ".magnitude"), ONE)
                .at("M_w", magnitude)
                .at("R", kilometres)
                .compute();
        return sheet.step("Peak ground velocity", "Пиковая скорость грунта", STO.at("2.5.5"))
                .formula("PGV = r * PGA / 100", M_PER_S)
                .with("r", ratio)
                .with("PGA", acceleration)
                .publish("peakGroundVelocity");
    }

    private static Map<SiteClass, Curve> amplification(String resource, String source, Unit unit) {
        CsvTable table = CsvTable.load(GroundMotion.class, resource);
        Axis axis = new Axis(source, unit, table.numbers("bedrock")).andLess().andMore();
        Map<SiteClass, Curve> curves = new EnumMap<>(SiteClass.class);
        for (SiteClass siteClass : SiteClass.values()) {
            if (siteClass != SiteClass.F) {
                curves.put(siteClass, new Curve(axis, table.numbers(siteClass.word())));
            }
        }
        return curves;
    }

    private static Map<Site.Ground, List<Curve>> ratios() {
        CsvTable table = CsvTable.load(GroundMotion.class, "velocity-ratio.csv");
        Map<Site.Ground, List<Curve>> curves = new EnumMap<>(Site.Ground.class);
        for (Site.Ground ground : Site.Ground.values()) {
            CsvTable part = table.where("ground", ground.word());
            Axis axis = new Axis("STO table 2.5.5", ONE, part.numbers("magnitude"));
            curves.put(
                    ground,
                    List.of(
                            new Curve(axis, part.numbers("20")),
                            new Curve(axis, part.numbers("50")),
                            new Curve(axis, part.numbers("100"))));
        }
        return curves;
    }
}
