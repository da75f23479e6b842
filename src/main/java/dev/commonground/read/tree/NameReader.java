package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Wins;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads names and texts, refusing a name that would not be what it looks like. */
public final class NameReader {
    private static final String CURLY_QUOTES = "‘’‚‛“”„‟";
    private static final String BLANK_LETTERS = "\u034F\u115F\u1160\u2800\u3164\uFFA0";

    private final FileProblems problems;

    public NameReader(FileProblems problems) {
        this.problems = problems;
    }

    /** @param what such as {@code an id} */
    String name(TreeNode node, String what) {
        String name = Names.trim(text(node, what)).replace('\t', ' ');
        if (name.isEmpty()) {
            throw problems.refuse(node, what + " is left empty", "fill it in, or remove it.");
        }
        if (node.kind() == TreeNode.Kind.WRAPPED) {
            boolean isItem = name.contains(" - ");
            throw problems.refuse(
                    problems.at(node.line() + 1, node.column()),
                    (isItem
                                    ? "a list item is indented too far, and joins the one above: "
                                    : "this line joins the one above: ")
                            + node.describe(),
                    isItem
                            ? "align its `-` with those of the other items."
                            : "indent it less, or write the name in one line.");
        }
        if (node.kind() == TreeNode.Kind.PLAIN && name.indexOf(',') >= 0) {
            throw problems.refuse(
                    node,
                    node.describe() + " is one name to YAML, not a list",
                    "write `[" + Phrases.shortened(name)
                            + "]` for a list, or put quotes around a name that holds a comma.");
        }
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) < ' ' || name.charAt(at) >= 0x7f) {
                checkCharacter(node, name, at);
                at += Character.charCount(name.codePointAt(at)) - 1;
            }
        }
        return name;
    }

    public String text(TreeNode node, String what) {
        if (!node.isText()) {
            throw problems.refuse(
                    node,
                    "expected " + what + ", but found " + node.describe(),
                    "write it as one piece of text, in quotes if it holds `: ` or brackets.");
        }
        return node.text();
    }

    /** Free text, which may be left out. */
    public String description(@Nullable TreeNode node) {
        String text = node == null || node.isNull() ? null : FileProblems.attempt(() -> text(node, "a description"));
        return text == null ? "" : Names.trim(text);
    }

    public boolean truth(TreeNode node, String key) {
        Boolean truth = Names.truth(text(node, "true or false"));
        if (truth == null) {
            throw problems.refuse(
                    node,
                    "`" + key + "` is true or false, not " + node.describe(),
                    "write `" + key + ": true`, or remove the key.");
        }
        return truth;
    }

    Wins wins(TreeNode node, List<Wins> allowed) {
        Wins wins = Names.find(Wins.class, text(node, "one word"));
        if (wins == null || !allowed.contains(wins)) {
            throw problems.refuse(
                    node,
                    "`wins` cannot be " + node.describe() + " here",
                    "at the top of a file, write `first`, `last` or `none`. In the declaration of an attribute, write `highest` or `lowest`.");
        }
        return wins;
    }

    private void checkCharacter(TreeNode node, String name, int at) {
        int c = name.codePointAt(at);
        if (CURLY_QUOTES.indexOf(c) >= 0 && node.kind() != TreeNode.Kind.QUOTED) {
            throw problems.refuse(
                    node,
                    node.describe() + " holds a curly quote, which YAML takes as part of the name",
                    "remove the quotes, or type straight ones.");
        }
        if (c == 0xfffd) {
            throw problems.refuse(
                    node,
                    node.describe() + " holds a character that was lost in a change of encoding",
                    "type the name again, and save the file as UTF-8.");
        }
        if (isHidden(name, at)) {
            String shown =
                    name.substring(0, at) + "<" + codePoint(c) + ">" + name.substring(at + Character.charCount(c));
            throw problems.refuse(
                    node, "`" + Phrases.shortened(shown) + "` holds an invisible character", "type the name again.");
        }
    }

    /** Whether the character at an index is invisible, so that two different names could look alike. */
    public static boolean isHidden(String name, int at) {
        return isInvisible(name.codePointAt(at)) && !shapesScript(name, at);
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return Invisibles.isInvisible(c)
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || (type == Character.SPACE_SEPARATOR && c != 0x3000)
                || (c >= 0xfe00 && c <= 0xfe0f)
                || BLANK_LETTERS.indexOf(c) >= 0;
    }

    /** Persian, Indic scripts and emoji need joiners and variation selectors. */
    private static boolean shapesScript(String name, int at) {
        char c = name.charAt(at);
        return at > 0 && name.charAt(at - 1) >= 0x600 && (c == 0x200c || c == 0x200d || (c >= 0xfe00 && c <= 0xfe0f));
    }

    public static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }

    AlreadyReported repeated(TreeNode node, String name, String earlier, String what) {
        return problems.refuse(
                node,
                what + " `" + name
                        + (name.equals(earlier)
                                ? "` is repeated"
                                : "` differs from `" + earlier
                                        + (Names.exact(name).equals(Names.exact(earlier))
                                                ? "` only in Unicode form"
                                                : "` only in letter case")),
                "keep one of the two, or give them different names.");
    }
}
