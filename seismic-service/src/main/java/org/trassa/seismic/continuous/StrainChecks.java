package org.trassa.seismic.continuous;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.ONE;

import org.trassa.calc.Worksheet;
import org.trassa.model.seismic.ContinuousPipeInput;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.text.Text;
import org.trassa.seismic.pipe.AllowableStrains;
import org.trassa.seismic.pipe.OperatingStrain;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.GroundMotion;
import org.trassa.seismic.springs.Trench;

/** A continuous pipe in operation, ready to be checked against one hazard after another. */
final class StrainChecks {
    private final PipeWall wall;
    private final OperatingStrain operating;
    private final AllowableStrains limits;
    private final ClosedFormStrains strains;

    StrainChecks(ContinuousPipeInput input, Worksheet sheet) {
        wall = PipeWall.of(input.pipe(), sheet);
        operating = OperatingStrain.of(input.operation(), wall, sheet);
        limits = AllowableStrains.of(input.strainLimits(), wall, sheet);
        strains = new ClosedFormStrains(
                input, wall, Trench.of(input, wall.diameter(), sheet), GroundMotion.of(input, sheet));
    }

    PipeWall wall() {
        return wall;
    }

    /** All that (2.4) leaves to check when no hazard counts. */
    void checkOperation(Worksheet sheet) {
        limits.check(
                0, 0, operating, limits.compression(), sheet.part("operating", Text.of("Operation", "Эксплуатация")));
    }

    void check(Hazard hazard, Worksheet whole) {
        Worksheet sheet = whole.part(hazard.prefix(), hazard);
        SeismicStrain strain = strains.under(hazard, sheet);
        AllowableStrains.Totals totals =
                limits.check(strain.tensile(), strain.compressive(), operating, limits.compressionUnder(hazard), sheet);
        Double yieldStrain = wall.given().yieldStrain();
        if (yieldStrain == null || !strain.elastic()) {
            return;
        }
        double greatest = Math.max(totals.tensile(), totals.compressive());
        if (!wall.given().ofPolyethylene()) {
            sheet.check(
                            "elastic-range",
                            "The wall stays elastic, as the closed form assumes",
                            "Стенка работает упруго, как принято в формуле",
                            STO.at("2.7.4"))
                    .atMost(greatest, yieldStrain, ONE);
        } else if (greatest > yieldStrain) {
            sheet.warn(
                    "{}: the strain of {} is beyond yield, where the elastic closed form understates it. Use seismic.nonlinear-pipe.",
                    "{}: деформация {} выше предела текучести, и упругая формула её занижает. Используйте seismic.nonlinear-pipe.",
                    hazard,
                    greatest);
        }
    }
}
