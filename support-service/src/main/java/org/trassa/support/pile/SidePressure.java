package org.trassa.support.pile;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KPA;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.List;
import java.util.OptionalDouble;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.model.FaultCode;
import org.trassa.model.quantity.UnitWeight;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileLayer;
import org.trassa.model.support.PileSoil;
import org.trassa.model.support.Prism;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.Governing;
import org.trassa.support.foundation.Plane;

/** The stability of the ground beside a pile: 5.22 and appendix 2 (10)-(12). */
final class SidePressure {
    private static final Clause CLAUSE = MANUAL.at("app. 2 (10)");
    private static final double RIGID = 2.5;
    private static final double SLENDER_SIZE = 0.6;
    private static final double SLENDER_RATIO = 10;
    private static final double VERY_SOFT = 0.75;

    private final Pile pile;
    private final List<Stratum> strata;
    private final PileSoil.Stability factors;
    private final FieldPath path;

    SidePressure(Pile pile, PileSoil soil, List<Stratum> strata, FieldPath path) {
        this.pile = pile;
        this.strata = strata;
        this.factors = soil.stability() == null ? new PileSoil.Stability(null, null, null) : soil.stability();
        this.path = path;
    }

    void check(List<LoadedPile> loaded, Worksheet sheet) {
        double size = Math.max(pile.extentX(), pile.extentY());
        boolean slender =
                size <= SLENDER_SIZE && pile.embedment().metres() > SLENDER_RATIO * size + PileSoil.SAME_DEPTH;
        boolean exempt = slender && !strata.isEmpty() && strata.stream().noneMatch(this::verySoft);
        if (exempt) {
            sheet.note(
                    "exempt",
                    Text.of(
                            "The ground beside so slender a pile needs no check ({}).",
                            "Расчёт устойчивости грунта вокруг такой сваи не требуется ({}).",
                            MANUAL.at("5.22 note")));
        }
        boolean complete = true;
        List<Plane> planes = pile.shape() == Prism.Outline.ROUND ? List.of(Plane.X) : List.of(Plane.X, Plane.Y);
        for (Plane plane : planes) {
            LateralPile lateral = loaded.get(0).in(plane).pile();
            Worksheet side = planes.size() == 1 ? sheet : sheet.under(plane);
            String suffix = planes.size() == 1 ? "" : plane.name();
            if (lateral.alpha() * lateral.embedment() > RIGID) {
                double depth = side.step("Depth of the check", "Глубина проверки", CLAUSE)
                        .formula("z = 0.85 / alpha_e", M)
                        .with("alpha_e", lateral.alpha())
                        .compute();
                complete &= checkAt(new Spot(plane, depth, "", suffix), loaded, exempt, side);
            } else {
                complete &= checkAt(new Spot(plane, lateral.embedment() / 3, "", suffix), loaded, exempt, side);
                complete &= checkAt(new Spot(plane, lateral.embedment(), "Tip", suffix), loaded, exempt, side);
            }
        }
        if (!complete && !exempt) {
            sheet.notChecked(
                    slender && strata.isEmpty()
                            ? Text.of(
                                    "Stability of the ground beside the pile, needed in silt and in clay softer than a liquidity index of 0.75: give soil.layers ({})",
                                    "Устойчивость грунта вокруг сваи в иле и глинистом грунте с показателем текучести более 0,75: задайте soil.layers ({})",
                                    MANUAL.at("5.22"))
                            : Text.of(
                                    "Stability of the ground beside the pile, which this pile needs: give soil.layers with unitWeight, frictionAngle and cohesion ({})",
                                    "Устойчивость грунта вокруг сваи, обязательная для этой сваи: задайте soil.layers с unitWeight, frictionAngle и cohesion ({})",
                                    MANUAL.at("5.22")));
        }
    }

    /** A depth at which (10) is checked, and the words that name its values. */
    private record Spot(Plane plane, double depth, String place, String suffix) {
        String checkId() {
            return "soil-pressure" + (place.isEmpty() ? "" : "-tip") + (suffix.isEmpty() ? "" : "-" + plane.word());
        }
    }

    private boolean verySoft(Stratum stratum) {
        return stratum.soil() == PileLayer.Soil.SILT || (stratum.soil().clayey() && stratum.state() > VERY_SOFT);
    }

