package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where values lie in a document, such as {@code spec.containers[*].image}.
 *
 * @param start the entry of {@code each} whose current item it starts from; empty for the top of the document
 */
public record DocumentPath(String start, List<Step> steps) {
    private static final int LONGEST = 1_000;
    private static final String NAME = "[^.\\[\\]()\\s\"'*$][^.\\[\\]()\\s\"'*]*+";
    private static final Pattern START = Pattern.compile("\\$(" + NAME + ")");
    private static final Pattern STEP = Pattern.compile("\\.(?:(?<keys>keys\\(\\))|(?<name>" + NAME + "))"
            + "|\\[(?:(?<all>\\*)|(?<index>[0-9]{1,9})|(?<quoted>\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'))]");
    private static final Pattern PLAIN_NAME = Pattern.compile(NAME);

    /** One step of a path. */
    public sealed interface Step {}

    /** The value of a key. */
    public record Member(String key) implements Step {}

    /** An item of a list, counted from 0. */
    public record Item(int index) implements Step {}

    /** Each item of a list, or each value of a map. */
    public record All() implements Step {}

    /** The value of each key that matches a pattern. */
    public record Matching(String pattern) implements Step {}

    /** Each key of a map. */
    public record Keys() implements Step {}

    /** The top-level key of this name. */
    public static DocumentPath ofKey(String key) {
        return new DocumentPath("", List.of(new Member(key)));
    }

    /**
     * Reads a path.
     *
     * @throws BadValue if the text is none
     */
    public static DocumentPath parse(String text) {
        if (text.length() > LONGEST) {
            throw new BadValue(
                    "a path is longer than the limit of " + Phrases.count(LONGEST, "character"), "shorten it.");
        }
        Matcher start = START.matcher(text);
        boolean hasStart = start.lookingAt();
        String rest = hasStart ? text.substring(start.end()) : text.startsWith("[") ? text : "." + text;
        List<Step> steps = new ArrayList<>();
        Matcher step = STEP.matcher(rest);
        int at = 0;
        while (at < rest.length()) {
            if (!step.region(at, rest.length()).lookingAt() || steps.contains(new Keys())) {
                throw new BadValue("`" + Phrases.shortened(text) + "` is not a path", adviceFor(text));
            }
            steps.add(stepOf(step));
            at = step.end();
        }
        return new DocumentPath(hasStart ? start.group(1) : "", List.copyOf(steps));
    }

    private static Step stepOf(Matcher step) {
        if (step.group("quoted") != null) {
            String quoted = step.group("quoted");
            String key = quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\"'\\\\])", "$1");
            return key.replace("\\*", "").contains("*") ? new Matching(key) : new Member(key.replace("\\*", "*"));
        } else if (step.group("index") != null) {
            return new Item(Integer.parseInt(step.group("index")));
        }
        return step.group("name") != null
                ? new Member(step.group("name"))
                : step.group("all") != null ? new All() : new Keys();
    }

    private static String adviceFor(String text) {
        if (text.matches("\\$?\\..*")) {
            return "begin it with the first key, such as `spec.replicas`.";
        } else if (text.contains("[]") || text.contains(".*")) {
            return "for each item of a list or value of a map, write `[*]`. For some keys, write a pattern such as `[\"prefix/*\"]`.";
        }
        return "write keys between dots, `[\"any key\"]` for a key with special characters, `[0]` or `[*]` for items, and last perhaps `keys()`. There are no filters.";
    }

    /** Whether it can find several values. */
    public boolean findsSeveral() {
        return steps.stream().anyMatch(DocumentPath::isWildcard);
    }

    public boolean endsInAWildcard() {
        return !steps.isEmpty() && isWildcard(steps.get(steps.size() - 1));
    }

    private static boolean isWildcard(Step step) {
        return !(step instanceof Member || step instanceof Item);
    }

    /** A step as it stands after another. */
    public static String textOf(Step step) {
        if (step instanceof Member member) {
            return PLAIN_NAME.matcher(member.key()).matches()
                    ? "." + member.key()
                    : quoted(member.key()).replace("*", "\\*");
        } else if (step instanceof Matching matching) {
            return quoted(matching.pattern());
        }
        return step instanceof Item item ? "[" + item.index() + "]" : step instanceof All ? "[*]" : ".keys()";
    }

    private static String quoted(String key) {
        return "[\"" + key.replace("\\", "\\\\").replace("\"", "\\\"") + "\"]";
    }

    /** The path in its one spelling, which {@link #parse} reads back. */
    @Override
    public String toString() {
        String text = String.join("", Lists.map(steps, DocumentPath::textOf));
        return start.isEmpty() ? text.replaceFirst("^\\.", "") : "$" + start + text;
    }

    /** One path as a text, and several as a list of texts. */
    public static Object toData(List<DocumentPath> paths) {
        List<String> texts = Lists.map(paths, DocumentPath::toString);
        return texts.size() == 1 ? texts.get(0) : texts;
    }
}
