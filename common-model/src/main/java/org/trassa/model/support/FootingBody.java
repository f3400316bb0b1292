package org.trassa.model.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.UnitWeight;

/** A footing from its base to its top. Lengths lie along the route and widths across it. */
public record FootingBody(
        @Field(en = "Height from the base to the top", ru = "Высота от подошвы до обреза", min = "0.1 m", max = "10 m")
        Length height,

        @Field(
                en = "Service weight with the soil on the ledges",
                ru = "Нормативный вес с грунтом на уступах",
                min = "0 kN",
                max = "50 MN")
        @Nullable
        Force weight,

        @Field(
                en = "Depth of the base, to find the weight from",
                ru = "Глубина заложения для определения веса",
                min = "0.1 m",
                max = "10 m")
        @Nullable
        Length depth,

        @Field(
                en = "Mean unit weight of concrete and soil",
                ru = "Средний удельный вес бетона и грунта",
                min = "5 kN/m3",
                max = "25 kN/m3")
        @Nullable
        UnitWeight unitWeight,

        @Field(
                en = "Steps above the base slab, up to the pedestal",
                ru = "Ступени над нижней плитой, включая подколонник",
                maxItems = 4)
        @Nullable
        List<Step> steps,

        @Field(en = "Socket of a precast column", ru = "Стакан сборной колонны") @Nullable
        Socket socket)
        implements Validated {

    /** A block that stands centred on the one below. */
    public record Step(
            @Field(en = "Length", ru = "Длина", min = "0.1 m", max = "20 m")
            Length length,

            @Field(en = "Width", ru = "Ширина", min = "0.1 m", max = "20 m")
            Length width,

            @Field(en = "Height", ru = "Высота", min = "0.05 m", max = "10 m")
            Length height) {}

    /** The pocket that the column is grouted into. */
    public record Socket(
            @Field(en = "Depth", ru = "Глубина", min = "0.1 m", max = "5 m")
            Length depth,

            @Field(
                    en = "Greater side of the column",
                    ru = "Большая сторона сечения колонны",
                    min = "0.1 m",
                    max = "3 m")
            Length columnSize) {}

    public List<Step> stepsOrNone() {
        return steps == null ? List.of() : steps;
    }

    /** The height of all the steps together, in m. */
    public double stepsHeight() {
        return stepsOrNone().stream()
                .mapToDouble(step -> step.height().metres())
                .sum();
    }

    @Override
    public void validate(Faults faults) {
        if (unitWeight != null && depth == null) {
            faults.conflict("unitWeight", "It serves to find the weight from depth. Give depth, or remove it.");
        }
        if (stepsHeight() >= height.metres()) {
            faults.outOfRange(
                    "height",
                    "The steps are {} m high and leave nothing for the base slab. Make the footing higher.",
                    stepsHeight());
        }
        List<Step> all = stepsOrNone();
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i).length().metres() > all.get(i - 1).length().metres()
                    || all.get(i).width().metres() > all.get(i - 1).width().metres()) {
                faults.at("steps")
                        .at(i)
                        .outOfRange("", "This step overhangs the one below. List the steps from the bottom up.");
            }
        }
        if (socket == null) {
            return;
        }
        if (all.isEmpty()) {
            faults.missing("steps", "A socket lies in a pedestal. Give the steps.");
            return;
        }
        Step pedestal = all.get(all.size() - 1);
        if (socket.depth().metres() >= height.metres()) {
            faults.outOfRange("socket.depth", "The socket runs through the footing. Make it shallower.");
        }
        if (socket.columnSize().metres()
                >= Math.max(pedestal.length().metres(), pedestal.width().metres())) {
            faults.outOfRange(
                    "socket.columnSize", "The column does not fit into the pedestal. Make the top step larger.");
        }
    }
}
