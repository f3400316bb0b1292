package org.trassa.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trassa.calc.Calculation;
import org.trassa.calc.SheetTable;
import org.trassa.calc.Standard;
import org.trassa.calc.Unit;
import org.trassa.calc.Worksheet;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Json;
import org.trassa.model.Limits;
import org.trassa.model.Release;
import org.trassa.model.Result;
import org.trassa.model.Status;
import org.trassa.model.input.Faults;
import org.trassa.model.input.Field;
import org.trassa.model.input.Kind;
import org.trassa.model.input.KindInput;
import org.trassa.model.quantity.Length;
import org.trassa.model.text.Text;

class EngineTest {
    private static final String CASE =
            "{'schemaVersion':1,'caseId':'a','kind':'ballast.beam','input':{'span':'8 m','props':['1 m'],'share':0.5}}";

    @Kind(name = "ballast.beam", en = "Beam", ru = "Балка")
    public record Beam(
            @Field(en = "Span", ru = "Пролёт", min = "0 m", max = "20 m")
            Length span,

            @Field(en = "Props", ru = "Стойки", min = "0 m", max = "20 m", maxItems = 2)
            List<Length> props,

            @Field(en = "Share", ru = "Доля", min = "0", max = "1")
            double share,

            @Field(en = "Rows", ru = "Строки", min = "0", max = "1000000") @Nullable
            Integer rows)
            implements KindInput {
        @Override
        public void validate(Faults faults) {
            if (props.get(0).metres() > span.metres()) {
                faults.outOfRange("props[0]", "The prop lies past the span of {} m.", span.metres());
            }
        }
    }

    private static final class BeamCheck implements Calculation<Beam> {
        @Override
        public Class<Beam> inputType() {
            return Beam.class;
        }

        @Override
        public void calculate(Beam beam, Worksheet sheet) {
            double length = sheet.step("Length", "Длина", Standard.VSN.at("1.1"))
                    .formula("l = L / k", Unit.M)
                    .with("L", beam.span().metres())
                    .with("k", beam.share())
                    .publish("length");
            sheet.check("length", "Length", "Длина", Standard.VSN.at("1.2")).atMost(length, 20, Unit.M);
            SheetTable table = sheet.table("rows", "Rows", "Строки")
                    .column("x", "X", "Икс", Unit.M)
                    .wordColumn("name", "Name", "Имя");
            for (int row = 0; row < (beam.rows() == null ? 1 : beam.rows()); row++) {
                table.row(row).words(Text.of("first", "первая"));
            }
            sheet.warn("Mind {}.", "Учтите {}.", length);
            sheet.notChecked("Shear", "Сдвиг", Standard.VSN.at("1.3"));
        }
    }

    private final Engine engine = new Engine(List.of(new BeamCheck()));

    private static byte[] bytes(String relaxed) {
        return relaxed.replace('\'', '"').getBytes(UTF_8);
    }

    private byte[] answer(byte[] aCase) {
        return ((Outcome.Answered) engine.answer(aCase)).json();
    }

    private Result result(String relaxed) {
        return Json.readResult(answer(bytes(relaxed)));
    }

    @Test
    void aResultHasTheFieldsOfTheContract() {
        // The digest is sha256sum of {"props":["1 m"],"share":0.5,"span":"8 m"}.
        byte[] answer = answer(bytes(CASE.replace("'input'", "'labels':{'p':'север'},'detail':'full','input'")));
        assertThat(new String(answer, UTF_8).replace('"', '\''))
                .isEqualTo("{'schemaVersion':1,'caseId':'a','kind':'ballast.beam','labels':{'p':'север'},"
                        + "'status':'passed','utilization':0.8,'values':{'length':{'value':16.0,'unit':'m'}},"
                        + "'checks':[{'id':'length','demand':16.0,'capacity':20.0,'unit':'m','utilization':0.8,'passed':true,'clause':'VSN 007-88 1.2'}],"
                        + "'tables':{'rows':{'columns':[{'name':'x','unit':'m'},{'name':'name'}],'rows':[[0.0,'first']]}},"
                        + "'notes':[{'code':'warning','message':'Mind 16.'}],'notChecked':['Shear (VSN 007-88 1.3)'],'errors':[],"
                        + "'steps':[{'title':'Length','symbol':'l','formula':'L / k','substituted':'8 / 0.5','value':16.0,'unit':'m','clause':'VSN 007-88 1.1'}],"
                        + "'engineVersion':'" + Release.VERSION
                        + "','inputDigest':'sha256:12a3d5e015ba3eb4abf46a6557b13214f02f2732243e5ec3cabaf1f0a3b3ba10'}");
        assertThat(Json.write(Json.readResult(answer))).isEqualTo(answer);
    }

