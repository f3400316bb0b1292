package org.trassa.model.support;

import static org.trassa.model.support.Given.sizeOr;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;

/** The foundation under each column: a footing, or a pile of which the column is the free length. */
public record RackFoundation(
        @Field(en = "Footing", ru = "Отдельный фундамент") @Nullable
        Footing footing,

        @Field(
                en = "Pile-column, or a pile with the column grouted in",
                ru = "Свая-колонна или свая с замоноличенной колонной")
        @Nullable
        PileFoundation pile)
        implements Validated {

    private static final double MILLIMETRE = 1e-3;

    @Override
    public void validate(Faults faults) {
        faults.exactlyOne("footing", footing, "pile", pile);
    }

    /** Requires a pile to be the column that the forces are found for; the faults stand at this record. */
    void validate(RackColumns columns, MemberSection section, boolean cantilever, Faults faults) {
        if (pile == null) {
            return;
        }
        if (!cantilever || columns.bracing() != null) {
            faults.conflict(
                    "pile",
                    "A single pile is worked under a free cantilever. Give a footing, or work the piles with support.braced-piles or support.pile-cap.");
        }
        if (Math.abs(pile.pile().freeLength().metres() - columns.height().metres()) > MILLIMETRE) {
            faults.conflict(
                    "pile.pile.freeLength",
                    "The free length is the column. Make it {} m, as columns.height.",
                    columns.height().metres());
        }
        Prism shaft = pile.column() == null ? pile.pile() : pile.column();
        double depth = section.depth().metres();
        double width = sizeOr(section.width(), depth);
        if (Math.abs(shaft.extentX() - depth) + Math.abs(shaft.extentY() - width) > MILLIMETRE || section.ofSteel()) {
            faults.conflict(
                    pile.column() == null ? "pile.pile.size" : "pile.column.size",
                    "What stands above the ground must be the support's column, of concrete and {} by {} m.",
                    depth,
                    width);
        }
    }
}
