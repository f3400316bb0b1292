package org.trassa.ballast.frozen;

import static org.trassa.calc.Standard.VSN;
import static org.trassa.calc.Unit.DEG_C;
import static org.trassa.calc.Unit.KELVIN;
import static org.trassa.calc.Unit.M;
import static org.trassa.calc.Unit.ONE;

import java.util.Comparator;
import java.util.List;
import org.trassa.ballast.frozen.FrozenColumn.Slice;
import org.trassa.ballast.pipe.PeatCover;
import org.trassa.calc.Worksheet;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.FrozenAnchorInput.Disc;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.text.Text;

/**
 * Where a frozen-in anchor may be used and how it must be proportioned (VSN 007-88 3.10, 4.16, 5.11-5.14).
 * Temperatures are compared as degrees of frost, so that more is safer.
 */
final class Detailing {
    private static final double LEAST_FROZEN_LENGTH = 2;
    private static final double DISC_GAP_IN_DIAMETERS = 4;
    private static final double DISC_COVER_IN_DIAMETERS = 6;
    private static final double STEAM_THAWING_FROST = 1.5;
    private static final double STEAM_THAWING_COARSE_FRACTION = 0.15;

    private Detailing() {}

    static void check(FrozenAnchorInput anchor, FrozenColumn ground, Worksheet sheet) {
        double frozenLength = sheet.step("Length in permafrost", "Длина в вечномёрзлом грунте", VSN.at("3.10"))
                .formula("l_f = z_tip - z_f", M)
                .with("z_tip", anchor.rodEnd())
                .with("z_f", anchor.permafrostDepth().metres())
                .publish("frozenLength");
        sheet.check("frozen-length", "Length in permafrost", "Длина в вечномёрзлом грунте", VSN.at("3.10"))
                .atLeast(frozenLength, LEAST_FROZEN_LENGTH, M);
        for (Slice layer : ground.slices()) {
            sheet.under(layer.title())
                    .check(
                            "hard-frozen-" + (layer.index() + 1),
                            "Frost that makes the soil hard-frozen",
                            "Градусы мороза для твердомёрзлого состояния",
                            VSN.at("3.10"))
                    .moreThan(-layer.temperature(), hardFrozenFrost(layer.soil()), KELVIN);
        }
        checkGroundAtDiscs(anchor, ground, sheet);
        PeatCover.check(anchor.peat(), VSN.at("3.10"), sheet);
        checkDiscs(anchor, sheet);
        checkInstallation(anchor, ground, meanTemperature(ground, frozenLength, sheet), sheet);
    }

    /** The degrees below zero beyond which a soil is hard-frozen. */
    static double hardFrozenFrost(FrozenSoil soil) {
        return switch (soil) {
            case GRAVEL, COARSE_SAND, MEDIUM_SAND -> 0.1;
            case FINE_SAND, SILTY_SAND -> 0.3;
            case SANDY_LOAM -> 0.6;
            case LOAM -> 1.0;
            case CLAY -> 1.5;
        };
    }

    private static double meanTemperature(FrozenColumn ground, double frozenLength, Worksheet sheet) {
        return sheet.step("Mean temperature along the anchor", "Средняя температура по длине анкера", VSN.at("3.10"))
                .formula("t_m = sum(tl) / l_f", DEG_C)
                .withAll(
                        "tl",
                        ground.slices().stream()
                                .mapToDouble(layer -> layer.temperature() * layer.thickness())
                                .toArray())
                .with("l_f", frozenLength)
                .publish("meanTemperature");
    }

    private static void checkDiscs(FrozenAnchorInput anchor, Worksheet sheet) {
        List<Disc> discs = anchor.discsOrNone().stream()
                .sorted(Comparator.comparingDouble(disc -> disc.depth().metres()))
                .toList();
        if (discs.isEmpty()) {
            return;
        }
        Disc top = discs.get(0);
        sheet.check(
                        "disc-cover",
                        "Top disc at least 6 D below the thaw",
                        "Верхний диск не ближе 6 D к границе оттаивания",
                        VSN.at("4.16"))
                .atLeast(
                        top.depth().metres() - anchor.permafrostDepth().metres(),
                        DISC_COVER_IN_DIAMETERS * top.diameter().metres(),
                        M);
        for (int i = 1; i < discs.size(); i++) {
            Disc upper = discs.get(i - 1);
            Disc lower = discs.get(i);
            sheet.check(
                            "disc-spacing-" + i,
                            Text.of("Gap {} between discs at least 4 D", "Промежуток {} между дисками не менее 4 D", i),
                            VSN.at("4.16"))
                    .atLeast(
                            lower.depth().metres() - upper.depth().metres(),
                            DISC_GAP_IN_DIAMETERS
                                    * Math.max(
                                            upper.diameter().metres(),
                                            lower.diameter().metres()),
                            M);
        }
    }

