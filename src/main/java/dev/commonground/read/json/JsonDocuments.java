package dev.commonground.read.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.Selection;
import dev.commonground.read.SplitReader;
import dev.commonground.read.tree.DocumentSink;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the documents of JSON and of JSON Lines. It keeps only the parts that the policy reads, so a large SBOM needs little memory. */
public final class JsonDocuments {
    private static final int LONGEST_TEXT = 20_000_000;

    /** The parser's own limit on nesting lies far above ours, so that it can skip to the end of a document that is too deep. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(500_000)
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .build();

    private final List<Selection> wanted;
    private final DocumentSink sink;
    private final FileProblems problems;
    private int linesBefore;

    /** The nodes that are kept of this document, and the keys of the maps that are open. */
    private int held;

    public JsonDocuments(Selection wanted, SourceFile source, DocumentSink sink) {
        this.wanted = List.of(wanted);
        this.sink = sink;
        problems = new FileProblems(source);
    }

    /** Reads values that follow each other. After a syntax error, the rest cannot be read. */
    public void readWhole(Reader text) throws IOException {
        if (!read(text)) {
            sink.unreadable(
                    problems.at(1, 1),
                    "the file is empty, which is not valid JSON",
                    "write it again. For no documents, write `[]`.");
        }
    }

    /** Reads each line by itself. */
    public void readLines(Reader text) throws IOException {
        SplitReader lines = new SplitReader(text, 0, start -> true);
        while (lines.nextPart()) {
            linesBefore = lines.line() - 1;
            read(lines);
        }
    }

    /** Says whether the text has anything but white space. */
    private boolean read(Reader text) throws IOException {
        boolean hasAny = false;
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                while (parser.nextToken() != null) {
                    hasAny = true;
                    readTop(parser);
                }
            } catch (JsonProcessingException e) {
                Place place = placeOf(e.getLocation() == null ? parser.currentLocation() : e.getLocation());
                // A line that is cut short ends only at the start of the next.
                place = text instanceof SplitReader && place.line() > linesBefore + 1
                        ? problems.at(linesBefore + 1, 1)
                        : place;
                problems.keepFirst(0);
                if (e instanceof StreamConstraintsException) {
                    sink.unreadable(
                            place, "the JSON is past a limit: " + JsonTreeReader.cause(e), "shorten that value.");
                } else {
                    sink.unreadable(place, "this is not valid JSON: " + JsonTreeReader.cause(e), "correct it.");
                }
                return true;
            }
        }
        return hasAny;
    }

    private void readTop(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            readDocument(parser);
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readDocument(parser);
        }
    }

    private void readDocument(JsonParser parser) throws IOException {
        JsonStreamContext around = parser.currentToken().isStructStart()
                ? parser.getParsingContext().getParent()
                : parser.getParsingContext();
        held = 0;
        TreeNode root;
        try {
            root = requireNonNull(node(parser, wanted, 0));
        } catch (AlreadyReported reported) {
            while (!parser.getParsingContext().equals(around)) {
                parser.nextToken();
            }
            sink.takeProblems(problems);
            return;
        }
        sink.document(root, false);
    }

    private Place placeOf(JsonLocation at) {
        return problems.at(linesBefore + Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
    }

    /** Null if nothing of it is wanted. It is read to its end even then, since a repeated key anywhere refuses the document. */
    private @Nullable TreeNode node(JsonParser parser, List<Selection> selected, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            return selected.isEmpty() ? null : scalar(parser);
        }
        Place start = placeOf(parser.currentTokenLocation());
        if (depth == ReadLimits.DOCUMENT.nesting()) {
            throw ReadLimits.DOCUMENT.tooDeep(start, problems);
        }
        boolean isMap = token == JsonToken.START_OBJECT;
        List<TreeNode> items = isMap ? entries(parser, selected, depth) : items(parser, selected, depth);
        if (selected.isEmpty()) {
            return null;
        }
        hold(1, parser);
        return new TreeNode(
                isMap ? TreeNode.Kind.MAP : TreeNode.Kind.LIST, start.line(), start.column(), "", List.copyOf(items));
    }

    private List<TreeNode> items(JsonParser parser, List<Selection> selected, int depth) throws IOException {
        List<Selection> below = Selection.below(selected, null);
        List<TreeNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            TreeNode item = node(parser, below, depth + 1);
            if (item != null) {
                items.add(item);
            }
        }
        return items;
    }

    private List<TreeNode> entries(JsonParser parser, List<Selection> selected, int depth) throws IOException {
        List<TreeNode> entries = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (!keys.add(name)) {
                throw problems.refuse(
                        placeOf(parser.currentTokenLocation()),
                        "the key `" + Phrases.shortened(name) + "` is repeated",
                        "keep one of the two.");
            }
            hold(1, parser);
            List<Selection> below = Selection.below(selected, name);
            TreeNode key = below.isEmpty() ? null : scalar(parser);
            parser.nextToken();
            TreeNode value = node(parser, below, depth + 1);
            if (key != null && value != null) {
                entries.addAll(List.of(key, value));
            }
        }
        held -= keys.size();
        return entries;
    }

    private TreeNode scalar(JsonParser parser) throws IOException {
        boolean isQuoted =
                parser.currentToken() == JsonToken.VALUE_STRING || parser.currentToken() == JsonToken.FIELD_NAME;
        Place place = placeOf(parser.currentTokenLocation());
        String text = parser.getText();
        hold(1 + text.length() / ReadLimits.CHARACTERS_PER_ITEM, parser);
        return new TreeNode(
                isQuoted ? TreeNode.Kind.QUOTED : TreeNode.Kind.PLAIN, place.line(), place.column(), text, List.of());
    }

    private void hold(int items, JsonParser parser) {
        held += items;
        if (held > ReadLimits.DOCUMENT_ITEMS) {
            throw ReadLimits.documentTooLarge(placeOf(parser.currentTokenLocation()), problems);
        }
    }
}
