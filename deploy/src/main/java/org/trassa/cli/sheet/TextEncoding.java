package org.trassa.cli.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Tells how a text file is encoded. */
final class TextEncoding {
    static final Charset WINDOWS_CYRILLIC = Charset.forName("windows-1251");

    private static final int SAMPLE = 4096;

    private TextEncoding() {}

    /** By the byte-order mark, else UTF-16 if bytes are zero, else UTF-8 if it mostly is that, else Windows-1251. */
    static Charset of(Path file) throws IOException {
        byte[] start = start(file, SAMPLE);
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        } else if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        } else if (mark.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < start.length; i += 2) {
            evenZeros += start[i] == 0 ? 1 : 0;
            oddZeros += start[i + 1] == 0 ? 1 : 0;
        }
        if (Math.abs(evenZeros - oddZeros) > start.length / 20) {
            return oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return mostlyUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS_CYRILLIC;
    }

    static byte[] start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(bytes);
        }
    }

    /** A few damaged bytes must not turn the rest of a UTF-8 file into nonsense. */
    private static boolean mostlyUtf8(Path file) throws IOException {
        long balance = 0;
        try (Reader in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            char[] buffer = new char[SAMPLE];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] > 127) {
                        balance += buffer[i] == '\uFFFD' ? -1 : 1;
                    }
                }
            }
        }
        return balance >= 0;
    }
}
