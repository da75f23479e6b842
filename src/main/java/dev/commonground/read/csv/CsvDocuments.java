package dev.commonground.read.csv;

import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import dev.commonground.value.BadValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads each row of a CSV as a document, whose keys are the headers. An empty cell is a key that is not there. */
public final class CsvDocuments {
    private CsvDocuments() {}

    /** Takes the keys that the policy reads. */
    public static void read(BufferedReader text, Set<String> keys, SourceFile source, DocumentSink sink)
            throws IOException {
        CsvFacts rows;
        try {
            rows = new CsvFacts(text);
        } catch (UsageException noHeader) {
            sink.unreadable(
                    Place.startOf(source),
                    String.valueOf(noHeader.getMessage()),
                    "begin the file with a row of names.");
            return;
        }
        try {
            checkHeader(rows.header(), keys);
        } catch (BadValue bad) {
            sink.unreadable(Place.startOf(source), bad.title(), bad.advice());
            return;
        }
        while (true) {
            Map<String, Object> cells;
            try {
                cells = rows.next();
            } catch (UsageException badRow) {
                sink.unreadable(
                        new Place(source, (int) rows.line(), 1),
                        String.valueOf(badRow.getMessage()),
                        "correct the row.");
                continue;
            }
            if (cells == null) {
                return;
            }
            sink.document(nodeOf(cells, rows.header(), (int) rows.line()), true);
        }
    }

    /** People capitalise headers. A column that went unread for that would pass for an absent fact, or a default, in every row. */
    private static void checkHeader(List<String> header, Set<String> keys) {
        Map<String, String> missing = new HashMap<>();
        keys.stream().filter(key -> !header.contains(key)).forEach(key -> missing.put(Names.fold(key), key));
        Set<String> seen = new HashSet<>();
        for (String name : header) {
            String meant = keys.contains(name) ? null : missing.get(Names.fold(name));
            if (!name.isEmpty() && !seen.add(name)) {
                throw new BadValue("the header names `" + Phrases.shortened(name) + "` twice", "keep one of the two.");
            } else if (meant != null) {
                throw new BadValue(
                        "the header has `" + Phrases.shortened(name) + "`, but the policy reads `"
                                + Phrases.shortened(meant) + "`",
                        "spell the two alike: in the header, or in the attribute's `from`.");
            }
        }
    }

    /** As in a table, the column of a place is the number of its cell. */
    private static TreeNode nodeOf(Map<String, Object> cells, List<String> header, int line) {
        List<TreeNode> entries = new ArrayList<>();
        for (int column = 1; column <= header.size(); column++) {
            Object cell = cells.get(header.get(column - 1));
            if (cell != null) {
                entries.add(new TreeNode(TreeNode.Kind.QUOTED, line, column, header.get(column - 1), List.of()));
                entries.add(new TreeNode(TreeNode.Kind.QUOTED, line, column, cell.toString(), List.of()));
            }
        }
        return new TreeNode(TreeNode.Kind.MAP, line, 1, "", entries);
    }
}
