package org.trassa.ballast.pile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/**
 * The document has no worked example, so all is by hand. The blade has petals of 0.2 x 0.12 / 2 x 12 x 0.5 = 0.072 m2,
 * a plan area of 0.072 + 0.785 x 0.24^2 = 0.117216 m2 and a shear perimeter of 2 sqrt(0.117216 pi) = 1.213663 m.
 * At -2 degC loam has R = 1100 (to 5 m), Raf = 150 and Rsh = 170 kPa; at -3 degC fine sand has R = 1900 to 5 m and 2200 at
 * 10 m, Raf = 260 and Rsh = 300 kPa.
 */
class AnchorPileTest {
    private static final Percentage HAND = withinPercentage(0.01);
    private static final Trial EXAMPLE = Trial.example("ballast.anchor-pile");
    private static final Trial SINGLE =
            Trial.of("ballast.anchor-pile", """
            {'pile': {'tip': 'flat', 'shaftDiameter': '200 mm', 'shaftMaterial': 'timber', 'ringDiameter': '240 mm', 'driveTube': false},
             'permafrostDepth': '2 m', 'iceContent': 0.1, 'workingFactor': 0.9,
             'layers': [{'soil': 'loam', 'thickness': '3 m', 'temperature': '-2 degC'},
                        {'soil': 'fine-sand', 'thickness': '6 m', 'temperature': '-3 degC'}]}""").withJson("blades", "[" + blade(5, -2) + "]");

    private static String blade(double depth, double temperature) {
        return "{'depth': '" + depth + " m', 'temperature': '" + temperature
                + " degC', 'petalCount': 12, 'petalLength': '200 mm', 'petalWidth': '120 mm'}";
    }

    private static Trial twoBlades(double lower) {
        return SINGLE.withJson("blades", "[" + blade(5, -2) + ", " + blade(lower, -3) + "]");
    }

    @Test
    void pushOnOneBladeBearsOnTheLayerBelow() {
        // Tube 0.7 x 150 x pi x 0.24 x 3 = 237.504; sand at the blade's -2 degC 1700 x 0.117216 = 199.267 kN.
        Answer answer = SINGLE.with("pile.driveTube", true).run();
        assertThat(answer.value("pushCapacity")).isCloseTo(0.9 * (237.504 + 199.267), HAND);
        assertThat(answer.table("pushParts").words("mechanism")).containsExactly("adfreeze", "bearing");
    }

