package org.trassa.cli.sheet;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trassa.client.Submission;
import org.trassa.model.Catalogue;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;

/** Cuts the rows of one sheet into cases as they stream by. */
final class GridCases {
    private final Grid grid;
    private final Consumer<Submission> cases;
    private final CellValues values;

    /** The cases that might have had further rows. */
    private final Set<String> finished = new HashSet<>();

    private @Nullable Header header;
    private @Nullable CaseDraft draft;
    private long unitsRow;
    private boolean warnedOfHeader;

    private GridCases(Grid grid, Consumer<Submission> cases) {
        this.grid = grid;
        this.cases = cases;
        this.values = new CellValues(grid);
    }

    static void read(Grid grid, Consumer<Submission> cases) {
        GridCases reader = new GridCases(grid, cases);
        try {
            grid.rows(reader::take);
            reader.finish();
        } catch (IOException e) {
            if (reader.draft != null) {
                reader.draft.refuse("The file is damaged below, so the case may lack rows.");
            }
            reader.finish();
            cases.accept(Spreadsheets.refusal(grid.place(), e));
        }
    }

    private void take(Row row) {
        Optional<Header> found = row.damage() == null ? Header.of(row) : Optional.empty();
        if (found.isPresent()) {
            // A header that is repeated at the top of each page does not end the case.
            if (header == null || !header.sameAs(found.get())) {
                finish();
                header = found.get();
            }
            unitsRow = row.number() + 1;
        } else if (header == null) {
            aboveHeader(row);
        } else if (!comment(row) && !(row.number() == unitsRow && header.takeUnits(row))) {
            belowHeader(header, shifted(header, row));
        }
    }

    /** A title is passed over, but a case must not be. */
    private void aboveHeader(Row row) {
        if (!warnedOfHeader
                && row.filled() > 2
                && row.cells().stream()
                        .anyMatch(cell -> Catalogue.find(cell.text().toLowerCase(Locale.ROOT))
                                .isPresent())) {
            warnedOfHeader = true;
            cases.accept(
                    new Submission.Refused(
                            grid.place() + ", row " + row.number(),
                            new Fault(
                                    "",
                                    FaultCode.MISSING_FIELD,
                                    "This row looks like a case, but no header stands above it. Add a row with the headings caseId and kind.")));
        }
    }

    private void belowHeader(Header columns, Row row) {
        String caseId = row.cell(columns.caseIdColumn()).text();
        if (draft != null && (caseId.isEmpty() || caseId.equals(draft.caseId()))) {
            draft.add(row);
            return;
        }
        finish();
        CaseDraft started = new CaseDraft(grid.place(), columns, values, row);
        if (!columns.itemRows()) {
            cases.accept(started.finish());
            return;
        }
        if (!finished.add(started.caseId())) {
            started.refuse(
                    "This caseId is also further up, and that result lacks these rows. Keep a case's rows together.");
        }
        draft = started;
    }

    private void finish() {
        if (draft != null) {
            cases.accept(draft.finish());
            draft = null;
        }
    }

    /** Whether the row is empty but for comments. */
    private static boolean comment(Row row) {
        return row.cells().stream().allMatch(cell -> cell.blank() || cell.text().startsWith("#"));
    }

    /** Between commas, an unquoted decimal comma pushes every later cell into the wrong column. */
    private Row shifted(Header columns, Row row) {
        if (grid.separator() != ',' || row.cells().size() <= columns.width() || row.damage() != null) {
            return row;
        }
        return new Row(
                row.number(),
                row.cells(),
                "The row has " + row.cells().size() + " cells and the header " + columns.width()
                        + ". Put a cell that holds a comma in quotes, or save the file with semicolons.");
    }
}
