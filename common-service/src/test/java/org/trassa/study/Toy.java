package org.trassa.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.trassa.calc.Calculation;
import org.trassa.calc.Standard;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.engine.Engine;
import org.trassa.engine.Outcome;
import org.trassa.model.Detail;
import org.trassa.model.Json;
import org.trassa.model.Result;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.quantity.Temperature;
import org.trassa.model.study.Study;

/** A kind whose answers a test dictates, and which counts how often it is worked. */
public final class Toy implements Calculation<Toy.Input> {
    @Kind(name = "ballast.toy", en = "Toy", ru = "Игрушка")
    public record Input(
            @Field(en = "Span", ru = "Пролёт", min = "0 m", max = "100 m")
            Length span,

            @Field(en = "Count", ru = "Число", min = "1", max = "5000") @Nullable
            Integer count,

            @Field(en = "Ratio", ru = "Доля", min = "0", max = "1") @Nullable
            Double ratio,

            @Field(en = "Frost", ru = "Мороз", min = "-50 degC", max = "0 degC") @Nullable
            Temperature frost,

            @Field(en = "Grade", ru = "Класс") @Nullable Detail grade,

            @Field(en = "Props", ru = "Стойки", min = "0 m", max = "9 m", maxItems = 5) @Nullable
            List<Length> props)
            implements KindInput {}

    private final BiConsumer<Input, Worksheet> work;
    private ToIntFunction<Input> cap = input -> Study.MAX_EVALUATIONS;
    int evaluations;

    Toy(BiConsumer<Input, Worksheet> work) {
        this.work = work;
    }

    /** One check, whose utilization is this function of the span in metres. */
    static Toy utilized(DoubleUnaryOperator utilization) {
        return new Toy((input, sheet) ->
                check(sheet, utilization.applyAsDouble(input.span().metres())));
    }

    static void check(Worksheet sheet, double utilization) {
        sheet.check("load", "Load", "Нагрузка", Standard.VSN.at("1")).atMost(utilization, 1, Unit.ONE);
    }

    static void publish(Worksheet sheet, String name, double value) {
        sheet.step(name, name, Standard.VSN.at("1")).found("v", value, Unit.M2).publish(name);
    }

    Toy capped(ToIntFunction<Input> newCap) {
        cap = newCap;
        return this;
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public void calculate(Input input, Worksheet sheet) {
        evaluations++;
        work.accept(input, sheet);
    }

    @Override
    public int studyCap(Input input) {
        return cap.applyAsInt(input);
    }

    Result study(String study) {
        return study("{'span': '1 m', 'props': ['1 m', '2 m']}", study);
    }

    Result study(String input, String study) {
        return Json.readResult(answer(input, study).json());
    }

    /** Single quotes stand for double ones. */
    Outcome.Answered answer(String input, String study) {
        String text = "{'schemaVersion': 1, 'caseId': 'c', 'kind': 'ballast.toy', 'input': " + input + ", 'study': "
                + study + "}";
        return answer((ObjectNode) Json.readTree(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }

    Outcome.Answered answer(Object whole) {
        return (Outcome.Answered) new Engine(List.of(this)).answer(Json.write(whole));
    }

    static List<String> notes(Result result, String code) {
        return result.notes().stream()
                .filter(note -> note.code().equals(code))
                .map(Result.Note::message)
                .toList();
    }
}
