package org.trassa.cli.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Field;
import org.trassa.model.study.Study;

/** The paths that a header may name under "study". Their cells are typed by their looks, and the service judges them. */
public record StudyColumns(
        @Field(en = "Sizing", ru = "Подбор") @Nullable Size size,
        @Field(en = "Sweep", ru = "Перебор") @Nullable Sweep sweep) {

    /** As {@link Study.Size} is written. */
    public record Size(
            @Field(en = "Goal", ru = "Цель") Study.Goal find,
            @Field(en = "Input", ru = "Параметр") String input,
            @Field(en = "From", ru = "От") String from,
            @Field(en = "To", ru = "До") String to,
            @Field(en = "Step", ru = "Шаг") String step,
            @Field(en = "Points", ru = "Число точек") String points,

            @Field(en = "Values", ru = "Значения", maxItems = Study.MAX_LISTED)
            List<String> values) {}

    /** As {@link Study.Sweep} is written. */
    public record Sweep(
            @Field(en = "Inputs", ru = "Параметры", maxItems = Study.MAX_VARIABLES)
            List<Varied> vary,

            @Field(en = "Shown", ru = "Показать", maxItems = Study.MAX_SHOWN)
            List<String> show) {}

    /** One input of a sweep. */
    public record Varied(
            @Field(en = "Input", ru = "Параметр") String input,
            @Field(en = "From", ru = "От") String from,
            @Field(en = "To", ru = "До") String to,
            @Field(en = "Step", ru = "Шаг") String step,
            @Field(en = "Points", ru = "Число точек") String points,

            @Field(en = "Values", ru = "Значения", maxItems = Study.MAX_LISTED)
            List<String> values) {}
}
