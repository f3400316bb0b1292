package org.trassa.seismic.pipe;

import static org.trassa.calc.Standard.STO;
import static org.trassa.calc.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Rejection;
import org.trassa.calc.Worksheet;
import org.trassa.calc.table.CsvTable;
import org.trassa.model.seismic.CataloguePipe;
import org.trassa.model.text.Numbers;
import org.trassa.model.text.Text;

/** The pipes of the STO's appendices A, G and I. */
public final class PipeCatalogue {
    private static final double MILLIMETRE = 1e-3;
    private static final List<Listed> PIPES = load();

    /**
     * A row of a catalogue, in metres and kPa. What the catalogue does not give is zero.
     *
     * @param grade the SDR or the ring stiffness class
     * @param innerLayer the least thickness of the smooth layer inside a corrugated wall
     * @param ringInertia of the wall's profile in ring bending, in m4 a metre of pipe
     * @param remark what is doubtful about the printed row
     */
    public record Listed(
            CataloguePipe.Series series,
            double size,
            double grade,
            double outerDiameter,
            double bore,
            double wallThickness,
            double innerLayer,
            double ringInertia,
            double ratedPressure,
            @Nullable Text remark) {

        public Clause clause() {
            return switch (series) {
                case GOST_18599 -> STO.at("example 4, table 1");
                case KORSIS -> STO.at("example 7, table 1");
                case KORSIS_PLUS -> STO.at("example 1, table A.1");
            };
        }

        /** Writes the outer diameter, and any doubt about the row. */
        public double publishDiameter(Worksheet sheet) {
            if (remark != null) {
                sheet.note("warning", remark);
            }
            return sheet.step("Outer diameter", "Наружный диаметр", clause())
                    .found("D", outerDiameter, M)
                    .publish("outerDiameter");
        }
    }

    private PipeCatalogue() {}

    /** The row for a name, or a rejection that lists the names near it. */
    public static Listed find(CataloguePipe name) {
        List<Listed> sized = ofSize(name);
        if (sized.isEmpty()) {
            throw Rejection.outOfRange(
                    "pipe.catalogue.size",
                    "{} has no such size. Give one of {} mm, or the pipe's own outerDiameter.",
                    name.series(),
                    PIPES.stream()
                            .filter(pipe -> pipe.series() == name.series())
                            .map(pipe -> Numbers.readable(pipe.size() / MILLIMETRE))
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        double grade = name.sdr() != null ? name.sdr() : Objects.requireNonNullElse(name.stiffnessClass(), 0);
        for (Listed pipe : sized) {
            if (pipe.grade() == grade) {
                return pipe;
            }
        }
        throw Rejection.outOfRange(
                name.sdr() != null ? "pipe.catalogue.sdr" : "pipe.catalogue.stiffnessClass",
                "The STO lists this size of {} with {} only. Give one of those, or the pipe's own outerDiameter and wall.",
                name.series(),
                sized.stream().map(pipe -> Numbers.readable(pipe.grade())).collect(Collectors.joining(", ")));
    }

    /** The rows of the same series and size, from the lightest wall. */
    public static List<Listed> ofSize(CataloguePipe name) {
        List<Listed> sized = new ArrayList<>();
        for (Listed pipe : PIPES) {
            if (pipe.series() == name.series()
                    && Math.abs(pipe.size() - name.size().metres()) < 1e-6) {
                sized.add(pipe);
            }
        }
        return sized;
    }

    static List<Listed> all() {
        return PIPES;
    }

    private static List<Listed> load() {
        List<Listed> pipes = new ArrayList<>();
        for (CsvTable.Row row :
                CsvTable.load(PipeCatalogue.class, "gost-18599.csv").rows()) {
            double size = metres(row, "size");
            double wall = metres(row, "wall");
            pipes.add(new Listed(
                    CataloguePipe.Series.GOST_18599,
                    size,
                    row.number("sdr"),
                    size,
                    size - 2 * wall,
                    wall,
                    0,
                    0,
                    row.number("pressure"),
                    null));
        }
        for (CsvTable.Row row : CsvTable.load(PipeCatalogue.class, "korsis.csv").rows()) {
            double size = metres(row, "size");
            pipes.add(new Listed(
                    CataloguePipe.Series.KORSIS,
                    size,
                    0,
                    size,
                    metres(row, "bore"),
                    metres(row, "wall"),
                    metres(row, "liner"),
                    0,
                    0,
                    null));
        }
        for (CsvTable.Row row :
                CsvTable.load(PipeCatalogue.class, "korsis-plus.csv").rows()) {
            Text remark = row.text("english").isEmpty() ? null : Text.of(row.text("english"), row.text("russian"));
            pipes.add(new Listed(
                    CataloguePipe.Series.KORSIS_PLUS,
                    metres(row, "size"),
                    row.number("sn"),
                    metres(row, "outer"),
                    metres(row, "bore"),
                    0,
                    0,
                    row.number("inertia") / 1e9,
                    0,
                    remark));
        }
        return List.copyOf(pipes);
    }

    private static double metres(CsvTable.Row row, String column) {
        return row.number(column) / 1000;
    }
}
