package org.trassa.seismic.nonlinear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What CalculiX found under the full offset.
 *
 * @param seconds of processor time
 * @param sections in order along the pipe, two for each element
 * @param displacements of each node: along, across and up
 */
record CalculixRun(
        int elements,
        double seconds,
        List<Section> sections,
        List<Double> positions,
        List<List<Double>> displacements) {

    /** Engineering strains; bending is at the outer surface. */
    record Section(double axial, double bending) {}

    private static final int RING = 8;
    private static final Pattern TIMES = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

    /** Leaves the deck and CalculiX's output in the folder. */
    static CalculixRun of(CalculixDeck.Crossing crossing, double diameters, String program, Path folder)
            throws IOException, InterruptedException {
        CalculixDeck deck = new CalculixDeck(crossing, diameters);
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve("crossing.dat"));
        Files.writeString(folder.resolve("crossing.inp"), deck.text());
        Path log = folder.resolve("crossing.log");
        ProcessBuilder command = new ProcessBuilder("sh", "-c", "\"$0\" crossing && times", program)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("OMP_NUM_THREADS", "1");
        command.environment().put("LC_ALL", "C");
        int status = command.start().waitFor();
        Matcher times = TIMES.matcher(Files.readString(log));
        if (status != 0 || !times.find()) {
            throw new IOException("CalculiX did not finish; see " + log);
        }
        double seconds = 60 * Double.parseDouble(times.group(1))
                + Double.parseDouble(times.group(2))
                + 60 * Double.parseDouble(times.group(3))
                + Double.parseDouble(times.group(4));
        List<String> lines = Files.readAllLines(folder.resolve("crossing.dat"));
        List<List<Double>> moves = block(lines, "displacements").stream()
                .map(row -> row.subList(1, 4))
                .toList();
        return new CalculixRun(
                deck.elements(), seconds, sections(block(lines, "strains"), crossing), deck.positions(), moves);
    }

    double peakStrain() {
        return greatest(at -> Math.abs(at.axial()) + at.bending());
    }

    double greatest(ToDoubleFunction<Section> measure) {
        return sections.stream().mapToDouble(measure).max().orElseThrow();
    }

    double displacement(double position, int axis) {
        int next = 1;
        while (next < positions.size() - 1 && positions.get(next) < position) {
            next++;
        }
        double share = (position - positions.get(next - 1)) / (positions.get(next) - positions.get(next - 1));
        return (1 - share) * displacements.get(next - 1).get(axis)
                + share * displacements.get(next).get(axis);
    }

    /** CalculiX gives Green's strain at eight points round the middle of the wall; a plane is fitted through them. */
    private static List<Section> sections(List<List<Double>> points, CalculixDeck.Crossing crossing) {
        List<Section> sections = new ArrayList<>();
        for (int first = 0; first < points.size(); first += RING) {
            double mean = 0;
            double cosine = 0;
            double sine = 0;
            for (int i = 0; i < RING; i++) {
                double strain = (Math.sqrt(1 + 2 * points.get(first + i).get(2)) - 1) / RING;
                mean += strain;
                cosine += 2 * strain * Math.cos(2 * Math.PI * i / RING);
                sine += 2 * strain * Math.sin(2 * Math.PI * i / RING);
            }
            double outward = crossing.diameter() / (crossing.diameter() - crossing.thickness());
            sections.add(new Section(mean, Math.hypot(cosine, sine) * outward));
        }
        return sections;
    }

    private static List<List<Double>> block(List<String> lines, String heading) throws IOException {
        List<List<Double>> rows = lines.stream()
                .map(String::strip)
                .dropWhile(line -> !(line.startsWith(heading) && line.endsWith("0.1000000E+01")))
                .skip(2)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> Pattern.compile("\\s+")
                        .splitAsStream(line)
                        .map(Double::valueOf)
                        .toList())
                .toList();
        if (rows.isEmpty()) {
            throw new IOException("CalculiX printed no " + heading + " at the full load");
        }
        return rows;
    }
}