    @Test
    void pullByAdfreezeAndBearingOnTheLayerAbove() {
        // Timber 0.9 x 150 x pi x 0.2 x 3 = 254.469; 1100 x (0.072 + 0.785 x 0.0176) = 94.398; shear would be 618.968
        // kN.
        Answer answer = SINGLE.with("reliabilityFactor", 1.4).run();
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * 348.867, HAND);
        assertThat(answer.value("pullAllowableLoad")).isCloseTo(0.9 * 348.867 / 1.4, HAND);
        assertThat(answer.table("pullParts").words("mechanism")).containsExactly("adfreeze-and-bearing");
        assertThat(answer.table("pullParts").numbers("shear")[0]).isCloseTo(618.968, HAND);
    }

    @Test
    void driveTubeCoversTheRing() {
        // Tube 237.504; only the petals bear, 1100 x 0.072 = 79.2 kN.
        assertThat(SINGLE.with("pile.driveTube", true).run().value("pullCapacity"))
                .isCloseTo(0.9 * 316.704, HAND);
    }

    @Test
    void pullByShearAboveAShallowBlade() {
        // 170 x 1.213663 x 0.4 = 82.529 kN, against 33.929 + 94.398.
        Answer answer = SINGLE.with("permafrostDepth", "4.6 m").run();
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * 82.529, HAND);
        assertThat(answer.table("pullParts").words("mechanism")).containsExactly("shear");
    }

    @Test
    void bladesFarApartEachBear() {
        // Sleeve 0.7 x 260 x pi x 0.24 x 2 = 274.450; shear would be 728.198 kN. At 7 m R = 2020 kPa.
        // Push adds 1700 x 0.072 = 122.4 under the top blade and 2020 x 0.117216 = 236.776 under the lowest.
        // Pull adds 2020 x 0.072 = 145.44 kN.
        Answer answer = twoBlades(7).run();
        assertThat(answer.value("pushCapacity")).isCloseTo(0.9 * (254.469 + 274.450 + 122.4 + 236.776), HAND);
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * (348.867 + 274.450 + 145.44), HAND);
        assertThat(answer.table("pushParts").words("mechanism"))
                .containsExactly("adfreeze", "adfreeze-and-bearing", "bearing");
        assertThat(answer.table("pullParts").words("mechanism")).containsOnly("adfreeze-and-bearing");
    }

    @Test
    void bladesCloseTogetherShearOutTheGroundBetween() {
        // Push: the top blade cuts 300 x 1.213663 x 0.4 = 145.640 kN, against 54.890 + 122.4.
        // The lower blade has petals of 0.054 m2, a plan area of 0.099216 m2 and a perimeter of 1.116595 m.
        // Pull: it cuts 133.991 kN, against 54.890 + 1924 x 0.054. Under it 1924 x 0.099216 = 190.892 kN.
        Answer answer = twoBlades(5.4).with("blades[1].petalLength", "150 mm").run();
        assertThat(answer.value("pushCapacity")).isCloseTo(0.9 * (254.469 + 145.640 + 190.892), HAND);
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * (348.867 + 133.991), HAND);
        assertThat(answer.table("pushParts").words("mechanism")).containsExactly("adfreeze", "shear", "bearing");
        assertThat(answer.table("pullParts").words("mechanism")).containsExactly("adfreeze-and-bearing", "shear");
    }

    @Test
    void givenShearPerimeterReplacesTheCircle() {
        Answer answer = SINGLE.with("permafrostDepth", "4.6 m")
                .with("blades[0].shearPerimeter", "1.5 m")
                .run();
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * 170 * 1.5 * 0.4, HAND);
        assertThat(answer.notes("default-used")).noneMatch(note -> note.contains("shearPerimeter"));
    }

    @Test
    void pointedPileThroughTwoLayersOneOfThemIcy() {
        // Concrete pi x 0.2 (150 x 3 + 0.9 x 260 x 1) = 429.770; icy R at 6 m 1010 x (0.0504 + 0.013816) = 64.858 kN.
        Answer answer = SINGLE.withJson("blades", "[" + blade(6, -3) + "]")
                .with("pile.tip", "pointed")
                .with("pile.shaftMaterial", "concrete")
                .with("layers[1].iceContent", 0.3)
                .run();
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * 494.628, HAND);
    }

    @Test
    void groutCountsNoStrongerThanTheSoilBehindIt() {
        Trial drilled = SINGLE.with("pile.foldedDiameter", "240 mm")
                .with("pile.shaftMaterial", "concrete")
                .withJson("installation", "{'method': 'drilled', 'holeDiameter': '260 mm', 'grout': 'lime-sand'}");
        // The pile would hold 230 x pi x 0.2 x 3 = 433.540, but the wall only 170 x pi x 0.26 x 3 = 416.575 kN.
        assertThat(drilled.run().value("pullCapacity")).isCloseTo(0.9 * (416.575 + 94.398), HAND);
        // Clay grout: 150 x pi x 0.2 x 3 = 282.743, and 1100 in place of the sand's 1700 kPa under the blade.
        assertThat(drilled.with("installation.grout", "clay").run().value("pushCapacity"))
                .isCloseTo(0.9 * (282.743 + 128.938), HAND);
    }

    @Test
    void gravelMayBearButNotLineThePile() {
        assertThat(SINGLE.with("layers[1].soil", "gravel").run().value("pushCapacity"))
                .isCloseTo(0.9 * (254.469 + 4300 * 0.117216), HAND);
        assertThat(twoBlades(7).with("layers[1].soil", "gravel").run().faultPaths())
                .containsExactly("input.layers[1].soil");
    }

    @Test
    void thawedFrictionCountsForLoadButNotAgainstHeave() {
        // 20 x pi x 0.2 x 0.5 = 6.283 kN.
        Answer answer = heaving()
                .withJson("thawedLayers", "[{'thickness': '0.5 m', 'sideResistance': '20 kPa'}]")
                .run();
        assertThat(answer.value("pullCapacity")).isCloseTo(0.9 * (348.867 + 6.283), HAND);
        assertThat(answer.value("holdingForce")).isCloseTo(348.867, HAND);
    }

    @Test
    void staticTestInColderGround() {
        // The test pile at -4 degC: 0.9 (0.9 x 250 x pi x 0.2 x 2.5 + 1500 x 0.085816) = 433.938 kN.
        Answer answer = SINGLE.withJson(
                        "tests",
                        "[{'direction': 'pull', 'resistance': '600 kN', 'permafrostDepth': '1.5 m', 'blades': ["
                                + blade(4, -4)
                                + "], 'layers': [{'soil': 'loam', 'thickness': '4 m', 'temperature': '-4 degC'}]}]")
                .run();
        assertThat(answer.value("pullTestPileCapacity")).isCloseTo(433.938, HAND);
        assertThat(answer.value("pullCapacity")).isCloseTo(313.980 / 433.938 * 600 / 1.1, HAND);
        assertThat(answer.value("pushCapacity")).isEqualTo(answer.value("pushCalculatedCapacity"));
    }

    @Test
    void onlyAPoorPullTestChangesTheHoldingForce() {
        Trial tested = heaving()
                .withJson("tests", "[{'direction': 'pull', 'resistance': '330 kN', 'calculatedCapacity': '400 kN'}]");
        assertThat(tested.run().value("pullCapacity")).isCloseTo(0.75 * 313.980, HAND);
        assertThat(tested.run().value("holdingForce")).isCloseTo(0.75 * 348.867, HAND);
        assertThat(tested.with("tests[0].resistance", "900 kN").run().value("holdingForce"))
                .isCloseTo(348.867, HAND);
    }

    private static Trial heaving() {
        return SINGLE.with("seasonalDepth", "1.5 m").withJson("heave", """
                {'soil': 'strongly-heaving', 'pileWeight': '10 kN', 'upperWeight': '3 kN', 'structureForce': '15 kN',
                 'operation': {'pressing': '40 kN', 'pulling': '100 kN'}}""");
    }

    @Test
    void heaveAndTearing() {
        // 0.9 x 120 x pi x 0.2 x 1.5 + 15 = 116.788 kN. The working factor does not enter.
        Answer answer = heaving().run();
        assertThat(answer.check("operation-heave").demand()).isCloseTo(116.788 + 110 - 0.9 * 50, HAND);
        assertThat(answer.check("construction-heave").demand()).isCloseTo(116.788 - 9, HAND);
        assertThat(answer.check("operation-heave").capacity()).isCloseTo(348.867 / 1.1, HAND);
        assertThat(answer.value("tearingForce")).isCloseTo(116.788 + 110 - 0.9 * 43, HAND);
        assertThat(heaving().with("heave.operation.pressing", "900 kN").run().value("tearingForce"))
                .isCloseTo(116.788 - 2.7, HAND);
    }

    @Test
    void heaveStressBySurfaceCoatingAndMeasurement() {
        assertThat(heaving()
                        .with("pile.driveTube", true)
                        .with("heave.coated", true)
                        .run()
                        .value("heaveStress"))
                .isCloseTo(120 * 0.7 * 0.7, HAND);
        Trial thin = heaving().with("seasonalDepth", "0.6 m");
        assertThat(thin.run().faultPaths()).containsExactly("input.seasonalDepth");
        assertThat(thin.without("heave.soil")
                        .with("heave.stress", "140 kPa")
                        .run()
                        .value("heaveStress"))
                .isCloseTo(140, HAND);
    }

    @Test
    void capacityIsContinuousAcrossMechanismsAndGrowsWithDepth() {
        Answer last = twoBlades(5.3).run();
        for (int centimetres = 532; centimetres <= 580; centimetres += 2) {
            Answer next = twoBlades(centimetres / 100.0).run();
            for (String name : new String[] {"pushCapacity", "pullCapacity"}) {
                assertThat(next.value(name) - last.value(name)).isBetween(0.0, 0.02 * 340);
            }
            last = next;
        }
        assertThat(last.table("pullParts").words("mechanism")).doesNotContain("shear");
    }

    @Test
    void splittingALayerChangesNothing() {
        Random random = new Random(11);
        double whole = twoBlades(7).run().value("pullCapacity");
        for (int i = 0; i < 20; i++) {
            double cut = 0.1 + 5.8 * random.nextDouble();
            String layers =
                    "[{'soil': 'loam', 'thickness': '3 m', 'temperature': '-2 degC'}, {'soil': 'fine-sand', 'thickness': '"
                            + cut + " m', 'temperature': '-3 degC'}, {'soil': 'fine-sand', 'thickness': '" + (6 - cut)
                            + " m', 'temperature': '-3 degC'}]";
            assertThat(twoBlades(7).withJson("layers", layers).run().value("pullCapacity"))
                    .isCloseTo(whole, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "flat, loam, -0.4, 0.5, allowed excluded excluded excluded",
        "pointed, loam, -0.4, 0, excluded excluded allowed excluded",
        "pointed, loam, -0.4, 0.01, excluded excluded excluded excluded",
        "pointed, loam, -0.5, 0, excluded allowed excluded excluded",
        "pointed, loam, -1.5, 0, excluded allowed excluded allowed",
        "pointed, clay, -1.5, 0, excluded allowed excluded excluded",
        "pointed, loam, -1.6, 0.15, allowed excluded excluded allowed",
        "pointed, loam, -1.6, 0.16, allowed excluded excluded excluded",
        "pointed, medium-sand, -3, 0, allowed excluded excluded excluded",
        "pointed, loam, -3, , allowed excluded excluded undecided"
    })
    void methodsThatTheGroundAllows(String tip, String soil, double temperature, Double coarse, String verdicts) {
        Trial trial = SINGLE.with("pile.tip", tip)
                .with("layers[0].soil", soil)
                .with("layers[0].temperature", temperature + " degC");
        assertThat((coarse == null ? trial : trial.with("coarseFraction", coarse))
                        .run()
                        .table("installationMethods")
                        .words("verdict"))
                .containsExactly(verdicts.split(" "));
    }

    @Test
    void caseMayTakeTheWarmEndOfTheDrillingRange() {
        Trial warm = EXAMPLE.with("pile.tip", "pointed").with("layers[1].temperature", "-1.3 degC");
        assertThat(warm.run().check("installation-method").passed()).isFalse();
        assertThat(warm.with("installation.drillingLimit", "-1 degC")
                        .run()
                        .check("installation-method")
                        .passed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "drill-driven, 259, false",
        "drill-driven, 260, true",
        "drill-driven, 270, true",
        "drill-driven, 271, false",
        "steam-thawed, 279, false",
        "steam-thawed, 280, true",
        "steam-thawed, 438, true",
        "steam-thawed, 439, false"
    })
    void holesOnBothSidesOfTheirLimits(String method, int millimetres, boolean fits) {
        Answer answer = EXAMPLE.withJson(
                        "installation", "{'method': '" + method + "', 'holeDiameter': '" + millimetres + " mm'}")
                .run();
        assertThat(answer.check("hole-diameter").passed()).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({
        "pushLoad, 620 kN, push-capacity",
        "pullLoad, 700 kN, pull-capacity",
        "heave.operation.pulling, 500 kN, operation-heave",
        "heave.construction.pulling, 500 kN, construction-heave",
        "pile.tensileResistance, 370 kN, body-tension",
        "pile.compressiveResistance, 440 kN, body-compression",
        "pile.ringBore, 229 mm, ring-bore",
        "pile.ringBore, 242 mm, ring-bore",
        "blades[1].petalWidth, 137 mm, petal-width-2",
        "blades[1].petalLength, 271 mm, petal-length-2",
        "blades[1].petalThickness, 10 mm, petal-thickness-2",
        "blades[1].petalThickness, 22 mm, petal-thickness-2",
        "blades[0].openDiameter, 305 mm, blade-reach-1",
        "installation.holeDiameter, 299 mm, hole-diameter",
        "installation.holeDiameter, 311 mm, hole-diameter"
    })
    void eachCheckCanFailAlone(String path, String value, String check) {
        assertThat(EXAMPLE.with(path, value).run().failedChecks()).containsExactly(check);
    }

    @Test
    void remainingChecksCanFail() {
        assertThat(SINGLE.with("pushLoad", "10 kN").run().failedChecks()).containsExactly("drive-tube");
        assertThat(SINGLE.with("pile.shaftDiameter", "210 mm").run().failedChecks())
                .containsExactly("ring-diameter");
        assertThat(SINGLE.with("blades[0].petalLength", "119 mm").run().failedChecks())
                .containsExactly("petal-length-1");
        assertThat(SINGLE.withJson("deformation", "{'calculated': '6 cm', 'limit': '5 cm'}")
                        .run()
                        .failedChecks())
                .containsExactly("deformation");
        assertThat(heaving().with("pile.tensileResistance", "180 kN").run().failedChecks())
                .containsExactly("body-tension");
        Trial three = SINGLE.withJson("blades", "[" + blade(5, -2) + ", " + blade(6, -3) + ", " + blade(7, -3) + "]");
        assertThat(three.run().failedChecks()).isEmpty();
        assertThat(three.with("blades[2].depth", "7.1 m").run().failedChecks()).containsExactly("even-steps");
    }

    @Test
    void pileWithoutLoadsHasNotPassed() {
        assertThat(SINGLE.run().status()).isEqualTo(Status.COMPUTED);
    }

    @Test
    void plasticGroundAndUnusedPullAreWarnedOf() {
        assertThat(SINGLE.with("layers[0].temperature", "-0.8 degC").run().notes("warning"))
                .anyMatch(note -> note.contains("plastic-frozen"));
        assertThat(EXAMPLE.without("heave.operation").run().notes("warning"))
                .anyMatch(note -> note.contains("pullLoad"));
        assertThat(EXAMPLE.run().notes("warning")).isEmpty();
    }

    @Test
    void faultsAreListedTogether() {
        Answer answer = EXAMPLE.with("blades[1].depth", "4 m")
                .with("seasonalDepth", "2.2 m")
                .with("pile.ringBore", "270 mm")
                .without("installation.grout")
                .without("tests[0].layers")
                .run();
        assertThat(answer.faultPaths())
                .containsExactlyInAnyOrder(
                        "input.blades[1].depth",
                        "input.thawedLayers",
                        "input.pile.ringBore",
                        "input.installation.grout",
                        "input.tests[0].layers");
        assertThat(SINGLE.with("permafrostDepth", "5 m").run().faultPaths()).containsExactly("input.blades[0].depth");
        assertThat(twoBlades(11).run().faultPaths()).containsExactly("input.layers");
    }
}
