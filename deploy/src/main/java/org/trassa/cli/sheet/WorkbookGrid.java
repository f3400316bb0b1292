package org.trassa.cli.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.trassa.model.text.UserText;

/** One sheet of an XLSX workbook. A formula counts as the value that was saved with it. */
final class WorkbookGrid implements Grid {
    /** The digits that a spreadsheet shows; beyond them lies the noise of its arithmetic. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dmyhsDMYHS]");
    private static final Cell UNCALCULATED = Cell.broken(
            "The formula has no saved result. Open the workbook in a spreadsheet program, recalculate it and save it.");

    private final Path file;
    private final Sheet sheet;
    private final List<MergedCells.Range> merges;
    private final WorkbookSurvey survey;
    private final Map<String, Cell.Type> typesByFormat = new HashMap<>();

    private WorkbookGrid(Path file, Sheet sheet, List<MergedCells.Range> merges, WorkbookSurvey survey) {
        this.file = file;
        this.sheet = sheet;
        this.merges = merges;
        this.survey = survey;
    }

    /** Hands on each worksheet while the workbook is open. */
    static void sheets(Path file, Consumer<Grid> grids) throws IOException {
        WorkbookSurvey survey = WorkbookSurvey.of(file);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                survey.worksheet(sheet.getId())
                        .ifPresent(merges -> grids.accept(new WorkbookGrid(file, sheet, merges, survey)));
            }
        } catch (ExcelReaderException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public String place() {
        return file + ", sheet " + UserText.quoted(sheet.getName());
    }

    @Override
    public void rows(Consumer<Row> rows) throws IOException {
        MergedCells merged = new MergedCells(merges);
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
            while (guarded(stored::hasNext)) {
                org.dhatim.fastexcel.reader.Row row = guarded(stored::next);
                List<Cell> cells = new ArrayList<>(row.getCellCount());
                row.forEach(cell -> cells.add(cell(cell)));
                if (!cells.stream().allMatch(Cell::blank)) {
                    merged.fill(row.getRowNum(), cells);
                    rows.accept(new Row(row.getRowNum(), cells, null));
                }
            }
        }
    }

    /** The library reports a damaged sheet through unchecked exceptions of many types. */
    private static <T> T guarded(Supplier<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (RuntimeException e) {
            throw new IOException("The sheet is damaged", e);
        }
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
        if (stored == null) {
            return Cell.BLANK;
        }
        boolean formula = stored.getType() == CellType.FORMULA;
        Object value = stored.getValue();
        if (value instanceof BigDecimal number) {
            return formula && survey.uncalculated() && number.signum() == 0
                    ? UNCALCULATED
                    : new Cell(numberType(stored), Cell.decimal(number.round(SHOWN)));
        } else if (stored.getType() == CellType.ERROR) {
            return Cell.broken("The cell holds the error or unreadable value "
                    + UserText.quoted(String.valueOf(stored.getRawValue())) + ". Mend it.");
        } else if (value == null) {
            return formula && survey.resultsMissing() ? UNCALCULATED : Cell.BLANK;
        }
        return Cell.text(value.toString());
    }

    private Cell.Type numberType(org.dhatim.fastexcel.reader.Cell stored) {
        int id = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
            return Cell.Type.DATE;
        }
        String format = id == 9 || id == 10 ? "0%" : Objects.requireNonNullElse(stored.getDataFormatString(), "");
        return typesByFormat.computeIfAbsent(format, unseen -> {
            String codes = FORMAT_LITERALS.matcher(unseen).replaceAll("");
            if (DATE_LETTERS.matcher(codes).find()) {
                return Cell.Type.DATE;
            }
            return codes.contains("%") ? Cell.Type.PERCENTAGE : Cell.Type.NUMBER;
        });
    }
}
