package org.trassa.support.footing;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.KN;
import static org.trassa.calc.Unit.KN_M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.FootingInput;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.ForceSet;
import org.trassa.support.foundation.Plane;

/**
 * One combination at the base of a footing.
 *
 * @param service the forces for the checks of the ground
 * @param design the forces for the concrete, if the case gives enough to find them
 * @param holdingDown the design vertical force with the footing's weight at its least, if that weight is known apart
 */
record Combination(
        Localized name,
        BaseForces service,
        @Nullable BaseForces design,
        @Nullable Double holdingDown) {
    private static final Clause CLAUSE = MANUAL.at("5.19, example 1");

    /** Carries design forces down from the top of a footing of this height and service weight. */
    static Combination fromTop(ForceSet top, double height, double weight, double loadFactor, Worksheet whole) {
        Worksheet sheet = whole.under(top.name());
        BaseForces design = new BaseForces(
                withWeight(
                        top,
                        1.1,
                        weight,
                        sheet.step(
                                "Design force at the base",
                                "Расчётная сила по подошве",
                                MANUAL.at("table 2, example 1"))),
                atBase(top, Plane.X, height, sheet),
                atBase(top, Plane.Y, height, sheet));
        double holdingDown = withWeight(
                top,
                0.9,
                weight,
                sheet.step("The same with the least weight", "То же при наименьшем весе", MANUAL.at("table 2")));
        double axial = sheet.step("Service force at the base", "Нормативная сила по подошве", CLAUSE)
                .formula("N = N_top / gamma_f + G", KN)
                .with("N_top", top.axial())
                .with("gamma_f", loadFactor)
                .with("G", weight)
                .compute();
        return new Combination(
                top.name(),
                new BaseForces(
                        axial,
                        inService(design, Plane.X, loadFactor, sheet),
                        inService(design, Plane.Y, loadFactor, sheet)),
                design,
                holdingDown);
    }

    /** Takes service forces as they are given; a load factor also gives design ones. */
    static Combination atBase(FootingInput.ServiceLoads loads, @Nullable Double loadFactor, Worksheet sheet) {
        BaseForces service = new BaseForces(
                loads.axial().kilonewtons(),
                Math.abs(ForceSet.orZero(loads.momentX())),
                Math.abs(ForceSet.orZero(loads.momentY())));
        BaseForces design = loadFactor == null
                ? null
                : new BaseForces(
                        factored(service.axial(), loadFactor, KN, sheet),
                        factored(service.momentX(), loadFactor, KN_M, sheet.under(Plane.X)),
                        factored(service.momentY(), loadFactor, KN_M, sheet.under(Plane.Y)));
        return new Combination(Text.of("Given forces", "Заданные нагрузки"), service, design, null);
    }

    private static double withWeight(ForceSet top, double factor, double weight, StepBuilder step) {
        return step.formula("N_d = N_top + gamma_g * G", KN)
                .with("N_top", top.axial())
                .with("gamma_g", factor)
                .with("G", weight)
                .compute();
    }

    private static double atBase(ForceSet top, Plane plane, double height, Worksheet sheet) {
        return sheet.under(plane)
                .step("Design moment at the base", "Расчётный момент по подошве", CLAUSE)
                .formula("M_d = abs(M_top + Q * h)", KN_M)
                .with("M_top", top.moment(plane))
                .with("Q", top.shear(plane))
                .with("h", height)
                .compute();
    }

    private static double inService(BaseForces design, Plane plane, double loadFactor, Worksheet sheet) {
        return sheet.under(plane)
                .step("Service moment at the base", "Нормативный момент по подошве", CLAUSE)
                .formula("M = M_d / gamma_f", KN_M)
                .with("M_d", design.moment(plane))
                .with("gamma_f", loadFactor)
                .compute();
    }

    private static double factored(double service, double loadFactor, Unit unit, Worksheet sheet) {
        return sheet.step("Design value at the base", "Расчётное значение по подошве", CLAUSE)
                .formula("F_d = gamma_f * F", unit)
                .with("gamma_f", loadFactor)
                .with("F", service)
                .compute();
    }
}
