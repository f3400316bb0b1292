package org.trassa.support.footing;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.M;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Clause;
import org.trassa.calc.Discoverable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.DesignForces;
import org.trassa.model.support.Footing;
import org.trassa.model.support.FootingBody;
import org.trassa.model.support.FootingInput;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Governing;

/** A rectangular footing that may lift off: Manual to SNiP 2.09.03-85 3.19, 3.20, 5.18 and 5.19. */
@AutoService(Discoverable.class)
public final class SpreadFooting implements Calculation<FootingInput> {
    private static final Clause SIZING = MANUAL.at("3.19, 5.19");
    private static final double MODULE = 0.3;
    private static final double MEAN_UNIT_WEIGHT = 20;

    @Override
    public Class<FootingInput> inputType() {
        return FootingInput.class;
    }

    @Override
    public void calculate(FootingInput input, Worksheet sheet) {
        DesignForces atTop = input.loads();
        if (atTop != null) {
            check(input.footing(), ForceSet.of(atTop, input.moreLoads()), FieldPath.INPUT, sheet);
            return;
        }
        Combination given = Combination.atBase(requireNonNull(input.serviceLoads()), input.meanLoadFactor(), sheet);
        work(input.footing(), new Loads(1, (base, onto) -> index -> given), FieldPath.INPUT, sheet);
    }

    /**
     * Checks a footing for every force set, or finds its least size; each check shows the set that governs it.
     *
     * @param footing a description that has passed {@link Footing#validate}
     * @param forces one or more sets of design forces at the top of the footing
     * @param path where the footing lies within the case's input
     * @param sheet a part of its own for each foundation of a case
     * @return the width of the base across the route, in m, unless no size was found
     */
    public static OptionalDouble check(Footing footing, List<ForceSet> forces, FieldPath path, Worksheet sheet) {
        FootingBody body = requireNonNull(footing.body());
        double loadFactor =
                sheet.orDefault(footing.meanLoadFactor(), 1, path.of("meanLoadFactor"), MANUAL.at("example 1"));
        OptionalDouble width = work(
                footing,
                new Loads(forces.size(), (base, onto) -> {
                    double weight = weight(body, base, path, onto);
                    return index ->
                            Combination.fromTop(forces.get(index), body.height().metres(), weight, loadFactor, onto);
                }),
                path,
                sheet);
        Concrete.sectionForces(body, forces, sheet);
        return width;
    }

    private static OptionalDouble work(Footing footing, Loads loads, FieldPath path, Worksheet sheet) {
        List<Rule> rules =
                new ArrayList<>(new BearingRules(footing.soilResistance().kilopascals()).all());
        if (footing.ground() == null) {
            sheet.notChecked(
                    "Settlement, its difference between footings, and tilt: give ground",
                    "Осадка, разность осадок и крен: задайте ground",
                    MANUAL.at("5.18"));
        } else {
            DeformationRules deformation = new DeformationRules(footing.ground(), path);
            deformation.explain(sheet);
            rules.addAll(deformation.all());
        }
        Base base = footing.length() == null || footing.width() == null
                ? null
                : new Base(footing.length().metres(), footing.width().metres());
        if (base == null || footing.sizeModule() != null) {
            Optional<Base> least = leastSize(footing, loads, rules, path, sheet);
            if (base == null) {
                sheet.check("size", "A base that passes exists", "Размеры подошвы подобраны", SIZING)
                        .holds(least.isPresent());
                base = least.orElse(null);
            }
        }
        if (base != null) {
            checkBase(footing.body(), base, loads.on(base, sheet), rules, sheet);
        }
        Concrete.checkSocket(footing.body(), sheet);
        sheet.notChecked(
                "The soil's resistance for this size and depth, weaker layers below, sliding, frost and buoyancy",
                "Расчётное сопротивление грунта при этих размерах и глубине, слабый подстилающий слой, сдвиг, промерзание и взвешивание водой",
                MANUAL.at("3.19, 5.1"));
        sheet.notChecked(
                "Reinforcement, punching and the socket's walls; body.steps gives the moments for them",
                "Армирование, продавливание и стенки стакана; моменты для них определяются по body.steps",
                MANUAL.at("5.2"));
        return base == null ? OptionalDouble.empty() : OptionalDouble.of(base.width());
    }

