package org.trassa.ballast.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class RouteDesignTest {
    private static final Trial EXAMPLE = Trial.example("ballast.route").without("workedSections");

    @ParameterizedTest
    @CsvSource({
        "pipe.outerDiameter, 1320 mm, 4, ubo, 2.2-size",
        "methods.screwAnchors.rodResistance, 20 kN, 4, screwAnchors, 2.9-rod",
        "grounds[0].terrain, flooded, 2, screwAnchors, 3.3-terrain",
        "grounds[1].peatThickness, 2.32 m, 4, screwAnchors, 3.3-peat",
        "grounds[2].peatThickness, 4.32 m, 6, expandingAnchors, 3.4-depth",
        "grounds[4].crossing, swamp, 8, containers, 3.6-method",
        "sections[7].channelWidth, 50.1 m, 8, ubkm, 3.6-width",
        "limits.bendingStress, 5 MPa, 8, ubkm, 3.6-span",
        "grounds[1].peatThickness, 2.32 m, 4, containers, 3.7-peat",
        "sections[3].slope, 0 deg, 4, stabilisedBackfill, 3.8-terrain",
        "sections[9].slope, 0 deg, 10, stabilisedBackfill, 3.8-water",
        "sections[3].slope, 0 deg, 4, geotextile, 3.9-terrain",
        "sections[9].slope, 0 deg, 10, geotextile, 3.9-water",
        "sections[1].slope, 3.1 deg, 2, backfill, 3.9-slope",
        "sections[1].slope, 3.1 deg, 2, uboGroups, 3.9-slope",
        "sections[1].slope, 0 deg, 2, frozenAnchors, 3.10-thawed",
        "grounds[5].peatThickness, 2.5 m, 9, frozenAnchors, 3.10-peat",
        "grounds[5].permafrost.layers[1].soil, gravel, 9, frozenAnchors, 3.10-gravel",
        "grounds[5].permafrost.layers[0].temperature, -1 degC, 9, frozenAnchors, 3.10-warm",
        "grounds[5].permafrost.depth, 7.3 m, 9, frozenAnchors, 3.10-length",
        "sections[9].slope, 0 deg, 10, backfill, 4.2-open",
        "sections[3].stabilityUplift, 40 kN/m, 4, ubkm, 4.2-weak",
        "sections[7].channelWidth, 45 m, 8, ubkm, 4.2-room",
        "sections[3].stabilityUplift, 200 kN/m, 4, screwAnchors, 4.2-room",
        "grounds[5].permafrost.depth, 4 m, 9, frozenAnchors, 4.4-data",
        "grounds[1].anchorSoil.frictionAngle, 36 deg, 4, screwAnchors, 4.6-soil",
        "sections[8].slope, 0 deg, 9, screwAnchors, 4.8-frozen",
        "grounds[0].liquefiedSoilDensity, 1300 kg/m3, 2, geotextile, 4.9-soil",
        "sections[1].stabilityUplift, 60 kN/m, 2, backfill, 2.6-depth",
        "methods.frozenAnchors.discs[0].depth, 7.6 m, 9, frozenAnchors, 4.16-discs",
        "methods.frozenAnchors.borehole.diameter, 160 mm, 9, frozenAnchors, 5.14-hole"
    })
    void eachRuleExcludesItsMethod(String path, String value, int section, String method, String code) {
        assertExcluded(EXAMPLE.with(path, value), section, method, code);
    }

    @Test
    void whatIsNotOfferedOrNotCoveredExcludes() {
        assertExcluded(
                EXAMPLE.without("methods.containers.importedFill").without("methods.containers.fillPrice"),
                4,
                "containers",
                "3.7-fill");
        assertExcluded(EXAMPLE.without("methods.frozenAnchors.limiterPrice"), 9, "frozenAnchors", "4.20-heave");
        assertExcluded(EXAMPLE.with("grounds[5].permafrost.salinity", 0.002), 9, "frozenAnchors", "4.15-soil");
        assertExcluded(EXAMPLE.with("grounds[5].permafrost.iceContent", 0.41), 9, "frozenAnchors", "4.15-soil");
        assertExcluded(EXAMPLE.with("grounds[0].erodible", true), 2, "uboGroups", "4.9-soil");
        assertExcluded(
                EXAMPLE.without("methods.frozenAnchors.borehole").with("grounds[5].permafrost.coarseFraction", 0.2),
                9,
                "frozenAnchors",
                "5.13-steam");
        // A sharp bend lifts the pipe out of a dry trench.
        assertExcluded(
                EXAMPLE.withJson("sections[1].bend", "{'shape': 'concave', 'radius': '1000 m', 'angle': '2 deg'}"),
                2,
                "geotextile",
                "4.2-open");
    }

    @Test
    void aSwampAsDeepAsTheTrenchStillTakesScrewAnchors() {
        assertThat(cell(EXAMPLE.with("grounds[1].peatThickness", "2.31 m").run(), "options", 4, "screwAnchors"))
                .isPositive();
    }

    @Test
    void weightsAndAnchorsAgreeWithAHandCalculation() {
        // 1.05 x 1.583677 x 10.0062 - 0.95 x 6.33959 = 10.61630 kN/m on the 780 m of section 4.
        // 1-UBKm: 0.9 (59.0562 - 10.50651 x 2.51) = 29.41637 kN, at most 2.7709 m apart: 282 weights.
        // Screws: 0.5 (46.2 + 12.3 x 9.42503 x 4) 0.159043 x 2 / 1.4 = 57.9273 kN, at most 5.456 m apart: 144 devices.
        Answer answer = EXAMPLE.run();
        assertThat(cell(answer, "layout", 4, "holdDown")).isCloseTo(10.6163, within(1e-4));
        assertThat(cell(answer, "ubkm", 4, "units")).isEqualTo(282);
        assertThat(cell(answer, "options", 4, "ubkm")).isEqualTo(282 * 68_000);
        assertThat(cell(answer, "screwAnchors", 4, "units")).isEqualTo(144);
        assertThat(cell(answer, "screwAnchors", 4, "spacing")).isEqualTo(5.42);
        // Containers hold 2/3 x 5.1 x 9.40794 = 31.987 kN a set: 65 groups of 4, with 5.1 m3 of imported fill in each
        // set.
        assertThat(cell(answer, "options", 4, "containers")).isCloseTo(260 * (34_000 + 5.1 * 2500), within(0.01));
    }

    @Test
    void aSectionMatchesTheKindThatDesignsIt() {
        Answer route = EXAMPLE.withJson("workedSections", "[9]").run();
        Answer alone = Trial.example("ballast.frozen-anchor")
                .with("discs[0].temperature", "-1.4 degC")
                .with("discs[1].temperature", "-1.4 degC")
                .with("uplift", cell(route, "layout", 9, "holdDown") + " kN/m")
                .without("stabilityUplift")
                .with("spacing", cell(route, "layout", 9, "spacing") + " m")
                .with("length", "1580 m")
                .run();
        assertThat(alone.status()).isEqualTo(Status.PASSED);
        assertThat(route.value("section9DesignMaxSpacing")).isCloseTo(alone.value("maxSpacing"), within(1e-9));
        assertThat(cell(route, "layout", 9, "units")).isEqualTo(alone.value("deviceCount"));
    }

    @Test
    void liquefiedSoilLiftsThePipeAndLightensTheWeights() {
        // 13.3907 kN/m3 with its factor: the pipe needs 15.1839 kN/m, and a weight holds 22.9010 kN, 1.50 m of it.
        Answer answer =
                EXAMPLE.with("grounds[1].liquefiedSoilDensity", "1300 kg/m3").run();
        assertThat(cell(answer, "ubkm", 4, "units")).isEqualTo(520);
    }

    @Test
    void aTrenchIsDeepenedByTheLeastStepThatHolds() {
        Answer answer = EXAMPLE.with("sections[2].slope", "0 deg")
                .with("sections[2].axisDepth", "1.2 m")
                .run();
        double depth = cell(answer, "backfill", 3, "axisDepth");
        Trial cover = Trial.of("ballast.soil-cover", """
                {'pipe': {'outerDiameter': '1420 mm'}, 'waterDepth': '0 m', 'waterDensity': '1020 kg/m3', 'crossing': 'swamp', 'uplift': '10.6163 kN/m',
                 'backfill': {'unitWeight': '16.5 kN/m3', 'particleUnitWeight': '26.5 kN/m3', 'voidRatio': 0.8, 'frictionAngle': '24 deg'}}""");
        assertThat(cover.with("axisDepth", depth + " m").run().status()).isEqualTo(Status.PASSED);
        assertThat(cover.with("axisDepth", depth - 0.05 + " m").run().status()).isEqualTo(Status.FAILED);
        assertThat(cell(answer, "options", 3, "backfill")).isCloseTo(120 * (400 + 9000 * (depth - 1.2)), within(0.01));
    }

    @Test
    void aCrossingIsHeldFromBothBanks() {
        // 11.4086 kN/m over 70 m at 28.2863 kN a weight needs 29; 15 on each bank share 56 m.
        Answer answer = EXAMPLE.run();
        assertThat(cell(answer, "ubkm", 8, "units")).isEqualTo(30);
        assertThat(cell(answer, "ubkm", 8, "spacing")).isEqualTo(1.87);
    }

    @Test
    void aChannelSpanTakesNoMomentFromItsNeighbours() {
        // Half the section: 11.4086 x 7 = 79.860 kN lift 3.5 m from the middle, and the bank holds them 21 m from it.
        Answer answer = EXAMPLE.withJson("workedSections", "[8]").run();
        assertThat(answer.value("section8DesignChannelBendingMoment")).isCloseTo(79.860 * (21 - 3.5), within(0.05));
        // A simple beam of 70 m, with 199.65 kN up on its middle 14 m and as much down all along it.
        double patch = 199.65 * (8 * 343_000 - 4 * 70 * 196 + 2744);
        double even = 199.65 * 5 * 343_000;
        assertThat(answer.value("section8DesignChannelLift"))
                .isCloseTo((patch - even) / (384 * 206e6 * 0.0202103), within(1e-5));
        // That is 49.1 MPa. Clamped ends would leave 29.5 MPa, and pass.
        assertExcluded(EXAMPLE.with("limits.bendingStress", "40 MPa"), 8, "ubkm", "3.6-span");
    }

    @Test
    void anchorsAtACrossingDrawAWarning() {
        Trial anchored = EXAMPLE.withJson("grounds[4].anchorSoil", """
                {'type': 'saturated-sand', 'frictionAngle': '30 deg', 'cohesion': '2 kPa', 'particleUnitWeight': '26.5 kN/m3',
                 'voidRatio': 0.7, 'modulus': '20 MPa', 'poissonRatio': 0.3}""").with("changePrice", 0);
        assertThat(anchored.run().notes("warning")).anyMatch(note -> note.contains("equal shares"));
        assertThat(EXAMPLE.run().notes("warning")).noneMatch(note -> note.contains("equal shares"));
    }

    @Test
    void aShortSectionTakesSmallerGroups() {
        assertThat(cell(EXAMPLE.with("sections[1].to", "40607 m").run(), "uboGroups", 2, "groupSize"))
                .isEqualTo(5);
    }

    private static void assertExcluded(Trial route, int section, String method, String code) {
        Answer answer = route.run();
        Table options = answer.table("options");
        assertThat(options.words(method).get(row(options, section))).isEqualTo(code);
        assertThat(answer.table("exclusions").words("code")).contains(code);
    }

    private static double cell(Answer answer, String table, int section, String column) {
        return answer.table(table).numbers(column)[row(answer.table(table), section)];
    }

    private static int row(Table table, int section) {
        return Arrays.binarySearch(table.numbers("section"), section);
    }
}
