package org.trassa.model.support;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Choice;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.input.Label;
import org.trassa.model.input.Validated;
import org.trassa.model.quantity.BendingStiffness;
import org.trassa.model.quantity.Force;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.LineLoad;

/** A stretch of supports or of trestle between two expansion loops, in an earthquake. Weights are service values. */
@AutoService(KindInput.class)
@Kind(
        name = "support.seismic",
        en = "Seismic load on supports and trestles",
        ru = "Сейсмическая нагрузка на опоры и эстакады")
public record SupportSeismicInput(
        @Field(en = "Structure", ru = "Сооружение") Structure structure,

        @Field(en = "Design intensity", ru = "Расчётная сейсмичность, баллы", min = "7", max = "9")
        int intensity,

        @Field(
                en = "Seismic category of the soil",
                ru = "Категория грунта по сейсмическим свойствам",
                min = "1",
                max = "3")
        int soilCategory,

        @Field(en = "Curve of the dynamic factor", ru = "Кривая коэффициента динамичности") @Nullable
        Spectrum spectrum,

        @Field(
                en = "A collapse would cost lives or much property",
                ru = "Разрушение связано с гибелью людей или значительными потерями")
        @Nullable
        Boolean graveConsequences,

        @Field(
                en = "Distance between expansion loops",
                ru = "Расстояние между осями компенсаторов",
                min = "1 m",
                max = "2000 m")
        Length blockLength,

        @Field(en = "Distance between supports", ru = "Шаг опор", min = "1 m", max = "100 m")
        Length spacing,

        @Field(en = "Tiers, from the lowest", ru = "Ярусы, снизу вверх", maxItems = 6)
        List<Tier> tiers,

        @Field(
                en = "Load per metre of route, if the layout is unknown",
                ru = "Нагрузка на метр трассы при неизвестной раскладке",
                min = "0.01 kN/m",
                max = "1000 kN/m")
        @Nullable
        LineLoad load,

        @Field(
                en = "Spans, traverses and walkways, per metre of route",
                ru = "Вес пролётных строений, траверс и площадок на метр трассы",
                min = "0 kN/m",
                max = "500 kN/m")
        LineLoad structureWeight,

        @Field(en = "Supports of the stretch", ru = "Опоры участка", maxItems = 40)
        List<Support> supports,

        @Field(
                en = "Length of an anchor support's traverse",
                ru = "Длина траверсы анкерной опоры",
                min = "0.3 m",
                max = "30 m")
        @Nullable
        Length traverseLength,

        @Field(
                en = "Share of the more loaded of two columns",
                ru = "Доля более нагруженной из двух колонн",
                min = "0.5",
                max = "1")
        @Nullable
        Double columnShare,

        @Field(
                en = "Vertical bending stiffness of a whole span",
                ru = "Изгибная жёсткость пролётного строения в вертикальной плоскости",
                min = "100 kN*m2",
                max = "1e10 kN*m2")
        @Nullable
        BendingStiffness spanStiffness,

        @Field(en = "Horizontal cantilevers", ru = "Горизонтальные консоли", minItems = 0, maxItems = 20) @Nullable
        List<Cantilever> cantilevers)
        implements KindInput {

    /** From this span on, in m, 4.34 asks for the vertical load. */
    private static final double LONG_SPAN = 24;

    /** How the pipes are carried. */
    public enum Structure implements Choice {
        @Label(en = "Free-standing supports", ru = "Отдельно стоящие опоры")
        FREESTANDING,
        @Label(en = "Trestle", ru = "Эстакада")
        TRESTLE
    }

    /** The editions of SNiP II-7-81, whose curves differ. */
    public enum Spectrum implements Choice {
        @Label(en = "The 1981 edition", ru = "Редакция 1981 года")
        ORIGINAL,
        @Label(en = "The later edition", ru = "Позднейшая редакция")
        REVISED
    }

    /** What a support does. */
    public enum Role implements Choice {
        @Label(en = "Intermediate", ru = "Промежуточная")
        INTERMEDIATE,
        @Label(en = "Anchor", ru = "Анкерная")
        ANCHOR,
        @Label(en = "Under an expansion loop", ru = "Под компенсатор")
        LOOP
    }

    /** One level of pipes. */
    public record Tier(
            @Field(
                    en = "Top of the traverse above the foundation",
                    ru = "Верх траверсы над верхом фундамента",
                    min = "0.2 m",
                    max = "50 m")
            Length height,

            @Field(en = "Pipes, if the layout is known", ru = "Трубопроводы при известной раскладке", maxItems = 60)
            @Nullable
            List<PipeWeight> pipes) {}

    /** The weights of one pipe per metre; what is left out is zero. */
    public record PipeWeight(
            @Field(en = "Pipe and fittings", ru = "Труба с арматурой", min = "0.001 kN/m", max = "200 kN/m")
            LineLoad weight,

            @Field(en = "Insulation and lining", ru = "Изоляция и футеровка", min = "0 kN/m", max = "200 kN/m")
            @Nullable
            LineLoad insulation,

            @Field(en = "Product", ru = "Продукт", min = "0 kN/m", max = "200 kN/m") @Nullable
            LineLoad product,

            @Field(en = "Deposits", ru = "Отложения", min = "0 kN/m", max = "200 kN/m") @Nullable
            LineLoad deposits,

            @Field(en = "On flexible hangers", ru = "На гибких подвесках") @Nullable
            Boolean suspended) {

        public boolean swingsFree() {
            return Boolean.TRUE.equals(suspended);
        }
    }

    /** Supports that are alike. A stiffness is the force at the load's height that moves the first tier by a unit. */
    public record Support(
            @Field(en = "Role", ru = "Назначение") Role role,

            @Field(en = "How many", ru = "Число", min = "1", max = "500")
            int count,

            @Field(en = "Columns up to the first tier", ru = "Колонны до первого яруса") @Nullable
            Bent bent,

            @Field(en = "Stiffness along the route", ru = "Жёсткость вдоль трассы", min = "1 kN/m", max = "1e8 kN/m")
            @Nullable
            LineLoad stiffnessAlong,

            @Field(en = "Stiffness across the route", ru = "Жёсткость поперёк трассы", min = "1 kN/m", max = "1e8 kN/m")
            @Nullable
            LineLoad stiffnessAcross,

            @Field(
                    en = "Weight of the columns of one support",
                    ru = "Вес колонн одной опоры",
                    min = "0 kN",
                    max = "10 MN")
            @Nullable
            Force columnWeight,

            @Field(en = "Number of columns across the route", ru = "Число колонн поперёк трассы", min = "1", max = "2")
            @Nullable
            Integer columns,

            @Field(
                    en = "Length of route that it carries",
                    ru = "Длина трассы, приходящаяся на опору",
                    min = "0.5 m",
                    max = "100 m")
            @Nullable
            Length tributaryLength)
            implements Validated {

        @Override
        public void validate(Faults faults) {
            if (bent != null) {
                if (columns != null) {
                    faults.conflict("columns", "The bent says how many columns there are. Remove this field.");
                }
                return;
            }
            if (stiffnessAcross == null) {
                faults.missing("stiffnessAcross", "Give stiffnessAcross, or the bent to find it from.");
            }
            if (columnWeight == null) {
                faults.missing("columnWeight", "Give columnWeight, or the bent to find it from.");
            }
            if (columns == null) {
                faults.missing("columns", "Give the number of columns, or the bent.");
            }
        }

        public int columnCount() {
            return bent != null ? bent.columnCount() : Objects.requireNonNullElse(columns, 1);
        }
    }

    /** A cantilever and the service weights on it, own weight included. */
    public record Cantilever(
            @Field(en = "Overhang", ru = "Вылет", min = "0.1 m", max = "20 m")
            Length length,

            @Field(
                    en = "Permanent load, spread evenly",
                    ru = "Постоянная равномерная нагрузка",
                    min = "0 kN/m",
                    max = "500 kN/m")
            LineLoad permanent,

            @Field(en = "Weight of the pipes on it", ru = "Вес трубопроводов на консоли", min = "0 kN", max = "5 MN")
            Force pipes,

            @Field(
                    en = "Distance of the pipes' resultant from the root",
                    ru = "Плечо равнодействующей веса трубопроводов",
                    min = "0 m",
                    max = "20 m")
            Length arm)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (arm.metres() > length.metres()) {
                faults.outOfRange(
                        "arm", "The pipes lie beyond the cantilever's end. Make arm at most {} m.", length.metres());
            }
        }
    }

    /** Whether a support takes a share of the load along the route: 4.38 and 4.40. */
    public boolean resistsAlong(Support support) {
        return structure == Structure.TRESTLE ? support.role() != Role.LOOP : support.role() == Role.ANCHOR;
    }

    public boolean hasLongSpans() {
        return structure == Structure.TRESTLE && spacing.metres() >= LONG_SPAN - 1e-9;
    }

    @Override
    public void validate(Faults faults) {
        validateTiers(faults);
        if (supports.stream().noneMatch(this::resistsAlong)) {
            faults.missing("supports", "Nothing holds the stretch along the route. Add an anchor support.");
        }
        for (int i = 0; i < supports.size(); i++) {
            validateSupport(supports.get(i), faults.at("supports").at(i));
        }
        if (spacing.metres() > blockLength.metres()) {
            faults.outOfRange("spacing", "One span is longer than the whole stretch. Make it at most blockLength.");
        }
        if (structure == Structure.TRESTLE && traverseLength != null) {
            faults.conflict(
                    "traverseLength", "The traverses of a trestle take no seismic load (4.41). Remove this field.");
        }
        if (spanStiffness != null && (structure != Structure.TRESTLE || spacing.metres() < LONG_SPAN - 1e-9)) {
            faults.conflict(
                    "spanStiffness",
                    "Only trestle spans of 24 m or more take a vertical seismic load. Remove this field.");
        }
    }

    private void validateSupport(Support support, Faults faults) {
        Bent bent = support.bent();
        if (resistsAlong(support) && bent == null && support.stiffnessAlong() == null) {
            faults.missing(
                    "stiffnessAlong",
                    "This support holds the stretch along the route. Give stiffnessAlong, or the bent.");
        } else if (!resistsAlong(support) && support.stiffnessAlong() != null) {
            faults.conflict(
                    "stiffnessAlong",
                    "This support takes no seismic load along the route (4.38, 4.40). Remove this field.");
        }
        if (bent != null && bent.height().metres() > tiers.get(0).height().metres() + 1e-9) {
            faults.outOfRange(
                    "bent.height",
                    "The columns end at the first tier. Make them at most {} m high.",
                    tiers.get(0).height().metres());
        }
    }

    private void validateTiers(Faults faults) {
        boolean borne = false;
        for (int i = 0; i < tiers.size(); i++) {
            List<PipeWeight> pipes = tiers.get(i).pipes();
            Faults tier = faults.at("tiers").at(i);
            if (load == null && pipes == null) {
                tier.missing("pipes", "Give the pipes of every tier, or load if the layout is unknown.");
            } else if (load != null && pipes != null) {
                tier.conflict("pipes", "Give the pipes or load, not both.");
            }
            borne |= pipes == null || !pipes.stream().allMatch(PipeWeight::swingsFree);
            if (i > 0
                    && tiers.get(i).height().metres()
                            <= tiers.get(i - 1).height().metres()) {
                tier.outOfRange("height", "List the tiers from the lowest up.");
            }
        }
        if (!borne) {
            faults.outOfRange(
                    "tiers",
                    "Every pipe is suspended, so 4.39 has nothing to share the load by. Mark at least one as resting.");
        }
        if (load != null && tiers.size() > 3) {
            faults.outOfRange(
                    "tiers", "4.13 shares an unknown layout among three tiers at most. Give the pipes of each tier.");
        }
    }
}
