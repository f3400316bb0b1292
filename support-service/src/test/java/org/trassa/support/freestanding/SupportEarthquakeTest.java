package org.trassa.support.freestanding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.support.loads.Racks.cell;
import static org.trassa.support.loads.Racks.pipe;
import static org.trassa.support.loads.Racks.same;
import static org.trassa.support.loads.Racks.withPipes;

import org.junit.jupiter.api.Test;
import org.trassa.model.Status;
import org.trassa.model.Table;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/** Hand calculations for one pipe of 8 kN/m, every 10 m, on two columns 5 m high under a traverse 0.4 m deep. */
class SupportEarthquakeTest {
    private static final Trial SUPPORT = withPipes(Trial.of("support.freestanding", """
            {'pipework': {'bearing': 'sliding'},
             'site': {'wind': {'pressure': '0.5 kPa'}, 'snow': {'weight': '0 kPa'}},
             'geometry': {'tiers': ['5.4 m'], 'traverseLength': '4 m', 'traverseSpacing': '10 m', 'columnSpacing': '2 m'},
             'place': {'role': 'intermediate'},
             'materials': {'concreteModulus': '30000 MPa', 'steelStrength': '240 MPa'},
             'traverse': {'shape': 'concrete-rectangle', 'depth': '400 mm', 'width': '250 mm'},
             'columns': {'section': {'shape': 'concrete-rectangle', 'depth': '400 mm', 'width': '300 mm'}, 'height': '5 m'},
             'earthquake': {'intensity': 9, 'soilCategory': 2, 'spectrum': 'original'}}"""), pipe(0, 8));
    private static final double COLUMN = 1.1 * 25 * 0.12 * 5;
    private static final double TRAVERSE = 1.1 * 25 * 0.1 * 4;
    private static final double WEIGHT = 0.8 * 88 + 0.9 * (TRAVERSE + 2 * COLUMN / 4);

    private static double dynamicFactor(double weight, double inertia) {
        double flexibility = 25 * (3 * 5.4 - 5) / (6 * 2 * 3e7 * inertia);
        return 1.1 / (2 * Math.sqrt(weight * flexibility));
    }

    @Test
    void anIntermediateSupportIsShakenAcrossTheRouteOnly() {
        Answer answer = SUPPORT.run();
        double force = 0.25 * WEIGHT * 0.4 * dynamicFactor(WEIGHT, 0.4 * 0.027 / 12);
        same(answer.value("seismicAcrossForce"), force);
        Table forces = answer.table("columnForces");
        same(cell(forces, "momentAcross", "earthquake to the right"), force / 2 * 5.4);
        same(cell(forces, "axial", "earthquake to the right"), 0.9 * (44 + TRAVERSE / 2 + COLUMN));
        same(cell(forces, "shearAlong", "earthquake to the right"), 0.8 * 0.3 * 44);
        same(answer.value("columnMomentAcross"), force / 2 * 5.4);
        assertThat(answer.result().values()).doesNotContainKey("seismicAlongForce");
        same(
                answer.check("column-sway-across").demand(),
                SUPPORT.without("earthquake").run().check("column-sway-across").demand());
    }

    @Test
    void anAnchorHoldsTheRouteBetweenItsCompensators() {
        Trial anchor = withPipes(SUPPORT, pipe(0, 8, "'anchorage': {'compensatorForce': '10 kN'}"))
                .withJson("place", "{'role': 'middle-anchor', 'frictionLength': '40 m', 'farFrictionLength': '30 m'}");
        assertThat(anchor.run().faultPaths()).containsExactly("input.earthquake.columnShare");
        Answer answer = anchor.with("earthquake.columnShare", 0.6).run();
        double force = 0.25 * 7 * WEIGHT * 0.5 * 0.4 * dynamicFactor(7 * WEIGHT, 0.3 * 0.064 / 12);
        same(answer.value("seismicAlongForce"), force);
        double process = 0.5 * (0.2 * 11 + 0.3 * 88 * (40 - 0.8 * 30) / 10);
        same(cell(answer.table("columnForces"), "shearAlong", "earthquake along"), 0.8 * process + 0.6 * force);
        same(answer.value("seismicAcrossForce"), 0.25 * WEIGHT * 0.4 * 2.7);
    }

    @Test
    void anEarthquakeCanFailAColumnThatStandsWithoutIt() {
        Trial steel = withPipes(SUPPORT, pipe(0, 12))
                .with("columns.height", "2.6 m")
                .withJson("geometry.tiers", "['3 m']")
                .with("pipework.bearing", "ball")
                .with("site.wind.pressure", "0.2 kPa")
                .withJson(
                        "columns.section",
                        "{'shape': 'box', 'depth': '250 mm', 'width': '140 mm', 'thickness': '5 mm'}")
                .with("earthquake.soilCategory", 3);
        assertThat(steel.without("earthquake").run().status()).isEqualTo(Status.PASSED);
        assertThat(steel.run().failedChecks()).contains("column-buckling");
    }

    @Test
    void aShareThatNothingUsesIsRejected() {
        assertThat(SUPPORT.with("earthquake.columnShare", 0.6).run().faultPaths())
                .containsExactly("input.earthquake.columnShare");
    }

    @Test
    void aCaseWithoutAnEarthquakeSaysSo() {
        assertThat(SUPPORT.without("earthquake").run().result().notChecked())
                .anyMatch(text -> text.contains("earthquake is not given"));
    }
}
