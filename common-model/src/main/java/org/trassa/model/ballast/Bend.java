package org.trassa.model.ballast;

import org.trassa.model.input.Choice;
import org.trassa.model.input.Field;
import org.trassa.model.input.Label;
import org.trassa.model.quantity.Angle;
import org.trassa.model.quantity.Length;

/** A stretch where the pipe is sprung into a vertical curve. */
public record Bend(
        @Field(en = "Shape", ru = "Вид кривой") Curvature shape,

        @Field(en = "Radius", ru = "Радиус упругого изгиба", min = "1 m", max = "100 km")
        Length radius,

        @Field(en = "Angle of the turn", ru = "Угол поворота", min = "0.01 deg", max = "90 deg")
        Angle angle) {

    /** Which way the curve turns. */
    public enum Curvature implements Choice {
        @Label(en = "Convex, over a crest", ru = "Выпуклая")
        CONVEX,
        @Label(en = "Concave, through a hollow", ru = "Вогнутая")
        CONCAVE
    }
}
