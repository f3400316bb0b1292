package org.trassa.support.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.support.loads.Racks.same;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** The way from the columns into their foundations. */
class FoundationsTest {
    private static final Trial CAPPED = Trial.exampleFile("support/freestanding-pile-cap.json");

    private static double figure(Table table, List<Table.Cell> row, String column) {
        return ((Table.Figure) row.get(table.indexOf(column))).value();
    }

    @Test
    void aCapGetsWhatAnEngineerWouldCarryOverByHand() {
        Answer chained = CAPPED.run();
        Table table = chained.table("columnForces");
        List<String> sets = table.rows().stream()
                .map(row -> "{'axial': '" + figure(table, row, "axial") + " kN', 'shearX': '"
                        + figure(table, row, "shearAlong")
                        + " kN', 'shearY': '" + figure(table, row, "shearAcross") + " kN', 'momentX': '"
                        + figure(table, row, "momentAlong")
                        + " kN*m', 'momentY': '" + figure(table, row, "momentAcross") + " kN*m'}")
                .toList();
        Answer byHand = Trial.of(
                        "support.pile-cap",
                        CAPPED.json().at("/input/foundation/pileCap").toString())
                .withJson("loads", sets.get(0))
                .withJson("moreLoads", sets.stream().skip(1).collect(Collectors.joining(",", "[", "]")))
                .run();
        same(chained.value("pileCapMaxPileForce"), byHand.value("maxPileForce"));
        same(chained.value("pileCapMinPileForce"), byHand.value("minPileForce"));
        same(chained.value("pileCapTilt"), byHand.value("tilt"));
        assertThat(chained.status()).isEqualTo(Status.PASSED);
    }

    @Test
    void shortPilesInSoftGroundFail() {
        assertThat(CAPPED.with("foundation.pileCap.pile.embedment", "3 m")
                        .with("foundation.pileCap.soil.layers[0].liquidityIndex", 0.6)
                        .with("geometry.traverseSpacing", "24 m")
                        .run()
                        .failedChecks())
                .contains("pile-cap-bearing");
    }

    @Test
    void frictionPullsEitherWayOnALopsidedGroup() {
        String places =
                "[{'x': 'A0.7 m', 'y': '0 m'}, {'x': 'B0.35 m', 'y': '0.6 m'}, {'x': 'B0.35 m', 'y': '-0.6 m'}]";
        Answer one = CAPPED.withJson(
                        "foundation.pileCap.piles", places.replace("A", "").replace("B", "-"))
                .run();
        Answer other = CAPPED.withJson(
                        "foundation.pileCap.piles", places.replace("A", "-").replace("B", ""))
                .run();
        same(one.value("pileCapMaxPileForce"), other.value("pileCapMaxPileForce"));
        same(one.value("pileCapMinPileForce"), other.value("pileCapMinPileForce"));
    }

    @Test
    void faultsOfACapStandAtItsOwnFields() {
        assertThat(CAPPED.with("geometry.columnSpacing", "1.5 m").run().faultPaths())
                .containsExactly("input.foundation.pileCap.cap.width");
        assertThat(CAPPED.with("foundation.pileCap.piles[0].x", "-0.3 m").run().faultPaths())
                .containsExactly("input.foundation.pileCap.piles");
    }

    @Test
    void twoFootingsMayNotLieInTheSameGround() {
        Trial support = Trial.example("support.freestanding").with("foundation.footing.length", "3.6 m");
        assertThat(support.with("foundation.footing.width", "2.4 m").run().status())
                .isEqualTo(Status.PASSED);
        assertThat(support.with("foundation.footing.width", "2.7 m").run().failedChecks())
                .containsExactly("footing-room");
    }

    @Test
    void aFootingThatIsSizedMustFitToo() {
        assertThat(Trial.example("support.freestanding")
                        .with("foundation.footing.soilResistance", "42 kPa")
                        .run()
                        .failedChecks())
                .contains("footing-room");
    }
}
