package org.trassa.cli.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trassa.model.FaultCode;

/**
 * A pass over a workbook before any case is read from it. It refuses what would exhaust time or memory, and collects
 * what a streaming reader learns too late or never: merged cells, and whether formulas have been calculated.
 */
final class WorkbookSurvey {
    private static final int MOST_PARTS = 10_000;
    private static final long MOST_BYTES = 1_000_000_000;

    /** Shared texts and styles are held in memory. */
    private static final long MOST_BYTES_BESIDE_SHEETS = 64_000_000;

    /** Real workbooks pack by 5 to 50; a bomb by about 1000. Smaller ones than the allowance may pack as they like. */
    private static final long MOST_PACKING = 200;

    private static final long PACKING_ALLOWANCE = 20_000_000;
    private static final int MOST_BYTES_IN_ROW = 4_000_000;
    private static final int MOST_MERGES = 500_000;
    private static final int COLUMN_LETTERS = 3;

    private final Map<String, List<MergedCells.Range>> mergesByPart = new HashMap<>();
    private final Map<String, String> targetsById = new HashMap<>();
    private final long allowed;
    private long unpacked;
    private long inSheets;
    private long merges;
    private boolean uncalculated;
    private boolean resultsMissing;

    private WorkbookSurvey(long packed) {
        allowed = Math.min(MOST_BYTES, Math.max(PACKING_ALLOWANCE, MOST_PACKING * packed));
    }

    static WorkbookSurvey of(Path file) throws IOException {
        WorkbookSurvey survey = new WorkbookSurvey(file.toFile().length());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_PARTS) {
                throw tooLarge("has more than " + MOST_PARTS + " parts");
            }
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw Spreadsheets.otherFormat();
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (Part part = survey.new Part(zip.getInputStream(entry))) {
                    survey.survey(entry.getName(), part);
                }
            }
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof IOException cause
                    ? cause
                    : new IOException("Its XML is malformed", e);
        }
        return survey;
    }

    /** The merged ranges of the sheet with this relationship id; nothing if it is no worksheet but, say, a chart. */
    Optional<List<MergedCells.Range>> worksheet(String id) {
        String target = targetsById.getOrDefault(id, "");
        return Optional.ofNullable(mergesByPart.get(target.startsWith("/") ? target.substring(1) : "xl/" + target));
    }

    /** Programs that write formulas without calculating them store 0 for each, and ask for a calculation on opening. */
    boolean uncalculated() {
        return uncalculated;
    }

    /** Whether some formula has no result at all. If none has, one that reads as nothing gave an empty text. */
    boolean resultsMissing() {
        return resultsMissing;
    }

    private void survey(String name, Part part) throws IOException, XMLStreamException {
        if (name.endsWith(".xml") || name.endsWith(".rels")) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw Spreadsheets.otherFormat();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    element(name, xml, part);
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    resultsMissing |= part.awaitsResult;
                }
            }
        } else {
            part.transferTo(OutputStream.nullOutputStream());
        }
    }

    private void element(String name, XMLStreamReader xml, Part part) throws IOException, XMLStreamException {
        switch (xml.getLocalName()) {
            case "worksheet" -> {
                part.sheet = true;
                mergesByPart.put(name, new ArrayList<>());
            }
            case "row" -> part.inRow = 0;
            case "c" -> cell(xml, part);
            case "f" -> part.awaitsResult = true;
            case "v" ->
                part.awaitsResult = part.awaitsResult
                        && !part.textResult
                        && xml.getElementText().isBlank();
            case "mergeCell" -> {
                part.inRow = 0;
                if (++merges > MOST_MERGES) {
                    throw tooLarge("has more than " + MOST_MERGES + " merged ranges");
                }
                MergedCells.Range.parse(attribute(xml, "ref"))
                        .ifPresent(mergesByPart.getOrDefault(name, new ArrayList<>())::add);
            }
            case "Relationship" -> {
                if (name.startsWith("xl/_rels/workbook")) {
                    targetsById.put(attribute(xml, "Id"), attribute(xml, "Target"));
                }
            }
            case "calcPr" -> uncalculated = List.of("1", "true").contains(attribute(xml, "fullCalcOnLoad"));
            default -> {}
        }
    }

    private static void cell(XMLStreamReader xml, Part part) throws UnusableFile {
        String address = attribute(xml, "r");
        String type = attribute(xml, "t");
        part.awaitsResult = false;
        part.textResult = type.equals("str");
        if (part.sheet && address.length() > COLUMN_LETTERS && !Character.isDigit(address.charAt(COLUMN_LETTERS))) {
            throw tooLarge("has a cell beyond the last column");
        } else if (part.sheet && type.equals("d")) {
            throw new UnusableFile(
                    FaultCode.WRONG_TYPE,
                    "The workbook holds dates in the Strict Open XML form. Save it as an ordinary XLSX workbook.");
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static UnusableFile tooLarge(String how) {
        return new UnusableFile(FaultCode.TOO_LARGE, "The workbook " + how + ". Split it, or save its cases as CSV.");
    }

    /** Counts bytes as they are unpacked, since the sizes that an archive declares may lie. */
    private final class Part extends InputStream {
        private final InputStream in;
        private boolean sheet;
        private boolean textResult;
        private boolean awaitsResult;
        private long inRow;

        Part(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            int bytes = Math.max(0, count);
            unpacked += bytes;
            inSheets += sheet ? bytes : 0;
            inRow += sheet ? bytes : 0;
            if (unpacked > allowed) {
                throw tooLarge("unpacks to more than " + allowed + " bytes, the limit for a file of its size");
            } else if (unpacked - inSheets > MOST_BYTES_BESIDE_SHEETS) {
                throw tooLarge("holds more than " + MOST_BYTES_BESIDE_SHEETS + " bytes of texts, styles and pictures");
            } else if (inRow > MOST_BYTES_IN_ROW) {
                throw tooLarge("has a row of more than " + MOST_BYTES_IN_ROW + " bytes");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
