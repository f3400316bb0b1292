package org.trassa.model.support;

import static org.trassa.model.support.Given.sizeOr;

import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;

/** The foundation under each column: a footing, a pile of which the column is the free length, or capped piles. */
public record RackFoundation(
        @Field(en = "Footing", ru = "Отдельный фундамент") @Nullable
        Footing footing,

        @Field(
                en = "Pile-column, or a pile with the column grouted in",
                ru = "Свая-колонна или свая с замоноличенной колонной")
        @Nullable
        PileFoundation pile,

        @Field(en = "Piles under a rigid cap", ru = "Сваи с жёстким ростверком") @Nullable
        CappedPiles pileCap)
        implements Validated {

    private static final double MILLIMETRE = 1e-3;

    @Override
    public void validate(Faults faults) {
        if (footing == null && pile == null && pileCap == null) {
            faults.missing("footing", "Give footing, pile or pileCap.");
        } else if (pileCap != null && (footing != null || pile != null)) {
            faults.conflict("pileCap", "Give only one of footing, pile and pileCap.");
        } else if (pileCap == null) {
            faults.exactlyOne("footing", footing, "pile", pile);
        }
    }

    private static void validateCap(PileCapInput.Cap cap, MemberSection section, RackGeometry geometry, Faults faults) {
        double depth = section.depth().metres();
        if (depth > cap.length().metres()
                || sizeOr(section.width(), depth) > cap.width().metres()) {
            faults.outOfRange("pileCap.cap", "The column overhangs the cap. Make the cap larger.");
        }
        double spacing = sizeOr(geometry.columnSpacing(), Double.POSITIVE_INFINITY);
        if (cap.width().metres() > spacing + MILLIMETRE) {
            faults.outOfRange(
                    "pileCap.cap.width",
                    "Each column has its own cap, and the columns stand {} m apart. Narrow it, or work one cap under both with support.pile-cap.",
                    spacing);
        }
    }

    /** Requires a pile to be the column that the forces are found for; the faults stand at this record. */
    void validate(
            RackColumns columns, MemberSection section, RackGeometry geometry, boolean cantilever, Faults faults) {
        if (pileCap != null) {
            validateCap(pileCap.cap(), section, geometry, faults);
        }
        if (pile == null) {
            return;
        }
        if (!cantilever || columns.bracing() != null) {
            faults.conflict(
                    "pile",
                    "A single pile is worked under a free cantilever. Give a footing or a pileCap, or work the piles with support.braced-piles.");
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
