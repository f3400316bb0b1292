package org.trassa.cli.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trassa.cli.sheet.Read.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks are written here as XML, so that they owe nothing to the library that reads them. */
class WorkbookCasesTest {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @TempDir
    Path folder;

    private String calculation = "";

    /** The styles are: 1 a built-in date, 2 a built-in percentage, 3 a custom date, 4 a number followed by "mm". */
    private Path workbook(String rows, String afterRows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                        + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPE
                        + "sharedStrings+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/>"
                        + "<sheet name='Анкеры' sheetId='2' r:id='b'/></sheets>" + calculation + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                        + "<Relationship Id='a' Type='" + RELATIONS + "/worksheet' Target='worksheets/a.xml'/>"
                        + "<Relationship Id='b' Type='" + RELATIONS
                        + "/worksheet' Target='/xl/worksheets/b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet" + MAIN
                        + "><numFmts><numFmt numFmtId='164' formatCode='dd/mmm'/><numFmt numFmtId='165' formatCode='0 \"mm\";[Red]0'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml",
                "<sst" + MAIN + "><si><r><t>ballast.</t></r><r><t>frozen-anchor</t></r></si></sst>",
                "xl/worksheets/a.xml",
                "<worksheet" + MAIN + "><sheetData><row r='1'>" + text("A1", "Read me")
                        + "</row></sheetData></worksheet>",
                "xl/worksheets/b.xml",
                "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        Path file = folder.resolve("cases.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String header(String heading) {
        return "<row r='1'>" + text("A1", "Title") + "</row><row r='3'>" + text("B3", "caseId") + text("C3", "kind")
                + text("D3", heading) + "</row>";
    }

    private static String row(int number, String cells) {
        return "<row r='" + number + "'><c r='B" + number + "'><v>" + number + "</v></c><c r='C" + number
                + "' t='s'><v>0</v></c>" + cells + "</row>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        spacing [m]    | ><v>12.300000000000001</v>                      | {'spacing': '12.3 m'}
        spacing [m]    | ><v>1.125</v>                                   | {'spacing': '1.125 m'}
        spacing [mm]   | s='4'><v>1.2E+4</v>                             | {'spacing': '12000 mm'}
        spacing [m]    | ><f>3*4</f><v>12</v>                            | {'spacing': '12 m'}
        spacing [m]    | t='str'><f>A1</f><v>12,5 дм</v>                 | {'spacing': '12.5 дм'}
        spacing [m]    | t='str'><f>A1</f><v></v>                        | {}
        spacing [m]    | s='1'>                                          | {}
        iceContent     | ><f>1-1</f><v>0</v>                             | {'iceContent': 0}
        iceContent [%] | s='2'><v>0.15</v>                               | {'iceContent': 0.15}
        iceContent [%] | ><v>15</v>                                      | {'iceContent': 0.15}
        """)
    void readsEachSortOfCell(String heading, String cell, String input) throws IOException {
        var sent = Read.of(workbook(header(heading) + row(4, "<c r='D4' " + cell + "</c>"), ""))
                .only();
        assertThat(sent.path("caseId").asText()).isEqualTo("4");
        assertThat(sent.path("input")).isEqualTo(json(input));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        s='1'><v>45</v>                        | holds a date
        s='3'><v>45</v>                        | holds a date
        s='2'><v>0.5</v>                       | percentage
        ><f>3*4</f>                            | no saved result
        ><f>3*4</f><v/>                        | no saved result
        t='str'><f>3*4</f>                     | no saved result
        t='e'><f>1/0</f><v>#DIV/0!</v>         | #DIV/0!
        t='e'><v>#N/A</v>                      | #N/A
        t='inlineStr'><is><t>1,125</t></is>    | ambiguous
        """)
    void aCellWithoutASureValueIsPlaced(String cell, String message) throws IOException {
        Read read = Read.of(workbook(header("spacing [m]") + row(4, "<c r='D4' " + cell + "</c>") + row(5, ""), ""));
        assertThat(read.onlyFault())
                .contains("cases.xlsx, sheet \"Анкеры\", row 4: input.spacing: column D: ", message);
        assertThat(read.cases()).hasSize(1);
    }

    @Test
    void theZeroOfAFormulaThatWasNeverCalculatedIsNoValue() throws IOException {
        calculation = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(Read.of(workbook(header("iceContent") + row(4, "<c r='D4'><f>0.3</f><v>0</v></c>"), ""))
                        .onlyFault())
                .contains("no saved result");
    }

    @Test
    void aMergedCellCountsInEachOfItsRows() throws IOException {
        Read read = Read.of(workbook(
                header("spacing [m]") + row(4, "<c r='D4'><v>12</v></c>") + row(5, "") + row(6, ""),
                "<mergeCells><mergeCell ref='D4:D5'/><mergeCell ref='A1:XFD2'/></mergeCells>"));
        assertThat(read.faults()).isEmpty();
        assertThat(read.cases())
                .extracting(sent -> sent.at("/input/spacing").asText())
                .containsExactly("12 m", "12 m", "");
    }

    @Test
    void refusesWhatWouldExhaustTimeOrMemory() throws IOException {
        String start = header("spacing [m]") + row(4, "");
        byte[] noise = new byte[2_500_000];
        new Random(1).nextBytes(noise);
        Map<String, String> hostile = Map.of(
                "unpacks to more than", "<row/>".repeat(4_000_000),
                "a row of more than", row(5, text("D5", HexFormat.of().formatHex(noise))),
                "beyond the last column", row(5, text("ZZZZZZ5", "x")));
        for (Map.Entry<String, String> sheet : hostile.entrySet()) {
            Read read = Read.of(workbook(start + sheet.getValue(), ""));
            assertThat(read.onlyFault()).contains(sheet.getKey());
            assertThat(read.cases()).isEmpty();
        }
    }

    @Test
    void refusesDamagedFilesAndOtherFormats() throws IOException {
        assertThat(Read.of(workbook(header("spacing [m]") + "<row>&secret;", ""))
                        .onlyFault())
                .contains("cannot be read");
        assertThat(Read.of(workbook(row(4, "<c r='D4' t='d'><v>2024-05-01</v></c>"), ""))
                        .onlyFault())
                .contains("Strict Open XML");
        byte[] whole = Files.readAllBytes(workbook(header("spacing [m]"), ""));
        for (byte[] bytes :
                List.of(Arrays.copyOf(whole, whole.length / 2), HexFormat.of().parseHex("d0cf11e0a1b11ae1"))) {
            assertThat(Read.of(Files.write(folder.resolve("other.xlsx"), bytes)).onlyFault())
                    .containsIgnoringCase("save it");
        }
    }
}
