package dev.commonground.model;

import dev.commonground.testing.Dmn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random decision table, and what DMN says of it, worked out row by row. It shares no logic with the product. */
public final class RandomTable {
    public static final List<String> HIT_POLICIES =
            List.of("UNIQUE", "ANY", "FIRST", "PRIORITY", "COLLECT", "MIN", "MAX");
    public static final String NO_VALUE = "UNDECIDED";
    public static final String DISPUTED = "CONTRADICTORY";
    private static final List<String> KINDS = List.of("a", "b", "c");
    private static final List<String> RESULTS = List.of("20", "10", "30");

    /** One way to give the inputs. */
    public record Point(double size, String kind, boolean urgent) {
        public Map<String, Object> facts() {
            return Map.of("size", size, "kind", kind, "urgent", urgent);
        }
    }

    private record Test(String feel, Predicate<Point> holds) {}

    /** An output is empty where the row leaves it so. */
    private record Row(int position, List<Test> tests, List<String> outputs) {
        boolean matches(Point point) {
            return tests.stream().allMatch(test -> test.holds().test(point));
        }
    }

    public final String hitPolicy;
    public final List<String> outputs;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> defaults;

    /** @param withBlanks whether rows may leave an output empty */
    public RandomTable(long seed, boolean withBlanks) {
        Random random = new Random(seed * 7_919);
        hitPolicy = HIT_POLICIES.get((int) (seed % HIT_POLICIES.size()));
        boolean collects = hitPolicy.matches("COLLECT|MIN|MAX");
        outputs = collects || random.nextBoolean() ? List.of("d") : List.of("d.p", "d.q");
        boolean hasDefault = !hitPolicy.equals("COLLECT") && random.nextInt(3) == 0;
        defaults = outputs.stream()
                .map(output -> hasDefault ? pick(RESULTS, random) : "")
                .toList();
        boolean mayBeBlank = withBlanks && random.nextBoolean();
        for (int count = 1 + random.nextInt(6); rows.size() < count; ) {
            boolean isFirst = rows.isEmpty();
            rows.add(new Row(
                    rows.size(),
                    List.of(size(random), kind(random), urgent(random)),
                    outputs.stream()
                            .map(output ->
                                    mayBeBlank && !isFirst && random.nextInt(4) == 0 ? "" : pick(RESULTS, random))
                            .toList()));
        }
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static Test size(Random random) {
        int low = random.nextInt(3);
        int high = low + 1 + random.nextInt(2);
        return pick(
                List.of(
                        new Test("-", point -> true),
                        new Test("< " + high, point -> point.size() < high),
                        new Test(">= " + low, point -> point.size() >= low),
                        new Test("" + low, point -> point.size() == low),
                        new Test("(" + low + ".." + high + "]", point -> point.size() > low && point.size() <= high),
                        new Test("<= " + low + ", > " + high, point -> point.size() <= low || point.size() > high),
                        new Test(
                                "not([" + low + ".." + high + "))",
                                point -> point.size() < low || point.size() >= high)),
                random);
    }

    private static Test kind(Random random) {
        String one = pick(KINDS, random);
        Test any = new Test("-", point -> true);
        return pick(
                List.of(
                        any,
                        any,
                        new Test('"' + one + '"', point -> point.kind().equals(one)),
                        new Test("not(\"" + one + "\")", point -> !point.kind().equals(one)),
                        new Test("\"a\", \"c\"", point -> !point.kind().equals("b"))),
                random);
    }

    private static Test urgent(Random random) {
        boolean value = random.nextBoolean();
        return random.nextInt(3) > 0
                ? new Test("-", point -> true)
                : new Test("" + value, point -> point.urgent() == value);
    }

    /** One from each region that the cells can tell apart. */
    public static List<Point> points() {
        return IntStream.rangeClosed(-1, 9)
                .boxed()
                .flatMap(half -> KINDS.stream()
                        .flatMap(kind ->
                                Stream.of(new Point(half / 2.0, kind, false), new Point(half / 2.0, kind, true))))
                .toList();
    }

    /** With the inputs and requirements that an engine needs. */
    public String dmn() {
        String header = "size:number | kind:string:\"a\",\"b\",\"c\" | urgent:boolean -> "
                + IntStream.range(0, outputs.size())
                        .mapToObj(at ->
                                (outputs.size() == 1 ? "" : outputs.get(at).substring(2)) + ":"
                                        + (outputs.size() == 1 ? "" : "number") + ":" + String.join(",", RESULTS) + ":"
                                        + defaults.get(at))
                        .collect(Collectors.joining(" | "));
        String table = Dmn.table(
                hitPolicy,
                header,
                rows.stream()
                        .map(row -> row.tests().stream().map(Test::feel).collect(Collectors.joining(" | ")) + " -> "
                                + String.join(" | ", row.outputs()))
                        .toArray(String[]::new));
        List<String> inputs = List.of("size", "kind", "urgent");
        return Dmn.model(
                inputs.stream()
                        .map(name -> "<inputData id='@' name='@'><variable name='@'/></inputData>".replace("@", name))
                        .collect(Collectors.joining()),
                Dmn.decision(
                        "d",
                        "<variable name='d'/>"
                                + inputs.stream()
                                        .map(name -> "<informationRequirement><requiredInput href='#" + name
                                                + "'/></informationRequirement>")
                                        .collect(Collectors.joining())
                                + table));
    }

    private List<Row> matching(Point point) {
        return rows.stream().filter(row -> row.matches(point)).toList();
    }

    private int compare(Row one, Row other) {
        if (hitPolicy.equals("FIRST")) {
            return Integer.compare(one.position(), other.position());
        }
        List<String> order = switch (hitPolicy) {
            case "PRIORITY" -> List.of("20", "10", "30", "");
            case "MIN" -> List.of("10", "20", "30", "");
            case "MAX" -> List.of("30", "20", "10", "");
            default -> List.of();
        };
        return Arrays.compare(
                one.outputs().stream().mapToInt(order::indexOf).toArray(),
                other.outputs().stream().mapToInt(order::indexOf).toArray());
    }

    private List<Row> winning(Point point) {
        List<Row> matching = matching(point);
        return matching.stream()
                .filter(row -> matching.stream().noneMatch(other -> compare(other, row) < 0))
                .toList();
    }

    /** The value of an output, a set of them, {@link #NO_VALUE} or {@link #DISPUTED}. */
    public String answer(Point point, String output) {
        int at = outputs.indexOf(output);
        List<Row> winning = winning(point);
        List<String> given = winning.isEmpty()
                ? List.of(defaults.get(at))
                : winning.stream().map(row -> row.outputs().get(at)).toList();
        List<String> values = RESULTS.stream().filter(given::contains).toList();
        return hitPolicy.equals("COLLECT")
                ? values.toString()
                : values.isEmpty() ? NO_VALUE : values.size() == 1 ? values.get(0) : DISPUTED;
    }

    /** Whether an engine gives an error there. */
    public boolean breaksHitPolicy(Point point) {
        List<Row> matching = matching(point);
        return hitPolicy.equals("UNIQUE")
                ? matching.size() > 1
                : hitPolicy.equals("ANY")
                        && matching.stream().map(Row::outputs).distinct().count() > 1;
    }

    public int overlappingRows() {
        return (int) rows.stream()
                .filter(row -> points().stream()
                        .anyMatch(point -> row.matches(point) && matching(point).size() > 1))
                .count();
    }

    /** The numbers of the rows that win nowhere. */
    public List<Integer> deadRows() {
        return rows.stream()
                .filter(row ->
                        points().stream().noneMatch(point -> winning(point).contains(row)))
                .map(row -> row.position() + 1)
                .toList();
    }
}
