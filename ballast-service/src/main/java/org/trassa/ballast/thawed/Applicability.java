package org.trassa.ballast.thawed;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.M;

import org.trassa.ballast.pipe.PeatCover;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.ThawedAnchorInput;
import org.trassa.model.text.Text;

/** Where screw and expanding anchors may be used (VSN 007-88 3.3-3.5). It runs after all other checks. */
final class Applicability {
    private Applicability() {}

    /** The embedment is the mineral soil above the top blade, in metres. */
    static void check(ThawedAnchorInput input, double embedment, Worksheet sheet) {
        boolean single = input.blades().size() == 1;
        ThawedAnchorInput.Type type = input.type();
        if (type == null) {
            type = single ? ThawedAnchorInput.Type.SCREW : ThawedAnchorInput.Type.EXPANDING;
            sheet.defaultUsed("type", type, VSN.at("4.6"));
        }
        boolean screw = type == ThawedAnchorInput.Type.SCREW;
        if (screw) {
            PeatCover.check(input.peat(), VSN.at("3.3"), sheet);
        } else {
            checkEmbedment(input, embedment, sheet);
        }
        if (input.blades().size() != (screw ? 1 : 2)) {
            sheet.warn(
                    "VSN 007-88 4.6 gives a screw anchor one blade and an expanding anchor two; its sum (4) is applied to the blades given.",
                    "По ВСН 007-88 4.6 у винтового анкера одна лопасть, у раскрывающегося две; сумма (4) применена к заданным лопастям.");
        }
        if (input.blades().stream()
                .anyMatch(blade -> blade.soil() != null && blade.soil().type().clayey() == screw)) {
            sheet.warn(
                    "VSN 007-88 3.5 prefers screw anchors in sand and sandy loam, and expanding anchors in clay and loam.",
                    "По ВСН 007-88 3.5 винтовые анкеры предпочтительны в песках и супесях, а раскрывающиеся — в глинах и суглинках.");
        }
        if (input.blades().stream().anyMatch(blade -> crowded(blade, input, embedment))) {
            sheet.warn(
                    "A blade has less soil of its own above it than its diameter, the working zone that VSN 007-88 4.6 assumes.",
                    "Толща грунта над лопастью меньше её диаметра, то есть рабочей зоны по ВСН 007-88 4.6.");
        }
    }

    private static void checkEmbedment(ThawedAnchorInput input, double embedment, Worksheet sheet) {
        sheet.restored(
                VSN.at("3.4"),
                "the top blades lie not less than 3 m deep.",
                "верхние лопасти заглубляются не менее чем на 3 м.");
        if (input.peat() == null) {
            sheet.defaultUsed("peat", Text.of("none under the trench", "под траншеей торфа нет"), VSN.at("3.4"));
        }
        // A case that names no type and has no other check asks for a capacity, and gets no verdict either way.
        if (input.type() != null || !sheet.findings().checks().isEmpty()) {
            sheet.check(
                            "blade-depth",
                            "Top blades in mineral soil",
                            "Заглубление верхних лопастей в минеральный грунт",
                            VSN.at("3.4"))
                    .atLeast(embedment, ThawedAnchor.EXPANDING_EMBEDMENT, M);
            return;
        }
        sheet.notChecked(
                "The depth of an expanding anchor's top blades: give type",
                "Заглубление верхних лопастей раскрывающегося анкера: задайте type",
                VSN.at("3.4"));
        if (embedment < ThawedAnchor.EXPANDING_EMBEDMENT) {
            sheet.warn(
                    "The top blade has {} m of mineral soil above it; an expanding anchor needs 3 m (VSN 007-88 3.4).",
                    "Над верхней лопастью {} м минерального грунта; раскрывающемуся анкеру нужно 3 м (ВСН 007-88 3.4).",
                    embedment);
        }
    }

    private static boolean crowded(ThawedAnchorInput.Blade blade, ThawedAnchorInput input, double embedment) {
        double depth = blade.depth().metres();
        double zoneTop = depth - blade.diameter().metres() + FrozenAnchorInput.SAME_DEPTH;
        return zoneTop < input.topBladeDepth() - embedment
                || input.blades().stream()
                        .anyMatch(other ->
                                other.depth().metres() < depth && other.depth().metres() > zoneTop);
    }
}
