package dev.commonground.read.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.StreamText;
import dev.commonground.read.table.GuardedXml;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Checks every part of a workbook against the limits, before the library opens it. It also collects what the library does not give: merged
 * cells and hidden columns.
 */
final class PackageScan {
    private static final long MOST_UNPACKED = 256L << 20;
    private static final int MOST_CHARACTERS = 24_000_000;
    private static final Pattern MAY_BE_XML = Pattern.compile("[<\\s\\x00\\xEF\\xFE]|\\xFF\\xFE");
    private static final int MOST_UNCHECKED = 1 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_MERGES = 200_000;
    private static final int MOST_STYLES = 200_000;

    /** A limit on the library's work. It visits each cell up to a row's last, empty or not, and for each cell all array formulas. */
    private static final long MOST_STEPS = 100_000_000;

    private static final int STEPS_PER_ELEMENT = 10;

    /** A block of cells, counted from 1. */
    record Block(int top, int left, int bottom, int right) {}

    /** The merged cells and hidden columns of one worksheet. */
    record Layout(List<Block> merged, BitSet hiddenColumns) {
        Layout() {
            this(new ArrayList<>(), new BitSet());
        }
    }

    private final FileProblems problems;
    private final Map<String, Layout> byPart = new HashMap<>();
    private final Map<String, String> sheetParts = new HashMap<>();
    private long unpacked;
    private long characters;
    private long area;
    private long steps;
    private int strings;
    private int styles;
    private int merges;
    private boolean hasStyles;

    PackageScan(byte[] workbook, FileProblems problems) throws IOException {
        this.problems = problems;
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            require(parts.size() <= MOST_PARTS, Phrases.count(MOST_PARTS, "part"));
            for (ZipArchiveEntry part : parts) {
                if (part.getMethod() != ZipArchiveEntry.STORED && part.getMethod() != ZipArchiveEntry.DEFLATED) {
                    throw new IOException("it is packed in a way that Excel does not use");
                }
                try (InputStream in = new BufferedInputStream(zip.getInputStream(part))) {
                    scan(Names.fold(part.getName()), in);
                }
            }
        }
    }

    /** For the id by which the workbook refers to a sheet. */
    Layout layoutOf(String relationship) {
        String target = sheetParts.getOrDefault(relationship, "");
        return byPart.getOrDefault(Names.fold(target), new Layout());
    }

    boolean hasStyles() {
        return hasStyles;
    }

    private void require(boolean isWithin, String limit) {
        if (!isWithin) {
            throw ReadLimits.tooLarge(limit, problems);
        }
    }

    /** Scans a part. The library may read any part as XML, whatever its name, so a part is skipped only if its first bytes are no XML. */
    private void scan(String name, InputStream in) throws IOException {
        in.mark(2);
        String start = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
        in.reset();
        if (!MAY_BE_XML.matcher(start).lookingAt()) {
            return;
        }
        try {
            GuardedXml xml = new GuardedXml(
                    StreamText.of(in, UTF_8),
                    problems,
                    count -> require((unpacked += count) <= MOST_UNPACKED, (MOST_UNPACKED >> 20) + " MB unpacked"));
            new Part(name, xml).scan();
        } catch (XMLStreamException | IllegalArgumentException e) {
            // Drawings and printer settings are often not well-formed, and do no harm while they are small.
            if (name.matches(".*\\.(xml|rels)") || in.readNBytes(MOST_UNCHECKED).length == MOST_UNCHECKED) {
                throw new IOException("its part " + name + " is damaged", e);
            }
        }
    }

    /** The state within one part. */
    private final class Part {
        private final String name;
        private final GuardedXml guard;
        private final XMLStreamReader xml;
        private final Layout layout = new Layout();
        private int column;
        private int width;
        private int longest;
        private int rows;
        private int arrays;
        private long cells;
        private boolean isRowFilled;

        Part(String name, GuardedXml guard) {
            this.name = name;
            this.guard = guard;
            this.xml = guard.reader();
        }

        void scan() throws XMLStreamException {
            while (xml.hasNext()) {
                int event = guard.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    start(xml.getLocalName());
                } else if (xml.isCharacters()
                        && !xml.isWhiteSpace()
                        && (characters += xml.getTextLength()) > MOST_CHARACTERS) {
                    require(false, Phrases.count(MOST_CHARACTERS, "character") + " of text");
                }
            }
            area += (long) rows * width;
            byPart.put(name, layout);
        }

        private String attribute(String key) {
            return Objects.toString(xml.getAttributeValue(null, key), "");
        }

        private void start(String element) {
            switch (element) {
                case "row" -> {
                    column = 0;
                    isRowFilled = false;
                    step((long) longest + STEPS_PER_ELEMENT * 4);
                }
                case "c" -> {
                    int before = column;
                    column = attribute("r").isEmpty() ? column + 1 : new CellAddress(attribute("r")).getColumn() + 1;
                    longest = Math.max(longest, column);
                    step(Math.max(1, column - before) + (long) arrays);
                }
                case "v", "is", "f" ->
                    fill(element.equals("f") && attribute("t").equals("array"));
                case "si" -> ReadLimits.checkArea(++strings, 0, problems);
                case "xf", "numFmt", "sheet", "Relationship" -> list(element);
                case "mergeCell" -> merge(attribute("ref").split(":", -1));
                case "col" -> {
                    if (attribute("hidden").matches("1|true")) {
                        layout.hiddenColumns()
                                .set(
                                        Math.min(Integer.parseInt(attribute("min")), ReadLimits.COLUMNS),
                                        Math.min(Integer.parseInt(attribute("max")), ReadLimits.COLUMNS) + 1);
                    }
                }
                default -> step(STEPS_PER_ELEMENT);
            }
        }

        private void step(long count) {
            if ((steps += count) > MOST_STEPS) {
                require(
                        false,
                        Phrases.count(MOST_STEPS, "cell")
                                + ", formatted ones and those that array formulas cover included");
            }
        }

        private void fill(boolean isArray) {
            arrays += isArray ? 1 : 0;
            rows += isRowFilled ? 0 : 1;
            isRowFilled = true;
            width = Math.max(width, column);
            // A cell has a formula and a value at most.
            ReadLimits.checkArea(Math.max(area + (long) rows * width, ++cells / 2), width, problems);
        }

        private void list(String element) {
            require(++styles <= MOST_STYLES, "200,000 styles and links");
            hasStyles |= element.equals("xf");
            String folder = name.substring(0, Math.max(0, name.indexOf("_rels/")));
            if (element.equals("Relationship") && attribute("Type").endsWith("/worksheet")) {
                String target = attribute("Target");
                sheetParts.put(attribute("Id"), target.startsWith("/") ? target.substring(1) : folder + target);
            }
        }

        private void merge(String[] corners) {
            require(++merges <= MOST_MERGES, "200,000 merged blocks");
            CellAddress from = new CellAddress(corners[0]);
            CellAddress to = new CellAddress(corners[corners.length - 1]);
            layout.merged()
                    .add(new Block(from.getRow() + 1, from.getColumn() + 1, to.getRow() + 1, to.getColumn() + 1));
        }
    }
}
