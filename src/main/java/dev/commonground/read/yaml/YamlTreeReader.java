package dev.commonground.read.yaml;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.InputFile;
import dev.commonground.read.NewcomerHints;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.read.tree.TreeNode.Kind;
import dev.commonground.source.Place;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** Turns SnakeYAML's events into nodes, resolving aliases and {@code <<}, and refusing tags in a policy. */
public final class YamlTreeReader {
    private static final Pattern PLAIN_TAG =
            Pattern.compile("tag:yaml.org,2002:(map|seq|int|float|bool|null|timestamp)");
    private static final Pattern TEXT_TAG = Pattern.compile("!|tag:yaml.org,2002:str");

    private record Anchored(TreeNode node, long items) {}

    /** A list or map whose end is still to come. */
    private static final class Open {
        final @Nullable Open parent;
        final int depth;
        final CollectionStartEvent start;
        final boolean isMap;
        final boolean isFlow;
        final long itemsBefore;
        final List<TreeNode> items = new ArrayList<>();

        /** Where the items go one by one, if the list is too long to keep. */
        final @Nullable Consumer<TreeNode> stream;

        boolean hasMergeKey;
        boolean awaitsValue;

        Open(@Nullable Open parent, CollectionStartEvent start, long itemsBefore, @Nullable Consumer<TreeNode> stream) {
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
            this.start = start;
            this.isMap = start instanceof MappingStartEvent;
            this.isFlow = start.isFlow();
            this.itemsBefore = itemsBefore;
            this.stream = isMap || start.getAnchor() != null ? null : stream;
        }

        void add(TreeNode item) {
            if (stream != null) {
                stream.accept(item);
                return;
            }
            items.add(item);
            if (isMap) {
                hasMergeKey |= !awaitsValue && MergeKeys.isOne(item);
                awaitsValue = !awaitsValue;
            }
        }
    }

    private final TextFilter text;
    private final ParserImpl parser;
    private final ReadLimits limits;
    private final FileProblems problems;
    private final DocumentHandler handler;
    private final Placeholders placeholders;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private @Nullable Open open;
    private long written;
    private long aliased;
    private int lastLine;

    /** How many of the written items belong to documents that have been passed on. */
    private long released;

    /** Where the last text, alias or closing bracket ended. A list or map without brackets ends there too. */
    private int endLine = 1;

    private int endColumn = 1;
    private boolean isAfterEndMarker;

    private YamlTreeReader(
            TextFilter text,
            Placeholders placeholders,
            ReadLimits limits,
            FileProblems problems,
            DocumentHandler handler) {
        this.text = text;
        this.placeholders = placeholders;
        this.lastLine = text.firstLine;
        this.parser = parserOf(new LenientStream(text, text.firstLine));
        this.limits = limits;
        this.problems = problems;
        this.handler = handler;
    }

    /** An application may bring a SnakeYAML from before 1.32, which has no limit to lift and another constructor. */
    static ParserImpl parserOf(StreamReader stream) {
        try {
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            return new ParserImpl(new ScannerImpl(stream, options));
        } catch (NoSuchMethodError older) {
            try {
                return ParserImpl.class.getConstructor(StreamReader.class).newInstance(stream);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("SnakeYAML has no known constructor", e);
            }
        }
    }

    /** Says whether the file could be read to its end. */
    public static boolean read(InputFile file, ReadLimits limits, FileProblems problems, DocumentHandler handler) {
        try {
            Charset charset = CharsetDetector.detect(file, limits, problems);
            try (Reader in = new InputStreamReader(file.content().open(), charset)) {
                return read(in, 1, limits, problems, handler);
            }
        } catch (IOException e) {
            problems.unreadable(e);
            return false;
        } catch (AlreadyReported reported) {
            return false;
        }
    }

