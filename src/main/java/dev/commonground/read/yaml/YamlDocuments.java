package dev.commonground.read.yaml;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.SplitReader;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.SourceFile;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the documents of a YAML file. Each gets a parser of its own, so that the others are read even if one is not valid. */
public final class YamlDocuments implements DocumentHandler {
    private static final String MARKER = "---";

    private final DocumentSink sink;
    private final FileProblems problems;
    private boolean isAfterDirective;

    private YamlDocuments(SourceFile source, DocumentSink sink) {
        this.sink = sink;
        problems = new FileProblems(source);
    }

    public static void read(Reader text, SourceFile source, DocumentSink sink) throws IOException {
        YamlDocuments documents = new YamlDocuments(source, sink);
        SplitReader parts = new SplitReader(text, MARKER.length() + 1, documents::beginsADocument);
        while (parts.nextPart()) {
            YamlTreeReader.read(parts, parts.line(), ReadLimits.DOCUMENT, documents.problems, documents);
            sink.takeProblems(documents.problems);
        }
    }

    /** A directive such as {@code %YAML 1.2} belongs to the document that the next marker begins. */
    private boolean beginsADocument(String start) {
        boolean isMarker =
                start.startsWith(MARKER) && start.substring(MARKER.length()).isBlank();
        boolean begins = isMarker && !isAfterDirective;
        isAfterDirective = start.startsWith("%") || (isAfterDirective && !isMarker);
        return begins;
    }

    @Override
    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
        return null;
    }

    @Override
    public Consumer<TreeNode> streamOfTop() {
        return this::accept;
    }

    @Override
    public void document(TreeNode root) {
        if (root.isList()) {
            root.items().forEach(this::accept);
        } else if (!root.isNull()) {
            accept(root);
        }
    }

    private void accept(TreeNode document) {
        FileProblems.attempt(() -> checkKeys(document));
        if (!sink.takeProblems(problems)) {
            sink.document(document, false);
        }
    }

    /** Parsers disagree on which of two equal keys counts. Returns the node. */
    private TreeNode checkKeys(TreeNode node) {
        Set<String> keys = new HashSet<>();
        for (int entry = 0; node.isMap() && entry < node.entries(); entry++) {
            TreeNode key = node.key(entry);
            if (!key.isText()) {
                throw problems.refuse(
                        problems.at(key),
                        "a key is no plain text",
                        "write it as text. If this is a template, render it first.");
            } else if (!keys.add(key.text())) {
                throw problems.refuse(key, "the key " + key.describe() + " is repeated", "keep one of the two.");
            }
        }
        node.items().forEach(this::checkKeys);
        return node;
    }
}
