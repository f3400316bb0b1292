package org.trassa.seismic.nonlinear;

import static java.util.Objects.requireNonNull;
import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import java.util.List;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.seismic.FaultCrossing;
import org.trassa.model.seismic.Hazard;
import org.trassa.model.seismic.Hazards;
import org.trassa.model.seismic.NonlinearPipeInput;
import org.trassa.model.text.Text;
import org.trassa.seismic.beam.Bedding;
import org.trassa.seismic.beam.PipeModel;
import org.trassa.seismic.beam.Stretch;
import org.trassa.seismic.beam.Tube;
import org.trassa.seismic.beam.Vector;
import org.trassa.seismic.beam.WallCurve;
import org.trassa.seismic.hazard.Buoyancy;
import org.trassa.seismic.hazard.FaultOffset;
import org.trassa.seismic.hazard.SlideMovement;
import org.trassa.seismic.pipe.PipeWall;
import org.trassa.seismic.site.Importance;
import org.trassa.seismic.springs.Springs;
import org.trassa.seismic.springs.Trench;

/** Turns a hazard into a beam on springs. A fault, or the first edge of a zone, is at position zero. */
final class HazardModels {
    private final NonlinearPipeInput input;
    private final PipeWall wall;
    private final Tube tube;
    private final WallCurve curve;
    private final Trench trench;

    HazardModels(NonlinearPipeInput input, PipeWall wall, WallCurve curve, Trench trench) {
        this.input = input;
        this.wall = wall;
        this.curve = curve;
        this.trench = trench;
        tube = new Tube(wall.diameter(), wall.area(), wall.secondMoment());
    }

    /** Writes the hazard's design action and its springs. */
    PipeModel under(Hazard hazard, Worksheet sheet) {
        Hazards hazards = input.hazards();
        List<Stretch> stretches =
                switch (hazard) {
                    case LONGITUDINAL -> {
                        Hazards.Longitudinal zone = requireNonNull(hazards.longitudinal());
                        Vector movement = new Vector(design(zone.displacement(), hazard, sheet), 0, 0);
                        yield moving(hazard, zone.zoneLength(), movement, Stretch.Shape.BLOCK, sheet);
                    }
                    case TRANSVERSE -> {
                        Hazards.Transverse zone = requireNonNull(hazards.transverse());
                        Vector movement = new Vector(0, design(zone.displacement(), hazard, sheet), 0);
                        yield moving(hazard, zone.zoneWidth(), movement, pattern(sheet), sheet);
                    }
                    case LANDSLIDE -> {
                        Hazards.Landslide slide = requireNonNull(hazards.landslide());
                        SlideMovement movement = SlideMovement.of(slide, input.importanceClass(), sheet);
                        yield moving(
                                hazard,
                                slide.zoneLength(),
                                new Vector(movement.along(), movement.across(), 0),
                                pattern(sheet),
                                sheet);
                    }
                    case LIQUEFACTION -> afloat(requireNonNull(hazards.liquefaction()), sheet);
                    case FAULT -> crossing(requireNonNull(hazards.fault()), sheet);
                    case WAVE -> throw new IllegalArgumentException("Waves have no beam model");
                };
        return new PipeModel(tube, curve, stretches);
    }

    private double design(Length displacement, Hazard hazard, Worksheet sheet) {
        return Importance.designDisplacement(displacement, input.importanceClass(), hazard, sheet);
    }

    private Stretch.Shape pattern(Worksheet sheet) {
        if (input.transversePattern() == null) {
            sheet.defaultUsed(
                    "transversePattern",
                    Text.of(
                            "a cosine; a block with sharp edges strains the pipe far more",
                            "косинусоида; блок с резкими границами даёт намного большие деформации"),
                    STO.at("3.2"));
        }
        return input.transversePattern() == NonlinearPipeInput.Pattern.BLOCK
                ? Stretch.Shape.BLOCK
                : Stretch.Shape.COSINE;
    }

    /** The hazard's own soil holds the pipe on both sides of the zone's edges, as in the closed forms. */
    private List<Stretch> moving(Hazard hazard, Length zone, Vector movement, Stretch.Shape shape, Worksheet sheet) {
        Bedding bedding = bedding(trench.at(hazard, input.ownSoil(hazard)), sheet);
        double reach = PipeModel.reach(tube, curve, bedding, movement.length());
        return around(new Stretch(0, zone.metres(), bedding, movement, shape, 0), bedding, reach, sheet);
    }

    private List<Stretch> afloat(Hazards.Liquefaction zone, Worksheet sheet) {
        double force = Math.max(0, Buoyancy.force(zone, wall, sheet));
        double length = zone.zoneLength().metres();
        Bedding bedding = bedding(trench, sheet);
        double lifted = force * length / bedding.uplift().resistance();
        return around(
                Stretch.afloat(0, length, force),
                bedding,
                lifted + PipeModel.reach(tube, curve, bedding, length / 2),
                sheet);
    }

    private static List<Stretch> around(Stretch zone, Bedding bedding, double reach, Worksheet sheet) {
        publishReach(reach, sheet);
        sheet.notChecked(
                "Bends and anchors near the zone; the pipe is taken as straight and free to slip",
                "Повороты и закрепления вблизи зоны: труба принята прямой и свободно проскальзывающей",
                STO.at("2.1.1"));
        return List.of(Stretch.still(-reach, 0, bedding), zone, Stretch.still(zone.to(), zone.to() + reach, bedding));
    }

    /** The far side is the hanging wall: a normal fault drops it and a reverse fault lifts it. */
    private List<Stretch> crossing(FaultCrossing fault, Worksheet sheet) {
        FaultOffset offset = FaultOffset.of(fault, input.importanceClass(), input.givenSite(), sheet);
        Vector movement = new Vector(offset.axial(), offset.transverse(), -offset.vertical());
        Bedding bedding = bedding(trench.at(fault), sheet);
        double reach = PipeModel.reach(tube, curve, bedding, movement.length());
        if (fault.anchorDistance() == null) {
            sheet.defaultUsed(
                    "hazards.fault.anchorDistance",
                    Text.of("no bend or anchor near the fault", "вблизи разлома нет поворотов и закреплений"),
                    STO.at("5.3.2"));
        } else {
            reach = Math.min(reach, fault.anchorDistance().metres());
            sheet.notChecked(
                    "The bends or anchors, taken as rigid on both sides of the fault, under the anchor force",
                    "Повороты и закрепления, принятые жёсткими по обе стороны разлома, на усилие в закреплении",
                    STO.at("5.3.2"));
        }
        publishReach(reach, sheet);
        return List.of(Stretch.still(-reach, 0, bedding), Stretch.moved(0, reach, bedding, movement));
    }

    private static void publishReach(double reach, Worksheet sheet) {
        sheet.step(
                        "Length modelled on each side, up to a clamp",
                        "Длина модели в каждую сторону до защемления",
                        STO.at("2.7.2"))
                .found("L_m", reach, M)
                .publish("modelReach");
    }

    private static Bedding bedding(Trench there, Worksheet sheet) {
        Springs springs = Springs.of(there, sheet);
        return new Bedding(springs.axial(), springs.lateral(), springs.uplift(), springs.bearing());
    }
}
