package org.trassa.model.ballast;

import org.trassa.model.input.Field;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.UnitWeight;

/** Mineral backfill that resists erosion and rests on a group of weights or containers. */
public record HeldSoil(
        @Field(en = "Unit weight of the particles", ru = "Удельный вес частиц", min = "12 kN/m3", max = "40 kN/m3")
        UnitWeight particleUnitWeight,

        @Field(en = "Void ratio", ru = "Коэффициент пористости", min = "0.1", max = "5")
        double voidRatio,

        @Field(en = "Angle of internal friction", ru = "Угол внутреннего трения", min = "0 deg", max = "50 deg")
        Angle frictionAngle) {}
