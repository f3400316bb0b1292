package org.trassa.report.drawing;

import org.trassa.calc.Drawing;
import org.trassa.calc.SheetTable;
import org.trassa.report.picture.Picture;
import org.trassa.report.text.Wording;

/** Draws what a table asks to have drawn from it. */
public final class Drawings {
    /** Two such pictures stand side by side. */
    public static final double HALF_WIDTH = Picture.FULL_WIDTH / 2 - 6;

    private Drawings() {}

    /** The table must have at least one row. */
    public static Picture of(Drawing drawing, SheetTable table, Wording wording) {
        Columns columns = new Columns(table, wording);
        Board board = new Board(wording.say(drawing.title()).plain());
        if (drawing instanceof Drawing.Curves curves) {
            return new CurvesPlot(curves, columns, board).draw();
        } else if (drawing instanceof Drawing.Strip strip) {
            return StripPlot.draw(strip, columns, board);
        } else if (drawing instanceof Drawing.Ring ring) {
            return RingPlot.draw(ring, columns, board);
        } else if (drawing instanceof Drawing.Truss truss) {
            return TrussPlot.draw(truss, columns, board);
        }
        return new GroundPlot(columns, board).draw();
    }
}
