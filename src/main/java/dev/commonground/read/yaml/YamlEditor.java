package dev.commonground.read.yaml;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.Change;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TextEdit;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Turns a change to a rule into edits of its file, by reading that one rule again. */
final class YamlEditor {
    /** The most text to read for one rule. Indentation does not always show where a rule ends, as rules in braces may share a line. */
    private static final int LONGEST_RULE = 1 << 16;

    /** A key with its value. */
    private record Entry(String key, Place from, Place to) {}

    private final SourceFile source;
    private final List<String> lines;

    private YamlEditor(SourceFile source, String text) {
        this.source = source;
        IntList starts = IntList.of(text.startsWith("\uFEFF") ? 1 : 0);
        for (int at = starts.get(0); at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || at + 1 == text.length() || (c == '\r' && text.charAt(at + 1) != '\n')) {
                starts.add(at + 1);
            }
        }
        this.lines = Lists.view(starts.size() - 1, line -> text.substring(starts.get(line), starts.get(line + 1)));
    }

    static YamlEditor of(InputFile file) throws IOException {
        Charset charset = CharsetDetector.detect(file, ReadLimits.POLICY, new FileProblems(file.source()));
        try (InputStream in = file.content().open()) {
            return new YamlEditor(file.source(), new String(in.readAllBytes(), charset));
        }
    }

    /** No edits if the rule shares text with others through an anchor, or is laid out so that an edit might harm it. */
    List<TextEdit> edits(Change change) {
        Fragment rule = new Fragment(change.rule());
        if (!rule.read()) {
            return List.of();
        }
        return Stream.ofNullable(change instanceof Change.SetKey key ? set(rule, key) : remove(rule))
                .toList();
    }

    private @Nullable TextEdit set(Fragment rule, Change.SetKey change) {
        int at = rule.indexOf(change.key());
        String text = change.key() + ": " + change.value();
        if (at < 0) {
            return change.value() == null ? null : insert(rule, text);
        }
        Entry entry = rule.entries.get(at);
        if (change.value() != null) {
            return new TextEdit(entry.from(), entry.to(), text);
        }
        if (!rule.isInBraces && isAlone(entry.from(), entry.to(), " *")) {
            return removeLines(entry.from(), entry.to());
        }
        return at > 0
                ? new TextEdit(rule.entries.get(at - 1).to(), entry.to(), "")
                : new TextEdit(entry.from(), rule.entries.get(1).from(), "");
    }

    private TextEdit insert(Fragment rule, String text) {
        Place end = rule.entries.get(rule.entries.size() - 1).to();
        if (rule.isInBraces) {
            return new TextEdit(end, end, ", " + text);
        }
        // Insert before `then`. The end of the rule is no safe place, as a block of text or a comment may stand there.
        Place then = rule.entries.get(Math.max(0, rule.indexOf("then"))).from();
        return new TextEdit(
                then,
                then,
                text + (lines.get(0).endsWith("\r\n") ? "\r\n" : "\n") + " ".repeat(rule.start.column() - 1));
    }

    private @Nullable TextEdit remove(Fragment rule) {
        return isAlone(rule.start, rule.end, " *- +") ? removeLines(rule.start, rule.end) : null;
    }

    /** Whether some text has its lines to itself, apart from the indentation or dash before it and a comment after it. */
    private boolean isAlone(Place from, Place to, String lead) {
        return lines.get(from.line() - 1).substring(0, offsetOf(from)).matches(lead)
                && lines.get(to.line() - 1).substring(offsetOf(to)).matches("(?s)\\s*(#.*)?");
    }

    private TextEdit removeLines(Place from, Place to) {
        Place end = to.line() < lines.size() ? new Place(source, to.line() + 1, 1) : endOfLine(to.line());
        return new TextEdit(new Place(source, from.line(), 1), end, "");
    }

    private Place endOfLine(int line) {
        String text = lines.get(line - 1).replaceFirst("[\r\n]+$", "");
        return new Place(source, line, text.codePointCount(0, text.length()) + 1);
    }

    private int offsetOf(Place place) {
        return lines.get(place.line() - 1).offsetByCodePoints(0, place.column() - 1);
    }

    /** The text of one rule. */
    private final class Fragment {
        final Place start;
        final List<Entry> entries = new ArrayList<>();
        boolean isInBraces;
        Place end;

        Fragment(Place start) {
            this.start = start;
            this.end = start;
        }

        int indexOf(String key) {
            return entries.stream().map(Entry::key).toList().indexOf(Names.fold(key));
        }

        boolean read() {
            try {
                ParserImpl parser = YamlTreeReader.parserOf(new LenientStream(new StringReader(text()), 1));
                parser.getEvent();
                parser.getEvent();
                if (!(parser.getEvent() instanceof MappingStartEvent map) || map.getAnchor() != null) {
                    return false;
                }
                isInBraces = map.isFlow();
                Event key = parser.getEvent();
                for (; key instanceof ScalarEvent name; key = parser.getEvent()) {
                    if (name.getValue().equals("<<") || !skipValue(parser)) {
                        return false;
                    }
                    entries.add(new Entry(Names.fold(name.getValue()), placeOf(name.getStartMark()), end));
                }
                end = isInBraces ? placeOf(key.getEndMark()) : end;
                return key instanceof CollectionEndEvent && entries.size() > 1;
            } catch (YAMLException | IndexOutOfBoundsException unusual) {
                return false;
            }
        }

        /** From the rule's start to the next line that cannot belong to it. */
        private String text() {
            String first = lines.get(start.line() - 1).substring(offsetOf(start));
            if (start.column() + first.length() > LONGEST_RULE) {
                throw new YAMLException("the line is too long to read for each finding");
            }
            StringBuilder text = new StringBuilder(" ".repeat(start.column() - 1)).append(first);
            for (String line : lines.subList(start.line(), lines.size())) {
                String content = line.stripLeading();
                if (!content.isEmpty()
                        && !content.startsWith("#")
                        && line.length() - content.length() < start.column() - 1) {
                    break;
                }
                if (text.append(line).length() > LONGEST_RULE) {
                    if (!first.startsWith("{")) {
                        throw new YAMLException("the rule is too long to read again");
                    }
                    break;
                }
            }
            if (text.chars().anyMatch(c -> Placeholders.isSeparator((char) c) || c == '\uFEFF')) {
                throw new YAMLException("the library would miscount lines");
            }
            return text.toString();
        }

        /** Moves {@link #end} past a value, and says whether that has no anchor or alias. */
        private boolean skipValue(ParserImpl parser) {
            Deque<Boolean> inBrackets = new ArrayDeque<>();
            do {
                Event event = parser.getEvent();
                if (event instanceof NodeEvent node && node.getAnchor() != null) {
                    return false;
                }
                if (event instanceof CollectionStartEvent collection) {
                    inBrackets.push(collection.isFlow());
                } else if (event instanceof ScalarEvent || inBrackets.pop()) {
                    end = placeOf(event.getEndMark());
                }
            } while (!inBrackets.isEmpty());
            return true;
        }

        /** A block of text ends at the start of a later line, which is no part of it. */
        private Place placeOf(Mark mark) {
            int line = start.line() + mark.getLine();
            return mark.getColumn() == 0 && mark.getLine() > 0 && start.column() > 1
                    ? endOfLine(line - 1)
                    : new Place(source, line, mark.getColumn() + 1);
        }
    }
}
