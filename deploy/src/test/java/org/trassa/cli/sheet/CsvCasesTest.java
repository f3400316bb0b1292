package org.trassa.cli.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.cli.sheet.Read.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvCasesTest {
    private static final String KIND = "ballast.frozen-anchor";
    private static final String HEADER =
            "caseId,kind,labels.Участок,pipe.outerDiameter [mm],layers[0].thickness [м],layers[0].soil,iceContent,uplift";
    private static final String ROW = "км-1," + KIND + ",Север,1420,1.2,loam,0.15,10.5 kN/m";
    private static final JsonNode CASE = json(
            "{'schemaVersion': 1, 'caseId': 'км-1', 'kind': '" + KIND + "', 'labels': {'Участок': 'Север'},"
                    + " 'input': {'pipe': {'outerDiameter': '1420 mm'}, 'layers': [{'thickness': '1.2 м', 'soil': 'loam'}], 'iceContent': 0.15, 'uplift': '10.5 kN/m'}}");

    @TempDir
    Path folder;

    private Read read(byte[] bytes) throws IOException {
        return Read.of(Files.write(folder.resolve("cases.csv"), bytes));
    }

    /** K stands for the kind. */
    private Read read(String... lines) throws IOException {
        return read(
                String.join("\n", lines).replaceAll("(?<=[,;])K(?=[,;])", KIND).getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "windows-1251,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void readsEachEncoding(String encoding, boolean marked) throws IOException {
        Read read =
                read(((marked ? "\uFEFF" : "") + HEADER + "\r\n" + ROW + "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(read.only()).isEqualTo(CASE);
        assertThat(read.remarks()).hasSize(encoding.equals("windows-1251") ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|", " ; "})
    void readsEachSeparatorWithDecimalCommas(String separator) throws IOException {
        assertThat(read(
                                HEADER.replace(",", separator),
                                ROW.replace(",", separator).replaceAll("(\\d)\\.(\\d)", "$1,$2"))
                        .only())
                .isEqualTo(CASE);
    }

    @Test
    void passesOverTitlesEmptyRowsCommentsAndRepeatedHeaders() throws IOException {
        Read read = read(
                "sep=,",
                "\"Северный\" участок; анкеры, 2 шт.",
                "",
                ",,,",
                HEADER + ",# who",
                ",,,,",
                ROW + ",Иванов",
                "# a remark",
                "",
                HEADER + ",# who",
                ROW);
        assertThat(read.faults()).isEmpty();
        assertThat(read.cases()).containsExactly(CASE, CASE);
        assertThat(read((HEADER + "\r" + ROW).getBytes(UTF_8)).only()).isEqualTo(CASE);
    }

    @Test
    void takesUnitsFromARowUnderTheHeader() throws IOException {
        assertThat(read(HEADER.replace(" [mm]", "") + ",Примечание", ",,,[mm],м,,-,kN/m,", ROW + ",проверено")
                        .only())
                .isEqualTo(CASE);
        assertThat(read(HEADER, ",,,cm", ROW).onlyFault()).contains("different units");
    }

    @Test
    void takesAnyLetterCaseAndRussianNames() throws IOException {
        assertThat(read(
                                " Case ID ;KIND;Labels.Участок;input.PIPE.outer_diameter (MM);LAYERS[0].THICKNESS, М.;Layers[0].Soil;ICECONTENT [%];uplift [tf/m]",
                                "км-1;Ballast.Frozen-Anchor;\"Север\";1\u00a0420,00;1,2;СУГЛИНОК;15;10,5KN/M")
                        .only())
                .isEqualTo(CASE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        1 420       | 1420 kN
        1 420,5     | 1420.5 kN
        1'420.5     | 1420.5 kN
        1,420.5     | 1420.5 kN
        1.420,5     | 1420.5 kN
        1,42E+03    | 1420 kN
        +,5         | 0.5 kN
        0,125       | 0.125 kN
        1 420 000 Н | 1420000 Н
        1.420.000 N | 1420000 N
        14,2 тс     | 14.2 тс
        """)
    void readsNumbersAsPeopleWriteThem(String cell, String quantity) throws IOException {
        assertThat(read("caseId;kind;testedCapacity [kN]", "a;K;" + cell)
                        .only()
                        .at("/input/testedCapacity")
                        .asText())
                .isEqualTo(quantity);
    }

    @Test
    void aMarkBeforeThreeDigitsFollowsTheSheetOrIsRefused() throws IOException {
        String header = "caseId;kind;testedCapacity [kN];iceContent";
        assertThat(read(header, "a;K;1,420;").only().at("/input/testedCapacity").asText())
                .isEqualTo("1.42 kN");
        assertThat(read(header, "a;K;1.420;0.1")
                        .only()
                        .at("/input/testedCapacity")
                        .asText())
                .isEqualTo("1.42 kN");
        assertThat(read(header, "a;K;1,420;", "b;K;;0.1").onlyFault())
                .contains("row 2", "column C", "ambiguous", "Write 1420 or 1,4200.");
        assertThat(read(header, "a;K;1.420;0,1").onlyFault()).contains("ambiguous");
        assertThat(read("caseId,kind,testedCapacity [kN]", "a,K,\"1,420\"").onlyFault())
                .contains("ambiguous");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        spacing            | 12         | column C: The unit is missing
        spacing [kN]       | 12         | The unit does not fit
        spacing [m]        | 12 000     | is out of range
        spacing [m]        | 01.05.2024 | is not a number
        spacing [m]        | 1 2        | The unit does not fit
        spacing [m]        | 10-12      | The unit does not fit
        spacing [m]        | -          | is not a number
        spacing [m]        | =A1*2      | is not a number
        spacing [m]        | #ДЕЛ/0!    | holds the error
        spasing [m]        | 12         | Did you mean "spacing"?
        iceContent [m]     | 0.1        | plain number
        anchorCount        | 1.5        | whole number
        rod.surface        | ribed      | Did you mean "ribbed"?
        rod                | 28         | such as rod.diameter
        layers.soil        | loam       | such as layers[0]
        layers[50].soil    | loam       | at most 50 items
        layers[1].soil     | loam       | input.layers[0]: This item is empty
        schemaVersion      | 2          | Give the number 1
        ''                 | 12         | under no heading
        kind               | x          | this column twice
        """)
    void aBadCellIsPlacedAndStopsNoOtherRow(String heading, String cell, String message) throws IOException {
        Read read = read("caseId;kind;" + heading, "a;K;", "b;K;" + cell, "c;K;");
        assertThat(read.onlyFault()).contains("cases.csv, row 3: ", message);
        assertThat(read.cases())
                .extracting(sent -> sent.path("caseId").asText())
                .containsExactly("a", "c");
    }

    @Test
    void aBrokenRowStopsNoOtherRow() throws IOException {
        Read read = read(
                "caseId,kind,labels.note,spacing [m],tipDepth [m]",
                "a,K,\"open,1,",
                "b,K,\"two\nlines, \"\"quoted\"\"\",2,",
                "c,K,,12,5,",
                ",K,,3,",
                "e,frozen,,3,",
                "f,K,,4");
        assertThat(read.cases())
                .extracting(sent -> sent.path("caseId").asText())
                .containsExactly("b", "f");
        assertThat(read.cases().get(0).at("/labels/note").asText()).isEqualTo("two\nlines, \"quoted\"");
        assertThat(read.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("row 2", "quotes do not pair"),
                        fault -> assertThat(fault).contains("row 4", "6 cells and the header 5"),
                        fault -> assertThat(fault).contains("row 5", "Give a caseId"),
                        fault -> assertThat(fault).contains("row 6", "Did you mean \"" + KIND));
    }

    @Test
    void oneDamagedByteSpoilsOneCell() throws IOException {
        byte[] bytes = (HEADER + "\n" + ROW + "\n" + ROW.replace("Север", "С~")).getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('~')] = (byte) 0xe5;
        Read read = read(bytes);
        assertThat(read.cases()).containsExactly(CASE);
        assertThat(read.onlyFault()).contains("row 3", "damaged character");
    }

    @Test
    void twoColumnsMayGiveOneFieldButNotDifferently() throws IOException {
        Read read = read("caseId;kind;spacing [m];spacing [cm]", "a;K;;1200", "b;K;12;1300");
        assertThat(read.cases())
                .extracting(sent -> sent.at("/input/spacing").asText())
                .containsExactly("1200 cm");
        assertThat(read.onlyFault()).contains("Another column");
    }

    @Test
    void listsComeOneItemARow() throws IOException {
        Read read = read(
                "caseId;kind;anchorCount;layers[].soil;layers[].thickness [m];discs[].depth [m]",
                "a;K;2;loam;1;7",
                ";;;clay;2;",
                "",
                "a;K;2;loam;3;8",
                "b;K;1;clay;4;");
        assertThat(read.faults()).isEmpty();
        assertThat(read.cases())
                .extracting(sent -> sent.path("input"))
                .containsExactly(
                        json(
                                "{'anchorCount': 2, 'discs': [{'depth': '7 m'}, {'depth': '8 m'}], 'layers': [{'soil': 'loam', 'thickness': '1 m'},"
                                        + " {'soil': 'clay', 'thickness': '2 m'}, {'soil': 'loam', 'thickness': '3 m'}]}"),
                        json("{'anchorCount': 1, 'layers': [{'soil': 'clay', 'thickness': '4 m'}]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ;;3;;clay   | row 3, column C: This field belongs to the whole case
        ;;;12;clay  | row 3, column D: This field belongs to the whole case
        ;K;;;clay   | a kind but no caseId
        a;x;;;clay  | The kind differs
        ;;;;mud     | input.layers[1].soil: row 3, column E
        ;;;;"clay   | row 3: The row's quotes
        """)
    void aCaseIsNeverSentWithoutOneOfItsRows(String second, String message) throws IOException {
        Read read = read("caseId;kind;anchorCount;spacing [m];layers[].soil", "a;K;2;;loam", second, "b;K;2;;loam");
        assertThat(read.onlyFault()).contains("row 2: ", message);
        assertThat(read.cases())
                .extracting(sent -> sent.path("caseId").asText())
                .containsExactly("b");
    }

    @Test
    void scatteredRowsOfOneCaseAreReported() throws IOException {
        assertThat(read("caseId;kind;layers[].soil", "a;K;loam", "b;K;loam", "a;K;clay")
                        .onlyFault())
                .contains("row 4", "Keep a case's rows together");
    }

    @Test
    void readsFlags() throws IOException {
        String start = "a;ballast.soil-cover;";
        Read read = read(
                "caseId;kind;geotextile", start + "ДА", start + "ЛОЖЬ", start + "True", start + "0", start + "maybe");
        assertThat(read.cases())
                .extracting(sent -> sent.at("/input/geotextile").toString())
                .containsExactly("true", "false", "true", "false");
        assertThat(read.onlyFault()).contains("true or false");
    }

    @Test
    void anEmptyListAndAStudyHaveColumns() throws IOException {
        JsonNode sent = read(
                        "caseId;kind;detail;discs;study.size.input;study.size.find;study.size.from [m];study.size.to;study.size.points",
                        "a;K;Full;[];spacing;Наибольшее;8,5;20 м;24")
                .only();
        assertThat(sent.path("detail").asText()).isEqualTo("full");
        assertThat(sent.path("input")).isEqualTo(json("{'discs': []}"));
        assertThat(sent.path("study"))
                .isEqualTo(
                        json(
                                "{'size': {'input': 'spacing', 'find': 'greatest', 'from': '8.5 m', 'to': '20 м', 'points': 24}}"));
    }

    @Test
    void aFileWithoutCasesSaysWhatItNeeds() throws IOException {
        for (String text : List.of("", HEADER, "x".repeat(999))) {
            assertThat(read(text).onlyFault()).contains("holds no case");
        }
        assertThat(read("id,kind,spacing [m]", "a,K,12").onlyFault()).contains("row 2", "no header");
        assertThat(read("x".repeat(1_100_000)).onlyFault()).contains("longer than");
    }
}
