package org.trassa.ballast.buoyancy;

import static org.trassa.calc.Standard.PIPELINES;
import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.KN_PER_M;
import static org.trassa.calc.Unit.KN_PER_M3;

import com.google.auto.service.AutoService;
import org.trassa.ballast.pipe.PipeSection;
import org.trassa.ballast.pipe.TrenchSketch;
import org.trassa.ballast.spacing.Spacing;
import org.trassa.calc.Calculation;
import org.trassa.calc.Discoverable;
import org.trassa.calc.StepBuilder;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Bend;
import org.trassa.model.ballast.BuoyancyInput;
import org.trassa.model.ballast.Product;
import org.trassa.model.ballast.TestMedium;
import org.trassa.model.quantity.Density;
import org.trassa.model.quantity.Length;
import org.trassa.model.text.Text;

/** The buoyant force of VSN 007-88 4.5, and the hold-down of SNiP 2.05.06-85* 8.30 at the three stages of VSN 4.2. */
@AutoService(Discoverable.class)
public final class Buoyancy implements Calculation<BuoyancyInput> {
    private static final double WEIGHT_FACTOR = 0.95;

    /** The loads in kN/m that are the same at every stage. */
    private record Balance(double reliability, double bend, double pipe) {
        StepBuilder.Ready holdDown(Text title, double buoyancy, double contents, Worksheet sheet) {
            return sheet.step(title, PIPELINES.at("8.30"))
                    .formula("q = max(0, k_nv * q_w + q_b - n * (q_p + q_f))", KN_PER_M)
                    .with("k_nv", reliability)
                    .with("q_w", buoyancy)
                    .with("q_b", bend)
                    .with("n", WEIGHT_FACTOR)
                    .with("q_p", pipe)
                    .with("q_f", contents);
        }
    }

    @Override
    public Class<BuoyancyInput> inputType() {
        return BuoyancyInput.class;
    }

    @Override
    public void calculate(BuoyancyInput input, Worksheet sheet) {
        double required = requiredHoldDown(input, sheet);
        if (input.holdDown() == null) {
            sheet.notChecked(
                    "What holds the pipe down: give holdDown, or design it with another ballast kind",
                    "Средства балластировки: задайте holdDown или выполните их расчёт",
                    VSN.at("4.2"));
        } else {
            sheet.check(
                            "flotation",
                            "Stability against flotation",
                            "Устойчивость против всплытия",
                            PIPELINES.at("8.30"))
                    .atMost(required, input.holdDown().kilonewtonsPerMetre(), KN_PER_M);
        }
        Spacing.noteLineNotChecked(sheet);
        TrenchSketch.draw(
                input.pipe().overallDiameter(),
                input.axisDepth().metres(),
                input.waterDepth().metres(),
                sheet);
    }

    /** Publishes the loads and the hold-down of each stage, and gives the greatest in kN/m. */
    public static double requiredHoldDown(BuoyancyInput input, Worksheet sheet) {
        double diameter = PipeSection.overallDiameter(input.pipe(), sheet);
        double axis = input.axisDepth().metres();
        double fluid = fluidUnitWeight(input, sheet);
        double area = Water.submergedArea(diameter, axis, input.waterDepth().metres(), sheet)
                .publish("submergedArea");
        double buoyancy = Water.buoyantForce(area, fluid, sheet).publish("buoyantForce");
        Balance balance = new Balance(
                Water.reliabilityFactor(input.crossing(), sheet),
                bendLoad(input, sheet),
                PipeSection.weight(input.pipe(), sheet));

        double early = buoyancy;
        Length earlyLevel = input.constructionWaterDepth();
        if (earlyLevel == null) {
            sheet.defaultUsed(
                    "constructionWaterDepth", Text.of("the design level", "расчётный уровень"), VSN.at("4.2"));
        } else {
            Worksheet part = sheet.part("construction", Text.of("Construction", "Строительство"));
            double earlyArea = Water.submergedArea(diameter, axis, earlyLevel.metres(), part)
                    .compute();
            early = Water.buoyantForce(earlyArea, fluid, part).publish("buoyantForce");
        }
        double construction = balance.holdDown(
                        Text.of("Hold-down during construction", "Пригрузка при строительстве"), early, 0, sheet)
                .publish("constructionHoldDown");
        double test = balance.holdDown(
                        Text.of("Hold-down during the test", "Пригрузка при испытании"),
                        Math.max(early, buoyancy),
                        testWater(input, sheet),
                        sheet)
                .publish("testHoldDown");
        double operation = balance.holdDown(
                        Text.of("Hold-down in operation", "Пригрузка при эксплуатации"),
                        buoyancy,
                        product(input, sheet),
                        sheet)
                .publish("operationHoldDown");
        double required = sheet.step("Required hold-down", "Требуемая пригрузка", VSN.at("4.2"))
                .formula("q_req = max(q_constr, q_test, q_oper)", KN_PER_M)
                .with("q_constr", construction)
                .with("q_test", test)
                .with("q_oper", operation)
                .publish("requiredHoldDown");
        if (balance.holdDown(Text.verbatim(""), buoyancy, 0, Worksheet.summary())
                        .compute()
                > required) {
            sheet.warn(
                    "The hold-down relies on the pipe's contents. The line must not stand empty at the design water level, also between the test and operation.",
                    "Пригрузка определена с учётом веса содержимого. Трубопровод не должен оставаться пустым при расчётном уровне воды, в том числе между испытанием и эксплуатацией.");
        }
        return required;
    }