    /** Returns whether the case says enough about the soil for the check. */
    private boolean checkAt(Spot spot, List<LoadedPile> loaded, boolean exempt, Worksheet sheet) {
        LoadedPile worst = Governing.of(loaded, candidate -> displacement(candidate, spot));
        Worksheet combination = sheet.under(worst.name());
        double displacement = combination
                .step("Displacement of the pile", "Перемещение сваи", MANUAL.at("app. 2 (12), table 3"))
                .found("u_z", displacement(worst, spot), M)
                .at("z", spot.depth())
                .compute();
        double pressure = combination
                .step("Pressure on the ground", "Давление на грунт", MANUAL.at("app. 2 (12)"))
                .formula("sigma_z = K * z * u_z", KPA)
                .with("K", worst.inX().pile().proportionality())
                .with("z", spot.depth())
                .with("u_z", displacement)
                .publish("soilPressure" + spot.place() + spot.suffix());
        OptionalDouble limit = limit(spot, sheet);
        if (limit.isEmpty()) {
            return false;
        }
        if (exempt) {
            if (pressure > limit.getAsDouble()) {
                sheet.warn(
                        "Though the pile is exempt, its pressure of {} kPa exceeds the limit of {} kPa.",
                        "Хотя проверка не требуется, давление {} кПа превышает предельное {} кПа.",
                        pressure,
                        limit.getAsDouble());
            }
            return true;
        }
        boolean holds = sheet.check(
                        spot.checkId(),
                        "Stability of the ground beside the pile",
                        "Устойчивость грунта вокруг сваи",
                        CLAUSE)
                .atMost(pressure, limit.getAsDouble(), KPA);
        LateralPile lateral = worst.in(spot.plane()).pile();
        if (!holds && lateral.alpha() * lateral.embedment() >= RIGID) {
            sheet.warn(
                    "If strength and displacement have a reserve, the note to item 5 of appendix 2 allows another run with a smaller soil.proportionality.",
                    "При запасе по прочности и перемещениям примечание к п. 5 прил. 2 допускает повторить расчёт с уменьшенным soil.proportionality.");
        }
        return true;
    }

    /** A round pile presses on the ground in the direction it moves; any other, on each of its faces. */
    private double displacement(LoadedPile loaded, Spot spot) {
        return pile.shape() == Prism.Outline.ROUND
                ? StrictMath.hypot(
                        loaded.inX().displacement(spot.depth()), loaded.inY().displacement(spot.depth()))
                : Math.abs(loaded.in(spot.plane()).displacement(spot.depth()));
    }

    private OptionalDouble limit(Spot spot, Worksheet sheet) {
        List<Stratum> above = strata.stream()
                .filter(stratum -> stratum.startsAbove(spot.depth()))
                .toList();
        PileLayer layer = above.isEmpty() ? null : above.get(above.size() - 1).layer();
        if (layer == null || layer.frictionAngle() == null || layer.cohesion() == null) {
            return OptionalDouble.empty();
        }
        double[] weights = new double[above.size()];
        for (int i = 0; i < weights.length; i++) {
            Stratum stratum = above.get(i);
            UnitWeight weight = stratum.layer().unitWeight();
            if (weight == null) {
                throw new Rejection(
                        stratum.path() + ".unitWeight",
                        FaultCode.MISSING_FIELD,
                        "This layer weighs on the soil that is checked. Give unitWeight.");
            }
            weights[i] = sheet.under(stratum.title())
                    .step("Weight of the layer", "Давление от веса слоя", CLAUSE)
                    .formula("p = gamma_I * h", KPA)
                    .with("gamma_I", weight.kilonewtonsPerCubicMetre())
                    .with("h", Math.min(stratum.bottom(), spot.depth()) - stratum.top())
                    .compute();
        }
        if (factors.thrust() == null) {
            sheet.defaultUsed(
                    path.of("soil.stability.thrust"), Text.of("no thrust", "сооружение не распорное"), CLAUSE);
        }
        double duration = sheet.step(
                        "Factor for the permanent share",
                        "Коэффициент доли постоянной нагрузки",
                        MANUAL.at("app. 2 (11)"))
                .formula("eta_2 = 1 / (2.5 * s_g + (1 - s_g))", ONE)
                .with(
                        "s_g",
                        sheet.orDefault(
                                factors.permanentShare(),
                                1,
                                path.of("soil.stability.permanentShare"),
                                MANUAL.at("app. 2 (11)")))
                .compute();
        return OptionalDouble.of(sheet.step("Limit of the pressure", "Предельное давление на грунт", CLAUSE)
                .formula("sigma_u = 4 * eta_1 * eta_2 * (sum(p) * tan(phi_I) + xi * c_I) / cos(phi_I)", KPA)
                .with("eta_1", Boolean.TRUE.equals(factors.thrust()) ? 0.7 : 1)
                .with("eta_2", duration)
                .withAll("p", weights)
                .withAngle("phi_I", layer.frictionAngle().radians())
                .with(
                        "xi",
                        sheet.orDefault(
                                factors.cohesionFactor(),
                                pile.type() == Pile.Type.SHELL ? 0.6 : 0.3,
                                path.of("soil.stability.cohesionFactor"),
                                CLAUSE))
                .with("c_I", layer.cohesion().kilopascals())
                .publish("soilPressureLimit" + spot.place() + spot.suffix()));
    }
}
