package org.trassa.model.ballast;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Area;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;

/** The methods to choose from, with their installed prices in any one currency. A method left out is not offered. */
public record RouteMethods(
        @Field(en = "Single UBO weights", ru = "Одиночные утяжелители УБО") @Nullable
        Listed ubo,

        @Field(en = "UBO weights in groups, with their soil", ru = "Группы утяжелителей УБО с грунтом") @Nullable
        Grouped uboGroups,

        @Field(en = "1-UBKm weights", ru = "Утяжелители 1-УБКм") @Nullable
        Listed ubkm,

        @Field(en = "Weights of your own", ru = "Утяжелители своей конструкции") @Nullable
        Own ownWeights,

        @Field(en = "Containers (PKBU)", ru = "ПКБУ") @Nullable
        Filled containers,

        @Field(en = "Plain backfill", ru = "Минеральный грунт") @Nullable
        Cover backfill,

        @Field(en = "Stabilised backfill", ru = "Закреплённый грунт") @Nullable
        Cover stabilisedBackfill,

        @Field(en = "Backfill in geotextile", ru = "Грунт с НСМ") @Nullable
        Cover geotextile,

        @Field(en = "Screw anchors", ru = "Винтовые анкеры") @Nullable
        Thawed screwAnchors,

        @Field(en = "Expanding anchors", ru = "Раскрывающиеся анкеры") @Nullable
        Thawed expandingAnchors,

        @Field(en = "Frozen-in anchors", ru = "Вмораживаемые анкеры") @Nullable
        Frozen frozenAnchors)
        implements Validated {

    /** Catalogue weights, one at a time. */
    public record Listed(
            @Field(en = "Price of one weight", ru = "Цена одного утяжелителя", min = "0", max = "1e9")
            double price) {}

    /** Catalogue weights in groups. */
    public record Grouped(
            @Field(en = "Price of one weight", ru = "Цена одного утяжелителя", min = "0", max = "1e9")
            double price,

            @Field(en = "Weights in a group", ru = "Число утяжелителей в группе", min = "2", max = "30")
            int groupSize) {}

    /** Weights that are in no catalogue, one at a time. */
    public record Own(
            @Field(en = "Price of one weight", ru = "Цена одного утяжелителя", min = "0", max = "1e9")
            double price,

            @Field(en = "The weight", ru = "Утяжелитель") WeightsInput.OwnWeight weight)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (weight.soilHeight() != null) {
                faults.conflict(
                        "weight.soilHeight",
                        "A route sets these weights singly, where they hold no soil. Leave it out.");
            }
        }
    }

    /** Containers in groups. */
    public record Filled(
            @Field(en = "Price of one set", ru = "Цена одного комплекта", min = "0", max = "1e9")
            double price,

            @Field(en = "Sets in a group", ru = "Число комплектов в группе", min = "1", max = "30")
            int groupSize,

            @Field(en = "Imported fill", ru = "Привозной грунт")
            ContainersInput.@Nullable Fill importedFill,

            @Field(
                    en = "Price of a cubic metre of imported fill",
                    ru = "Цена кубометра привозного грунта",
                    min = "0",
                    max = "1e9")
            @Nullable
            Double fillPrice)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.bothOrNeither("importedFill", importedFill, "fillPrice", fillPrice);
        }
    }

    /** Backfill, with the trench deepened and protected where that is offered. */
    public record Cover(
            @Field(en = "Price of a metre of route", ru = "Цена метра трассы", min = "0", max = "1e9")
            double price,

            @Field(
                    en = "Price of deepening a metre of route by a metre",
                    ru = "Цена заглубления метра трассы на метр",
                    min = "0",
                    max = "1e9")
            @Nullable
            Double deepeningPrice,

            @Field(en = "Greatest depth of the axis", ru = "Наибольшая глубина оси трубы", above = "0 m", max = "12 m")
            @Nullable
            Length maxAxisDepth,

            @Field(
                    en = "Price of protecting a metre of slope",
                    ru = "Цена защиты метра уклона от размыва",
                    min = "0",
                    max = "1e9")
            @Nullable
            Double slopePrice)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.bothOrNeither("deepeningPrice", deepeningPrice, "maxAxisDepth", maxAxisDepth);
        }
    }

    /** A device of screw or expanding anchors. */
    public record Thawed(
            @Field(en = "Price of one device", ru = "Цена одного устройства", min = "0", max = "1e9")
            double price,

            @Field(en = "Anchors in one device", ru = "Число анкеров в устройстве", min = "1", max = "8")
            int anchorCount,

            @Field(en = "Blades of one anchor", ru = "Лопасти одного анкера", maxItems = 4)
            List<Blade> blades,

            @Field(
                    en = "Design tensile resistance of one rod",
                    ru = "Расчётная несущая способность одной тяги",
                    above = "0 kN",
                    max = "10 MN")
            @Nullable
            Force rodResistance) {}

    /** A blade, whose soil each section supplies. */
    public record Blade(
            @Field(
                    en = "Diameter, or greatest size in plan",
                    ru = "Диаметр или наибольший размер в плане",
                    min = "20 mm",
                    max = "3 m")
            Length diameter,

            @Field(
                    en = "Area, if the blade is not a full circle",
                    ru = "Площадь, если лопасть не круглая",
                    min = "1 cm2",
                    max = "8 m2")
            @Nullable
            Area area,

            @Field(
                    en = "Depth below the bottom of the trench",
                    ru = "Глубина от дна траншеи",
                    min = "0.1 m",
                    max = "50 m")
            Length depth)
            implements Validated {
        public ThawedAnchorInput.Blade in(@Nullable AnchorSoil soil) {
            return new ThawedAnchorInput.Blade(diameter, area, depth, soil);
        }

        @Override
        public void validate(Faults faults) {
            in(null).validate(faults);
        }
    }

    /** A device of frozen-in anchors. Without a borehole they are lowered into steam-thawed ground. */
    public record Frozen(
            @Field(en = "Price of one device", ru = "Цена одного устройства", min = "0", max = "1e9")
            double price,

            @Field(
                    en = "Price of the force limiters of one device",
                    ru = "Цена ограничителей усилий одного устройства",
                    min = "0",
                    max = "1e9")
            @Nullable
            Double limiterPrice,

            @Field(en = "Anchors in one device", ru = "Число анкеров в устройстве", min = "1", max = "8")
            int anchorCount,

            @Field(en = "Rod", ru = "Тяга") FrozenAnchorInput.Rod rod,

            @Field(
                    en = "Discs; none for a rod anchor",
                    ru = "Диски; у стержневого анкера их нет",
                    minItems = 0,
                    maxItems = 4)
            @Nullable
            List<Disc> discs,

            @Field(en = "Depth of the rod's end", ru = "Глубина конца тяги", above = "0 m", max = "100 m")
            Length tipDepth,

            @Field(en = "Borehole", ru = "Скважина") FrozenAnchorInput.@Nullable Borehole borehole) {}

    /** A disc, whose temperature each section supplies. */
    public record Disc(
            @Field(en = "Diameter", ru = "Диаметр", min = "20 mm", max = "1 m")
            Length diameter,

            @Field(en = "Depth", ru = "Глубина", min = "3 m", max = "100 m")
            Length depth) {}

    @Override
    public void validate(Faults faults) {
        if (Stream.of(
                        ubo,
                        uboGroups,
                        ubkm,
                        ownWeights,
                        containers,
                        backfill,
                        stabilisedBackfill,
                        geotextile,
                        screwAnchors,
                        expandingAnchors,
                        frozenAnchors)
                .allMatch(Objects::isNull)) {
            faults.missing("", "Offer at least one method, with its price.");
        }
    }
}
