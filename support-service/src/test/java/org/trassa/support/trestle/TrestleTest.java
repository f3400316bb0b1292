package org.trassa.support.trestle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.pipe;
import static org.trassa.support.loads.Racks.same;
import static org.trassa.support.loads.Racks.withPipes;
import static org.trassa.support.trestle.PrintedTrestleTest.bar;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Hand calculations on three spans of 12 m under 8 kN/m, with traverses every 4 m. */
class TrestleTest {
    private static final Trial BEAMS = Trial.of("support.trestle", """
            {'pipework': {'bearing': 'sliding', 'loadPerMetre': '8 kN/m'},
             'site': {'wind': {'pressure': '0.3 kPa', 'aerodynamicFactor': 1.2, 'columnFactor': 0}},
             'geometry': {'tiers': ['6 m'], 'traverseLength': '4 m', 'traverseSpacing': '4 m', 'columnSpacing': '2.5 m'},
             'block': {'position': 'intermediate', 'spans': ['12 m', '12 m', '12 m']},
             'materials': {'concreteModulus': '30000 MPa', 'steelStrength': '240 MPa'},
             'traverse': {'shape': 'concrete-rectangle', 'depth': '300 mm', 'width': '200 mm'},
             'span': {'selfWeight': '6 kN/m', 'beam': {'shape': 'concrete-rectangle', 'depth': '800 mm', 'width': '250 mm'}},
             'columns': {'section': {'shape': 'concrete-rectangle', 'depth': '400 mm', 'width': '400 mm'}, 'height': '5 m'}}""");
    private static final Trial TRUSSES = BEAMS.withJson(
            "span", "{'selfWeight': '1 kN/m', 'truss': {'depth': '1.5 m', 'panel': '2 m', 'continuous': false}}");
    private static final Trial STEEL_BLOCK = Trial.example("support.trestle");
    private static final String CLIMATE = "{'warm': '25 degC', 'cold': '-35 degC'}";
    private static final String ANCHOR =
            "{'support': 2, 'section': {'shape': 'concrete-rectangle', 'depth': '700 mm', 'width': '400 mm'}}";
    private static final double PIPES = 1.1 * 0.65 * 8;
    private static final double WIND = 1.4 * 1.2 * 0.3;

