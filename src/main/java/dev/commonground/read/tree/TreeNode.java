package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.source.Place;
import dev.commonground.source.Position;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.List;

/**
 * A piece of YAML with its text as typed.
 *
 * @param items of a list; for a map, its keys and values in turn
 */
public record TreeNode(Kind kind, int line, int column, int endLine, int endColumn, String text, List<TreeNode> items)
        implements Position {
    /** A node whose place reaches to the end of its line. */
    public TreeNode(Kind kind, int line, int column, String text, List<TreeNode> items) {
        this(kind, line, column, line, Place.LINE_END, text, items);
    }

    public enum Kind {
        /** Text without quotes, on one line. */
        PLAIN,
        /** Text without quotes that goes on in a further line. */
        WRAPPED,
        QUOTED,
        /** Text after {@code |} or {@code >}. */
        BLOCK,
        LIST,
        MAP,
        /** A map between braces. */
        BRACES,
        /** Something that has been reported as unreadable. */
        BROKEN
    }

    /** Reports something that cannot be read, and returns a node to stand in for it. */
    public static TreeNode broken(Place place, String title, String fix, FileProblems problems) {
        problems.add(Finding.invalid(place, title, fix));
        return new TreeNode(
                Kind.BROKEN, place.line(), place.column(), place.endLine(), place.endColumn(), "", List.of());
    }

    @Override
    public boolean isBroken() {
        return kind == Kind.BROKEN;
    }

    public boolean isText() {
        return kind == Kind.PLAIN || kind == Kind.QUOTED || kind == Kind.WRAPPED || kind == Kind.BLOCK;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    boolean isEmptyList() {
        return kind == Kind.LIST && items.isEmpty();
    }

    public boolean isMap() {
        return kind == Kind.MAP || kind == Kind.BRACES;
    }

    /** Whether nothing was typed. */
    boolean isBlank() {
        return kind == Kind.PLAIN && text.isEmpty();
    }

    /** Whether this is empty or YAML's null. Ask only where {@code null} cannot be a name. */
    public boolean isNull() {
        return kind == Kind.PLAIN && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
    }

    /** A single item stands for a list of one. */
    public List<TreeNode> asList() {
        return isList() ? items : isNull() ? List.of() : List.of(this);
    }

    public int entries() {
        return items.size() / 2;
    }

    public TreeNode key(int entry) {
        return items.get(2 * entry);
    }

    public TreeNode value(int entry) {
        return items.get(2 * entry + 1);
    }

    boolean has(String foldedKey) {
        if (isMap()) {
            for (int entry = 0; entry < entries(); entry++) {
                if (Names.fold(key(entry).text()).equals(foldedKey)) {
                    return true;
                }
            }
        }
        return false;
    }

    public String describe() {
        return isMap() ? "a map" : isList() ? "a list" : isBlank() ? "nothing" : "`" + Phrases.shortened(text) + "`";
    }
}
