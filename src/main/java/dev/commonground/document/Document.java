package dev.commonground.document;

import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One document to judge, such as a Pod or a dependency. */
public final class Document {
    final DocumentNode root;

    /** Whether it is a row of a CSV, in which a set is one cell with commas. */
    final boolean isRow;

    private final Place place;

    private Document(DocumentNode root, boolean isRow, Place place) {
        this.root = root;
        this.isRow = isRow;
        this.place = place;
    }

    public static Document parsed(TreeNode root, boolean isRow, SourceFile file) {
        return new Document(new ParsedNode(root), isRow, root.in(file));
    }

    /** Takes maps, lists and values, and the place at which to show all that is found in them. */
    public static Document plain(@Nullable Object root, Place place) {
        return new Document(PlainNode.of(root), false, place);
    }

    /** Where it begins. */
    public Place place() {
        return place;
    }
}
