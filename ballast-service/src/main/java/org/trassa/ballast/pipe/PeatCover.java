package org.trassa.ballast.pipe;

import static org.trassa.calc.Unit.M;

import org.jspecify.annotations.Nullable;
import org.trassa.calc.Clause;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.Peat;

/** The rule that screw anchors, containers and frozen-in anchors share: the trench must reach mineral ground. */
public final class PeatCover {
    private PeatCover() {}

    public static void check(@Nullable Peat peat, Clause clause, Worksheet sheet) {
        if (peat == null) {
            sheet.notChecked(
                    "Peat no deeper than the trench: the case gives no peat",
                    "Торф не глубже траншеи: торф не задан",
                    clause);
        } else {
            double trench = peat.trenchDepth().metres();
            double thickness = peat.underTrench() > 0
                    ? peat.thickness().metres()
                    : Math.min(trench, peat.thickness().metres());
            sheet.check("peat", "Peat no deeper than the trench", "Торф не глубже траншеи", clause)
                    .atMost(thickness, trench, M);
        }
    }
}
