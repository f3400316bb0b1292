package org.trassa.seismic.site;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.OptionalDouble;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.BoreholeLayer;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.model.seismic.Site;
import org.trassa.model.seismic.SiteInput;
import org.trassa.model.text.Text;

/** The soil class, the ground motion and the fault slip of a site: STO 2.3, 2.5 and 5.2. */
@AutoService(Discoverable.class)
public final class SeismicSite implements Calculation<SiteInput> {
    @Override
    public Class<SiteInput> inputType() {
        return SiteInput.class;
    }

    @Override
    public void calculate(SiteInput input, Worksheet sheet) {
        Site site = input.site();
        GroundMotion motion = GroundMotion.of(site, "site", sheet);
        sheet.table("classification", "Soil class", "Класс грунта")
                .wordColumn("siteClass", "Class", "Класс")
                .row()
                .words(motion.siteClass());

        ImportanceClass importance = input.importanceClass();
        OptionalDouble faultFactor = OptionalDouble.empty();
        if (importance == null) {
            sheet.notChecked(
                    "Design values: give importanceClass",
                    "Расчётные значения: задайте importanceClass",
                    STO.at("2.5.2"));
        } else if (!Importance.exempts(importance, sheet)) {
            faultFactor = OptionalDouble.of(designValues(importance, motion, sheet));
        }
        if (site.magnitude() != null) {
            slips(site.magnitude(), faultFactor, sheet);
        }
        if (site.layers() != null) {
            sketch(site.layers(), sheet);
        }
        if (motion.velocity().isEmpty()) {
            sheet.notChecked(
                    "Ground velocity: give magnitude and distance, or bedrockVelocity",
                    "Скорость грунта: задайте magnitude и distance либо bedrockVelocity",
                    STO.at("2.5.5"));
        }
        sheet.notChecked(
                "That the bedrock motion has a return period of 475 years, and that no soil is liquefiable unless so marked",
                "Повторяемость воздействия раз в 475 лет и отсутствие неотмеченных разжижаемых грунтов",
                STO.at("2.5.1, table 2.3"));
    }

    /** Returns the importance factor for faults. */
    private static double designValues(ImportanceClass importance, GroundMotion motion, Worksheet sheet) {
        for (Hazard hazard : List.of(Hazard.LONGITUDINAL, Hazard.TRANSVERSE, Hazard.LANDSLIDE)) {
            Importance.factor(importance, hazard, sheet.part(hazard.prefix(), hazard));
        }
        Worksheet waves = sheet.part(Hazard.WAVE.prefix(), Hazard.WAVE);
        double factor = Importance.factor(importance, Hazard.WAVE, waves);
        motion.designAcceleration(factor, waves);
        if (motion.velocity().isPresent()) {
            motion.designVelocity(factor, waves);
        }
        return Importance.factor(importance, Hazard.FAULT, sheet.part(Hazard.FAULT.prefix(), Hazard.FAULT));
    }

    private static void slips(double magnitude, OptionalDouble factor, Worksheet whole) {
        for (SlipEstimate estimate : SlipEstimate.values()) {
            Worksheet sheet =
                    switch (estimate) {
                        case STRIKE_SLIP -> whole.part("strikeFault", FaultCrossing.Type.STRIKE_SLIP);
                        case NORMAL -> whole.part("normalFault", FaultCrossing.Type.NORMAL);
                        case REVERSE -> whole.part("reverseFault", FaultCrossing.Type.REVERSE);
                        case BLIND -> whole.part("blindFault", Text.of("Blind fault", "Скрытый разлом"));
                    };
            double slip = estimate.at(magnitude, sheet);
            if (factor.isPresent()) {
                sheet.step("Design slip", "Расчётное смещение разлома", STO.at("5.2.6"))
                        .formula("delta_d = delta_f * I_p", M)
                        .with("delta_f", slip)
                        .with("I_p", factor.getAsDouble())
                        .publish("designSlip");
            }
        }
    }

    private static void sketch(List<BoreholeLayer> log, Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "Borehole log", "Разрез по скважине");
        double top = 0;
        for (int i = 0; i < log.size(); i++) {
            BoreholeLayer layer = log.get(i);
            double bottom = top + layer.thickness().metres();
            sketch.layer(describe(layer, i + 1), top, bottom);
            top = bottom;
        }
    }

    private static Text describe(BoreholeLayer layer, int number) {
        if (layer.shearWaveVelocity() != null) {
            return Text.of(
                    "Layer {}: Vs = {} m/s",
                    "Слой {}: Vs = {} м/с",
                    number,
                    layer.shearWaveVelocity().metresPerSecond());
        }
        if (layer.undrainedStrength() != null) {
            return Text.of(
                    "Layer {}: Su = {} kPa",
                    "Слой {}: Su = {} кПа",
                    number,
                    layer.undrainedStrength().kilopascals());
        }
        return layer.blowCount() == null
                ? Text.of("Layer {}", "Слой {}", number)
                : Text.of("Layer {}: N = {}", "Слой {}: N = {}", number, layer.blowCount());
    }
}
