package dev.commonground.read.yaml;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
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
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** Turns SnakeYAML's events into nodes, resolving aliases and {@code <<}, and refusing tags. */
public final class YamlTreeReader {
    private static final int CHARACTERS_PER_ITEM = 64;

    private record Anchored(TreeNode node, long items) {}

    private final TextFilter text;
    private final ParserImpl parser;
    private final ReadLimits limits;
    private final FileProblems problems;
    private final DocumentHandler handler;
    private final StandIns standIns;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long written;
    private long aliased;
    private int lastLine = 1;
    private boolean isAfterEndMarker;

    private YamlTreeReader(
            TextFilter text, StandIns standIns, ReadLimits limits, FileProblems problems, DocumentHandler handler) {
        this.text = text;
        this.standIns = standIns;
        this.parser = parserOf(new LenientStream(text));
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
        StandIns standIns = new StandIns(problems);
        try {
            Charset charset = CharsetDetector.detect(file, limits, problems);
            try (TextFilter text =
                    new TextFilter(new InputStreamReader(file.content().open(), charset), limits, problems, standIns)) {
                try {
                    new YamlTreeReader(text, standIns, limits, problems, handler).readDocuments();
                } finally {
                    problems.reword(text::withLikelyCause);
                }
            }
            return true;
        } catch (IOException e) {
            problems.unreadable(e);
            return false;
        } catch (AlreadyReported reported) {
            return false;
        }
    }

    private void readDocuments() {
        for (Event event = next(); !(event instanceof StreamEndEvent); event = next()) {
            if (event instanceof DocumentStartEvent) {
                anchors.clear();
                TreeNode root = node(next(), 0, null);
                if (root.isText()) {
                    // A first key with no space after its colon reads as text, up to a syntax error that says more.
                    next();
                }
                handler.document(root);
            }
        }
        standIns.refuseStray();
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

    private TreeNode node(Event event, int depth, @Nullable Consumer<TreeNode> stream) {
        int line = event.getStartMark().getLine() + 1;
        int column = event.getStartMark().getColumn() + 1;
        if (event instanceof AliasEvent alias) {
            return resolve(alias.getAnchor(), line, column);
        }
        long before = written++ + aliased;
        String anchor = ((NodeEvent) event).getAnchor();
        String tag;
        TreeNode node;
        if (event instanceof ScalarEvent scalar) {
            tag = scalar.getTag();
            node = scalar(scalar, line, column);
        } else {
            CollectionStartEvent start = (CollectionStartEvent) event;
            tag = start.getTag();
            node = collection(start, problems.at(line, column), depth, anchor == null ? stream : null);
        }
        if (tag != null) {
            String name = tag.equals("!") ? node.text() : tag.substring(1);
            node = broken(
                    problems.at(line, column),
                    "`" + Phrases.shortened(tag.replace("tag:yaml.org,2002:", "!!"))
                            + "` is a YAML tag, which a policy may not have",
                    tag.startsWith("!") && !name.isEmpty()
                            ? NewcomerHints.negation(name.replaceAll(",$", ""))
                            : "remove the tag; text needs none. " + NewcomerHints.HOW_TO_NEGATE);
        }
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, written + aliased - before));
        }
        return node;
    }

    private TreeNode scalar(ScalarEvent event, int line, int column) {
        String value = event.getValue();
        if (value.length() > limits.token()) {
            throw text.tooLong(problems.at(line, column));
        }
        written += value.length() / CHARACTERS_PER_ITEM;
        ScalarStyle style = event.getScalarStyle();
        value = standIns.restore(value, style == ScalarStyle.DOUBLE_QUOTED, line, column);
        Kind kind = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED ? Kind.BLOCK : Kind.QUOTED;
        if (style == ScalarStyle.PLAIN) {
            boolean wrapped = event.getEndMark().getLine() + 1 > line && value.indexOf(' ') >= 0;
            kind = wrapped ? Kind.WRAPPED : Kind.PLAIN;
        }
        return new TreeNode(kind, line, column, value, List.of());
    }

    private TreeNode collection(
            CollectionStartEvent start, Place place, int depth, @Nullable Consumer<TreeNode> stream) {
        if (depth == ReadLimits.NESTING) {
            throw ReadLimits.tooDeep(place, problems);
        }
        boolean isMap = start instanceof MappingStartEvent;
        boolean hasMergeKey = false;
        List<TreeNode> items = new ArrayList<>();
        for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
            boolean isValue = isMap && items.size() % 2 == 1;
            if (!isValue && !start.isFlow() && text.isTabIndented(lastLine)) {
                throw SyntaxErrors.tabs(problems.at(lastLine, 1), problems);
            }
            TreeNode item = node(
                    event, depth + 1, isValue && depth == 0 && start.getAnchor() == null ? streamAfter(items) : null);
            hasMergeKey |= isMap && !isValue && isMergeKey(item);
            if (stream == null || isMap) {
                items.add(item);
            } else {
                stream.accept(item);
            }
        }
        return new TreeNode(
                !isMap ? Kind.LIST : start.isFlow() ? Kind.BRACES : Kind.MAP,
                place.line(),
                place.column(),
                "",
                hasMergeKey ? merged(items) : items);
    }

    private @Nullable Consumer<TreeNode> streamAfter(List<TreeNode> items) {
        return handler.streamOf(Names.fold(items.get(items.size() - 1).text()));
    }

    private TreeNode resolve(String anchor, int line, int column) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            return broken(
                    problems.at(line, column),
                    "`*" + anchor + "` refers to no complete anchor above it"
                            + Spelling.didYouMean(anchor, new TreeSet<>(anchors.keySet())),
                    "define `&" + anchor + "` earlier in the same document, or put quotes around the text.");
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

    private static boolean isMergeKey(TreeNode key) {
        return key.kind() == Kind.PLAIN && key.text().equals("<<");
    }

    /** A map's own keys win over merged ones, and earlier merged ones over later ones. */
    private List<TreeNode> merged(List<TreeNode> items) {
        List<TreeNode> result = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<TreeNode> sources = null;
        for (int i = 0; i < items.size(); i += 2) {
            TreeNode key = items.get(i);
            TreeNode value = items.get(i + 1);
            if (!isMergeKey(key)) {
                taken.add(Names.fold(key.text()));
                result.addAll(List.of(key, value));
            } else if (sources == null) {
                sources = value.isList() ? value.items() : List.of(value);
            } else {
                problems.add(
                        Finding.invalid(problems.at(key), "the key `<<` is repeated", "write `<<: [*one, *other]`."));
            }
        }
        for (TreeNode source : requireNonNull(sources)) {
            if (!source.isMap()) {
                TreeNode broken = source.kind() == Kind.BROKEN
                        ? source
                        : broken(
                                problems.at(source),
                                "`<<` takes a map, not " + source.describe(),
                                "refer to the anchor of a map.");
                result.addAll(List.of(broken, broken));
                continue;
            }
            Set<String> earlier = Set.copyOf(taken);
            for (int entry = 0; entry < source.entries(); entry++) {
                String key = Names.fold(source.key(entry).text());
                if (!earlier.contains(key)) {
                    taken.add(key);
                    result.addAll(List.of(source.key(entry), source.value(entry)));
                }
            }
        }
        return result;
    }

    private TreeNode broken(Place place, String title, String fix) {
        problems.add(Finding.invalid(place, title, fix));
        return new TreeNode(Kind.BROKEN, place.line(), place.column(), "", List.of());
    }
}
