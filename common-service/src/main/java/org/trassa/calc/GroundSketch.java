package org.trassa.calc;

import static org.trassa.calc.Unit.M;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Label;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;

/** Writes the table "section", from which a report draws a trench, an anchor or a pile among its layers. */
public final class GroundSketch {
    /** What a row of the table stands for. */
    public enum Part implements Choice {
        @Label(en = "Soil layer", ru = "Слой грунта")
        LAYER,
        @Label(en = "Water level", ru = "Уровень воды")
        WATER,
        @Label(en = "Pipe", ru = "Труба")
        PIPE,
        @Label(en = "Shaft", ru = "Ствол")
        SHAFT,
        @Label(en = "Plate", ru = "Лопасть")
        PLATE,
        @Label(en = "Block", ru = "Блок")
        BLOCK
    }

    private final SheetTable table;

    public GroundSketch(Worksheet sheet, String english, String russian) {
        table = sheet.table("section", english, russian)
                .wordColumn("part", "Part", "Элемент")
                .wordColumn("label", "Description", "Описание")
                .column("top", "Depth of top", "Глубина верха", M)
                .column("bottom", "Depth of bottom", "Глубина низа", M)
                .column("width", "Width", "Ширина", M)
                .column("offset", "Offset from axis", "Смещение от оси", M)
                .drawn(new Drawing.Ground(Text.of(english, russian)));
    }

    /** A layer across the whole width. Depths are in metres, downward. */
    public void layer(Localized label, double top, double bottom) {
        add(Part.LAYER, label, top, bottom, 0, 0);
    }

    public void water(double depth) {
        add(Part.WATER, Part.WATER, depth, depth, 0, 0);
    }

    public void pipe(double axisDepth, double diameter) {
        add(Part.PIPE, Part.PIPE, axisDepth - diameter / 2, axisDepth + diameter / 2, diameter, 0);
    }

    /** A rod, a borehole or a pile on the axis. */
    public void shaft(Localized label, double top, double bottom, double width) {
        add(Part.SHAFT, label, top, bottom, width, 0);
    }

    /** A disc or a blade on the axis. */
    public void plate(Localized label, double depth, double width) {
        add(Part.PLATE, label, depth, depth, width, 0);
    }

    /** A weight, a container or a footing, with its centre at an offset from the axis. */
    public void block(Localized label, double top, double bottom, double width, double offset) {
        add(Part.BLOCK, label, top, bottom, width, offset);
    }

    private void add(Part part, Localized label, double top, double bottom, double width, double offset) {
        table.row().words(part).words(Text.of("{}", "{}", label)).numbers(top, bottom, width, offset);
    }
}
