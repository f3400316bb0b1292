package org.trassa.support.seismic;

import static org.trassa.calc.Standard.EARTHQUAKES;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.SECOND;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Acceleration;
import org.trassa.model.quantity.BendingStiffness;
import org.trassa.model.support.SupportSeismicInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Recalled;

/** The vertical seismic load on long spans and on cantilevers: 4.34. */
final class VerticalLoads {
    private static final Clause CLAUSE = MANUAL.at("4.34");
    private static final double CANTILEVER_FACTOR = 5;

    private VerticalLoads() {}

    static void onSpan(SupportSeismicInput input, RouteWeight route, Shaking shaking, Worksheet whole) {
        Worksheet sheet = whole.part("span", Text.of("Span, vertically", "Пролётное строение, вертикально"));
        double span = input.spacing().metres();
        BendingStiffness stiffness = input.spanStiffness();
        double period = Shaking.PEAK_PERIOD;
        if (stiffness == null) {
            sheet.defaultUsed(
                    "spanStiffness",
                    Text.of(
                            "that which gives the greatest dynamic factor",
                            "дающая наибольший коэффициент динамичности"),
                    CLAUSE);
        } else {
            period = sheet.step("Period of a simply supported span", "Период однопролётной балки", CLAUSE)
                    .formula("T = 2 * l^2 / pi * sqrt(w / (g * EI))", SECOND)
                    .with("l", span)
                    .with("w", route.withSuspended())
                    .with("g", Acceleration.GRAVITY)
                    .with("EI", stiffness.magnitude())
                    .publish("period");
        }
        double factor = shaking.dynamicFactor(period, sheet).publish("dynamicFactor");
        double load =
                shaking.load(route.withSuspended(), 1, factor, KN_PER_M, sheet).publish("load");
        sheet.step("Moment at midspan", "Момент в середине пролёта", CLAUSE)
                .formula("M = S * l^2 / 8", KN_M)
                .with("S", load)
                .with("l", span)
                .publish("moment");
        sheet.step("Reaction at each end", "Опорная реакция", CLAUSE)
                .formula("R = S * l / 2", KN)
                .with("S", load)
                .with("l", span)
                .publish("reaction");
    }

    static void onCantilevers(
            @Nullable List<SupportSeismicInput.Cantilever> cantilevers, Shaking shaking, Worksheet whole) {
        if (cantilevers == null) {
            whole.notChecked(
                    "Vertical seismic load on cantilevers: give cantilevers",
                    "Вертикальная сейсмическая нагрузка на консоли: задайте cantilevers",
                    CLAUSE);
            return;
        }
        if (!cantilevers.isEmpty()) {
            Recalled.note(
                    EARTHQUAKES.at("section 2"),
                    "a light cantilever takes a dynamic factor of 5",
                    "коэффициент динамичности 5 для лёгких консолей",
                    whole);
        }
        int number = 0;
        for (SupportSeismicInput.Cantilever cantilever : cantilevers) {
            number++;
            Worksheet sheet = whole.part("cantilever" + number, Text.of("Cantilever {}", "Консоль {}", number));
            double weight = sheet.step(
                            "Weight in the seismic combination", "Вес в особом сочетании", MANUAL.at("4.36, table 2"))
                    .formula("Q_k = 0.9 * 1.1 * g_s * c + 0.8 * 1.1 * P", KN)
                    .with("g_s", cantilever.permanent().magnitude())
                    .with("c", cantilever.length().metres())
                    .with("P", cantilever.pipes().kilonewtons())
                    .compute();
            shaking.load(weight, 1, CANTILEVER_FACTOR, KN, sheet).publish("shear");
            double moment = sheet.step(
                            "Moment of that weight about the root",
                            "Момент этого веса в корне",
                            MANUAL.at("4.36, table 2"))
                    .formula("M_k = 0.9 * 1.1 * g_s * c^2 / 2 + 0.8 * 1.1 * P * e", KN_M)
                    .with("g_s", cantilever.permanent().magnitude())
                    .with("c", cantilever.length().metres())
                    .with("P", cantilever.pipes().kilonewtons())
                    .with("e", cantilever.arm().metres())
                    .compute();
            shaking.load(moment, 1, CANTILEVER_FACTOR, KN_M, sheet).publish("moment");
        }
    }
}
