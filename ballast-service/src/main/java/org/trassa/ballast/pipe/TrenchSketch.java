package org.trassa.ballast.pipe;

import org.trassa.calc.GroundSketch;
import org.trassa.calc.Worksheet;
import org.trassa.model.text.Text;

/** Draws a buried pipe with its water level. */
public final class TrenchSketch {
    private TrenchSketch() {}

    public static void draw(double diameter, double axisDepth, double waterDepth, Worksheet sheet) {
        GroundSketch sketch = new GroundSketch(sheet, "The pipe in its trench", "Труба в траншее");
        double bottom = axisDepth + diameter / 2;
        sketch.layer(Text.of("Backfill", "Засыпка"), 0, bottom);
        if (waterDepth <= bottom + diameter) {
            sketch.water(waterDepth);
        }
        sketch.pipe(axisDepth, diameter);
    }
}