    private static void checkBase(
            @Nullable FootingBody body, Base base, List<Combination> combinations, List<Rule> rules, Worksheet sheet) {
        for (Rule rule : rules) {
            Combination worst = Governing.of(combinations, forces -> rule.utilization(base, forces));
            rule.apply(base, worst, sheet.under(worst.name()));
        }
        BearingRules.liftOff(base, combinations, sheet);
        if (!LeastSize.recommended(base)) {
            sheet.warn(
                    "The sides of the base are in the ratio {}; 3.19 recommends 0.6 to 0.9.",
                    "Отношение сторон подошвы равно {}; п. 3.19 рекомендует 0,6–0,9.",
                    base.ratio());
        }
        FootingDrawings.forces(combinations, sheet);
        FootingDrawings.pressures(base, combinations, sheet);
        if (body != null) {
            Concrete.stepMoments(body, base, combinations, sheet);
            FootingDrawings.outline(body, base, sheet);
        }
    }

    private static Optional<Base> leastSize(
            Footing footing, Loads loads, List<Rule> rules, FieldPath path, Worksheet sheet) {
        FootingBody body = footing.body();
        if (footing.sizeModule() == null) {
            sheet.defaultUsed(path.of("sizeModule"), Text.of("{} m", "{} м", MODULE), SIZING);
        }
        if (body == null || body.depth() == null) {
            sheet.warn(
                    "The search for a size holds the footing's weight as given. Give design forces at the top and body.depth for it to follow the size.",
                    "При подборе размеров вес фундамента принят неизменным. Чтобы он зависел от размеров, задайте расчётные нагрузки на обрез и body.depth.");
        }
        double module =
                footing.sizeModule() == null ? MODULE : footing.sizeModule().metres();
        FootingBody.Step lowest = body == null || body.stepsOrNone().isEmpty()
                ? null
                : body.stepsOrNone().get(0);
        Base smallest = lowest == null
                ? new Base(0, 0)
                : new Base(lowest.length().metres(), lowest.width().metres());
        Optional<Base> least = LeastSize.find(module, smallest, new Screening(loads, rules)::passes);
        least.ifPresentOrElse(
                base -> {
                    sheet.step("Length of the least base", "Длина наименьшей подошвы", SIZING)
                            .found("a", base.length(), M)
                            .publish("leastLength");
                    sheet.step("Width of the least base", "Ширина наименьшей подошвы", SIZING)
                            .found("b", base.width(), M)
                            .publish("leastWidth");
                },
                () -> sheet.warn(
                        "No base of the recommended proportions up to {} m passes.",
                        "Ни одна подошва рекомендуемых пропорций размером до {} м не проходит проверки.",
                        LeastSize.LONGEST_SIDE));
        return least;
    }

    private static double weight(FootingBody body, Base base, FieldPath path, Worksheet sheet) {
        Clause clause = MANUAL.at("5.19");
        StepBuilder step =
                sheet.step("Weight with the soil on the ledges", "Вес фундамента с грунтом на уступах", clause);
        if (body.weight() != null) {
            return step.found("G", body.weight().kilonewtons(), KN).publish("weight");
        }
        if (body.unitWeight() == null) {
            sheet.defaultUsed(path.of("body.unitWeight"), Text.of("{} kN/m³", "{} кН/м³", MEAN_UNIT_WEIGHT), clause);
        }
        return step.formula("G = gamma_m * a * b * d", KN)
                .with(
                        "gamma_m",
                        body.unitWeight() == null
                                ? MEAN_UNIT_WEIGHT
                                : body.unitWeight().kilonewtonsPerCubicMetre())
                .with("a", base.length())
                .with("b", base.width())
                .with("d", requireNonNull(body.depth()).metres())
                .publish("weight");
    }
}
