package org.trassa.seismic.nonlinear;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trassa.model.Table;
import org.trassa.seismic.beam.Bedding;
import org.trassa.seismic.beam.LoadPath;
import org.trassa.seismic.beam.Mesh;
import org.trassa.seismic.beam.PipeModel;
import org.trassa.seismic.beam.Stretch;
import org.trassa.seismic.beam.Tube;
import org.trassa.seismic.beam.Vector;
import org.trassa.seismic.beam.WallCurve;
import org.trassa.seismic.beam.WorkBudget;
import org.trassa.seismic.springs.Spring;
import org.trassa.testing.Answer;
import org.trassa.testing.Trial;

/**
 * The example's fault crossing, and a reverse fault in its place, by this project and by CalculiX: how far the answers differ, how long each takes, and how
 * our time grows with the mesh. Run it by deploy/verify-calculix. The last line is JSON; the exit status is 1 if a
 * target is missed.
 */
public final class NonlinearBenchmark {
    private static final double AGREEMENT = 0.05;
    private static final double SPEEDUP = 10;
    private static final int FINER = 10;
    private static final int REPEATS = 15;

    /** The example with no operating strain, so that it is one analysis, as CalculiX's is. */
    private static final Trial CROSSING = Trial.example("seismic.nonlinear-pipe")
            .with("operation.pressure", "0 MPa")
            .with("operation.operatingTemperature", "10 degC");

    private final ObjectNode report = JsonNodeFactory.instance.objectNode().put("benchmark", "nonlinear-pipe");

    private NonlinearBenchmark() {}

    /** The arguments, both optional, are CalculiX's program and a folder for its files. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String program = arguments.length > 0 ? arguments[0] : "ccx";
        Path folder = Path.of(arguments.length > 1 ? arguments[1] : "target/calculix");
        NonlinearBenchmark benchmark = new NonlinearBenchmark();
        double cold = seconds(CROSSING::run);
        Answer ours = CROSSING.run();
        CalculixDeck.Crossing crossing = crossing(ours);
        CalculixRun coarse = CalculixRun.of(crossing, 1, program, folder.resolve("coarse"));
        CalculixRun fine = CalculixRun.of(crossing, 0.5, program, folder.resolve("fine"));
        boolean met = benchmark.compare("normalFault", ours, fine);
        Answer reverse = CROSSING.with("hazards.fault.type", "reverse")
                .with("hazards.fault.displacement", "0.4 m")
                .run();
        met &= benchmark.compare(
                "reverseFault", reverse, CalculixRun.of(crossing(reverse), 0.5, program, folder.resolve("reverse")));
        met &= benchmark.race(cold, coarse, fine);
        met &= benchmark.scale(model(crossing));
        System.out.println(benchmark.report.put("met", met));
        System.exit(met ? 0 : 1);
    }

    /** Springs and offsets are the STO's, as the result publishes them; all else is the case's own input. */
    private static CalculixDeck.Crossing crossing(Answer ours) {
        List<CalculixDeck.Soil> springs = Stream.of("Axial", "Lateral", "Uplift", "Bearing")
                .map(name -> new CalculixDeck.Soil(
                        ours.value("fault" + name + "Resistance"), ours.value("fault" + name + "YieldDisplacement")))
                .toList();
        List<Double> offset = List.of(
                ours.value("faultAxialOffset"),
                ours.value("faultTransverseOffset"),
                -ours.value("faultVerticalOffset"));
        return new CalculixDeck.Crossing(0.72, 0.012, 2.06e8, 0.002, 1.5e6, 200, springs, offset);
    }