    private static double fluidUnitWeight(BuoyancyInput input, Worksheet sheet) {
        Density liquefied = input.liquefiedSoilDensity();
        if (liquefied == null) {
            sheet.notChecked(
                    "Soil that can liquefy: give liquefiedSoilDensity if there is any",
                    "Разжижение грунта: если оно возможно, задайте liquefiedSoilDensity",
                    VSN.at("4.5"));
            return Water.unitWeight(input.waterDensity(), sheet);
        }
        return sheet.step("Unit weight of the liquefied soil", "Удельный вес разжиженного грунта", VSN.at("4.5"))
                .formula("gamma_w = max(gamma_liq, gamma_water)", KN_PER_M3)
                .with("gamma_liq", liquefied.unitWeight())
                .with(
                        "gamma_water",
                        input.waterDensity() == null
                                ? Water.FRESH
                                : input.waterDensity().unitWeight())
                .compute();
    }

    private static double bendLoad(BuoyancyInput input, Worksheet sheet) {
        Bend bend = input.bend();
        if (bend == null) {
            return 0;
        }
        PipeSection.Stiffness stiffness = PipeSection.stiffness(input.pipe(), sheet);
        return sheet.step(
                        "Load that holds the elastic bend",
                        "Нагрузка от упругого отпора при изгибе",
                        PIPELINES.at("8.30"))
                .formula(
                        bend.shape() == Bend.Curvature.CONVEX
                                ? "q_b = 8 * E * I / (9 * beta^2 * rho^3)"
                                : "q_b = 32 * E * I / (9 * beta^2 * rho^3)",
                        KN_PER_M)
                .with("E", stiffness.modulus())
                .with("I", stiffness.secondMoment())
                .with("beta", bend.angle().radians())
                .with("rho", bend.radius().metres())
                .publish("bendLoad");
    }

    private static double testWater(BuoyancyInput input, Worksheet sheet) {
        if (input.testMedium() == null) {
            sheet.defaultUsed("testMedium", TestMedium.AIR, VSN.at("4.2"));
        }
        return input.testMedium() == TestMedium.WATER
                ? PipeSection.contents(
                                input.pipe(),
                                Water.FRESH,
                                Text.of("Weight of the test water", "Вес воды при испытании"),
                                sheet)
                        .publish("testWaterWeight")
                : 0;
    }

    private static double product(BuoyancyInput input, Worksheet sheet) {
        Product product = input.product();
        if (product == null) {
            return 0;
        }
        double weight = PipeSection.contents(
                        input.pipe(),
                        product.density().unitWeight(),
                        Text.of("Weight of the product", "Вес продукта"),
                        sheet)
                .publish("productWeight");
        if (product.drainable()) {
            sheet.note(
                    "not-counted",
                    Text.of(
                            "The line can be emptied, so its product is not counted ({}).",
                            "Трубопровод может быть опорожнён, поэтому вес продукта не учтён ({}).",
                            PIPELINES.at("8.30")));
            return 0;
        }
        return weight;
    }
}
