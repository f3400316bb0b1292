package org.trassa.support.pile;

import java.util.ArrayList;
import java.util.List;
import org.trassa.model.support.Pile;
import org.trassa.model.support.PileLayer;
import org.trassa.model.support.PileSoil;
import org.trassa.model.text.Localized;
import org.trassa.model.text.Text;
import org.trassa.support.foundation.FieldPath;

/** A layer round a pile, with its depths in m and the path of its record. */
record Stratum(PileLayer layer, int number, double top, double bottom, String path) {

    /** The layers from the surface to the one under the tip. */
    static List<Stratum> round(Pile pile, PileSoil soil, FieldPath path) {
        return downTo(pile.embedment().metres(), soil, path);
    }

    /** The layers from the surface to the one under this depth. */
    static List<Stratum> downTo(double depth, PileSoil soil, FieldPath path) {
        List<Stratum> strata = new ArrayList<>();
        double top = 0;
        for (PileLayer layer : soil.layersOrNone()) {
            if (top > depth + PileSoil.SAME_DEPTH) {
                break;
            }
            double bottom = top + layer.thickness().metres();
            strata.add(
                    new Stratum(layer, strata.size() + 1, top, bottom, path.of("soil.layers[" + strata.size() + "]")));
            top = bottom;
        }
        return strata;
    }

    PileLayer.Soil soil() {
        return layer.soil();
    }

    /** The liquidity index of a clayey soil or the void ratio of a sand; other soils have neither. */
    double state() {
        Double state = soil().clayey() ? layer.liquidityIndex() : layer.voidRatio();
        return state == null ? 0 : state;
    }

    String statePath() {
        return path + (soil().clayey() ? ".liquidityIndex" : soil().sandy() ? ".voidRatio" : ".soil");
    }

    boolean startsAbove(double depth) {
        return top < depth - PileSoil.SAME_DEPTH;
    }

    Localized title() {
        return Text.of("Layer {}: {}", "Слой {}: {}", number, soil());
    }
}
