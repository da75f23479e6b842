package dev.commonground.document;

import dev.commonground.source.Position;
import dev.commonground.text.Null;
import dev.commonground.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a document, whether it was read from a file or given as maps and lists. */
sealed interface DocumentNode permits ParsedNode, PlainNode {
    /** What a path finds where the document has nothing. */
    DocumentNode NOTHING = new PlainNode(Null.VALUE);

    /** What a node is. */
    enum Shape {
        MAP("a map"),
        LIST("a list"),
        SCALAR("a single value"),
        /** Null, or nothing at all. */
        NULL("null"),
        /** Something that only another program can interpret, such as a YAML tag of CloudFormation. */
        OPAQUE("no plain data");

        final String words;

        Shape(String words) {
            this.words = words;
        }
    }

    Shape shape();

    /** For a map: the value of a key, or {@link #NOTHING}. */
    DocumentNode member(String key);

    /** For a map: its keys, in the order of its {@link #values}. */
    List<DocumentNode> keys();

    /** The items of a list, or the values of a map. */
    List<DocumentNode> values();

    /**
     * For a scalar: its text, to be read as a value of this type.
     *
     * @throws BadValue if programs do not agree on which value it is
     */
    String text(ValueType type);

    /** Null if it stands in no file. */
    @Nullable
    Position position();
}