    private static String spans(int count, IntFunction<String> length) {
        return IntStream.range(0, count)
                .mapToObj(i -> "'" + length.apply(i) + "'")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Test
    void beamsAreSingleSpans() {
        Answer answer = BEAMS.run();
        same(answer.value("beamMoment"), PIPES * 4 * 4 + 6.6 * 144 / 8);
        same(answer.value("beamShear"), PIPES * 4 + 6.6 * 6);
        same(answer.value("beamHorizontalMoment"), WIND * 2.5 / 2 * 144 / 8);
        same(answer.value("beamAxial"), 1.1 * 0.1 * 8 * 18 + 0.5 * 0.65 * 17.6);
        same(answer.value("columnAxial"), (PIPES + 6.6) * 12 + 22 + WIND * 2.5 * 12 * 0.8 / 2.5);
        same(answer.value("columnMomentAlong"), 17.6 / 8 * 5);
        same(
                answer.check("beam-deflection").demand(),
                2 * (23 * 20.8 * 1728 / 648 + 5 * 6.0 * 20736 / 384) / (0.85 * 3e7 * 0.25 * 0.512 / 12));
    }

    @Test
    void anOverhangHangsFromItsEndSpan() {
        Answer answer = BEAMS.with("block.overhang", "3 m").run();
        same(answer.table("beamForces").numbers("supportMoment")[2], (PIPES + 6.6) * 4.5);
    }

    @Test
    void aLoneTierLiesOnTheTopChord() {
        Answer answer = TRUSSES.run();
        double node = (PIPES + 1.1) * 4;
        same(bar(answer, "bottom-chord", 17, "vertical"), node * 4 / 1.5);
        same(bar(answer, "support-diagonal", 13, "vertical"), node * 2.5 / 1.5);
        same(bar(answer, "post", 16, "vertical"), -node);
        same(bar(answer, "top-chord", 17, "friction"), 0.88 * 18);
        same(bar(answer, "bottom-chord", 17, "friction"), 0);
        same(bar(answer, "top-chord", 17, "wind"), WIND * 1.75 * 16 / 2.5);
        same(bar(answer, "bottom-chord", 17, "wind"), WIND * 1.45 * 16 / 2.5);
    }

    @Test
    void aLongContinuousTrussTendsToFixedEnds() {
        Answer answer = TRUSSES.with("span.truss.continuous", true)
                .withJson("block.spans", spans(40, i -> "12 m"))
                .withJson("climate", CLIMATE)
                .run();
        same(bar(answer, "bottom-chord", 239, "vertical"), -2 * (PIPES + 1.1) * 4 * 12 / 9 / 1.5);
    }

    @Test
    void aMiddleTierSharesItsPullBetweenTheChords() {
        Answer answer = TRUSSES.withJson("geometry.tiers", "['6 m', '7 m', '10 m']")
                .with("span.truss.depth", "4 m")
                .run();
        same(answer.value("topChordLoad"), 0.7 * (PIPES + 1.1));
        same(bar(answer, "top-chord", 17, "friction"), 0.88 * 18 * (0.4 + 0.3 / 4));
    }

    @Test
    void theFrameSwaysLikeAClosedRectangle() {
        Answer answer = TRUSSES.with("pipework.loadPerMetre", "0.1 kN/m")
                .with("site.wind.pressure", "3 kPa")
                .run();
        double side = 10 * WIND * 1.75 * 12;
        assertThat(answer.value("framePostMoment")).isCloseTo(side * 1.5 / 4, withinPercentage(1.5));
        assertThat(answer.value("frameGirderShear")).isCloseTo(side * 1.5 / 2 / 2.5, withinPercentage(1.5));
        same(answer.value("framePostAxial"), (1.1 * 0.065 + 1.1) * 12 + side * 1.5 / 2.5);
    }

    @Test
    void aBranchGoesThroughTheBracingToTheNearestSupport() {
        Trial branched = TRUSSES.with("site.wind.pressure", "0 kPa")
                .withJson("block.branches", "[{'position': '16 m', 'loadRatio': 0.2, 'force': '10 kN'}]");
        Answer answer = branched.run();
        assertThat(answer.table("topBracingForces").numbers("chord"))
                .containsExactly(new double[] {0, 11 * 8 / 3.0 / 2.5, 0}, within(1e-9));
        assertThat(answer.table("supports").numbers("momentAcross"))
                .containsExactly(new double[] {0, 55, 0, 0}, within(1e-9));
        same(branched.with("block.branchShare", 0.5).run().value("columnMomentAcross"), 27.5);
    }

    @Test
    void anAnchorTakesTheProcessLoadAndWhatTemperatureLeaves() {
        Trial anchored = BEAMS.withJson("block.anchor", ANCHOR).withJson("climate", CLIMATE);
        Answer answer = anchored.run();
        double perMetre = 3 * 72 * 10e-6 * (0.85 * 3e7 * 0.0256 / 12 / 2) / 125;
        same(answer.value("columnMomentAlong"), perMetre * 24 * 5);
        same(answer.value("anchorColumnMomentAlong"), perMetre * 24 * 5 + 0.65 * 17.6 * 5.8);
        same(answer.value("beamAxial"), 0.88 * 24);
        same(answer.check("column-sway-along").demand(), 60 * 10e-6 * 24);
        Answer hinged = anchored.with("columns.hingedBase", true).run();
        same(hinged.value("columnMomentAlong"), 0);
        same(hinged.value("columnEffectiveLengthAlong"), 5);
        same(hinged.value("anchorColumnEffectiveLengthAlong"), 10);
    }

    @Test
    void listedPipesPullThroughTheirFixedBearings() {
        String anchorage = "'anchorage': {'compensatorForce': '20 kN'}";
        Trial listed = withPipes(
                BEAMS.without("pipework.loadPerMetre").with("site.snow.weight", "0 kPa"),
                pipe(0.25, 3, anchorage),
                pipe(0, 2, anchorage));
        Answer answer = listed.run();
        same(answer.value("blockLoad"), 0.2 * (44 + 0.33 * 5 * 18));
        same(answer.value("beamMoment"), 1.1 * 2.8 * 16 + 6.6 * 18);
        same(listed.with("block.position", "end").run().value("blockLoad"), 44 + 0.33 * 5 * 36);
        assertThat(listed.with("pipework.pipes[0].offset", "0.5 m").run().failedChecks())
                .containsExactly("side-overload");
    }

    @Test
    void aBlockTurnedEndForEndHasTheSameForces() {
        Trial block = STEEL_BLOCK
                .with("span.truss.continuous", true)
                .with("span.truss.panel", "6 m")
                .with("block.overhang", "6 m")
                .without("foundation")
                .without("anchorFoundation");
        Answer forward = block.withJson("block.spans", "['12 m', '18 m', '30 m', '24 m']")
                .with("block.anchor.support", 2)
                .with("block.branches[0].position", "24 m")
                .run();
        Answer backward = block.withJson("block.spans", "['24 m', '30 m', '18 m', '12 m']")
                .with("block.anchor.support", 4)
                .with("block.branches[0].position", "72 m")
                .run();
        assertThat(forward.result().values()).isNotEmpty();
        forward.result().values().forEach((name, value) -> same(backward.value(name), value.value()));
    }

    @Test
    void manyUnlikeSupportsAreMergedWithoutLosingTheWorst() {
        Answer answer = BEAMS.withJson("block.spans", spans(12, i -> 4 * (i + 1) + " m"))
                .withJson("climate", CLIMATE)
                .run();
        same(
                answer.value("columnAxial"),
                Arrays.stream(answer.table("supports").numbers("axial")).max().orElseThrow());
        same(
                answer.value("columnMomentAlong"),
                Arrays.stream(answer.table("supports").numbers("momentAlong"))
                        .max()
                        .orElseThrow());
        same(cell(answer.table("columnForces"), "shearAcross", "shortest"), WIND * 2.5 * 2 / 2);
    }

    @Test
    void theLargestCaseFitsInAResult() {
        String[] pipes = IntStream.range(0, 100)
                .mapToObj(i -> pipe(
                        -2 + 0.04 * i,
                        0.2,
                        "'tier': " + (1 + i % 3),
                        "'testWaterWeight': '0.3 kN/m'",
                        "'anchorage': {'compensatorForce': '1 kN'}"))
                .toArray(String[]::new);
        Answer answer = withPipes(STEEL_BLOCK, pipes)
                .withJson("geometry.tiers", "['6 m', '7.2 m', '8.4 m']")
                .with("site.dustSourceDistance", "1 m")
                .withJson("block.spans", spans(60, i -> 12 + 6 * (i * i % 4) + " m"))
                .inFull()
                .run();
        assertThat(answer.result().errors()).isEmpty();
    }

    @Test
    void eachLayoutRuleCanFail() {
        assertThat(STEEL_BLOCK.run().failedChecks()).isEmpty();
        Trial broken = STEEL_BLOCK
                .without("block.anchor")
                .without("anchorFoundation")
                .withJson("geometry.tiers", "['5.9 m', '8.3 m']")
                .with("block.spans[0]", "6 m")
                .withJson(
                        "block.branches",
                        "[{'position': '18 m', 'loadRatio': 0.3}, {'position': '27 m', 'loadRatio': 0.6}, {'position': '18 m', 'loadRatio': 0.29}]")
                .withJson("setting", "{'crossingAngle': '44 deg', 'requiredClearance': '5.7 m', 'loopDistance': '6 m'}")
                .with("pipework.walkways[0].width", "0.5 m")
                .with("pipework.walkways[0].railingHeight", "0.9 m")
                .with("pipework.walkways[0].ladderSpacing", "210 m");
        List<String> recommended = List.of("loop-distance", "branch-1-place", "branch-2-place", "span-module");
        assertThat(broken.run().failedChecks())
                .containsAll(recommended)
                .contains(
                        "crossing-angle",
                        "clearance",
                        "height-module",
                        "walkway-width",
                        "railing-height",
                        "ladder-spacing",
                        "anchor-support")
                .doesNotContain("branch-3-place");
        Answer lenient = broken.with("setting.recommendationsAsWarnings", true).run();
        assertThat(lenient.failedChecks())
                .doesNotContainAnyElementsOf(recommended)
                .contains("crossing-angle");
        assertThat(lenient.notes("warning")).anyMatch(note -> note.contains("2.18"));
        assertThat(BEAMS.with("setting.servicedEachShift", true)
                        .with("block.spans[0]", "24 m")
                        .run()
                        .failedChecks())
                .contains("walkway", "beam-span");
    }

    @Test
    void eachMemberCheckCanFail() {
        Trial weak = STEEL_BLOCK;
        for (String member : List.of(
                "span.truss.sections.topChord",
                "span.truss.sections.bottomChord",
                "span.truss.sections.diagonal",
                "span.truss.sections.post",
                "span.truss.sections.brace",
                "span.truss.sections.tie",
                "frame.section",
                "anchorTraverse",
                "block.anchor.section",
                "columns.bracing.section")) {
            weak = weak.withJson(member, "{'shape': 'tube', 'depth': '20 mm', 'thickness': '2 mm'}");
        }
        assertThat(weak.run().failedChecks())
                .contains(
                        "top-chord-buckling",
                        "bottom-chord-stress",
                        "support-diagonal-stress",
                        "diagonal-slenderness",
                        "post-buckling",
                        "brace-buckling",
                        "tie-slenderness",
                        "truss-deflection")
                .contains(
                        "frame-girder-stress",
                        "frame-post-buckling",
                        "tier-2-anchor-traverse-stress",
                        "anchor-column-stress",
                        "column-brace-stress",
                        "column-strut-buckling");
        assertThat(BEAMS.withJson(
                                "span.beam",
                                "{'shape': 'i-beam', 'depth': '200 mm', 'width': '100 mm', 'thickness': '6 mm', 'flange': '8 mm'}")
                        .run()
                        .failedChecks())
                .contains(
                        "beam-deflection",
                        "beam-horizontal-deflection",
                        "beam-stress",
                        "beam-buckling",
                        "beam-slenderness");
    }

    @Test
    void impossibleBlocksAreRejected() {
        Answer answer = TRUSSES.with("block.spans[1]", "30 m")
                .with("span.truss.panel", "3 m")
                .run();
        assertThat(answer.faultPaths())
                .containsExactlyInAnyOrder("input.block.spans[1]", "input.span.truss.panel", "input.climate");
        assertThat(BEAMS.with("columns.hingedBase", true).run().result().errors())
                .extracting(Fault::code)
                .containsExactly(FaultCode.MECHANISM);
    }
}
