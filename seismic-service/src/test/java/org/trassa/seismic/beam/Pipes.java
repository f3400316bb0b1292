package org.trassa.seismic.beam;

import java.util.List;
import org.trassa.seismic.springs.Spring;

/** Pipes and soils of usual sizes, in kN and m. */
final class Pipes {
    static final double STEEL = 2.06e8;
    static final Tube STEEL_TUBE = Tube.plain(0.72, 0.012);
    static final WallCurve STEEL_WALL = WallCurve.bilinear(STEEL, 0.002, 1e6);
    static final Bedding STEEL_BEDDING =
            new Bedding(new Spring(20, 0.005), new Spring(170, 0.07), new Spring(30, 0.02), new Spring(700, 0.07));

    static final Tube PLASTIC_TUBE = Tube.plain(0.225, 0.0082);
    static final WallCurve PLASTIC_WALL = WallCurve.bilinear(1e6, 0.02, 2e4);
    static final Bedding PLASTIC_BEDDING =
            new Bedding(new Spring(2.3, 0.005), new Spring(42, 0.034), new Spring(13, 0.02), new Spring(104, 0.0225));

    private Pipes() {}

    static PipeModel crossing(Tube tube, WallCurve wall, Bedding bedding, Vector offset) {
        double reach = PipeModel.reach(tube, wall, bedding, offset.length());
        return new PipeModel(
                tube, wall, List.of(Stretch.still(-reach, 0, bedding), Stretch.moved(0, reach, bedding, offset)));
    }

    static PipeModel steelCrossing(Vector offset) {
        return crossing(STEEL_TUBE, STEEL_WALL, STEEL_BEDDING, offset);
    }

    static PipeModel plasticCrossing(Vector offset) {
        return crossing(PLASTIC_TUBE, PLASTIC_WALL, PLASTIC_BEDDING, offset);
    }

    /** The zone, which starts at zero, between two stretches of still ground. */
    static PipeModel through(Tube tube, WallCurve wall, Bedding bedding, Stretch zone) {
        double reach =
                PipeModel.reach(tube, wall, bedding, Math.max(1, zone.movement().length()));
        return new PipeModel(
                tube,
                wall,
                List.of(Stretch.still(-reach, 0, bedding), zone, Stretch.still(zone.to(), zone.to() + reach, bedding)));
    }

    /** The solution on the graded mesh with its elements and steps cut into so many parts. */
    static Solution solve(PipeModel pipe, int parts) {
        LoadPath path = LoadPath.follow(pipe, Mesh.graded(pipe), new WorkBudget(10_000_000));
        return (parts == 1 ? path : path.refined(parts, parts)).solution();
    }
}
