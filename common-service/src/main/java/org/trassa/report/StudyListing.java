package org.trassa.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trassa.model.input.Shape;
import org.trassa.model.study.Study;
import org.trassa.model.text.Text;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Lists what a case's study asked for. It need not be a valid study. */
final class StudyListing {
    private static final Map<String, Text> SETTINGS = Map.of(
            "find", Text.of("Value sought", "Искомое значение"),
            "from", Text.of("From", "От"),
            "to", Text.of("To", "До"),
            "step", Text.of("Step", "Шаг"),
            "points", Text.of("Number of points", "Число точек"),
            "values", Text.of("Values to try", "Перебираемые значения"));

    private StudyListing() {}

    static void write(JsonNode study, @Nullable Shape input, Outline outline) {
        Wording wording = outline.wording();
        List<Grid.Row> rows = new ArrayList<>();
        if (study.path("size").isObject()) {
            outline.add(new Block.Caption(wording.say(
                    "Sizing. The inputs above hold the value that the result is for",
                    "Подбор. В исходных данных выше стоит значение, для которого получен результат")));
            variable(study.path("size"), input, wording, rows);
        } else if (study.path("sweep").isObject()) {
            outline.add(new Block.Caption(wording.say(
                    "Sweep. These values replace any given above", "Перебор. Эти значения заменяют заданные выше")));
            for (int i = 0; i < Study.MAX_VARIABLES && study.at("/sweep/vary").has(i); i++) {
                variable(study.at("/sweep/vary").path(i), input, wording, rows);
            }
            JsonNode shown = study.at("/sweep/show");
            if (!shown.isEmpty()) {
                rows.add(Grid.Row.of(
                        Grid.Cell.text(wording.say("Values and checks to show", "Выводимые величины и проверки")),
                        Grid.Cell.text(Prose.name(listed(shown, null, wording).plain()))));
            }
        }
        outline.table(outline.titles(Text.of("Setting", "Параметр"), Text.of("Given", "Задано")), rows, 1);
    }

    private static void variable(JsonNode variable, @Nullable Shape input, Wording wording, List<Grid.Row> rows) {
        String path = Given.value(variable.path("input"), null, wording).plain();
        FieldPath field = FieldPath.of(path, input, wording);
        rows.add(Grid.Row.band(Prose.of(field.title() + " ").then(Prose.name(path))));
        for (Map.Entry<String, JsonNode> setting : variable.properties()) {
            Text title = SETTINGS.get(setting.getKey());
            if (title != null && !setting.getValue().isNull()) {
                Shape shape = setting.getKey().equals("find")
                        ? new Shape.OneOf(Map.of(
                                Study.Goal.LEAST.word(),
                                Study.Goal.LEAST,
                                Study.Goal.GREATEST.word(),
                                Study.Goal.GREATEST))
                        : field.shape();
                rows.add(Grid.Row.of(
                        Grid.Cell.text(wording.say(title)),
                        Grid.Cell.text(listed(setting.getValue(), shape, wording))));
            }
        }
    }

    private static Prose listed(JsonNode json, @Nullable Shape shape, Wording wording) {
        if (!json.isArray()) {
            return Given.value(json, shape, wording);
        }
        Prose list = Prose.EMPTY;
        for (int i = 0; i < Math.min(json.size(), Study.MAX_LISTED); i++) {
            list = list.then(Prose.verbatim(i == 0 ? "" : "; ")).then(Given.value(json.path(i), shape, wording));
        }
        return list;
    }
}