    private static void checkInstallation(
            FrozenAnchorInput anchor, FrozenColumn ground, double meanTemperature, Worksheet sheet) {
        FrozenAnchorInput.Borehole borehole = anchor.borehole();
        if (borehole != null) {
            checkDrillingTemperature(ground, meanTemperature, sheet);
            double width = anchor.anchorWidth();
            sheet.check("borehole-diameter", "Borehole wider than the anchor", "Скважина шире анкера", VSN.at("5.14"))
                    .atLeast(borehole.diameter().metres(), width + (width > 0.2 ? 0.05 : 0.03), M);
        } else if (anchor.installation() == FrozenAnchorInput.Installation.STEAM_THAWED) {
            sheet.check(
                            "steam-thawing-temperature",
                            "Mean frost for steam thawing",
                            "Средние градусы мороза для опускного способа",
                            VSN.at("5.13"))
                    .atLeast(-meanTemperature, STEAM_THAWING_FROST, KELVIN);
            if (anchor.coarseFraction() == null) {
                sheet.notChecked(
                        "At most 15 % coarse fragments: give coarseFraction",
                        "Не более 15 % крупных включений: задайте coarseFraction", VSN.at("5.13"));
            } else {
                sheet.check(
                                "coarse-fraction",
                                "Coarse fragments for steam thawing",
                                "Крупные включения при опускном способе",
                                VSN.at("5.13"))
                        .atMost(anchor.coarseFraction(), STEAM_THAWING_COARSE_FRACTION, ONE);
            }
        } else {
            sheet.notChecked(
                    "The installation method: give installation or borehole",
                    "Способ погружения: задайте installation или borehole",
                    VSN.at("5.11-5.14"));
            if (adopted(anchor)) {
                // Drilling suits the warmest ground, so where it fails no method is left.
                checkDrillingTemperature(ground, meanTemperature, sheet);
            }
            if (-meanTemperature < STEAM_THAWING_FROST) {
                sheet.warn(
                        "At a mean of {} degC the ground is too warm for steam thawing (VSN 007-88 5.13), and the case gives no borehole.",
                        "При средней температуре {} °C грунт слишком тёплый для опускного способа (ВСН 007-88 5.13), а скважина не задана.",
                        meanTemperature);
            }
        }
    }

    private static void checkDrillingTemperature(FrozenColumn ground, double meanTemperature, Worksheet sheet) {
        boolean clayey = ground.slices().stream().anyMatch(layer -> layer.soil().clayey());
        sheet.check(
                        "drilling-temperature",
                        "Mean frost for a drilled anchor",
                        "Средние градусы мороза для буроопускного анкера",
                        VSN.at("3.10, 5.12"))
                .atLeast(-meanTemperature, clayey ? 1.0 : 0.5, KELVIN);
    }

    private static void checkGroundAtDiscs(FrozenAnchorInput anchor, FrozenColumn ground, Worksheet sheet) {
        List<Disc> discs = anchor.discsOrNone();
        for (int i = 0; i < discs.size(); i++) {
            double frost = -discs.get(i).temperature().celsius();
            double needed =
                    hardFrozenFrost(ground.above(discs.get(i).depth().metres()).soil());
            if (adopted(anchor)) {
                sheet.check(
                                "hard-frozen-disc-" + (i + 1),
                                Text.of(
                                        "Frost that makes the soil at disc {} hard-frozen",
                                        "Градусы мороза для твердомёрзлого состояния у диска {}",
                                        i + 1),
                                VSN.at("3.10"))
                        .moreThan(frost, needed, KELVIN);
            } else if (frost <= needed) {
                sheet.warn(
                        "At disc {} the ground is too warm to be hard-frozen (VSN 007-88 3.10). With a spacing or an installation, this case fails.",
                        "У диска {} грунт не твердомёрзлый (ВСН 007-88 3.10). Если задать шаг или способ погружения, расчёт не пройдёт проверку.",
                        i + 1);
            }
        }
    }

    /** Whether the case describes anchors to be built, rather than asking what one would hold. */
    private static boolean adopted(FrozenAnchorInput anchor) {
        return anchor.spacing() != null || anchor.installation() != null;
    }
}
