package org.trassa.ballast.frozen;

import java.util.ArrayList;
import java.util.List;
import org.trassa.model.ballast.FrozenAnchorInput;
import org.trassa.model.ballast.FrozenLayer;
import org.trassa.model.ballast.FrozenSoil;
import org.trassa.model.text.Text;

/** Frozen layers placed at their depths. */
public record FrozenColumn(List<Slice> slices) {
    /** A layer, or the part of it between two depths. The index is the layer's in the case. */
    public record Slice(int index, FrozenSoil soil, double top, double bottom, double temperature, double iceContent) {
        public double thickness() {
            return bottom - top;
        }

        /** Whether the soil is cold enough not to creep as plastic-frozen soil does. */
        public boolean hardFrozen() {
            return -temperature > Detailing.hardFrozenFrost(soil);
        }

        public String path() {
            return "layers[" + index + "]";
        }

        public Text title() {
            return Text.of("Layer {}, {} to {} m", "Слой {}, от {} до {} м", index + 1, top, bottom);
        }
    }

    public static FrozenColumn of(double permafrostDepth, List<FrozenLayer> layers, double siteIceContent) {
        List<Slice> slices = new ArrayList<>();
        double top = permafrostDepth;
        for (FrozenLayer layer : layers) {
            double bottom = top + layer.thickness().metres();
            double ice = layer.iceContent() == null ? siteIceContent : layer.iceContent();
            slices.add(new Slice(
                    slices.size(),
                    layer.soil(),
                    top,
                    bottom,
                    layer.temperature().celsius(),
                    ice));
            top = bottom;
        }
        return new FrozenColumn(slices);
    }

    /** The ground between two depths. */
    public FrozenColumn between(double from, double to) {
        List<Slice> cut = new ArrayList<>();
        for (Slice slice : slices) {
            double top = Math.max(from, slice.top());
            double bottom = Math.min(to, slice.bottom());
            if (bottom - top > FrozenAnchorInput.SAME_DEPTH) {
                cut.add(new Slice(slice.index(), slice.soil(), top, bottom, slice.temperature(), slice.iceContent()));
            }
        }
        return new FrozenColumn(cut);
    }

    /** The layer just above a depth, on which a pulled plate bears. */
    public Slice above(double depth) {
        for (Slice slice : slices) {
            if (depth <= slice.bottom() + FrozenAnchorInput.SAME_DEPTH) {
                return slice;
            }
        }
        throw new IllegalArgumentException("No layer at " + depth + " m");
    }
}