    /** The same for a text that begins in some line of its file. */
    static boolean read(Reader in, int firstLine, ReadLimits limits, FileProblems problems, DocumentHandler handler) {
        Placeholders placeholders = new Placeholders(problems);
        TextFilter text = new TextFilter(in, firstLine, limits, problems, placeholders);
        try {
            new YamlTreeReader(text, placeholders, limits, problems, handler).readDocuments();
            return true;
        } catch (AlreadyReported reported) {
            return false;
        } finally {
            problems.reword(text::withLikelyCause);
        }
    }

    private boolean isPolicy() {
        return !limits.equals(ReadLimits.DOCUMENT);
    }

    private void readDocuments() {
        for (Event event = next(); !(event instanceof StreamEndEvent); event = next()) {
            if (event instanceof DocumentStartEvent) {
                anchors.clear();
                TreeNode root = root();
                if (root.isText()) {
                    // If the first key has no space after its colon, it reads as plain text. The syntax error that
                    // follows explains that better.
                    next();
                }
                handler.document(root);
            }
        }
        placeholders.refuseStray();
    }

    private Event next() {
        try {
            Event event = parser.getEvent();
            text.eventSeen();
            isAfterEndMarker = event instanceof DocumentEndEvent end && end.getExplicit();
            lastLine = event.getStartMark().getLine() + 1;
            return event;
        } catch (MarkedYAMLException e) {
            throw isAfterEndMarker
                    ? SyntaxErrors.afterEndMarker(lastLine, problems)
                    : SyntaxErrors.refuse(e, text, problems);
        } catch (YAMLException | IllegalArgumentException e) {
            throw problems.refuse(
                    problems.at(lastLine, 1),
                    "the file cannot be read from here on: " + Phrases.cause(e),
                    "correct it, or add the file to `excludes` if it is not a policy.");
        }
    }

    private TreeNode root() {
        while (true) {
            TreeNode node = take(next());
            if (node != null && open == null) {
                return node;
            } else if (node != null && open != null) {
                open.add(node);
                // An anchor keeps its node in memory.
                released = open.stream != null && anchors.isEmpty() ? written : released;
            }
        }
    }

    /** Handles an event, and returns the node that it completes, if any. */
    private @Nullable TreeNode take(Event event) {
        if (event instanceof ScalarEvent
                || event instanceof AliasEvent
                || (event instanceof CollectionEndEvent && requireNonNull(open).isFlow)) {
            noteEnd(event);
        }
        if (event instanceof CollectionEndEvent) {
            return close(requireNonNull(open));
        }
        if (open != null && !open.awaitsValue && !open.isFlow && text.isTabIndented(lastLine)) {
            throw SyntaxErrors.tabs(problems.at(lastLine, 1), problems);
        }
        Consumer<TreeNode> stream =
                open != null && open.depth == 0 && open.awaitsValue && open.start.getAnchor() == null
                        ? streamAfter(open.items)
                        : open == null ? handler.streamOfTop() : null;
        int column = event.getStartMark().getColumn() + 1;
        if (event instanceof AliasEvent alias) {
            return resolve(alias.getAnchor(), lastLine, column);
        }
        long before = written++ + aliased;
        if (written - released > ReadLimits.DOCUMENT_ITEMS && !isPolicy()) {
            throw ReadLimits.documentTooLarge(problems.at(lastLine, column), problems);
        }
        if (event instanceof ScalarEvent scalar) {
            return completed(scalar(scalar, lastLine, column), scalar.getTag(), scalar.getAnchor(), before);
        }
        open = new Open(open, (CollectionStartEvent) event, before, stream);
        if (open.depth == limits.nesting()) {
            throw limits.tooDeep(problems.at(lastLine, column), problems);
        }
        return null;
    }

    private void noteEnd(Event event) {
        Mark end = event.getEndMark();
        // A block of text takes the line break after it, and so ends at the start of the next line.
        boolean tookABreak =
                end.getColumn() == 0 && end.getLine() > event.getStartMark().getLine();
        endLine = tookABreak ? end.getLine() : end.getLine() + 1;
        endColumn = tookABreak ? Place.LINE_END : end.getColumn() + 1;
    }

