package org.trassa.seismic.hazard;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.ImportanceClass;
import org.trassa.model.seismic.Site;
import org.trassa.model.text.Text;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.site.SlipEstimate;

/**
 * The design movement of one side of a fault against the other, in the pipe's axes and in metres: STO 5.2.2-5.2.6.
 *
 * @param axial positive if it stretches the pipe
 * @param transverse horizontal
 * @param vertical positive for normal slip, negative for reverse
 */
public record FaultOffset(double axial, double transverse, double vertical) {

    /** Publishes "axialOffset", "transverseOffset" and "verticalOffset". The site may supply the magnitude. */
    public static FaultOffset of(
            FaultCrossing fault, ImportanceClass importance, @Nullable Site site, Worksheet sheet) {
        FaultOffset expected =
                switch (fault.type()) {
                    case STRIKE_SLIP -> alongStrike(slip(fault, SlipEstimate.STRIKE_SLIP, site, sheet), fault, sheet);
                    case NORMAL -> downDip(slip(fault, SlipEstimate.NORMAL, site, sheet), fault, sheet);
                    case REVERSE -> downDip(-slip(fault, SlipEstimate.REVERSE, site, sheet), fault, sheet);
                    case OBLIQUE -> oblique(fault, sheet);
                };
        if (fault.type() == FaultCrossing.Type.STRIKE_SLIP && fault.dipAngle() != null) {
            sheet.note(
                    "input-not-used",
                    Text.of(
                            "The dip does not change the offsets of a strike-slip fault.",
                            "Угол падения не влияет на смещения сдвигового разлома."));
        }
        double factor = Importance.factor(importance, Hazard.FAULT, sheet);
        double axial = sheet.step("Design axial offset", "Расчётное осевое смещение", STO.at("5.2.6 (5.10)"))
                .formula("delta_ax = delta_fax * I_p", M)
                .with("delta_fax", expected.axial())
                .with("I_p", factor)
                .publish("axialOffset");
        double transverse = sheet.step(
                        "Design transverse offset", "Расчётное поперечное смещение", STO.at("5.2.6 (5.11)"))
                .formula("delta_tr = delta_ftr * I_p", M)
                .with("delta_ftr", expected.transverse())
                .with("I_p", factor)
                .publish("transverseOffset");
        double vertical = sheet.step(
                        "Design vertical offset", "Расчётное вертикальное смещение", STO.at("5.2.6 (5.12)"))
                .formula("delta_vt = delta_fvt * I_p", M)
                .with("delta_fvt", expected.vertical())
                .with("I_p", factor)
                .publish("verticalOffset");
        if (axial < -1e-9) {
            sheet.warn(
                    "The fault compresses the pipe, which 5.4 advises against: a compressed pipe buckles at one place instead of sharing the strain.",
                    "Разлом сжимает трубу, чего п. 5.4 рекомендует избегать: сжатая труба теряет устойчивость в одном месте, и деформация не распределяется.");
        }
        return new FaultOffset(axial, transverse, vertical);
    }

    private static double slip(FaultCrossing fault, SlipEstimate ofType, @Nullable Site site, Worksheet sheet) {
        if (fault.displacement() != null) {
            return fault.displacement().metres();
        }
        Double magnitude = fault.magnitude();
        if (magnitude == null) {
            magnitude = requireNonNull(requireNonNull(site).magnitude());
            sheet.defaultUsed(
                    "hazards.fault.displacement",
                    Text.of("the slip at the site's magnitude of {}", "смещение при магнитуде площадки {}", magnitude),
                    STO.at("5.2"));
        }
        return (Boolean.TRUE.equals(fault.blind()) ? SlipEstimate.BLIND : ofType).at(magnitude, sheet);
    }

    private static FaultOffset alongStrike(double slip, FaultCrossing fault, Worksheet sheet) {
        double crossing = fault.crossingAngle().radians();
        return new FaultOffset(
                sheet.step("Strike slip along the pipe", "Сдвиг вдоль трубы", STO.at("5.2.2 (5.5)"))
                        .formula("delta_fax = delta_fs * cos(beta)", M)
                        .with("delta_fs", slip)
                        .withAngle("beta", crossing)
                        .compute(),
                sheet.step("Strike slip across the pipe", "Сдвиг поперёк трубы", STO.at("5.2.2 (5.6)"))
                        .formula("delta_ftr = delta_fs * sin(beta)", M)
                        .with("delta_fs", slip)
                        .withAngle("beta", crossing)
                        .compute(),
                0);
    }

    private static FaultOffset downDip(double slip, FaultCrossing fault, Worksheet sheet) {
        double crossing = fault.crossingAngle().radians();
        double dip = requireNonNull(fault.dipAngle()).radians();
        return new FaultOffset(
                sheet.step("Dip slip along the pipe", "Смещение по падению вдоль трубы", STO.at("5.2.3 (5.7), 5.2.4"))
                        .formula("delta_fax = delta_fn * cos(psi) * sin(beta)", M)
                        .with("delta_fn", slip)
                        .withAngle("psi", dip)
                        .withAngle("beta", crossing)
                        .compute(),
                sheet.step(
                                "Dip slip across the pipe",
                                "Смещение по падению поперёк трубы",
                                STO.at("5.2.3 (5.8), 5.2.4"))
                        .formula("delta_ftr = delta_fn * cos(psi) * cos(beta)", M)
                        .with("delta_fn", slip)
                        .withAngle("psi", dip)
                        .withAngle("beta", crossing)
                        .compute(),
                sheet.step("Vertical slip", "Вертикальное смещение", STO.at("5.2.3 (5.9), 5.2.4"))
                        .formula("delta_fvt = delta_fn * sin(psi)", M)
                        .with("delta_fn", slip)
                        .withAngle("psi", dip)
                        .compute());
    }

    /** The two slips are at right angles, so where both stretch the pipe they push it to opposite sides. */
    private static FaultOffset oblique(FaultCrossing fault, Worksheet sheet) {
        FaultOffset strike = alongStrike(requireNonNull(fault.strikeSlip()).metres(), fault, sheet);
        FaultOffset dip = downDip(requireNonNull(fault.dipSlip()).metres(), fault, sheet);
        return new FaultOffset(
                sheet.step("Both slips along the pipe", "Суммарное смещение вдоль трубы", STO.at("5.2.5"))
                        .formula("delta_fax = delta_strike + delta_dip", M)
                        .with("delta_strike", strike.axial())
                        .with("delta_dip", dip.axial())
                        .compute(),
                sheet.step("Both slips across the pipe", "Суммарное смещение поперёк трубы", STO.at("5.2.5"))
                        .formula("delta_ftr = delta_strike - delta_dip", M)
                        .with("delta_strike", strike.transverse())
                        .with("delta_dip", dip.transverse())
                        .compute(),
                dip.vertical());
    }
}
