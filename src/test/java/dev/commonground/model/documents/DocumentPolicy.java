package dev.commonground.model.documents;

import dev.commonground.model.documents.NaiveReading.Input;
import dev.commonground.model.documents.NaiveReading.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A random policy with {@code each}, {@code from} and a gate, and random documents for it. */
public final class DocumentPolicy {
    private static final List<String> KEYS = List.of("a", "b", "p1", "p2");
    private static final List<String> VALUES = List.of("a", "b");

    private final Random random;
    private final Map<String, List<Route>> each = new LinkedHashMap<>();
    private final List<Input> inputs = new ArrayList<>();
    private final String rules;

    /** The gate {@code own/g} expects {@code ok} where {@code x} has this value. */
    public final String selected;

    private DocumentPolicy(int seed) {
        random = new Random(seed * 7919L);
        for (String name : List.of("e", "f").subList(0, random.nextInt(3))) {
            each.put(name, routes(true));
        }
        for (String name : List.of("x", "y", "z")) {
            inputs.add(new Input(name, false, pick(Arrays.asList(null, "a", "b", NaiveReading.ABSENT)), routes(false)));
        }
        inputs.add(new Input("s", true, null, routes(true)));
        selected = pick(VALUES);
        StringBuilder text = new StringBuilder("wins: last\nrules:\n  - {id: m, then: not mid}\n  - {id: o, then: {ok: "
                + random.nextBoolean() + "}}\n");
        for (int at = 0; at < 4; at++) {
            text.append("  - {id: r" + at + ", when: {" + condition(pick(inputs)) + (at == 3 ? ", mid: true" : "")
                    + "}, then: {" + (at == 0 ? "mid: true" : "ok: " + random.nextBoolean()) + "}}\n");
        }
        rules = text.toString();
    }

    /** A failure shows the seed and the policy. */
    public static void forSeeds(int count, Consumer<DocumentPolicy> test) {
        for (int seed = 0; seed < count; seed++) {
            DocumentPolicy policy = new DocumentPolicy(seed);
            try {
                test.accept(policy);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + "\n" + policy.text() + failure, failure);
            }
        }
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private List<Route> routes(boolean findSeveral) {
        return Stream.generate(() -> route(findSeveral))
                .limit(1 + random.nextInt(2))
                .distinct()
                .toList();
    }

    private Route route(boolean findsSeveral) {
        String start = each.isEmpty() || random.nextBoolean() ? "" : pick(List.copyOf(each.keySet()));
        List<Object> steps = new ArrayList<>(start.isEmpty() ? List.of(pick(KEYS)) : List.of());
        for (int more = random.nextInt(findsSeveral ? 3 : 2); more > 0; more--) {
            steps.add(pick(findsSeveral ? List.of("a", "b", 0, "*", "*", "p*") : List.of("a", "b", "p1", 0, 1)));
        }
        if (findsSeveral && random.nextInt(6) == 0) {
            steps.add("keys()");
        }
        return new Route(start, steps);
    }

    private String condition(Input input) {
        List<String> tests = new ArrayList<>(
                input.isSet() ? List.of("a", "{hasNone: b}", "{only: [a]}") : List.of("a", "b", "{not: a}"));
        if (NaiveReading.ABSENT.equals(input.fallback())) {
            tests.add("{exists: false}");
        }
        return input.name() + ": " + pick(tests);
    }

    /** The file of the team {@code own}. */
    public String text() {
        StringBuilder text = new StringBuilder("team: own\neach:\n");
        each.forEach((name, routes) -> text.append("  " + name + ": " + routes + "\n"));
        text.append("attributes:\n  mid: boolean\n  ok: boolean\n");
        for (Input input : inputs) {
            String supply = input.fallback() == null
                    ? ""
                    : input.fallback().equals(NaiveReading.ABSENT)
                            ? ", optional: true"
                            : ", default: " + input.fallback();
            text.append("  " + input.name() + ": {" + (input.isSet() ? "type: set, " : "") + "values: [a, b], from: "
                    + input.from() + supply + "}\n");
        }
        return text + rules + "gates: [{id: g, when: {x: " + selected + "}, expect: ok}]\n";
    }

    /** The same rules in the language that has no documents and no missing facts. Absent is a value of the list there. */
    public String twin() {
        StringBuilder text = new StringBuilder("attributes:\n  mid: boolean\n  ok: boolean\n");
        for (Input input : inputs) {
            boolean isOptional = NaiveReading.ABSENT.equals(input.fallback());
            text.append("  " + input.name() + ": {" + (input.isSet() ? "type: set, " : "") + "values: [a, b"
                    + (isOptional ? ", none" : "") + "]}\n");
        }
        return text + rules.replace("{exists: false}", NaiveReading.ABSENT);
    }

    public List<Map<String, Object>> situationsOf(Object document) {
        return NaiveReading.situations(document, each, inputs);
    }

    /** It often has a key named like a decision, which must not count. */
    public Map<String, Object> document() {
        Map<String, Object> document = map(3);
        document.put(pick(List.of("ok", "mid", "other")), true);
        return document;
    }

    private Map<String, Object> map(int depth) {
        Map<String, Object> map = new LinkedHashMap<>();
        KEYS.stream()
                .filter(key -> random.nextInt(key.length() + 1) == 0)
                .forEach(key -> map.put(key, node(depth - 1)));
        return map;
    }

    private Object node(int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 3)) {
            case 0 -> pick(Arrays.<Object>asList("a", "a", "a", "b", "b", "b", null, "c", 7));
            case 1 -> map(depth);
            default ->
                Stream.generate(() -> node(depth - 1)).limit(random.nextInt(4)).toList();
        };
    }

    /** A file of another team, which tries each way to reach what the gate rests on. */
    public String intruder() {
        Input input = pick(inputs);
        String value = pick(VALUES);
        String declared = input.name() + ": {" + (input.isSet() ? "type: set, " : "") + "values: [a, b], ";
        return "team: other\n"
                + pick(List.of(
                        "each: {" + pick(List.of("e", "d", "g")) + ": " + routes(true) + "}",
                        "each: {d: " + routes(true)
                                + "}\nattributes: {w: {type: text, from: $d.a, default: a}}\nrules: [{id: r, when: {w: a}, then: own}]",
                        "attributes: {" + declared + "from: " + routes(input.isSet()) + "}}",
                        "attributes: {" + declared
                                + (input.isSet()
                                        ? "default: [a]"
                                        : pick(List.of("default: " + value, "optional: true")))
                                + "}}",
                        "attributes: {" + declared + "decidedBy: [other]}}",
                        "attributes: {" + input.name() + ": {" + (input.isSet() ? "type: set, " : "") + "values: [c]}}",
                        "attributes: {ok: {type: boolean, "
                                + pick(List.of(
                                        "default: true", "from: other", "decidedBy: [own, other]", "wins: highest"))
                                + "}}",
                        "rules: [{id: r, when: {" + condition(input) + "}, then: "
                                + pick(List.of("ok", "mid", "not mid", "{x: " + value + "}")) + "}]",
                        "attributes: {w: {type: boolean, default: true}}\nexclusive: [{w: true, "
                                + pick(List.of("x: " + value, "ok: false", "mid: true")) + "}]",
                        "gates: [{id: g, expect: {" + condition(input) + "}, severity: warning}]"));
    }
}