    @Test
    void layoutKeyOrderAndAByteOrderMarkChangeNothing() {
        String other =
                "\uFEFF{ 'input': {'share': 0.50, 'props': ['1 m'], 'span': '8 m'},\r\n 'kind': 'ballast.beam', 'caseId': 'a', 'schemaVersion': 1 }";
        assertThat(answer(bytes(other))).isEqualTo(answer(bytes(CASE)));
        assertThat(result(CASE.replace("8 m", "9 m")).inputDigest())
                .isNotEqualTo(result(CASE).inputDigest());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'schemaVersion':1 | 'schemaVersion':2 | schemaVersion | UNKNOWN_VERSION
        'schemaVersion':1, | "" | schemaVersion | MISSING_FIELD
        ballast.beam | ballast.bean | kind | UNKNOWN_KIND
        'input' | 'detail':'ful','input' | detail | UNKNOWN_VALUE
        'input' | 'labels':{'n':1},'input' | labels.n | WRONG_TYPE
        'input' | 'label':{},'input' | label | UNKNOWN_FIELD
        'share' | 'span':'9 m','share' | input.span | DUPLICATE_KEY
        '8 m' | 8 | input.span | MISSING_UNIT
        '8 m' | '8 kPa' | input.span | WRONG_UNIT
        '8 m' | 'NaN m' | input.span | NOT_A_NUMBER
        '8 m' | null | input.span | MISSING_FIELD
        '8 m' | '8 km' | input.span | OUT_OF_RANGE
        0.5 | NaN | input.share | NOT_A_NUMBER
        0.5 | 1e999 | input.share | NOT_A_NUMBER
        0.5 | '0.5' | input.share | WRONG_TYPE
        0.5 | 0.5,'rows':1.5 | input.rows | WRONG_TYPE
        '1 m' | '1 m','2 m','3 m' | input.props | TOO_MANY
        '1 m' | '9 m' | input.props[0] | OUT_OF_RANGE
        0.5}} | 0.5} | "" | MALFORMED_JSON
        0.5}} | 0.5}}{} | "" | MALFORMED_JSON
        """)
    void eachFaultHasItsPathAndCode(String sound, String broken, String path, FaultCode code) {
        Result result = result(CASE.replace(sound, broken));
        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.values()).isEmpty();
        assertThat(result.errors())
                .singleElement()
                .extracting(Fault::path, Fault::code)
                .containsExactly(path, code);
    }

    @Test
    void allFaultsComeAtOnceAndAMisspeltFieldIsToldItsName() {
        Result result = result(CASE.replace("1 m", "9 m")
                .replace("'share':0.5", "'shar':0.5")
                .replace("'input'", "'labels':{'p':'q'},'input'"));
        assertThat(result.errors())
                .extracting(Fault::path)
                .containsExactly("input.share", "input.shar", "input.props[0]");
        assertThat(result.errors().get(1).message()).contains("Did you mean \"share\"?");
        assertThat(result.labels()).isEqualTo(Map.of("p", "q"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "not json",
                "{}",
                "{'caseId':7}",
                "{'caseId':' '}",
                "{'input':{'caseId':'a'}}",
                "{'x':oops,'caseId':'a'}"
            })
    void withoutACaseIdThereIsNoResult(String text) {
        assertThat(engine.answer(bytes(text))).isInstanceOf(Outcome.Unreadable.class);
    }

    @Test
    void inputOverTheLimitsIsAnsweredWithoutBeingRead() {
        assertThat(result(CASE + " ".repeat(Limits.MAX_BYTES)).errors())
                .extracting(Fault::code)
                .containsExactly(FaultCode.TOO_LARGE);
        String deep = "{'input':" + "[".repeat(40) + "]".repeat(40) + ",'caseId':'late'}";
        assertThat(result(deep).errors()).extracting(Fault::code).containsExactly(FaultCode.TOO_DEEP);
        assertThat(result(deep).caseId()).isEqualTo("late");
    }

    @Test
    void textThatIsNotUtf8IsRejectedNotGuessed() {
        byte[] latin = CASE.replace('\'', '"').replace("8 m", "8 \u00ec").getBytes(ISO_8859_1);
        assertThat(Json.readResult(answer(latin)).errors())
                .extracting(Fault::code)
                .containsExactly(FaultCode.MALFORMED_JSON);
    }

    @Test
    void aDefectOrAnOversizedResultIsAnErrorWithNoNumbers() {
        Result defect = result(CASE.replace("0.5", "0"));
        Result oversized = result(CASE.replace("0.5", "0.5,'rows':100000"));
        assertThat(List.of(defect, oversized))
                .allMatch(result -> result.status() == Status.ERROR
                        && result.values().isEmpty()
                        && result.checks().isEmpty());
        assertThat(oversized.errors()).extracting(Fault::code).containsExactly(FaultCode.RESULT_TOO_LARGE);
    }

    @Test
    void damagedBytesNeverThrowAndNeverCountAsOurFault() {
        Random random = new Random(3);
        byte[] sound = bytes(CASE.replace("0.5", "1"));
        for (int i = 0; i < 5000; i++) {
            byte[] damaged = Arrays.copyOf(sound, sound.length - (i % 3 == 0 ? random.nextInt(sound.length) : 0));
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            // A share of 0 is this kind's deliberate defect.
            if (engine.answer(damaged) instanceof Outcome.Answered answered
                    && !new String(damaged, UTF_8).contains(":0}")) {
                assertThat(Json.readResult(answered.json()).status()).isNotEqualTo(Status.ERROR);
            }
        }
    }
}
