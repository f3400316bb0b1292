package org.trassa.model.ballast;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;
import org.trassa.model.quantity.Pressure;
import org.trassa.model.quantity.Temperature;

/** A device of disc or rod anchors frozen into permafrost. Depths are from the ground surface. */
@AutoService(KindInput.class)
@Kind(
        name = "ballast.frozen-anchor",
        en = "Disc and rod anchors frozen into permafrost",
        ru = "Вмораживаемые дисковые и стержневые анкеры")
public record FrozenAnchorInput(
        @Field(en = "Pipe", ru = "Труба") Pipe pipe,

        @Field(en = "Anchors in one device", ru = "Число анкеров в устройстве", min = "1", max = "8")
        int anchorCount,

        @Field(en = "Rod", ru = "Тяга") Rod rod,

        @Field(
                en = "Discs; none for a rod anchor",
                ru = "Диски; у стержневого анкера их нет",
                minItems = 0,
                maxItems = 10)
        @Nullable
        List<Disc> discs,

        @Field(
                en = "Depth of the top of ground that never thaws",
                ru = "Глубина границы ореола оттаивания",
                min = "0 m",
                max = "50 m")
        Length permafrostDepth,

        @Field(en = "Frozen layers, from the top", ru = "Мёрзлые слои, сверху вниз", maxItems = 50)
        List<FrozenLayer> layers,

        @Field(en = "Depth of the rod's end", ru = "Глубина конца тяги", above = "0 m", max = "100 m") @Nullable
        Length tipDepth,

        @Field(en = "Ice content", ru = "Льдистость", min = "0", max = "0.4")
        double iceContent,

        @Field(en = "Salinity, as a fraction", ru = "Засолённость, в долях", min = "0", max = "0.001") @Nullable
        Double salinity,

        @Field(en = "Share of coarse fragments", ru = "Доля крупнообломочных включений", min = "0", max = "1") @Nullable
        Double coarseFraction,

        @Field(en = "Peat cover", ru = "Торфяной покров") @Nullable
        Peat peat,

        @Field(en = "Installation method", ru = "Способ погружения") @Nullable
        Installation installation,

        @Field(en = "Borehole", ru = "Скважина") @Nullable Borehole borehole,

        @Field(
                en = "Capacity of one anchor in a static test",
                ru = "Несущая способность анкера по испытанию",
                above = "0 kN",
                max = "10 MN")
        @Nullable
        Force testedCapacity,

        @Field(en = "Reliability factor", ru = "Коэффициент надёжности анкера", min = "1.2", max = "3") @Nullable
        Double reliabilityFactor,

        @Field(
                en = "Uplift in the flotation check",
                ru = "Плавучесть трубопровода",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad uplift,

        @Field(
                en = "Uplift in the overall stability check",
                ru = "Нагрузка вверх при проверке общей устойчивости",
                min = "0.001 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad stabilityUplift,

        @Field(en = "Spacing of the devices", ru = "Шаг анкерных устройств", min = "0.1 m", max = "1000 m") @Nullable
        Length spacing,

        @Field(en = "Frost heave under the pipe", ru = "Пучение грунта под трубой") @Nullable
        Heave heave,

        @Field(en = "Length of the stretch", ru = "Длина участка", min = "1 m", max = "1000 km") @Nullable
        Length length,

        @Field(en = "Limits on the pipe between the devices", ru = "Ограничения для трубы между устройствами") @Nullable
        SpanLimits limits)
        implements KindInput, SpacedInput {

    /** Depths closer than this, in metres, are the same depth. */
    public static final double SAME_DEPTH = 1e-9;

    /** The rod that ties the anchor to the pipe. */
    public record Rod(
            @Field(en = "Diameter", ru = "Диаметр", min = "6 mm", max = "300 mm")
            Length diameter,

            @Field(en = "Surface", ru = "Поверхность") Surface surface,

            @Field(
                    en = "Design tensile strength",
                    ru = "Расчётное сопротивление растяжению",
                    min = "10 MPa",
                    max = "2000 MPa")
            @Nullable
            Pressure designStrength) {}

    /** The surface that freezes to the ground. */
    public enum Surface implements Choice {
        @Label(en = "Ribbed bar", ru = "Арматура периодического профиля")
        RIBBED,
        @Label(en = "Hot-rolled steel", ru = "Горячекатаный прокат")
        HOT_ROLLED
    }

    /** A round plate on the rod. Table 7 starts at 3 m and -0.3 degC. */
    public record Disc(
            @Field(en = "Diameter", ru = "Диаметр", min = "20 mm", max = "1 m")
            Length diameter,

            @Field(en = "Depth", ru = "Глубина", min = "3 m", max = "100 m")
            Length depth,

            @Field(
                    en = "Highest temperature at the disc",
                    ru = "Максимальная температура на уровне диска",
                    min = "-50 degC",
                    max = "-0.3 degC")
            Temperature temperature,

            @Field(
                    en = "Deformation modulus of the frozen ground",
                    ru = "Модуль деформации мёрзлого грунта",
                    min = "1 MPa",
                    max = "20 GPa")
            @Nullable
            Pressure modulus,

            @Field(
                    en = "Poisson's ratio of the frozen ground",
                    ru = "Коэффициент поперечной деформации мёрзлого грунта",
                    min = "0",
                    max = "0.5")
            @Nullable
            Double poissonRatio)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.bothOrNeither("modulus", modulus, "poissonRatio", poissonRatio);
        }
    }

    /** The two methods of 5.11. */
    public enum Installation implements Choice {
        @Label(en = "Lowered into a grouted borehole", ru = "Буроопускной")
        DRILLED,
        @Label(en = "Lowered into steam-thawed ground", ru = "Опускной")
        STEAM_THAWED
    }

    /** The hole of a drilled anchor. */
    public record Borehole(
            @Field(en = "Diameter", ru = "Диаметр", min = "20 mm", max = "1.5 m")
            Length diameter,

            @Field(en = "Grout", ru = "Раствор") Grout grout) {}

    /** Ground that heaves under a cold line, and the force limiters that let it. */
    public record Heave(
            @Field(
                    en = "Total heave at the pipe's crown",
                    ru = "Суммарное пучение на уровне верха трубы",
                    above = "0 m",
                    max = "3 m")
            Length displacement,

            @Field(
                    en = "Release force of a limiter",
                    ru = "Усилие срабатывания ограничителя",
                    above = "0 kN",
                    max = "10 MN")
            @Nullable
            Force limiterForce,

            @Field(en = "Total travel of a limiter", ru = "Суммарный ход ограничителя", min = "0 m", max = "5 m")
            @Nullable
            Length limiterTravel)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.bothOrNeither("limiterForce", limiterForce, "limiterTravel", limiterTravel);
        }
    }

    /** The discs, which are none for a rod anchor. */
    public List<Disc> discsOrNone() {
        return discs == null ? List.of() : discs;
    }

    /** The depth in metres at which the rod ends: as given, else at the lowest disc, else under the last layer. */
    public double rodEnd() {
        if (tipDepth != null) {
            return tipDepth.metres();
        }
        return discsOrNone().stream()
                .mapToDouble(disc -> disc.depth().metres())
                .max()
                .orElseGet(this::groundBottom);
    }

    @Override
    public void validate(Faults faults) {
        if (rodEnd() > groundBottom() + SAME_DEPTH) {
            faults.outOfRange(
                    "layers",
                    "The layers end at {} m, above the anchor's end at {} m. Describe the ground down to there.",
                    groundBottom(),
                    rodEnd());
        }
        if (tipDepth != null && tipDepth.metres() <= permafrostDepth.metres()) {
            faults.outOfRange(
                    "tipDepth", "The rod ends above the permafrost. Take it below {} m.", permafrostDepth.metres());
        }
        double top = permafrostDepth.metres();
        for (int i = 0; i < layers.size() && !(top >= rodEnd() - SAME_DEPTH); i++) {
            top += layers.get(i).thickness().metres();
            if (layers.get(i).soil() == FrozenSoil.GRAVEL) {
                faults.at("layers")
                        .at(i)
                        .outOfRange(
                                "soil", "VSN 007-88 3.10 allows frozen-in anchors in sandy and clayey ground only.");
            }
        }
        for (int i = 0; i < discsOrNone().size(); i++) {
            validateDisc(discsOrNone().get(i), faults.at("discs").at(i));
        }
        validateBorehole(faults);
        validateSpacing(faults);
        pipe.requireNarrowerAnchor(anchorCount, rod.diameter().metres(), "rod.diameter", faults);
        if (peat != null && peat.trenchDepth().metres() > permafrostDepth.metres() + SAME_DEPTH) {
            faults.conflict(
                    "permafrostDepth",
                    "The trench, {} m deep, cuts into the layers, and ground that is dug out holds nothing. Start them at or below its bottom.",
                    peat.trenchDepth().metres());
        }
    }

    private void validateDisc(Disc disc, Faults faults) {
        double diameter = disc.diameter().metres();
        if (diameter <= rod.diameter().metres()) {
            faults.outOfRange(
                    "diameter",
                    "A disc must be wider than the rod, {} m.",
                    rod.diameter().metres());
        }
        pipe.requireNarrowerAnchor(anchorCount, diameter, "diameter", faults);
        if (disc.modulus() == null && discsOrNone().stream().anyMatch(other -> other.modulus() != null)) {
            faults.missing("modulus", "Give the modulus at every disc, or at none.");
        }
        if (disc.depth().metres() <= permafrostDepth.metres()) {
            faults.outOfRange(
                    "depth",
                    "The disc lies in ground that thaws. Set it below permafrostDepth, {} m.",
                    permafrostDepth.metres());
        } else if (disc.depth().metres() > rodEnd() + SAME_DEPTH) {
            faults.outOfRange(
                    "depth", "The disc lies below the rod's end at {} m. Raise it, or lower tipDepth.", rodEnd());
        }
    }

    private void validateBorehole(Faults faults) {
        if (borehole == null) {
            if (installation == Installation.DRILLED) {
                faults.missing("borehole", "A drilled anchor needs its borehole's diameter and grout.");
            }
            return;
        }
        if (installation == Installation.STEAM_THAWED) {
            faults.conflict(
                    "borehole", "A steam-thawed anchor has no borehole. Leave it out, or set installation to drilled.");
        }
        if (borehole.diameter().metres() < anchorWidth()) {
            faults.outOfRange(
                    "borehole.diameter",
                    "The anchor, {} m wide, does not fit into the borehole. Widen it.",
                    anchorWidth());
        }
    }

    /** The width in metres of the widest disc, or of the bare rod. */
    public double anchorWidth() {
        return discsOrNone().stream()
                .mapToDouble(disc -> disc.diameter().metres())
                .max()
                .orElse(rod.diameter().metres());
    }

    private double groundBottom() {
        return permafrostDepth.metres()
                + layers.stream()
                        .mapToDouble(layer -> layer.thickness().metres())
                        .sum();
    }
}
