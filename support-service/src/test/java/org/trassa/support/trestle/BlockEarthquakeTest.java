package org.trassa.support.trestle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.same;

import org.junit.jupiter.api.Test;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Hand calculations on the block of example 4: 120 m, 20 kN/m, and seven supports of two columns 6.6 m high. */
class BlockEarthquakeTest {
    private static final Trial BLOCK = Trial.exampleFile("support/manual-example-4.json")
            .with("block.branchAtEverySupport", false)
            .without("block.branchShare")
            .withJson("earthquake", "{'intensity': 8, 'soilCategory': 2, 'spectrum': 'original'}");
    private static final double PER_METRE = 0.8 * 22 + 0.9 * 2 * 1.1 * 1.111;
    private static final double COLUMNS = 2 * 1.1 * 25 * 0.2 * 6.6;
    private static final double ALONG = stiffness(0.5 * 0.064 / 12);
    private static final String ANCHOR =
            "{'support': 4, 'section': {'shape': 'concrete-rectangle', 'depth': '800 mm', 'width': '500 mm'}}";

    private static double stiffness(double inertia) {
        return 2 * 3 * 2.4e7 * inertia / Math.pow(6.6, 3);
    }

    private static double force(double weight, double stiffness) {
        return 0.25 * weight * 0.2 * 1.1 / (2 * Math.sqrt(weight / stiffness));
    }

    @Test
    void allSupportsShareTheForceAlongAndEachTakesItsOwnAcross() {
        Answer answer = BLOCK.run();
        double along = 0.5 * force(PER_METRE * 120 + 0.9 * 7 * COLUMNS / 4, 7 * ALONG);
        same(answer.value("seismicAlongForce"), along);
        Table forces = answer.table("columnForces");
        double process = 0.8 * 1.1 * 2 * 20 / 14;
        same(cell(forces, "shearAlong", "Support 2", "earthquake along"), process + 0.6 * along / 7);
        same(
                cell(forces, "momentAlong", "Support 2", "earthquake along"),
                process * 6.6 + 0.6 * along / 7 * (6.6 + 0.6 * 3));
        double across = force(PER_METRE * 18 + 0.9 * COLUMNS / 4, stiffness(0.4 * 0.125 / 12));
        same(cell(forces, "momentAcross", "Support 2", "earthquake to the right"), across / 2 * 6.6);
        same(
                cell(forces, "axial", "Support 2", "earthquake to the right"),
                0.9 * ((0.6 * 22 + 1.1 * 1.111) * 18 + COLUMNS / 2) + across * 0.6 * 3 / 3.6);
    }

    @Test
    void theFrameOverTheColumnsTakesTheEarthquakeWhereItOutdoesTheWind() {
        Trial sheltered = BLOCK.with("site.wind.pressure", "0.1 kPa");
        Answer answer = sheltered.run();
        double across = force(PER_METRE * 18 + 0.9 * COLUMNS / 4, stiffness(0.4 * 0.125 / 12));
        same(answer.value("frameGoverningSideLoad2"), 0.6 * across);
        assertThat(answer.value("framePostMoment"))
                .isGreaterThan(sheltered.without("earthquake").run().value("framePostMoment"));
    }

    @Test
    void anAnchorTakesItsShareByStiffnessAndAllOfItAmongHingedColumns() {
        Trial anchored = BLOCK.withJson("block.anchor", ANCHOR);
        Answer answer = anchored.run();
        double total = 0.5 * force(PER_METRE * 120 + 0.9 * 8 * COLUMNS / 4, 14 * ALONG);
        same(answer.value("seismicAlongAnchorForce"), total * 8 / 14);
        same(answer.value("seismicAlongSupportForce"), total / 14);
        same(
                cell(answer.table("anchorColumnForces"), "shearAlong", "earthquake along"),
                0.6 * (0.8 * 44 + total * 8 / 14));
        Answer hinged = anchored.with("columns.hingedBase", true).run();
        same(hinged.value("seismicAlongAnchorForce"), hinged.value("seismicAlongForce"));
        assertThat(hinged.value("seismicAlongSupportForce")).isZero();
    }
}
