package org.trassa.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.trassa.client.Submission;
import org.trassa.model.Fault;
import org.trassa.model.FaultCode;
import org.trassa.model.Limits;

/**
 * Cuts a JSON file into its cases as it streams by: one case, an array of them, or JSON Lines. It only matches
 * brackets and leaves each case's bytes as they are, so that the service sees duplicate keys and malformed text, and
 * one bad case does not hide the next.
 */
final class JsonCases {
    /** Enough to see where the second line of a JSON Lines file starts. */
    private static final int LOOK_AHEAD = Limits.MAX_BYTES + 2;

    private final Path file;
    private final Consumer<Submission> cases;

    /** What turns the characters read back into UTF-8. A UTF-8 file is read byte for byte, damage and all. */
    private final Charset toBytes;

    private final StringBuilder text = new StringBuilder();
    private long line = 1;
    private long startLine;
    private long found;
    private int depth;
    private boolean inString;
    private boolean escaped;

    private JsonCases(Path file, Consumer<Submission> cases, Charset toBytes) {
        this.file = file;
        this.cases = cases;
        this.toBytes = toBytes;
    }

    static void read(Path file, Consumer<Submission> cases) throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            boolean wide = skipByteOrderMark(bytes);
            BufferedReader in = new BufferedReader(new InputStreamReader(bytes, wide ? UTF_16 : ISO_8859_1));
            JsonCases reader = new JsonCases(file, cases, wide ? UTF_8 : ISO_8859_1);
            String name = file.toString().toLowerCase(Locale.ROOT);
            String start = peek(in).stripLeading();
            boolean array = start.startsWith("[");
            boolean namedLines = name.endsWith(".jsonl") || name.endsWith(".ndjson");
            boolean indented = start.lines().findFirst().orElse("").strip().equals("{");
            reader.cut(in, array, !array && !indented && (namedLines || looksLikeLines(start)));
        }
    }

    /** Says whether the mark is UTF-16's, which is left for the decoder. */
    private static boolean skipByteOrderMark(InputStream bytes) throws IOException {
        bytes.mark(3);
        String mark = new String(bytes.readNBytes(3), ISO_8859_1);
        if (!mark.equals("\u00ef\u00bb\u00bf")) {
            bytes.reset();
        }
        return mark.startsWith("\u00ff\u00fe") || mark.startsWith("\u00fe\u00ff");
    }

    private static String peek(BufferedReader in) throws IOException {
        in.mark(LOOK_AHEAD + 1);
        StringBuilder start = new StringBuilder();
        int lines = 0;
        for (int c = in.read(); c >= 0; c = start.length() < LOOK_AHEAD && lines < 20 ? in.read() : -1) {
            start.append((char) c);
            lines += c == '\n' ? 1 : 0;
        }
        in.reset();
        return start.toString();
    }

    /** In JSON Lines the second line, too, opens an object at its very start. */
    private static boolean looksLikeLines(String start) {
        return start.lines()
                .filter(each -> !each.isBlank())
                .skip(1)
                .findFirst()
                .filter(second -> second.startsWith("{"))
                .isPresent();
    }

    private void cut(BufferedReader in, boolean array, boolean byLines) throws IOException {
        boolean opened = !array;
        boolean closed = !array;
        for (int c = in.read(); c >= 0; c = in.read()) {
            boolean outside = depth == 0 && !inString;
            if (!opened) {
                opened = c == '[';
            } else if (byLines ? c == '\n' || c == '\r' : outside && !closed && (c == ',' || c == ']')) {
                closed = c != ',';
                emit();
            } else if (!text.isEmpty() || c > ' ') {
                take((char) c, byLines);
            }
            line += c == '\n' ? 1 : 0;
        }
        boolean cutShort = !closed && text.isEmpty();
        emit();
        if (cutShort) {
            refuse(
                    FaultCode.MALFORMED_JSON,
                    "The file ends before its array does. Cases may be missing; add the closing bracket.");
        } else if (found == 0) {
            refuse(FaultCode.MALFORMED_JSON, "The file holds no case.");
        }
    }

    private void take(char c, boolean byLines) {
        startLine = text.isEmpty() ? line : startLine;
        if (text.length() <= Limits.MAX_BYTES) {
            text.append(c);
        }
        if (byLines) {
            return;
        }
        if (inString) {
            // A JSON string cannot span lines, so a lost quote spoils only its own.
            inString = c != '\n' && (escaped || c != '"');
            escaped = !escaped && c == '\\';
        } else if (c == '"') {
            inString = true;
        } else if (c == '{' || c == '[') {
            depth++;
        } else if ((c == '}' || c == ']') && depth > 0 && --depth == 0) {
            emit();
        }
    }

    private void emit() {
        if (text.isEmpty()) {
            return;
        }
        found++;
        String origin = file + ":" + startLine;
        byte[] json = text.toString().getBytes(toBytes);
        text.setLength(0);
        cases.accept(new Submission.Sendable(origin, json));
    }

    private void refuse(FaultCode code, String message) {
        cases.accept(new Submission.Refused(file.toString(), new Fault("", code, message)));
    }
}
