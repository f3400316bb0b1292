package org.trassa.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trassa.local.Child;

/** A process's peak resident memory, as Linux keeps it. */
final class Memory {
    private Memory() {}

    /** The peak in MB (10^6 bytes) since the process started or this was last called. */
    static double takePeak(Child child) throws IOException {
        Path process = Path.of("/proc", Long.toString(child.process().pid()));
        String line = Files.readAllLines(process.resolve("status")).stream()
                .filter(each -> each.startsWith("VmHWM:"))
                .findFirst()
                .orElseThrow();
        Files.writeString(process.resolve("clear_refs"), "5");
        return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
    }
}
