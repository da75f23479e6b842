package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Cell;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.Wins;
import dev.commonground.source.WrittenRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the items of {@code tables}. */
final class TableEntryReader {
    private static final KnownKeys.Shape ENTRY = new KnownKeys.Shape(
            "an entry of `tables`",
            List.of(
                    "id",
                    "file",
                    "sheet",
                    "decisions",
                    "then",
                    "columns",
                    "ignore",
                    "wins",
                    "final",
                    "yieldsTo",
                    "accept",
                    "description"));

    private final FileProblems problems;
    private final NameReader names;
    private final RuleReader rules;

    TableEntryReader(FileProblems problems, RuleReader rules) {
        this.problems = problems;
        this.names = new NameReader(problems);
        this.rules = rules;
    }

    TableEntry read(TreeNode node) {
        KnownKeys fields = new KnownKeys(node, ENTRY, problems);
        TreeNode sheet = fields.get("sheet");
        TreeNode wins = fields.get("wins");
        return new TableEntry(
                names.name(fields.require("id"), "the id"),
                problems.at(node),
                asTyped(fields.require("file"), "a file"),
                sheet == null ? null : asTyped(sheet, "a sheet"),
                listed(fields, "decisions", "a decision"),
                listed(fields, "then", "a column"),
                columns(fields.get("columns")),
                listed(fields, "ignore", "a column"),
                wins == null ? null : new ParsedFile.Order(names.wins(wins, Wins.OF_A_FILE), problems.at(wins)),
                rules.shared(node, fields, false));
    }

    /** Reads a name from a sheet or a model. Another program chose it, so it may hold any character. */
    private WrittenRule.Reference asTyped(TreeNode node, String what) {
        String text = Cell.oneLine(names.text(node, what));
        if (text.isEmpty()) {
            throw problems.refuse(node, "the name of " + what + " is left empty", "fill it in, or remove it.");
        }
        return new WrittenRule.Reference(text, problems.at(node));
    }

    private List<WrittenRule.Reference> listed(KnownKeys fields, String key, String what) {
        if (fields.get(key) != null && fields.list(key).isEmpty() && !key.equals("ignore")) {
            throw problems.refuse(
                    fields.require(key), "`" + key + "` is left empty", "name " + what + ", or remove the key.");
        }
        return fields.list(key).stream().map(item -> asTyped(item, what)).toList();
    }

    private List<TableEntry.Rename> columns(@Nullable TreeNode map) {
        if (map != null && !map.isMap()) {
            throw problems.refuse(
                    map,
                    "expected a map from headers to attributes, but found " + map.describe(),
                    "write, for example, `columns: {Risk level: risk}`.");
        }
        List<TableEntry.Rename> columns = new ArrayList<>();
        if (map != null) {
            for (int entry = 0; entry < map.entries(); entry++) {
                WrittenRule.Reference header = asTyped(map.key(entry), "a column");
                if (columns.stream().anyMatch(earlier -> earlier.header().names(header.text()))) {
                    throw problems.refuse(
                            header.place(), "the key `" + header.text() + "` is repeated", "keep one of the two.");
                }
                columns.add(new TableEntry.Rename(header, names.name(map.value(entry), "an attribute")));
            }
        }
        return List.copyOf(columns);
    }
}
