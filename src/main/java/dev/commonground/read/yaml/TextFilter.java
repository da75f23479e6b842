package dev.commonground.read.yaml;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.tree.NameReader;
import dev.commonground.source.Place;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.HexFormat;

/**
 * Filters a file's text before SnakeYAML reads it. It disguises characters that YAML allows but the library refuses. It refuses input that
 * the library would misread, report without a line, or take quadratic time over. Lines and columns are not changed.
 */
final class TextFilter extends Reader {
    private static final int CONFLICT_MARKER_LENGTH = 7;
    private static final int READ_AHEAD = 4_096;

    final int firstLine;

    private final Reader in;
    private final ReadLimits limits;
    private final FileProblems problems;
    private final Placeholders placeholders;
    private final char[] buffer = new char[8_192];
    private final BitSet tabIndented = new BitSet();
    private final BitSet falseSpaces = new BitSet();
    private char previous;
    private int next;
    private int end;
    private int line;
    private int column;
    private boolean inIndentation = true;
    private boolean escaped;
    private char firstOfLine;
    private int repeats;
    private int sinceEvent;
    private int unbroken;

    TextFilter(Reader in, int firstLine, ReadLimits limits, FileProblems problems, Placeholders placeholders) {
        this.firstLine = firstLine;
        this.line = firstLine;
        this.placeholders = placeholders;
        this.in = in;
        this.limits = limits;
        this.problems = problems;
    }

    void eventSeen() {
        sinceEvent = 0;
        unbroken = 0;
    }

    boolean isTabIndented(int lineNumber) {
        return lineNumber >= firstLine && tabIndented.get(lineNumber - firstLine);
    }

    /**
     * Adds a hint about no-break spaces, which come with text copied from a web page and which YAML takes as letters. The error may show
     * only in the next line.
     */
    Finding withLikelyCause(Finding error) {
        int suspect = falseSpaces.previousSetBit(error.place().line());
        return suspect < Math.max(1, error.place().line() - 1) || error.check() != InputChecks.INVALID
                ? error
                : error.withDetail("Line " + suspect
                        + " has a no-break or wide space where YAML needs an ordinary one: type it again.");
    }

    AlreadyReported tooLong(Place place) {
        return problems.refuse(
                place,
                "a name, text or comment is longer than the limit of " + Phrases.count(limits.token(), "character"),
                "shorten it, or look for a quote that is not closed.");
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && hasNext()) {

            if (count > 0 && count == length - 1 && Character.isHighSurrogate(buffer[next])) {
                // SnakeYAML 2.3 crashes on half a character at the end of its buffer.
                break;
            }
            char c = buffer[next++];
            if (c != '\uFEFF' || column > 0) {
                column++;
                unbroken++;
                target[offset + count++] = translate(c);
                escaped = c == '\\' && !escaped;
                previous = c;
            }
        }
        sinceEvent += count;
        if (unbroken > limits.token() + READ_AHEAD || sinceEvent > ReadLimits.SILENCE) {
            throw tooLong(problems.at(line, 1));
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean hasNext() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, in.read(buffer));
        }
        return next < end;
    }

    private boolean isNext(char c) throws IOException {
        return hasNext() && buffer[next] == c;
    }

    private char translate(char c) throws IOException {
        watchForConflictMarker(c);
        if (c == '\n' || c == '\r') {
            if (c == '\r' && isNext('\n')) {
                next++;
            }
            line++;
            column = 0;
            unbroken = 0;
            inIndentation = true;
            return '\n';
        }
        if (c == '\t') {
            if (inIndentation) {
                tabIndented.set(line - firstLine);
            }
            return c;
        }
        if (Placeholders.isSeparator(c)) {
            inIndentation = false;
            return placeholders.forSeparator(c, problems.at(line, column));
        }
        if (c > 0x7f && Character.isSpaceChar(c) && (inIndentation || previous == ':' || previous == '-')) {
            falseSpaces.set(line);
        }
        inIndentation &= c == ' ';
        if (c < ' ' || (c >= 0x7f && c <= 0x9f) || Placeholders.isReserved(c) || c >= 0xfffe) {
            throw problems.refuse(
                    problems.at(line, column),
                    "the file holds the control character " + NameReader.codePoint(c),
                    "remove it, or write it as `\\u" + HexFormat.of().toHexDigits(c)
                            + "` within double quotes. If the file is not a policy, add it to `excludes`.");
        }
        return c == '\\' && !escaped && isNext('/') ? placeholders.forBackslashBeforeSlash() : c;
    }

    private void watchForConflictMarker(char c) {
        if (repeats == CONFLICT_MARKER_LENGTH && Character.isWhitespace(c)) {
            throw problems.refuse(
                    problems.at(line, 1),
                    "a merge-conflict marker is left in the file",
                    "keep one side of the conflict, and remove the marker lines.");
        }
        if (column == 1) {
            firstOfLine = c;
            repeats = "<=>|".indexOf(c) < 0 ? 0 : 1;
        } else {
            repeats = repeats > 0 && c == firstOfLine ? repeats + 1 : 0;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
