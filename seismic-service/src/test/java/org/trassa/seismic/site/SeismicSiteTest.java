package org.trassa.seismic.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.Status;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class SeismicSiteTest {
    private static final Trial EXAMPLE = Trial.example("seismic.site");
    private static final Trial CLASSED = EXAMPLE.without("site.layers");

    @Test
    void theTopThirtyMetresSetTheClassAndTheMotion() {
        Answer answer = EXAMPLE.run();
        assertThat(answer.value("averageShearWaveVelocity"))
                .isCloseTo(30 / (4 / 160.0 + 9 / 240.0 + 11 / 380.0 + 6 / 720.0), within(1e-9));
        assertThat(answer.table("classification").words("siteClass")).containsExactly("D");
        // Stiff soil at 20-50 km, halfway from 102 to 127 cm/s a g.
        assertThat(answer.value("waveDesignVelocity")).isCloseTo(0.4 * 1.1 * 1.145 * 1.25, within(1e-12));
        assertThat(answer.value("waveDesignAcceleration")).isCloseTo(0.44 * 9.81 * 1.25, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'shearWaveVelocity': '1501 m/s' | A",
                "'shearWaveVelocity': '1500 m/s' | B",
                "'shearWaveVelocity': '761 m/s' | B",
                "'shearWaveVelocity': '760 m/s' | C",
                "'shearWaveVelocity': '361 m/s' | C",
                "'shearWaveVelocity': '360 m/s' | D",
                "'shearWaveVelocity': '181 m/s' | D",
                "'shearWaveVelocity': '180 m/s' | E",
                "'undrainedStrength': '99 kPa' | C",
                "'undrainedStrength': '98 kPa' | D",
                "'undrainedStrength': '49 kPa' | E",
                "'blowCount': 51 | C",
                "'blowCount': 16 | D",
                "'blowCount': 15 | E",
                "'blowCount': 60, 'undrainedStrength': '60 kPa' | D",
                "'shearWaveVelocity': '200 m/s', 'undrainedStrength': '20 kPa', 'plasticityIndex': 22, 'moistureContent': 0.4 | E",
                "'shearWaveVelocity': '200 m/s', 'undrainedStrength': '20 kPa', 'plasticityIndex': 22, 'moistureContent': 0.3 | D"
            })
    void classesMeetAtTheirBorders(String measures, String siteClass) {
        String log = "[{'thickness': '7 m', " + measures + "}, {'thickness': '23 m', " + measures + "}]";
        assertThat(EXAMPLE.withJson("site.layers", log)
                        .run()
                        .table("classification")
                        .words("siteClass"))
                .containsExactly(siteClass);
    }

    @Test
    void clayAndSandAreAveragedApart() {
        Answer answer = EXAMPLE.withJson(
                        "site.layers",
                        "[{'thickness': '6 m', 'undrainedStrength': '30 kPa'}, {'thickness': '10 m', 'blowCount': 20},"
                                + " {'thickness': '4 m', 'undrainedStrength': '80 kPa'}, {'thickness': '15 m', 'blowCount': 40}]")
                .run();
        assertThat(answer.value("averageUndrainedStrength")).isCloseTo(10 / (0.2 + 0.05), within(1e-9));
        assertThat(answer.value("averageBlowCount")).isCloseTo(20 / (0.5 + 0.25), within(1e-9));
        assertThat(answer.table("classification").words("siteClass")).containsExactly("E");
    }

    @Test
    void classFIsRejectedWithItsReason() {
        assertThat(EXAMPLE.with("site.layers[0].special", "peat").run().result().errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("4 m of peat", "class F"));
        assertThat(EXAMPLE.with("site.layers[0].special", "plastic-clay").run().status())
                .isEqualTo(Status.COMPUTED);
        assertThat(EXAMPLE.with("site.layers[1].special", "liquefiable").run().faultPaths())
                .containsExactly("input.site.layers[1].special");
        assertThat(CLASSED.with("site.siteClass", "F").run().faultPaths()).containsExactly("input.site.siteClass");
    }

    @Test
    void nothingIsExtrapolated() {
        assertThat(EXAMPLE.with("site.layers[3].thickness", "5 m")
                        .with("site.magnitude", 6)
                        .with("site.distance", "120 km")
                        .run()
                        .faultPaths())
                .containsExactlyInAnyOrder("input.site.layers", "input.site.magnitude", "input.site.distance");
    }

    @ParameterizedTest
    @CsvSource({
        "E, 0.05 g, 2.5",
        "E, 0.25 g, 1.45",
        "D, 0.3 g, 1.2",
        "C, 0.35 g, 1.05",
        "E, 0.9 g, 0.9",
        "A, 0.3 g, 0.8"
    })
    void accelerationIsAmplified(String siteClass, String bedrock, double factor) {
        assertThat(CLASSED.with("site.siteClass", siteClass)
                        .with("site.bedrockAcceleration", bedrock)
                        .run()
                        .value("accelerationAmplification"))
                .isCloseTo(factor, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"20 km, 208", "20.1 km, 165", "50 km, 165", "100 km, 201"})
    void distanceBandsIncludeTheirUpperEnd(String distance, double ratio) {
        Answer answer = CLASSED.with("site.siteClass", "E")
                .without("site.ground")
                .with("site.magnitude", 7.5)
                .with("site.distance", distance)
                .run();
        assertThat(answer.value("peakGroundVelocity")).isCloseTo(0.4 * 0.9 * ratio / 100, within(1e-9));
    }

    @Test
    void aZoneAndABedrockVelocityServeToo() {
        Answer answer = Trial.of("seismic.site", "{'site': {'zone': 'III', 'bedrockVelocity': '25 cm/s'}}")
                .run();
        assertThat(answer.value("peakGroundAcceleration")).isCloseTo(0.16 * 1.48, within(1e-12));
        assertThat(answer.value("peakGroundVelocity")).isCloseTo(0.25 * 1.9, within(1e-12));
        assertThat(answer.notes("default-used")).anyMatch(note -> note.startsWith("site.siteClass"));
    }

    @ParameterizedTest
    @CsvSource({"strike, -0.02", "normal, -0.04", "reverse, -0.18", "blind, 0.03"})
    void slipAtMagnitudeSeven(String fault, double logarithm) {
        assertThat(EXAMPLE.run().value(fault + "FaultDesignSlip"))
                .isCloseTo(1.5 * Math.pow(10, logarithm), within(1e-9));
    }

    @Test
    void aPipeTakesTheSameSite() {
        Answer pipe = Trial.example("seismic.continuous-pipe")
                .with("site", EXAMPLE.json().at("/input/site"))
                .run();
        assertThat(pipe.value("waveDesignVelocity")).isEqualTo(EXAMPLE.run().value("waveDesignVelocity"));
    }
}
