package org.trassa.model.support;

import static org.trassa.model.support.Given.sizeOr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Length;

/** The cross-section of a route. The traverses are centred on its axis. */
public record RackGeometry(
        @Field(
                en = "Height of each tier's traverse above the ground, from the lowest",
                ru = "Высота верха траверс над землёй по ярусам, снизу вверх",
                min = "0.2 m",
                max = "40 m",
                maxItems = 3)
        List<Length> tiers,

        @Field(en = "Length of a traverse", ru = "Длина траверсы", min = "0.3 m", max = "20 m")
        Length traverseLength,

        @Field(
                en = "Spacing of the traverses along the route",
                ru = "Шаг траверс вдоль трассы",
                min = "1 m",
                max = "60 m")
        Length traverseSpacing,

        @Field(
                en = "Distance between the two columns; none for one column",
                ru = "Расстояние между колоннами; у одностоечной опоры не задаётся",
                min = "0.3 m",
                max = "20 m")
        @Nullable
        Length columnSpacing)
        implements Validated {

    /** Lengths closer than this, in metres, are the same. */
    public static final double SAME_LENGTH = 1e-6;

    private static final double LEAST_TIER_GAP = 0.5;

    @Override
    public void validate(Faults faults) {
        if (sizeOr(columnSpacing, 0) > traverseLength.metres() + SAME_LENGTH) {
            faults.outOfRange(
                    "columnSpacing",
                    "The columns must stand under the traverse, which is {} m long.",
                    traverseLength.metres());
        }
        for (int i = 1; i < tiers.size(); i++) {
            if (height(i) - height(i - 1) < LEAST_TIER_GAP - SAME_LENGTH) {
                faults.at("tiers")
                        .at(i)
                        .outOfRange("", "List the tiers from the lowest, each at least 0.5 m above the last.");
            }
        }
    }

    /** The height of a tier above the ground, in m. */
    public double height(int tierIndex) {
        return tiers.get(tierIndex).metres();
    }

    public double topHeight() {
        return height(tiers.size() - 1);
    }

    public int columnCount() {
        return columnSpacing == null ? 1 : 2;
    }
}
