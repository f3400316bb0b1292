package org.trassa.cli.sheet;

import java.io.IOException;
import java.util.function.Consumer;

/** A CSV file or one sheet of a workbook. It streams its rows, and can do so again. */
interface Grid {
    /** The most columns that are read. */
    int MAX_COLUMNS = 4096;

    /** The file, and the sheet if there is one, for messages. */
    String place();

    void rows(Consumer<Row> rows) throws IOException;

    /** What parts the cells in the file's text; 0 in a workbook. */
    default char separator() {
        return 0;
    }
}
