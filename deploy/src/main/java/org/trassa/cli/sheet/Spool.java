package org.trassa.cli.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trassa.model.Json;

/** Rows that wait on disk, because a workbook is written one sheet after another and its columns are known last. */
final class Spool {
    private final SeekableByteChannel file;
    private final OutputStream out;
    private boolean empty = true;

    Spool() throws IOException {
        file = Files.newByteChannel(
                Files.createTempFile("trassa-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
    }

    void add(ArrayNode row) throws IOException {
        out.write(Json.write(row));
        empty = false;
    }

    boolean isEmpty() {
        return empty;
    }

    /** Writes the rows out, each arranged anew, and removes the file. */
    void drain(SheetOutput sheet, UnaryOperator<List<JsonNode>> arrangement) throws IOException {
        out.flush();
        file.position(0);
        ObjectMapper mapper = new ObjectMapper();
        try (MappingIterator<JsonNode> rows =
                        mapper.readValues(mapper.createParser(Channels.newInputStream(file)), JsonNode.class);
                file) {
            while (rows.hasNextValue()) {
                List<JsonNode> cells = new ArrayList<>();
                rows.nextValue().forEach(cells::add);
                sheet.row(arrangement.apply(cells));
            }
        }
    }
}
