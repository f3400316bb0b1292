package org.trassa.seismic.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

class PipeCatalogueTest {
    private static final Trial OPERATION = Trial.exampleFile("seismic/sto-example-1.json");

    @Test
    void everyRowAgreesWithItsOwnGrade() {
        assertThat(PipeCatalogue.all()).hasSize(97 + 12 + 20);
        for (PipeCatalogue.Listed pipe : PipeCatalogue.all()) {
            if (pipe.series() == CataloguePipe.Series.GOST_18599) {
                assertThat(pipe.size() / pipe.wallThickness())
                        .as("%s", pipe)
                        .isCloseTo(pipe.grade(), withinPercentage(3.5));
                // PE 100 at a design stress of 8 MPa.
                assertThat(pipe.ratedPressure()).isCloseTo(16_000 / (pipe.grade() - 1), withinPercentage(7));
            } else if (pipe.series() == CataloguePipe.Series.KORSIS) {
                assertThat(pipe.bore() / pipe.size()).as("%s", pipe).isBetween(0.82, 0.89);
                assertThat(pipe.innerLayer()).isBetween(0.0003, pipe.wallThickness());
            } else {
                // SN = E I / d^3 at 800 MPa. A profile may be stiffer than its class, but not by a slipped digit.
                double stiffness = 800_000 * pipe.ringInertia() / Math.pow(pipe.bore(), 3);
                assertThat(stiffness / pipe.grade()).as("%s", pipe).isBetween(0.9, 1.7);
            }
        }
    }

    @Test
    void aNamedPipeGivesTheSameAnswerAsItsSizes() {
        Trial sized = Trial.exampleFile("seismic/sto-example-6.json").with("pipe.wallThickness", "8.6 mm");
        Answer named = sized.withJson(
                        "pipe",
                        "{'catalogue': {'series': 'gost-18599', 'size': '225 mm', 'sdr': 26}, 'yieldStrain': 0.2}")
                .run();
        assertThat(named.value("wallThickness")).isEqualTo(0.0086);
        assertThat(named.result().checks()).isEqualTo(sized.run().result().checks());
    }

    @Test
    void aProfiledWallLiesAtItsBore() {
        Answer answer = OPERATION
                .withJson("pipe", "{'catalogue': {'series': 'korsis', 'size': '1000 mm'}, 'wallThickness': '5 mm'}")
                .run();
        double area = Math.PI * 0.005 * 0.856;
        assertThat(answer.value("wallArea")).isCloseTo(area, within(1e-12));
        assertThat(answer.value("wallThickness")).isCloseTo(0.00428, within(1e-12));
        assertThat(answer.value("secondMoment")).isCloseTo(area * 0.851 * 0.851 / 8, within(1e-12));
    }

    @Test
    void aKorsisPipeByItsNameAloneCarriesForceInItsInnerLayer() {
        Trial named = OPERATION.withJson("pipe", "{'catalogue': {'series': 'korsis', 'size': '315 mm'}}");
        assertThat(named.run().value("wallArea"))
                .isCloseTo(Math.PI / 4 * (0.2742 * 0.2742 - 0.271 * 0.271), within(1e-12));
        assertThat(named.run().notes("default-used")).anyMatch(note -> note.contains("1.6 mm"));
        assertThat(named.with("pipe.wallThickness", "2 mm")
                        .with("pipe.wallArea", "0.002 m2")
                        .run()
                        .faultPaths())
                .hasSize(1);
    }

    @Test
    void ringInertiaGivesAWallOnlyOnRequestAndWithAWarning() {
        Trial plus = OPERATION.withJson(
                "pipe", "{'catalogue': {'series': 'korsis-plus', 'size': '1200 mm', 'stiffnessClass': 4}}");
        assertThat(plus.run().faultPaths()).containsExactly("input.pipe.wallArea");

        Answer answer = plus.with("pipe.wallFromInertia", true).run();
        assertThat(answer.value("outerDiameter")).isEqualTo(1.346);
        assertThat(answer.value("equalInertiaThickness")).isCloseTo(Math.cbrt(12 * 9631.0) / 1000, within(1e-12));
        assertThat(answer.notes("warning"))
                .anyMatch(note -> note.contains("96311"))
                .anyMatch(note -> note.contains("too low"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'catalogue': {'series': 'gost-18599', 'size': '230 mm', 'sdr': 26}} | pipe.catalogue.size",
                "{'catalogue': {'series': 'gost-18599', 'size': '225 mm', 'sdr': 11}} | pipe.catalogue.sdr",
                "{'catalogue': {'series': 'gost-18599', 'size': '225 mm'}} | pipe.catalogue.sdr",
                "{'catalogue': {'series': 'gost-18599', 'size': '225 mm', 'sdr': 26}, 'wallThickness': '9 mm'} | pipe.catalogue",
                "{'catalogue': {'series': 'korsis', 'size': '500 mm'}, 'wallArea': '0.06 m2'} | pipe.wallArea",
                "{'catalogue': {'series': 'korsis-plus', 'size': '2200 mm', 'stiffnessClass': 2}, 'wallArea': '0.2 m2'} | axisDepth",
                "{'material': 'polyethylene', 'outerDiameter': '1 m', 'wallThickness': '500 mm'} | pipe.wallThickness",
                "{'material': 'polyethylene', 'outerDiameter': '1420 m', 'wallThickness': '20 mm'} | pipe.outerDiameter",
                "{'material': 'polyethylene', 'outerDiameter': '1 m', 'wallArea': '0.1 m2', 'secondMoment': '1 m4'} | pipe.secondMoment",
                "{'outerDiameter': '1 m', 'wallThickness': '20 mm'} | pipe.material"
            })
    void aPipeThatCannotBeIsRejected(String pipe, String path) {
        assertThat(OPERATION.withJson("pipe", pipe).run().faultPaths()).containsExactly("input." + path);
    }
}
