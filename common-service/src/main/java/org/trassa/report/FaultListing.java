package org.trassa.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.input.Shape;
import org.trassa.model.text.Language;
import org.trassa.model.text.Text;
import org.trassa.report.text.Prose;
import org.trassa.report.text.Wording;

/** Lists what is wrong with a case. Messages are English, so a Russian report names the sort of fault before each. */
public final class FaultListing {
    private static final String INPUT = "input.";

    private FaultListing() {}

    /** The sort of a fault, in Russian. */
    public static String inRussian(FaultCode code) {
        return switch (code) {
            case MALFORMED_JSON -> "Текст не является правильным JSON";
            case DUPLICATE_KEY -> "Поле задано дважды";
            case TOO_LARGE -> "Превышен допустимый размер";
            case TOO_DEEP -> "Слишком глубокая вложенность";
            case TOO_MANY -> "Превышено допустимое количество";
            case UNKNOWN_VERSION -> "Неизвестная версия формата";
            case UNKNOWN_KIND -> "Неизвестный вид расчёта";
            case UNKNOWN_FIELD -> "Неизвестное поле";
            case UNKNOWN_VALUE -> "Недопустимое значение";
            case MISSING_FIELD -> "Не задано необходимое поле";
            case WRONG_TYPE -> "Значение не того типа";
            case MISSING_UNIT -> "Не указана единица измерения";
            case WRONG_UNIT -> "Единица измерения не подходит";
            case NOT_A_NUMBER -> "Не удалось прочитать число";
            case OUT_OF_RANGE -> "Значение вне допустимых пределов";
            case CONFLICT -> "Поля противоречат друг другу";
            case MECHANISM -> "Конструкция геометрически изменяема";
            case NOT_CONVERGED -> "Итерации не сошлись";
            case RESULT_TOO_LARGE -> "Результат слишком велик";
            case INTERNAL_ERROR, OTHER -> "Внутренняя ошибка сервиса";
        };
    }

    static void write(List<Fault> faults, @Nullable Shape input, Outline outline) {
        Wording wording = outline.wording();
        List<Grid.Row> rows = faults.stream()
                .map(fault -> Grid.Row.of(
                        Grid.Cell.text(place(fault, input, wording)), Grid.Cell.text(message(fault, wording))))
                .toList();
        outline.table(outline.titles(Text.of("Where", "Где"), Text.of("What is wrong", "В чём ошибка")), rows, 1);
    }

    static Prose message(Fault fault, Wording wording) {
        return Prose.verbatim(
                wording.language() == Language.RU ? inRussian(fault.code()) + ". " + fault.message() : fault.message());
    }

    private static Prose place(Fault fault, @Nullable Shape input, Wording wording) {
        if (fault.path().isEmpty()) {
            return wording.say("The case as a whole", "Задание в целом");
        }
        String title = fault.path().startsWith(INPUT)
                ? FieldPath.of(fault.path().substring(INPUT.length()), input, wording)
                        .title()
                : "";
        return Prose.of(title + " ").then(Prose.name(fault.path()));
    }
}
