package org.trassa.cli.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.trassa.client.Submission;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;

/** Reads cases from CSV files and XLSX workbooks, of any kind. */
public final class Spreadsheets {
    /** The files that are taken from a folder. Old formats are among them so that they are refused, not overlooked. */
    public static final List<String> ENDINGS = List.of(".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods");

    private final Consumer<Submission> cases;
    private boolean any;

    private Spreadsheets(Consumer<Submission> cases) {
        this.cases = cases;
    }

    /** Whether the file is a spreadsheet by its name. Excel saves "Unicode text" as .txt, but so may JSON be. */
    public static boolean reads(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".txt")) {
            String start = Cell.text(
                            new String(TextEncoding.start(file, 256), TextEncoding.of(file)).replace('\uFFFD', ' '))
                    .text();
            return !start.startsWith("{") && !start.startsWith("[");
        }
        return ENDINGS.stream().anyMatch(name::endsWith);
    }

    /**
     * Hands on each case as it is read, and a refusal for each row, sheet or file that gives none.
     *
     * @param remarks hears of a guess that had to be made
     */
    public static void read(Path file, Consumer<Submission> cases, Consumer<String> remarks) {
        Spreadsheets reader = new Spreadsheets(cases);
        try {
            String signature = HexFormat.of().formatHex(TextEncoding.start(file, 4));
            if (signature.equals("504b0304")) {
                WorkbookGrid.sheets(file, reader::read);
            } else if (signature.equals("d0cf11e0")) {
                throw otherFormat();
            } else {
                CsvGrid grid = CsvGrid.open(file);
                if (grid.charset().equals(TextEncoding.WINDOWS_CYRILLIC)) {
                    remarks.accept(file + " is not Unicode, so it is read as Windows-1251");
                }
                reader.read(grid);
            }
            if (!reader.any) {
                throw new UnusableFile(
                        FaultCode.MISSING_FIELD,
                        "The file holds no case. It needs a row with the headings caseId and kind, and cases below it; 'trassa template KIND' writes one.");
            }
        } catch (IOException e) {
            cases.accept(refusal(file.toString(), e));
        }
    }

    private void read(Grid grid) {
        GridCases.read(grid, submission -> {
            any = true;
            cases.accept(submission);
        });
    }

    static UnusableFile otherFormat() {
        return new UnusableFile(
                FaultCode.WRONG_TYPE,
                "The file is in another format, or has a password. Save it as XLSX without one, or as CSV.");
    }

    static Submission refusal(String place, IOException failure) {
        return new Submission.Refused(
                place,
                failure instanceof UnusableFile unusable
                        ? new Fault("", unusable.code(), String.valueOf(unusable.getMessage()))
                        : new Fault(
                                "",
                                FaultCode.WRONG_TYPE,
                                "The file cannot be read (" + failure.getMessage() + "). Open it and save it again."));
    }
}
