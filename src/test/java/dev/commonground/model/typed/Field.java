package dev.commonground.model.typed;

import dev.commonground.text.Names;
import dev.commonground.text.Null;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;

/** An attribute of a random policy, with concrete values that tell all its possible conditions apart. A set has members instead. */
public record Field(String name, String declaration, Kind kind, List<String> named, List<Object> values) {
    public enum Kind {
        BOOLEAN,
        LEVEL,
        INTEGER,
        NUMBER,
        DATE,
        TIME,
        DATETIME,
        VERSION,
        IP,
        TEXT,
        SET
    }

    /** Facts may give it in place of Java's null. */
    public static final Object ABSENT = Null.VALUE;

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

    /** In place of a date, one of the other types that have no value between two neighbours. */
    static Field likeADate(String name, int which) {
        return switch (which) {
            case 1 -> stepwise(name, Kind.TIME, "09:59:58 09:59:59 10:00 10:00:01 10:00:02 23:59:59");
            case 2 -> stepwise(name, Kind.IP, "10.0.0.254 10.0.0.255 10.0.1.0 10.0.1.1 10.0.1.2 fe80::1");
            case 3 ->
                stepwise(
                        name,
                        Kind.DATETIME,
                        "2026-02-01T00:00:00Z 2026-02-28T23:59:59.999999999Z 2026-03-01T00:00:00Z"
                                + " 2026-03-01T00:00:01Z 2026-03-01T12:00:00Z 2027-01-01T00:00:00Z");
            default -> date(name);
        };
    }

    private static Field stepwise(String name, Kind kind, String sixValues) {
        List<String> all = List.of(sixValues.split(" ", -1));
        return new Field(
                name,
                "{type: " + Names.of(kind) + "}",
                kind,
                List.of(all.get(1), all.get(2), all.get(4)),
                List.copyOf(all));
    }

    static Field version(String name) {
        return new Field(
                name,
                "{type: version}",
                Kind.VERSION,
                List.of("1.0-rc1", "1.9", "1.10"),
                List.of("0.5", "1.0-rc1", "1", "1.9", "1.9-jre", "1.10", "2.0"));
    }

    /** The same attribute with one more value, unless it is a set. */
    Field optional() {
        String keys = declaration.equals("boolean") ? "{type: boolean}" : declaration;
        return kind == Kind.SET
                ? this
                : new Field(
                        name,
                        keys.replace("{", "{optional: true, "),
                        kind,
                        named,
                        Stream.concat(values.stream(), Stream.of(ABSENT)).toList());
    }

    public boolean isOptional() {
        return values.contains(ABSENT);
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
        if (text.equals("null")) {
            return ABSENT;
        }
        return switch (kind) {
            case BOOLEAN -> Boolean.valueOf(text);
            case INTEGER, NUMBER -> new BigDecimal(text);
            case DATE -> LocalDate.parse(text);
            case LEVEL, TEXT, TIME, DATETIME, VERSION, IP -> text;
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
            case TIME -> LocalTime.parse((String) a).compareTo(LocalTime.parse((String) b));
            case DATETIME -> Instant.parse((String) a).compareTo(Instant.parse((String) b));
            case VERSION -> new ComparableVersion((String) a).compareTo(new ComparableVersion((String) b));
            case IP -> Long.compare(addressNumber((String) a), addressNumber((String) b));
            default -> values.indexOf(a) - values.indexOf(b);
        };
    }

    /** No rule names an address of IPv6, so all of those count as one. */
    private static long addressNumber(String address) {
        return address.contains(":")
                ? Long.MAX_VALUE
                : Stream.of(address.split("\\.", -1))
                        .mapToLong(Long::parseLong)
                        .reduce(0, (bits, octet) -> 256 * bits + octet);
    }
}
