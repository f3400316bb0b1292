package org.trassa.support.member;

import static org.trassa.calc.Standard.MANUAL;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;
import static org.trassa.model.support.Given.orNone;
import static org.trassa.model.support.Given.sizeOr;

import java.util.List;
import java.util.stream.IntStream;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.support.RackGeometry;
import org.trassa.model.support.RackPipe;
import org.trassa.model.support.RackWalkway;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.Governing;
import org.trassa.support.loads.Balance;
import org.trassa.support.loads.Layout;
import org.trassa.support.loads.Rack;
import org.trassa.support.loads.Weight;

/** The rules of section 2 that supports and trestles share. A recommendation either binds or only warns. */
public record LayoutCheck(Worksheet sheet, boolean recommendationsBind) {
    private static final double LOW = 1.2 + RackGeometry.SAME_LENGTH;

    /** A recommended limit that the value must not exceed. */
    public void recommendAtMost(String id, Localized title, String clause, double value, double limit, Unit unit) {
        if (recommendationsBind) {
            sheet.check(id, title, MANUAL.at(clause)).atMost(value, limit, unit);
        } else {
            recommend(id, title, clause, value <= limit + RackGeometry.SAME_LENGTH);
        }
    }

    public void recommend(String id, Localized title, String clause, boolean kept) {
        if (recommendationsBind) {
            sheet.check(id, title, MANUAL.at(clause)).holds(kept);
        } else if (!kept) {
            sheet.warn("The layout departs from {}: {}.", "Отступление от {}: {}.", MANUAL.at(clause), title);
        }
    }

    /** Whether the lowest tier is at a multiple of 0.6 m, or of 0.3 m on a low support (2.6). */
    public static boolean modular(Rack rack) {
        double height = rack.geometry().height(0);
        double module = height <= LOW && !rack.trestle() ? 0.3 : 0.6;
        return Math.abs(height - module * Math.rint(height / module)) < RackGeometry.SAME_LENGTH;
    }

    /** Warns if the tiers' heights and the columns' put the foundation's top, at this level, far from the ground. */
    public void foundationLevel(double level) {
        if (Math.abs(level) > 1) {
            sheet.warn(
                    "The heights put the top of the foundation at {} m from the ground. Compare geometry.tiers with columns.height.",
                    "По заданным высотам верх фундамента находится на отметке {} м от земли. Сверьте geometry.tiers и columns.height.",
                    level);
        }
    }

    public void evenness(Rack rack, Layout layout) {
        if (layout.listsPipes()) {
            List<Weight> weights = IntStream.range(0, rack.tiers())
                    .boxed()
                    .flatMap(tier -> layout.weights(tier).stream())
                    .toList();
            recommendAtMost(
                    "side-overload",
                    Text.of("Overload of one side at most 20 %", "Перегрузка одной стороны не более 20 %"),
                    "2.11",
                    Balance.overload(rack.stance(), weights, Worksheet.summary()),
                    Balance.MOST_OVERLOAD,
                    ONE);
        }
    }

    /** The room under the pipes of a low support (2.19). */
    public void lowClearance(Rack rack) {
        double height = rack.geometry().height(0);
        if (height > LOW) {
            return;
        }
        List<RackPipe> pipes = orNone(rack.pipework().pipes()).stream()
                .filter(pipe -> pipe.tierIndex() == 0)
                .toList();
        double right = pipes.stream()
                .mapToDouble(pipe -> pipe.offset().metres() + pipe.overallDiameter() / 2)
                .max()
                .orElse(rack.stance().length());
        double left = pipes.stream()
                .mapToDouble(pipe -> pipe.offset().metres() - pipe.overallDiameter() / 2)
                .min()
                .orElse(0);
        double clearance = sheet.step("Height under the pipes", "Расстояние от земли до низа труб", MANUAL.at("2.19"))
                .formula("h_c = h + z", M)
                .with("h", height)
                .with("z", pipes.stream().mapToDouble(RackPipe::underside).min().orElse(0))
                .publish("clearance");
        sheet.check(
                        "clearance",
                        "Height under the pipes of a low support",
                        "Расстояние от земли до низа труб на низкой опоре",
                        MANUAL.at("2.19"))
                .atLeast(clearance, right - left < 1.5 ? 0.35 : 0.5, M);
    }

    /** The size of the walkways that the case has (2.20). */
    public void walkways(List<RackWalkway> walkways) {
        if (walkways.isEmpty()) {
            return;
        }
        sheet.check("walkway-width", "Width of the walkways", "Ширина проходных мостиков", MANUAL.at("2.20"))
                .atLeast(
                        Governing.of(walkways, walkway -> -walkway.width().metres())
                                .width()
                                .metres(),
                        0.6,
                        M);
        walkways.stream()
                .filter(walkway -> walkway.railingHeight() != null)
                .mapToDouble(walkway -> sizeOr(walkway.railingHeight(), 0))
                .min()
                .ifPresent(height -> sheet.check(
                                "railing-height", "Height of the railings", "Высота перил", MANUAL.at("2.20"))
                        .atLeast(height, 1, M));
        walkways.stream()
                .filter(walkway -> walkway.ladderSpacing() != null)
                .mapToDouble(walkway -> sizeOr(walkway.ladderSpacing(), 0))
                .max()
                .ifPresent(spacing -> sheet.check(
                                "ladder-spacing",
                                "Distance between ladders",
                                "Расстояние между лестницами",
                                MANUAL.at("2.20"))
                        .atMost(spacing, 200, M));
        if (walkways.stream().anyMatch(walkway -> walkway.railingHeight() == null || walkway.ladderSpacing() == null)) {
            sheet.notChecked(
                    "Railings and ladders that the case does not describe",
                    "Перила и лестницы, не описанные в задании",
                    MANUAL.at("2.20"));
        }
    }
}
