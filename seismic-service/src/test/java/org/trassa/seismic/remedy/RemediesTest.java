package org.trassa.seismic.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class RemediesTest {
    private static final Trial MAIN = Trial.exampleFile("seismic/sto-example-6.json");
    private static final Trial SEWER = Trial.exampleFile("seismic/sto-example-7.json");

    @Test
    void aFloatingPipeGetsItsSpanAndItsBallast() {
        Trial failing = MAIN.with("hazards.liquefaction.zoneLength", "14 m");
        // 10 m gives 2.2617 % under 0.6606 kN/m. The limit of 3 % allows 11.52 m, or 0.447 kN/m over 14 m.
        assertThat(needed(failing, "hazards.liquefaction.zoneLength")).isEqualTo(11.5);
        assertThat(needed(failing, "hazards.liquefaction.ballast")).isEqualTo(0.22);
        assertThat(failing.run().table("remedies").words("effect")).hasSize(3).containsOnly("case-passes");
        assertThat(MAIN.run().result().tables()).doesNotContainKey("remedies");
    }

    @Test
    void aCataloguePipeIsOfferedTheHeavierOnesThatPass() {
        Answer answer = MAIN.withJson(
                        "pipe",
                        "{'catalogue': {'series': 'gost-18599', 'size': '225 mm', 'sdr': 26}, 'yieldStrain': 0.2}")
                .with("hazards.liquefaction.zoneLength", "14 m")
                .run();
        assertThat(answer.table("remedies").words("change"))
                .contains("SDR 17.6", "SDR 7.4")
                .doesNotContain("SDR 21");
    }

    @Test
    void jointsAreSizedAndCounted() {
        Trial printed = SEWER.without("chain").without("faultJoints").with("jointCapacity", "35 cm");
        assertThat(needed(printed, "jointCapacity")).isEqualTo(2.059);
        assertThat(needed(printed, "faultJoints")).isEqualTo(5);
        assertThat(SEWER.without("chain").run().table("remedies").words("change"))
                .contains("5 chained joints at each end and 3 beyond it, with stops for 880 kN");
    }

    @Test
    void everyRemedyDoesWhatItSaysWhenPutIntoTheCase() {
        List<Trial> failing = List.of(
                MAIN.with("hazards.longitudinal.zoneLength", "400 m").with("frictionFactor", 0.8),
                MAIN.with("hazards.fault.type", "reverse")
                        .with("hazards.fault.anchorDistance", "20 m")
                        .with("hazards.liquefaction.zoneLength", "13 m"),
                MAIN.withJson(
                        "hazards.fault",
                        "{'type': 'oblique', 'strikeSlip': '1 m', 'dipSlip': '-2 m', 'dipAngle': '30 deg', 'crossingAngle': '100 deg', 'anchorDistance': '30 m'}"),
                SEWER.with("jointCapacity", "35 cm").with("jointRotationCapacity", "12 deg"),
                Trial.example("seismic.segmented-pipe").without("buoyantRise"));
        int tried = 0;
        for (Trial trial : failing) {
            Table remedies = trial.run().table("remedies");
            for (int row = 0; row < remedies.rows().size(); row++) {
                double needed = remedies.numbers("needed")[row];
                if (!Double.isNaN(needed)) {
                    String field = remedies.words("field").get(row);
                    String unit = remedies.words("unit").get(row);
                    String hazard = remedies.words("hazard").get(row).replace("liquefaction", "buoyancy");
                    Answer mended =
                            (unit.isEmpty() ? trial.with(field, needed) : trial.with(field, needed + " " + unit)).run();
                    assertThat(mended.failedChecks()).as(field).noneMatch(id -> id.startsWith(hazard));
                    assertThat(mended.status())
                            .as(field)
                            .isEqualTo(
                                    remedies.words("effect").get(row).equals("case-passes")
                                            ? Status.PASSED
                                            : Status.FAILED);
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(12);
    }

    @Test
    void itSaysSoWhenNothingHelps() {
        assertThat(MAIN.withJson("hazards", "{'transverse': {'displacement': '0 m', 'zoneWidth': '50 m'}}")
                        .with("strainLimits.tension", 0.001)
                        .run()
                        .table("remedies")
                        .words("effect"))
                .containsExactly("none");
    }

    private static double needed(Trial trial, String field) {
        Table remedies = trial.run().table("remedies");
        return remedies.numbers("needed")[remedies.words("field").indexOf(field)];
    }
}