    /** The target is on the strain that the check takes and on the displacements; the strain's two parts are shown too. */
    private boolean compare(String name, Answer ours, CalculixRun theirs) {
        ObjectNode part = report.putObject(name);
        Table detail = ours.table("faultDetail");
        System.out.printf(Locale.ROOT, "%-22s %10s %10s %10s%n", name, "Trassa", "CalculiX", "differs");
        double peak = differs(
                part,
                "peakStrain",
                Math.max(ours.value("faultTensileStrain"), ours.value("faultCompressiveStrain")),
                theirs.peakStrain());
        differs(
                part,
                "axialStrain",
                Arrays.stream(detail.numbers("axialStrain"))
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                theirs.greatest(at -> Math.abs(at.axial())));
        differs(
                part,
                "bendingStrain",
                Arrays.stream(detail.numbers("bendingStrain")).max().orElseThrow(),
                theirs.greatest(CalculixRun.Section::bending));
        Table profile = ours.table("faultProfile");
        double[] positions = profile.numbers("position");
        double apart = 0;
        List<String> columns = List.of("axialDisplacement", "lateralDisplacement", "verticalDisplacement");
        for (int axis = 0; axis < 3; axis++) {
            double[] moves = profile.numbers(columns.get(axis));
            double offset = crossing(ours).offset().get(axis);
            for (int i = 0; i < moves.length; i++) {
                apart = Math.max(apart, Math.abs((moves[i] - theirs.displacement(positions[i], axis)) / offset));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Displacements differ anywhere by at most %.2f %% of the offset's component.%n%n",
                100 * apart);
        part.put("displacementDifference", apart);
        return Math.max(peak, apart) <= AGREEMENT;
    }

    private static double differs(ObjectNode part, String name, double ours, double theirs) {
        double difference = ours / theirs - 1;
        System.out.printf(Locale.ROOT, "%-22s %10.5f %10.5f %8.2f %%%n", name, ours, theirs, 100 * difference);
        part.putObject(name).put("trassa", ours).put("calculix", theirs).put("difference", difference);
        return Math.abs(difference);
    }

    /** The whole case from bytes to bytes, with its two meshes, against CalculiX on its coarser mesh alone. */
    private boolean race(double cold, CalculixRun coarse, CalculixRun fine) {
        double settled = Math.abs(coarse.peakStrain() / fine.peakStrain() - 1);
        System.out.printf(
                Locale.ROOT,
                "CalculiX's peak changes by %.2f %% from %d to %d elements; the first is timed.%n",
                100 * settled,
                coarse.elements(),
                fine.elements());
        report.put("calculixMeshChange", settled);
        double[] times = new double[2 * REPEATS];
        Arrays.setAll(times, i -> seconds(CROSSING::run));
        double warm = median(Arrays.copyOfRange(times, REPEATS, times.length));
        double speedup = coarse.seconds() / warm;
        System.out.printf(
                Locale.ROOT,
                "Trassa takes %.3f s (%.2f s as the first case of a new JVM), CalculiX %.2f s: %.0f times as long.%n",
                warm,
                cold,
                coarse.seconds(),
                speedup);
        report.put("trassaSeconds", warm)
                .put("trassaColdSeconds", cold)
                .put("calculixSeconds", coarse.seconds())
                .put("calculixElements", coarse.elements())
                .put("speedup", speedup);
        return speedup >= SPEEDUP;
    }

    /** A finer mesh starts from the coarser one's states, as in the kind, and is charged with that mesh's time too. */
    private boolean scale(PipeModel model) {
        Mesh usual = Mesh.graded(model);
        WorkBudget ample = new WorkBudget(Long.MAX_VALUE);
        double[] usualTimes = new double[REPEATS];
        double[] finerTimes = new double[REPEATS];
        double[] unguidedTimes = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            usualTimes[i] = seconds(() -> LoadPath.follow(model, usual, ample));
            finerTimes[i] = seconds(() -> LoadPath.follow(model, usual, ample).refined(FINER, 1));
            unguidedTimes[i] = seconds(() -> LoadPath.follow(model, usual.divided(FINER), ample));
        }
        double growth = median(finerTimes) / median(usualTimes);
        double unguided = median(unguidedTimes) / median(usualTimes);
        System.out.printf(
                Locale.ROOT,
                "%d elements take %.4f s and %d take %.4f s: %.1f times as long (%.1f with no coarse mesh to start from).%n",
                usual.size(),
                median(usualTimes),
                FINER * usual.size(),
                median(finerTimes),
                growth,
                unguided);
        report.put("elements", usual.size())
                .put("elementsSeconds", median(usualTimes))
                .put("tenfoldSeconds", median(finerTimes))
                .put("growth", growth)
                .put("unguidedGrowth", unguided);
        return growth <= FINER;
    }

    private static PipeModel model(CalculixDeck.Crossing crossing) {
        List<Spring> springs = crossing.springs().stream()
                .map(soil -> new Spring(soil.force(), soil.movement()))
                .toList();
        Bedding bedding = new Bedding(springs.get(0), springs.get(1), springs.get(2), springs.get(3));
        Vector offset = new Vector(
                crossing.offset().get(0),
                crossing.offset().get(1),
                crossing.offset().get(2));
        return new PipeModel(
                Tube.plain(crossing.diameter(), crossing.thickness()),
                WallCurve.bilinear(crossing.modulus(), crossing.yieldStrain(), crossing.hardening()),
                List.of(
                        Stretch.still(-crossing.anchorDistance(), 0, bedding),
                        Stretch.moved(0, crossing.anchorDistance(), bedding, offset)));
    }

    private static double seconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