    private TreeNode close(Open ended) {
        open = ended.parent;
        Mark mark = ended.start.getStartMark();
        TreeNode node = new TreeNode(
                !ended.isMap ? Kind.LIST : ended.isFlow ? Kind.BRACES : Kind.MAP,
                mark.getLine() + 1,
                mark.getColumn() + 1,
                endLine,
                endColumn,
                "",
                ended.hasMergeKey
                        ? MergeKeys.resolve(ended.items, isPolicy() ? Names::fold : UnaryOperator.identity(), problems)
                        : ended.items);
        return completed(node, ended.start.getTag(), ended.start.getAnchor(), ended.itemsBefore);
    }

    private TreeNode completed(TreeNode read, @Nullable String tag, @Nullable String anchor, long itemsBefore) {
        TreeNode node = tag == null ? read : isPolicy() ? refuseTag(tag, read) : tagged(tag, read);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, written + aliased - itemsBefore));
        }
        return node;
    }

    /** Only the program that defines a tag such as {@code !Ref} knows its value, so that node fits no attribute. */
    private static TreeNode tagged(String tag, TreeNode node) {
        Kind kind = PLAIN_TAG.matcher(tag).matches()
                ? node.kind()
                : TEXT_TAG.matcher(tag).matches() && node.isText() ? Kind.QUOTED : Kind.BROKEN;
        return new TreeNode(
                kind, node.line(), node.column(), node.endLine(), node.endColumn(), node.text(), node.items());
    }

    private TreeNode refuseTag(String tag, TreeNode node) {
        String name = tag.equals("!") ? node.text() : tag.substring(1);
        return TreeNode.broken(
                problems.at(node),
                "`" + Phrases.shortened(tag.replace("tag:yaml.org,2002:", "!!"))
                        + "` is a YAML tag, which a policy may not have",
                tag.startsWith("!") && !name.isEmpty()
                        ? NewcomerHints.negation(name.replaceAll(",$", ""))
                        : "remove the tag; text needs none. " + NewcomerHints.HOW_TO_NEGATE,
                problems);
    }

    private TreeNode scalar(ScalarEvent event, int line, int column) {
        String value = event.getValue();
        if (value.length() > limits.token()) {
            throw text.tooLong(problems.at(line, column));
        }
        written += value.length() / ReadLimits.CHARACTERS_PER_ITEM;
        ScalarStyle style = event.getScalarStyle();
        value = placeholders.restore(value, style == ScalarStyle.DOUBLE_QUOTED, line, column);
        Kind kind = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED ? Kind.BLOCK : Kind.QUOTED;
        if (style == ScalarStyle.PLAIN) {
            boolean wrapped = event.getEndMark().getLine() + 1 > line && value.indexOf(' ') >= 0;
            kind = wrapped ? Kind.WRAPPED : Kind.PLAIN;
        }
        return new TreeNode(kind, line, column, endLine, endColumn, value, List.of());
    }

    private @Nullable Consumer<TreeNode> streamAfter(List<TreeNode> items) {
        return handler.streamOf(Names.fold(items.get(items.size() - 1).text()));
    }

    private TreeNode resolve(String anchor, int line, int column) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            return TreeNode.broken(
                    problems.at(line, column),
                    "`*" + anchor + "` refers to no complete anchor above it"
                            + Spelling.didYouMean(anchor, new TreeSet<>(anchors.keySet())),
                    "define `&" + anchor + "` earlier in the same document, or put quotes around the text.",
                    problems);
        }
        written++;
        aliased += anchored.items();
        if (aliased > ReadLimits.ALIASED_ITEMS + ReadLimits.ALIASED_ITEMS_PER_ITEM * written) {
            throw problems.refuse(
                    problems.at(line, column),
                    "aliases expand past the limit of " + Phrases.count(ReadLimits.ALIASED_ITEMS, "item") + ", plus "
                            + ReadLimits.ALIASED_ITEMS_PER_ITEM + " for each item written",
                    "use fewer aliases within anchors, or split the file.");
        }
        return anchored.node();
    }
}
