package org.trassa.model.ballast;

import org.trassa.model.input.Field;
import org.trassa.model.quantity.Length;

/** Peat over the mineral ground, and the trench that is dug in it. */
public record Peat(
        @Field(en = "Thickness of the peat", ru = "Мощность торфа", min = "0 m", max = "30 m")
        Length thickness,

        @Field(en = "Depth of the trench", ru = "Глубина траншеи", above = "0 m", max = "15 m")
        Length trenchDepth) {

    /** Metres of peat left under the trench. */
    public double underTrench() {
        double left = thickness.metres() - trenchDepth.metres();
        return left > FrozenAnchorInput.SAME_DEPTH ? left : 0;
    }
}
