package org.trassa.seismic.site;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M_PER_S;
import static org.trassa.calc.Unit.ONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Quantity;
import org.trassa.model.seismic.BoreholeLayer;
import org.trassa.model.seismic.Site;
import org.trassa.model.seismic.SiteClass;
import org.trassa.model.text.Text;

/** The soil class of a site: STO 2.3. An average on the border of two classes takes the softer. */
final class SoilClassification {
    /** Keeps an average of equal layers on the border that they lie on. */
    private static final double ROUNDING = 1 + 1e-12;

    private final List<BoreholeLayer> layers = new ArrayList<>();
    private final List<Double> counted = new ArrayList<>();
    private final Worksheet sheet;

    private SoilClassification(List<BoreholeLayer> log, Worksheet sheet) {
        this.sheet = sheet;
        double left = Site.CLASSIFIED_DEPTH;
        for (BoreholeLayer layer : log) {
            if (left > Site.SAME_DEPTH) {
                layers.add(layer);
                counted.add(Math.min(layer.thickness().metres(), left));
                left -= layer.thickness().metres();
            }
        }
    }

    static SiteClass of(Site site, String path, Worksheet sheet) {
        if (site.layers() != null) {
            return new SoilClassification(site.layers(), sheet).classify();
        }
        if (site.siteClass() != null) {
            return site.siteClass();
        }
        sheet.defaultUsed(path + ".siteClass", SiteClass.D, STO.at("table 2.3, note"));
        return SiteClass.D;
    }

    private SiteClass classify() {
        SiteClass found =
                layers.stream().allMatch(layer -> layer.shearWaveVelocity() != null) ? byVelocity() : byStrength();
        if (found != SiteClass.E && layers.stream().anyMatch(SoilClassification::isSoftClay)) {
            sheet.warn(
                    "The averages give class {}, but a layer of soft wet clay makes the site class E (table 2.3).",
                    "По средним значениям получен класс {}, но из-за слоя мягкой влажной глины принят класс E (табл. 2.3).",
                    found.word());
            found = SiteClass.E;
        }
        sheet.note(
                "site-class",
                Text.of(
                        "The log gives soil class {} ({}).",
                        "По разрезу получен класс грунта {} ({}).",
                        found,
                        STO.at("table 2.3")));
        return found;
    }

    private SiteClass byVelocity() {
        double velocity = average(
                        layer -> magnitude(layer.shearWaveVelocity()),
                        sheet.step(
                                        "Average shear wave velocity",
                                        "Средняя скорость поперечных волн",
                                        STO.at("2.3.1.1 (2.1)"))
                                .formula("V_s = sum(d_i) / sum(r_i)", M_PER_S))
                .publish("averageShearWaveVelocity");
        if (layers.stream().anyMatch(layer -> layer.blowCount() != null || layer.undrainedStrength() != null)) {
            sheet.note(
                    "input-not-used",
                    Text.of(
                            "Strengths and blow counts are not averaged: shear wave velocity is known throughout and sets the class.",
                            "Прочность и число ударов не усредняются: класс определён по скорости поперечных волн, известной для всех слоёв."));
        }
        if (velocity > 760 * ROUNDING) {
            return velocity > 1500 * ROUNDING ? SiteClass.A : SiteClass.B;
        }
        return soilClass(velocity, 180, 360);
    }

    /** Each measure is averaged over the layers that have it, and the softer class stands. */
    private SiteClass byStrength() {
        if (layers.stream().anyMatch(layer -> layer.shearWaveVelocity() != null)) {
            sheet.note(
                    "input-not-used",
                    Text.of(
                            "Shear wave velocity is not known for every layer of the top 30 m, so it is not used.",
                            "Скорость поперечных волн известна не для всех слоёв верхних 30 м и не используется."));
        }
        SiteClass byClay = SiteClass.C;
        SiteClass byBlows = SiteClass.C;
        if (layers.stream().anyMatch(layer -> layer.undrainedStrength() != null)) {
            byClay = soilClass(
                    average(
                                    layer -> magnitude(layer.undrainedStrength()),
                                    sheet.step(
                                                    "Average undrained strength",
                                                    "Средняя недренированная прочность",
                                                    STO.at("2.3.1.2 (2.2)"))
                                            .formula("S_u = sum(d_i) / sum(r_i)", KPA))
                            .publish("averageUndrainedStrength"),
                    49,
                    98);
        }
        if (layers.stream().anyMatch(layer -> layer.blowCount() != null)) {
            byBlows = soilClass(
                    average(
                                    BoreholeLayer::blowCount,
                                    sheet.step("Average blow count", "Среднее число ударов", STO.at("2.3.1.3 (2.3)"))
                                            .formula("N = sum(d_i) / sum(r_i)", ONE))
                            .publish("averageBlowCount"),
                    15,
                    50);
        }
        return byClay.compareTo(byBlows) > 0 ? byClay : byBlows;
    }

    private StepBuilder.Computing average(
            Function<BoreholeLayer, @Nullable Double> measure, StepBuilder.Computing mean) {
        double[] thicknesses = new double[layers.size()];
        double[] ratios = new double[layers.size()];
        int count = 0;
        for (int i = 0; i < layers.size(); i++) {
            Double value = measure.apply(layers.get(i));
            if (value != null) {
                thicknesses[count] = counted.get(i);
                ratios[count++] = sheet.step(
                                Text.of(
                                        "Layer {}: thickness over its measure",
                                        "Слой {}: отношение мощности к показателю",
                                        i + 1),
                                STO.at("2.3.1"))
                        .formula("r_i = d_i / x_i", ONE)
                        .with("d_i", counted.get(i))
                        .with("x_i", value)
                        .compute();
            }
        }
        return mean.withAll("d_i", Arrays.copyOf(thicknesses, count)).withAll("r_i", Arrays.copyOf(ratios, count));
    }

    private static SiteClass soilClass(double average, double soft, double veryDense) {
        if (average > veryDense * ROUNDING) {
            return SiteClass.C;
        }
        return average > soft * ROUNDING ? SiteClass.D : SiteClass.E;
    }

    private static boolean isSoftClay(BoreholeLayer layer) {
        return layer.plasticityIndex() != null
                && layer.plasticityIndex() > 10
                && layer.moistureContent() != null
                && layer.moistureContent() >= 0.4
                && layer.undrainedStrength() != null
                && layer.undrainedStrength().kilopascals() < 24;
    }

    private static @Nullable Double magnitude(@Nullable Quantity quantity) {
        return quantity == null ? null : quantity.magnitude();
    }
}
