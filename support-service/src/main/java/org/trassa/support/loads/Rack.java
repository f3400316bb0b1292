package org.trassa.support.loads;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.OptionalDouble;
import org.trassa.calc.Worksheet;
import org.trassa.model.quantity.Length;
import org.trassa.model.support.BlockPosition;
import org.trassa.model.support.Pipework;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.RackSite;
import org.trassa.model.support.SupportPlace;
import org.trassa.model.text.Text;

/**
 * All that the loads of the pipes depend on.
 *
 * @param place a trestle's is that of the traverse on which its pipes are fixed
 * @param stiffness a free-standing support's stiffness along the route in kN/m, if known
 */
public record Rack(
        Pipework pipework,
        RackSite site,
        RackGeometry geometry,
        SupportPlace place,
        boolean trestle,
        OptionalDouble stiffness) {
    private static final double USUAL_ROLLER_TRAVEL = 0.1;
    private static final double BEND_DIAMETERS = 40;
    private static final double BEND_REACH = 20;

    /** A trestle's block whose pipes are fixed at this distance from its start. */
    public static Rack ofTrestle(
            Pipework pipework,
            RackSite site,
            RackGeometry geometry,
            BlockPosition position,
            double length,
            double fixedAt) {
        Length longer = new Length(Math.max(fixedAt, length - fixedAt));
        SupportPlace place = position == BlockPosition.END
                ? new SupportPlace(SupportPlace.Role.END_ANCHOR, longer, null, null, null, null)
                : new SupportPlace(
                        SupportPlace.Role.MIDDLE_ANCHOR,
                        new Length(fixedAt),
                        new Length(length - fixedAt),
                        null,
                        null,
                        null);
        return new Rack(pipework, site, geometry, place, true, OptionalDouble.empty());
    }

    public Stance stance() {
        return Stance.of(geometry);
    }

    public int tiers() {
        return geometry.tiers().size();
    }

    /** The length of route that one traverse carries, in m. */
    public double spacing() {
        return geometry.traverseSpacing().metres();
    }

    /** The sheet for one tier's findings; with several tiers their names start with "tier1" and so on. */
    public Worksheet tierSheet(int tier, Worksheet sheet) {
        return tiers() == 1 ? sheet : sheet.part("tier" + (tier + 1), Text.of("Tier {}", "Ярус {}", tier + 1));
    }

    /** Whether a free-standing support's friction also acts at an angle to the route (4.20, 4.26). */
    public boolean nearBend() {
        return place.bendDistance() != null
                && sizeOr(place.bendDistance(), 0) <= bendReach() + RackGeometry.SAME_LENGTH;
    }

    /** Works out the loads, and writes them on the sheet. */
    public Layout layout(Worksheet sheet) {
        if (place.bendDistance() != null) {
            sheet.step(
                            "Distance from a bend within which friction turns",
                            "Расстояние от угла поворота, в пределах которого сила трения направлена под углом",
                            MANUAL.at("4.20, 4.26"))
                    .found("l_b", bendReach(), M)
                    .publish("bendReach");
        }
        sheet.notChecked(
                "Loads during erection, and the uneven weight of branches and crossings",
                "Нагрузки при возведении и несимметричность веса в местах ответвлений и пересечений",
                MANUAL.at("4.1, 4.15"));

        if (!orNone(pipework.walkways()).isEmpty()) {
            sheet.notChecked(
                    "The walkway's deck under 1.5 kN and its handrail under 0.3 kN",
                    "Настил мостика на 1,5 кН и поручень на 0,3 кН",
                    MANUAL.at("4.6"));
        }
        double travel = sizeOr(pipework.rollerTravel(), USUAL_ROLLER_TRAVEL);
        if (pipework.hasRollers() && pipework.rollerTravel() == null) {
            sheet.defaultUsed("pipework.rollerTravel", Text.of("100 mm", "100 мм"), MANUAL.at("4.14"));
        }
        return pipework.pipes() == null ? new UnknownLayout(this, travel, sheet) : new KnownLayout(this, travel, sheet);
    }

    private double bendReach() {
        return orNone(pipework.pipes()).stream()
                .mapToDouble(pipe -> BEND_DIAMETERS * pipe.bore())
                .max()
                .orElse(BEND_REACH);
    }
}
