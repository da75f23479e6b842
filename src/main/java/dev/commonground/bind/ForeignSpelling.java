package dev.commonground.bind;

import dev.commonground.collect.Lists;
import dev.commonground.read.NewcomerHints;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a text such as {@code !=prod} or {@code 10.0.0.0/8} means in other tools, and how to say that here.
 *
 * @param meant the condition that says it, as maps, lists and patterns; null if there is none
 * @param advice the end of the sentence that offers that condition; if there is none, what to do instead
 */
record ForeignSpelling(String looksLike, @Nullable Object meant, String advice) {
    private static final int MOST_LISTED = 64;
    private static final Pattern NEGATION = Pattern.compile("(?s)(?:!=|<>|≠|!|(?i:not) (?=\\S*[/*.]))\\s*([^\\s!].*)");
    private static final Pattern EQUALITY = Pattern.compile("(?s)==?\\s*([^\\s=>].*)");
    private static final Pattern COMPARISON = Pattern.compile(
            "(?:[<>]=?|[≤≥])\\s*[^<>\\s][^<>]*|(?:\\^|~>?)\\s*v?\\d[\\w.]*|[\\[(]?v?\\d[\\w.-]*?\\s*\\.\\.\\s*v?\\d[\\w.-]*[\\])]?|[\\[(]\\s*(?:\\d[\\w.-]*\\s*,[\\s\\w.-]*|,\\s*\\d[\\w.-]*\\s*)[\\])]");
    private static final Pattern VERSIONS = Pattern.compile("^[~^]|v\\d|\\d\\.\\d+\\.\\d|^[\\[(].*,");
    private static final Pattern IPV4_NETWORK =
            Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})/([12]?\\d|3[0-2])");
    private static final Pattern IPV6_NETWORK =
            Pattern.compile("[\\p{XDigit}:]*:[\\p{XDigit}]*:[\\p{XDigit}:]*/\\d{1,3}");
    private static final Pattern REGEX = Pattern.compile(
            "(?s)\\^.+|.*[^A-Z\\d]\\$|\\.\\*(?![*/]).+|.*(?:\\.\\+|[/-]\\.\\*(?![*/])[^*]|\\\\[.dwsb]|\\(\\?|[\\])][+?]).*|\\S+\\|\\S+");
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*,[^{}]*)}");
    private static final Pattern CLASS = Pattern.compile("\\[([!^]?(?:\\w-\\w|\\w)+)]");
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?:)?([^()]*)\\)");

    /** Gives the patterns that a text comes to, or null. */
    private interface Expansion {
        @Nullable
        List<String> apply(String text);
    }

    /** Null if the text does not look like another tool's syntax. */
    static @Nullable ForeignSpelling of(String text) {
        Matcher negation = NEGATION.matcher(text);
        Matcher equality = EQUALITY.matcher(text);
        if (negation.matches()) {
            return around(negation.group(1), "a negation", inner -> Map.of("not", inner));
        } else if (equality.matches()) {
            return around(equality.group(1), "a comparison", inner -> inner);
        } else if (COMPARISON.matcher(text).matches()) {
            return new ForeignSpelling(
                    "a comparison",
                    null,
                    "text has no order. Declare the attribute as " + orderedTypeFor(text)
                            + "; or list the texts and patterns that you mean.");
        } else if (text.equalsIgnoreCase("null") || text.equals("~")) {
            return new ForeignSpelling("a missing value", null, NewcomerHints.HOW_TO_TEST_FOR_ABSENT);
        }
        if (IPV4_NETWORK.matcher(text).matches() || IPV6_NETWORK.matcher(text).matches()) {
            return new ForeignSpelling(
                    "a network", null, "declare the attribute with `type: ip`, which takes networks as they are.");
        } else if (REGEX.matcher(text).matches() && !text.contains("**")) {
            return offering(
                    "a regular expression",
                    fromRegex(text),
                    "write patterns, in which `*` stands for any characters but `/` and `**` for any at all, and a list for several.");
        }
        return ofPattern(text);
    }

    private static String orderedTypeFor(String comparison) {
        if (VERSIONS.matcher(comparison).find()) {
            return "a `version`, which takes ranges such as `\">= 1.2\"` and `\"[1.2,2.0)\"`";
        }
        return "a `number`, a `date`, a `time` or a `version`, or with its `values` from the lowest up and `ordered: true`";
    }

    private static ForeignSpelling around(String inner, String looksLike, UnaryOperator<Object> wrap) {
        ForeignSpelling spelling = of(inner);
        Object meant = spelling == null ? inner : spelling.meant();
        return new ForeignSpelling(
                looksLike, meant == null ? null : wrap.apply(meant), spelling == null ? "." : spelling.advice());
    }

    private static ForeignSpelling offering(String looksLike, @Nullable List<String> patterns, String otherwise) {
        return patterns == null || patterns.size() > MOST_LISTED
                ? new ForeignSpelling(looksLike, null, otherwise)
                : new ForeignSpelling(looksLike, patterns.size() == 1 ? patterns.get(0) : patterns, ".");
    }

    /** Recognises the patterns of shells, CODEOWNERS files and CI filters. */
    private static @Nullable ForeignSpelling ofPattern(String text) {
        boolean isFolder = text.length() > 1 && text.endsWith("/") && !text.contains("://");
        boolean hasChoices = BRACES.matcher(text).find();
        // A word in brackets, as in `dependabot[bot]`, is a name more often than a choice of its letters.
        boolean hasAClass = CLASS.matcher(text).results().anyMatch(match -> isAClass(match.group(1)));
        boolean hasAWildcard =
                text.contains("?") && !text.contains("=") && !text.contains(" ") && text.matches(".*[./*].*");
        if (!isFolder && !hasChoices && !hasAClass && !hasAWildcard) {
            return null;
        }
        String looksLike = hasChoices
                ? "a choice of several"
                : hasAClass || hasAWildcard ? "a wildcard for one character" : "a folder";
        if (hasAWildcard) {
            return new ForeignSpelling(
                    looksLike,
                    null,
                    "there is no wildcard for just one character. List the texts that you mean, or write `*`, which matches more.");
        }
        return offering(
                looksLike,
                expanded(isFolder ? text + "**" : text),
                "list the patterns that you mean, or write `*` there, which matches more.");
    }

    private static boolean isAClass(String inside) {
        return inside.matches("[!^].*|(?:\\w-\\w|\\w){0,3}\\w-\\w(?:\\w-\\w|\\w)?|\\d+|\\w\\w?");
    }

    /** One pattern for each choice in braces and each character of a class; null if there are too many, or a class is negated. */
    private static @Nullable List<String> expanded(String pattern) {
        Matcher braces = BRACES.matcher(pattern);
        if (braces.find()) {
            return replaced(pattern, braces, List.of(braces.group(1).split(",", -1)), ForeignSpelling::expanded);
        }
        MatchResult choice = CLASS.matcher(pattern)
                .results()
                .filter(match -> isAClass(match.group(1)))
                .findFirst()
                .orElse(null);
        if (choice == null) {
            return List.of(pattern);
        }
        List<String> characters = Pattern.compile("(\\w)(?:-(\\w))?")
                .matcher(choice.group(1))
                .results()
                .flatMap(range -> IntStream.rangeClosed(
                                range.group(1).charAt(0),
                                range.group(range.group(2) == null ? 1 : 2).charAt(0))
                        .boxed())
                .map(Character::toString)
                .toList();
        return choice.group(1).matches("[!^].*") || characters.isEmpty()
                ? null
                : replaced(pattern, choice, characters, ForeignSpelling::expanded);
    }

    private static @Nullable List<String> replaced(
            String text, MatchResult part, List<String> choices, Expansion further) {
        return allOf(
                Lists.map(choices, choice -> text.substring(0, part.start()) + choice + text.substring(part.end())),
                further);
    }

    private static @Nullable List<String> allOf(List<String> texts, Expansion further) {
        Set<String> all = new LinkedHashSet<>();
        for (String text : texts) {
            List<String> more = further.apply(text);
            if (more == null || all.size() + more.size() > MOST_LISTED) {
                return null;
            }
            all.addAll(more);
        }
        return List.copyOf(all);
    }

    /** The patterns for a regular expression of only anchors, {@code .*}, escaped dots and choices of words; null for any other. */
    private static @Nullable List<String> fromRegex(String regex) {
        Matcher group = GROUP.matcher(regex);
        if (group.find()) {
            boolean isRepeated = regex.substring(group.end()).matches("(?s)[*+?{].*");
            return isRepeated
                    ? null
                    : replaced(regex, group, List.of(group.group(1).split("\\|", -1)), ForeignSpelling::fromRegex);
        } else if (regex.contains("|")) {
            return allOf(List.of(regex.split("\\|", -1)), ForeignSpelling::fromRegex);
        }
        boolean starts = regex.startsWith("^");
        boolean ends = regex.endsWith("$");
        String body = regex.substring(starts ? 1 : 0, regex.length() - (ends ? 1 : 0));
        if (body.isEmpty() || !body.matches("(?:\\.\\*|\\\\\\.|[\\w/@:= -])++")) {
            return null;
        }
        String pattern = (ends && !starts ? "**" : "")
                + body.replace("\\.", "\0").replace(".*", "**").replace('\0', '.')
                + (starts && !ends ? "**" : "");
        // `**/` also matches no folder at all, which `.*/` does not.
        return pattern.contains("**/") ? null : List.of(pattern.replaceAll("\\*{3,}", "**"));
    }
}
