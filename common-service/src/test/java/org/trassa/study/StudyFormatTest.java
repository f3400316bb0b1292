package org.trassa.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trassa.calc.Unit;
import org.trassa.model.Case;
import org.trassa.model.Fault;
import org.trassa.model.Json;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.quantity.Dimension;
import org.trassa.model.quantity.Length;
import org.trassa.model.study.Setting;
import org.trassa.model.study.Study;
import org.trassa.model.study.Variable;

class StudyFormatTest {
    private final Toy toy = Toy.utilized(x -> x / 2.5);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        []                                                                                  | study
        {}                                                                                  | study.size
        {'sizes': {}}                                                                       | study.sizes study.size
        {'size': {'input': 'span', 'values': ['1 m']}}                                      | study.size.find
        {'size': {'find': 'max'}}                                 | study.size.find study.size.input study.size.from study.size.to
        {'size': {'find': 'least', 'input': 'spam', 'values': ['1 m']}}                     | study.size.input
        {'size': {'find': 'least', 'input': 'span..x', 'values': ['1 m']}}                  | study.size.input
        {'size': {'find': 'least', 'input': 'props', 'values': ['1 m']}}                    | study.size.input
        {'size': {'find': 'least', 'input': 'props[2]', 'values': ['1 m']}}                 | study.size.input
        {'size': {'find': 'least', 'input': 'span', 'values': [1, '1 m', '2 kN']}}          | study.size.values[0] study.size.values[2]
        {'size': {'find': 'least', 'input': 'span', 'values': []}}                          | study.size.values
        {'size': {'find': 'least', 'input': 'span', 'values': ['1 m'], 'step': '1 m'}}      | study.size.step
        {'size': {'find': 'least', 'input': 'span', 'from': '2 m', 'to': '101 m'}}          | study.size.to
        {'size': {'find': 'least', 'input': 'span', 'from': '2 m', 'to': '200 cm'}}         | study.size.to
        {'size': {'find': 'least', 'input': 'span', 'from': '1 m', 'to': '2 m', 'step': 1}} | study.size.step
        {'size': {'find': 'least', 'input': 'ratio', 'from': 0, 'to': 1, 'step': 0}}        | study.size.step
        {'size': {'find': 'least', 'input': 'ratio', 'from': 0, 'to': 1, 'step': 2}}        | study.size.step
        {'size': {'find': 'least', 'input': 'count', 'from': 1, 'to': 9, 'step': 1.5}}      | study.size.step
        {'size': {'find': 'least', 'input': 'count', 'from': 1, 'to': 3, 'points': 4}}      | study.size.points
        {'size': {'find': 'least', 'input': 'grade', 'from': 'summary', 'to': 'full'}}      | study.size.from
        {'sweep': {}}                                                                       | study.sweep.vary
        {'sweep': {'vary': [{}, {}, {}]}}                                                   | study.sweep.vary
        {'sweep': {'vary': [{'input': 'ratio', 'from': 0, 'to': 1, 'points': 1}]}}          | study.sweep.vary[0].points
        {'sweep': {'vary': [{'input': 'ratio', 'from': 0, 'to': 1}], 'show': ['lode']}}     | study.sweep.show[0]
        {'sweep': {'vary': [{'input': 'props[*]', 'values': ['1 m']}, {'input': 'props[1]', 'values': ['1 m']}]}} | study.sweep.vary[1].input
        """)
    void rejectsAFaultyStudyAtItsPath(String study, String paths) {
        Result result = toy.study(study);
        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.errors()).extracting(Fault::path).containsExactly(paths.split(" "));
    }

    @Test
    void listsTheInputsFaultsBesideTheStudysButNotTheFieldThatItSets() {
        assertThat(toy.study("{'count': 0}", "{'size': {'input': 'span', 'values': ['1 m']}}")
                        .errors())
                .extracting(Fault::path)
                .containsExactly("study.size.find", "input.count");
    }

    @Test
    void aClientsTypedStudyIsRead() {
        Case<Toy.Input> plain = Case.of("c", new Toy.Input(new Length(1), null, null, null, null, null));
        Variable spans = new Variable.Range("span", Setting.of(new Length(1)), Setting.of(new Length(4)), null, 4);
        Variable counts = new Variable.Listed("count", List.of(new Setting.Plain(1), new Setting.Plain(2)));
        Result size = Json.readResult(toy.answer(plain.withStudy(new Study.Size(Study.Goal.GREATEST, spans)))
                .json());
        Result sweep = Json.readResult(toy.answer(plain.withStudy(new Study.Sweep(List.of(spans, counts), List.of())))
                .json());
        assertThat(size.values()).as("%s", size).containsEntry("sizedValue", new Result.Value(2, "m"));
        assertThat(sweep.values()).as("%s", sweep).containsEntry("failedPoints", new Result.Value(4, "1"));
    }

    @Test
    void everyDimensionHasAUnitToTabulateItIn() {
        assertThat(Arrays.stream(Unit.values()).map(Unit::symbol))
                .containsAll(Arrays.stream(Dimension.values())
                        .map(Dimension::baseUnit)
                        .toList());
    }

    @Test
    void theDigestCoversTheStudyOnlyIfThereIsOne() throws Exception {
        assertThat(toy.study("{'span': '1 m'}", "null").inputDigest()).isEqualTo(sha("{'span':'1 m'}"));
        assertThat(toy.study("{'span': '1 m'}", "{'size': {'values': ['2 m'], 'input': 'span', 'find': 'least'}}")
                        .inputDigest())
                .isEqualTo(sha("{'span':'1 m'} {'size':{'find':'least','input':'span','values':['2 m']}}"));
    }

    private static String sha(String json) throws Exception {
        return "sha256:"
                + HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256")
                                .digest(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }
}
