package dev.commonground.model.typed;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An attribute of a random policy, with concrete values that tell all its possible conditions apart. A set has members instead. */
public record Field(String name, String declaration, Kind kind, List<String> named, List<Object> values) {
    public enum Kind {
        BOOLEAN,
        LEVEL,
        INTEGER,
        NUMBER,
        DATE,
        TEXT,
        SET
    }

    static final List<String> PATTERNS =
            List.of("a/**", "a/*", "a/b/**", "**/*.m", "*", "a/b", "**/b/**", "b*", "a\\*", "**");

    private static final List<Object> PATHS = paths();

    public static Field flag(String name) {
        return new Field(name, "boolean", Kind.BOOLEAN, List.of("false", "true"), List.of(false, true));
    }

    public static Field level(String name, String more) {
        return new Field(
                name,
                "{values: [lo, mid, hi], ordered: true" + more + "}",
                Kind.LEVEL,
                List.of("lo", "mid", "hi"),
                List.of("lo", "mid", "hi"));
    }

    public static Field integer(String name, boolean isBounded, String more) {
        return new Field(
                name,
                "{type: integer" + (isBounded ? ", min: 1, max: 5" : "") + more + "}",
                Kind.INTEGER,
                List.of("1", "2", "4.0"),
                decimals(isBounded ? "1 2 3 4 5" : "0 1 2 3 4 5"));
    }

    public static Field number(String name) {
        return new Field(
                name, "{type: number}", Kind.NUMBER, List.of("-1", "0.50", "2"), decimals("-3 -1 0 0.5 1.25 2 7"));
    }

    public static Field date(String name) {
        return new Field(
                name,
                "{type: date}",
                Kind.DATE,
                List.of("2026-02-28", "2026-03-01", "2026-03-03"),
                Stream.of("2026-02-27", "2026-02-28", "2026-03-01", "2026-03-02", "2026-03-03", "2026-03-04")
                        .<Object>map(LocalDate::parse)
                        .toList());
    }

    /** With one path for each set of the patterns that any path matches. */
    public static Field text(String name, List<String> patterns) {
        Map<List<Boolean>, Object> bySignature = new LinkedHashMap<>();
        List<Predicate<Object>> tests = patterns.stream().map(Field::matching).toList();
        PATHS.forEach(path -> bySignature.putIfAbsent(
                tests.stream().map(test -> test.test(path)).toList(), path));
        return new Field(name, "{type: text}", Kind.TEXT, patterns, List.copyOf(bySignature.values()));
    }

    /** Its values are all the subsets; one that lists no members may also hold `z`, which no rule names. */
    public static Field set(String name, boolean isOpen) {
        List<String> members = isOpen ? List.of("p", "q", "z") : List.of("p", "q", "r");
        List<Object> subsets = IntStream.range(0, 8)
                .<Object>mapToObj(bits -> IntStream.range(0, 3)
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(members::get)
                        .toList())
                .toList();
        return new Field(
                name,
                isOpen ? "{type: set}" : "{type: set, values: [p, q, r]}",
                Kind.SET,
                isOpen ? members.subList(0, 2) : members,
                subsets);
    }

    private static List<Object> decimals(String text) {
        return Stream.of(text.split(" ", -1)).<Object>map(BigDecimal::new).toList();
    }

    private static List<Object> paths() {
        List<String> paths = new ArrayList<>(List.of("x", "a*"));
        List<String> segments = List.of("a", "b", "x", "bx", "x.m", "b.m");
        List<String> level = segments;
        for (int depth = 0; depth < 4; depth++) {
            paths.addAll(level);
            level = level.stream()
                    .flatMap(path -> segments.stream().map(segment -> path + "/" + segment))
                    .toList();
        }
        return List.copyOf(paths);
    }

    public static Predicate<Object> matching(String pattern) {
        String regex = Pattern.compile("\\\\\\*|\\*\\*/(?!$)|\\*\\*|.")
                .matcher(pattern)
                .replaceAll(token -> Matcher.quoteReplacement(
                        switch (token.group()) {
                            case "\\*" -> "\\*";
                            case "**/" -> "(.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            default -> Pattern.quote(token.group());
                        }));
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        return value -> matches.test((String) value);
    }

    @SuppressWarnings("unchecked")
    List<String> members() {
        return (List<String>) values.get(values.size() - 1);
    }

    /** What takes one value at a time: itself, or each member. */
    public List<String> slots() {
        return kind == Kind.SET
                ? members().stream().map(member -> name + "." + member).toList()
                : List.of(name);
    }

    List<Object> slotValues() {
        return kind == Kind.SET ? List.of(false, true) : values;
    }

    /** A value from its text; a set from such as {@code [p, q]}. */
    public Object parse(String text) {
        return switch (kind) {
            case BOOLEAN -> Boolean.valueOf(text);
            case INTEGER, NUMBER -> new BigDecimal(text);
            case DATE -> LocalDate.parse(text);
            case LEVEL, TEXT -> text;
            case SET ->
                Stream.of(text.split("[\\[\\], ]+", -1))
                        .filter(member -> !member.isEmpty())
                        .map(member -> named.contains(member) ? member : "z")
                        .toList();
        };
    }

    int compare(Object a, Object b) {
        return switch (kind) {
            case INTEGER, NUMBER -> ((BigDecimal) a).compareTo((BigDecimal) b);
            case DATE -> ((LocalDate) a).compareTo((LocalDate) b);
            default -> values.indexOf(a) - values.indexOf(b);
        };
    }
}
