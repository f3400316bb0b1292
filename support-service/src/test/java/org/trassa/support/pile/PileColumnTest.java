package org.trassa.support.pile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.support.Pile;
import org.trassa.model.support.Prism;
import org.trassa.support.foundation.FieldPath;
import org.trassa.support.foundation.Plane;
import org.trassa.support.frame.Direction;
import org.trassa.support.frame.Frame;
import org.trassa.support.frame.FrameSolution;
import org.trassa.support.frame.Loading;
import org.trassa.support.frame.Node;
import org.trassa.support.frame.Stiffness;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class PileColumnTest {
    private static final Percentage HAND = withinPercentage(0.02);
    private static final Trial PRINTED = Trial.exampleFile("support/manual-example-5.json");
    private static final Trial FROM_TABLE = PRINTED.without("soil.proportionality");
    private static final Trial SHELL = Trial.of("support.pile-column", """
            {'pile': {'type': 'shell', 'shape': 'round', 'size': '1.2 m', 'wallThickness': '120 mm',
                      'elasticModulus': '30 GPa', 'embedment': '4.5 m', 'freeLength': '5 m'},
             'column': {'shape': 'square', 'size': '500 mm', 'elasticModulus': '27 GPa'},
             'soil': {'layers': [{'soil': 'clay', 'thickness': '9 m', 'liquidityIndex': 0.6, 'unitWeight': '18 kN/m3',
                                  'frictionAngle': '16 deg', 'cohesion': '20 kPa'}],
                      'tipResistance': '900 kPa', 'stability': {'permanentShare': 0.4, 'thrust': true}},
             'loads': {'axial': '100 kN', 'shearX': '30 kN', 'shearY': '40 kN'}, 'meanLoadFactor': 1.2}""");

    @Test
    void printedExample5() {
        Answer answer = PRINTED.run();
        assertThat(answer.value("deformationCoefficient")).isCloseTo(0.664, within(0.0005));
        assertThat(answer.value("reducedLength")).isCloseTo(3.32, within(0.005));
        assertThat(answer.value("groundMomentX")).isCloseTo(55.8, HAND);
        assertThat(answer.value("topDisplacementX")).isCloseTo(0.04, within(0.0005));
        assertThat(answer.value("topDisplacementY")).isCloseTo(0.011, within(0.0005));
        assertThat(answer.value("serviceDisplacement")).isCloseTo(0.036, within(0.0005));
        assertThat(answer.value("displacementLimit")).isCloseTo(0.08, HAND);
        assertThat(answer.value("effectiveLengthX")).isCloseTo(18, within(0.05));
        // R = 2400 kPa as printed; slices of 2, 2 and 1 m with f = 19, 30 and 33.5 kPa at their middles.
        assertThat(answer.value("bearingCapacity")).isCloseTo(2400 * 0.16 + 1.6 * (38 + 60 + 33.5), HAND);
        assertThat(answer.value("pileLoad")).isCloseTo(80 + 1.1 * 25 * 0.16 * 11, HAND);
        assertThat(answer.notes("exempt")).hasSize(1);
    }

    @Test
    void atTheTableRowThatExample5RoundsToItsFlexibilitiesMatch() {
        Answer answer = PRINTED.with("pile.embedment", 3.5 / 0.66383 + " m").run();
        assertThat(answer.value("flexibilityHH")).isCloseTo(1.67e-4, within(0.005e-4));
        assertThat(answer.value("flexibilityHM")).isCloseTo(0.726e-4, withinPercentage(0.2));
        assertThat(answer.value("flexibilityMM")).isCloseTo(0.516e-4, withinPercentage(0.2));
        assertThat(answer.value("groundDisplacementX")).isCloseTo(5.6e-3, within(0.05e-3));
        assertThat(answer.value("groundDisplacementY")).isCloseTo(1.506e-3, withinPercentage(0.2));
        assertThat(answer.value("groundRotationY")).isCloseTo(0.956e-3, withinPercentage(0.2));
    }

    @Test
    void theSectionThatExample5WorksMatches() {
        Pile pile = new Pile(
                Pile.Type.DRIVEN,
                Prism.Outline.SQUARE,
                new Length(0.4),
                null,
                null,
                new Pressure(24e6),
                new Length(5),
                new Length(6),
                null);
        LateralPile lateral = LateralPile.of(pile, Plane.X, 6000, "", FieldPath.INPUT, Worksheet.summary());
        BentPile along = lateral.under(9.3, 55.8, Worksheet.summary());
        assertThat(along.moment(1.2)).isCloseTo(60, within(0.5));
        assertThat(lateral.under(2.5, 15, Worksheet.summary()).moment(1.2)).isCloseTo(16.1, within(0.05));
        // The print has -5.9 kN from the rounded row; collocation on the differential equation gives -6.111.
        assertThat(along.shear(1.2)).isCloseTo(-6.111, HAND);
    }

    @ParameterizedTest
    @CsvSource({"x, 0.5, 0.3, 12, -20", "y, 0.3, 0.5, -7, 9"})
    void aRectangularPileMovesAsABeamOnSprings(String plane, double depth, double face, double shear, double moment) {
        Answer answer = PRINTED.with("pile.shape", "rectangular")
                .with("pile.size", "500 mm")
                .with("pile.sizeY", "300 mm")
                .with("pile.embedment", "4.5 m")
                .withJson(
                        "loads",
                        "{'axial': '50 kN', 'shearX': '12 kN', 'momentX': '-20 kN*m', 'shearY': '-7 kN', 'momentY': '9 kN*m'}")
                .run();
        Frame frame = new Frame("");
        Stiffness section = Stiffness.of(24e6, 0.15, face * depth * depth * depth / 12);
        Node ground = SprungPile.add(frame, 0, 4.5, section, 6000 * (1.5 * face + 0.5));
        frame.hold(ground, Direction.Y);
        Node top = frame.node("top", 0, 6);
        frame.beam(ground, top, section);
        FrameSolution springs =
                frame.solver().solve(new Loading().force(top, shear, 0).moment(top, -moment));
        String suffix = plane.equals("x") ? "X" : "Y";
        assertThat(answer.value("topDisplacement" + suffix))
                .isCloseTo(springs.displacement(top, Direction.X), withinPercentage(0.1));
        assertThat(answer.value("topRotation" + suffix))
                .isCloseTo(-springs.displacement(top, Direction.ROTATION), withinPercentage(0.1));
    }

    @Test
    void aShortShellIsCheckedAtTwoDepthsOnTheResultant() {
        // From collocation on EI y'''' = -K b z y with K = 3200 kN/m4, b = 2.2 m and the resultant of 50 kN.
        Answer answer = SHELL.run();
        assertThat(answer.value("soilPressure")).isCloseTo(39.273, HAND);
        assertThat(answer.value("soilPressureTip")).isCloseTo(96.556, HAND);
        assertThat(answer.value("maxMomentX")).isCloseTo(170.72, HAND);
        assertThat(answer.value("maxShearX")).isCloseTo(78.417, HAND);
        assertThat(answer.value("serviceDisplacement")).isCloseTo(0.048003, HAND);
        // 4 x 0.7 / 1.6 x (18 x 1.5 tan 16 + 0.6 x 20) / cos 16.
        assertThat(answer.value("soilPressureLimit")).isCloseTo(35.941, HAND);
        assertThat(answer.value("tipCapacity")).isCloseTo(900 * Math.PI * 1.08 * 0.12, HAND);
        assertThat(answer.value("effectiveLengthX")).isEqualTo(10);
        assertThat(answer.failedChecks()).containsExactly("soil-pressure", "soil-pressure-tip");
        assertThat(SHELL.with("pile.tipDiameter", "1.2 m").run().value("tipCapacity"))
                .isCloseTo(900 * Math.PI * 0.36, HAND);
    }

    @ParameterizedTest
    @CsvSource({
        "driven, loam, liquidityIndex, 0.35, 5900",
        "driven, clay, liquidityIndex, 0.6, 4000",
        "driven, clay, liquidityIndex, 0.9, 1390",
        "driven, clay, liquidityIndex, -0.2, 8000",
        "driven, sandy-loam, liquidityIndex, 0.4, 4000",
        "driven, coarse-sand, voidRatio, 0.64, 10000",
        "driven, fine-sand, voidRatio, 0.55, 10400",
        "bored, loam, liquidityIndex, 0.35, 4600",
        "bored, silty-sand, voidRatio, 0.75, 2500",
        "bored, medium-sand, voidRatio, 0.58, 5600",
        "bored, gravelly-sand, voidRatio, 0.67, 12000"
    })
    void table1IsInterpolatedTowardsTheSofterSoil(
            String type, String soil, String field, double state, double expected) {
        Answer answer = FROM_TABLE
                .with("pile.type", type)
                .with("soil.capacity", "500 kN")
                .withJson(
                        "soil.layers", "[{'soil': '" + soil + "', 'thickness': '9 m', '" + field + "': " + state + "}]")
                .run();
        assertThat(answer.value("proportionality")).isCloseTo(expected, HAND);
    }

    @Test
    void aSoftLayerCountsOnlyWhereThePileBends() {
        Trial layered = FROM_TABLE
                .with("pile.embedment", "12 m")
                .with("soil.capacity", "500 kN")
                .withJson("soil.layers", """
                [{'soil': 'loam', 'thickness': '7 m', 'liquidityIndex': 0.35}, {'soil': 'clay', 'thickness': '20 m', 'liquidityIndex': 0.9}]""");
        // The pile bends down to 4 / 0.66 = 6.05 m.
        assertThat(layered.run().value("proportionality")).isCloseTo(5900, HAND);
        assertThat(layered.with("soil.layers[0].thickness", "5 m").run().value("proportionality"))
                .isCloseTo(1390, HAND);
    }

    @Test
    void frictionInLayersBelowTheFrostHoldsAgainstPullAndHeave() {
        Answer answer = PRINTED.with("pile.embedment", "6 m")
                .withJson("soil.layers", """
                        [{'soil': 'clay', 'thickness': '3 m', 'liquidityIndex': 0.5}, {'soil': 'fine-sand', 'thickness': '9 m', 'voidRatio': 0.5}]""")
                .with("soil.shaftFactor", 0.9)
                .withJson("soil.frost", "{'depth': '1 m', 'heaveStress': '200 kPa', 'permanentLoad': '50 kN'}")
                .withJson("moreLoads", "[{'axial': '-160 kN'}]")
                .run();
        // Clay 1-3 m at 17 kPa; dense sand 3-5 m at 1.3 x 38 and 5-6 m at 1.3 x 41.
        double shaft = 0.9 * 1.6 * (34 + 1.3 * (76 + 41));
        assertThat(answer.value("bearingCapacity")).isCloseTo(2300 * 0.16 + shaft, HAND);
        assertThat(answer.value("allowedUplift")).isCloseTo(0.8 * shaft / 1.75, HAND);
        assertThat(answer.check("frost-heave").demand()).isCloseTo(200 * 1.6 - 45, HAND);
        assertThat(answer.check("frost-heave").capacity()).isCloseTo(shaft / 1.1, HAND);
        assertThat(answer.failedChecks()).containsExactly("uplift", "frost-heave");
    }

    @ParameterizedTest
    @CsvSource({
        "loads.shearX, 21.5 kN, displacement",
        "displacementLimit, 35 mm, displacement",
        "loads.axial, 380 kN, bearing",
        "pile.embedment, 4.4 m, embedment"
    })
    void eachCheckCanFail(String field, String value, String check) {
        assertThat(PRINTED.with(field, value).run().failedChecks()).containsExactly(check);
    }

    @ParameterizedTest
    @CsvSource({"5, 3, 1300", "4.7, 3, 1300", "4.6, 3, 7000", "4, 1.05, 1300", "4, 2.5, 1300", "4, 2.6, 7000"})
    void aTipNearAWeakerLayerBearsOnThatLayer(double clay, double sand, double resistance) {
        // The 400 mm tip at 5 m bears on the ground from 4.6 to 6.6 m. At 5 m the table has 1300 and 7000 kPa.
        Answer answer = PRINTED.withJson("soil.layers", """
                [{'soil': 'clay', 'thickness': '1 m', 'liquidityIndex': 0.5}, {'soil': 'coarse-sand', 'thickness': '1 m', 'voidRatio': 0.6},
                 {'soil': 'clay', 'thickness': '9 m', 'liquidityIndex': 0.5}]""")
                .with("soil.layers[0].thickness", clay + " m")
                .with("soil.layers[1].thickness", sand + " m")
                .run();
        assertThat(answer.value("tipCapacity")).isCloseTo(resistance * 0.16, HAND);
    }

    @Test
    void aSolePileUnderAHeavyLoadHasAGreaterReserve() {
        Trial known = PRINTED.with("soil.capacity", "900 kN");
        // The pile itself weighs 48.4 kN.
        assertThat(known.with("loads.axial", "551 kN").run().value("allowedLoad"))
                .isCloseTo(900 / 1.4, HAND);
        Trial heavy = known.with("loads.axial", "552 kN");
        assertThat(heavy.run().value("allowedLoad")).isCloseTo(900 / 1.6, HAND);
        assertThat(heavy.with("soil.reliabilityFactor", 1.25).run().value("allowedLoad"))
                .isCloseTo(720, HAND);
    }

    @Test
    void bucklingAndFrostDepthCanFail() {
        assertThat(PRINTED.with("soil.capacity", "5 MN")
                        .with("loads.axial", "1560 kN")
                        .run()
                        .failedChecks())
                .containsExactly("buckling-x", "buckling-y");
        assertThat(PRINTED.withJson("soil.frost", "{'depth': '5 m'}").run().failedChecks())
                .containsExactly("frost-depth");
    }

    @Test
    void aLooserLimitFromTheProcessDoesNotCount() {
        assertThat(PRINTED.with("displacementLimit", "200 mm").run().value("displacementLimit"))
                .isCloseTo(0.08, HAND);
    }

    @Test
    void eachCheckTakesItsOwnCombination() {
        Answer answer = PRINTED.withJson("moreLoads", "[{'axial': '300 kN'}, {'axial': '10 kN', 'shearY': '-18.6 kN'}]")
                .run();
        assertThat(answer.value("pileLoad")).isCloseTo(348.4, HAND);
        assertThat(answer.value("serviceDisplacement")).isCloseTo(2 * 0.040317 / 1.15, HAND);
        assertThat(answer.value("maxMomentX")).isCloseTo(60.8, HAND);
        assertThat(answer.value("maxMomentY")).isCloseTo(2 * 60.8, HAND);
    }

    @Test
    void aCheckThatLacksItsInputIsNamed() {
        Answer answer = PRINTED.without("soil.layers")
                .with("pile.size", "500 mm")
                .with("loads.axial", "-5 kN")
                .run();
        assertThat(answer.result().notChecked())
                .anyMatch(item -> item.startsWith("Bearing capacity"))
                .anyMatch(item -> item.startsWith("Pull-out"))
                .anyMatch(item -> item.contains("which this pile needs"));
        Answer soft = PRINTED.with("soil.layers[0].liquidityIndex", 0.8)
                .with("soil.tipResistance", "500 kPa")
                .run();
        assertThat(soft.notes("exempt")).isEmpty();
        assertThat(soft.result().notChecked()).anyMatch(item -> item.contains("which this pile needs"));
    }

    @Test
    void whatLiesOutsideATableIsRejected() {
        assertThat(PRINTED.with("soil.layers[0].liquidityIndex", 0.7).run().faultPaths())
                .containsExactly("input.soil.layers[0].liquidityIndex");
        assertThat(PRINTED.with("pile.embedment", "2.9 m").run().faultPaths()).containsExactly("input.pile.embedment");
        assertThat(SHELL.with("pile.embedment", "1.4 m").run().faultPaths()).containsExactly("input.pile.embedment");
        assertThat(SHELL.with("soil.layers[0].liquidityIndex", 1.1)
                        .with("soil.capacity", "1 MN")
                        .without("soil.tipResistance")
                        .run()
                        .faultPaths())
                .containsExactly("input.soil.layers[0].liquidityIndex");
        assertThat(PRINTED.withJson("soil.layers", "[{'soil': 'fine-sand', 'thickness': '9 m', 'voidRatio': 0.8}]")
                        .run()
                        .faultPaths())
                .containsExactly("input.soil.layers[0].voidRatio");
        assertThat(SHELL.with("pile.wallThickness", "0.6 m")
                        .with("soil.layers[0].thickness", "4 m")
                        .without("soil.layers[0].cohesion")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder(
                        "input.pile.wallThickness", "input.soil.layers", "input.soil.layers[0].cohesion");
    }

    @Test
    void aDeeperPileNeverMovesMoreAndNothingJumpsAtTheLongPile() {
        Trial lateral = PRINTED.without("soil.layers");
        Random random = new Random(5);
        for (int i = 0; i < 40; i++) {
            double depth = 1 + 7 * random.nextDouble();
            assertThat(sway(lateral, depth + 0.2)).isLessThanOrEqualTo(sway(lateral, depth));
        }
        assertThat(sway(lateral, 6.025)).isCloseTo(sway(lateral, 6.027), withinPercentage(0.001));
    }

    private static double sway(Trial trial, double embedment) {
        return trial.with("pile.embedment", embedment + " m").run().value("serviceDisplacement");
    }
}
