package dev.commonground.bench;

import static dev.commonground.bench.Workload.VALUES;

import dev.commonground.bench.Workload.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** The generators. All shapes but {@code table} and {@code layered} merge with no warning. */
enum Shape {
    /** A decision per 20 rules, each a default with nested exceptions; half depend on another decision. */
    ORG,
    /** One decision: a default with exceptions nested many levels deep. */
    TREE,
    /** One default, and every other rule an exception to it on two flags. */
    FAN,
    /** Each conclusion is the next rule's condition; every 100th rule has an exception. */
    CHAIN,
    /** A random decision table over 8 inputs of 4 values: overlaps everywhere. */
    TABLE,
    /** As people write: a decision per 12 rules, on 3 of 30 inputs and 2 earlier decisions, with overlaps and dead rules. */
    LAYERED;

    private static final int RULES_PER_DECISION = 20;
    private static final int RULES_PER_LAYER = 12;

    /** An attribute to branch on, and the values that it can take. */
    private record Split(String attribute, List<String> values) {}

    Workload generate(int size) {
        Workload workload = new Workload();
        Random random = new Random(1);
        switch (this) {
            case ORG -> org(workload, size, random);
            case TREE -> tree(workload, size, 40, random);
            case FAN -> fan(workload, size, random);
            case CHAIN -> chain(workload, size);
            case TABLE -> table(workload, size, random);
            case LAYERED -> layered(workload, size, random);
        }
        return workload;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static void org(Workload workload, int size, Random random) {
        List<List<String>> pools =
                List.of(workload.declare("request", 100, VALUES), workload.declare("context", 100, VALUES));
        List<String> decisions = workload.declare("decision", size / RULES_PER_DECISION, VALUES);
        List<Split> upstream = new ArrayList<>();
        for (int k = 0; k < decisions.size(); k++) {
            List<Split> first = k % 2 == 0 ? List.of() : List.of(pick(upstream, random));
            List<Row> family = family(decisions.get(k), RULES_PER_DECISION, pools.get(k % 2), first, random);
            workload.rules().addAll(family);
            if (k % 2 == 0) {
                upstream.add(new Split(
                        decisions.get(k),
                        family.stream().map(Row::value).distinct().sorted().toList()));
            }
        }
    }

    static void tree(Workload workload, int size, int inputCount, Random random) {
        List<String> inputs = workload.declare("input", inputCount, VALUES);
        workload.attributes().put("result", VALUES);
        workload.rules().addAll(family("result", size, inputs, List.of(), random));
    }

    /** A default and its exceptions, breadth first. Any two are nested or disjoint, and none is wholly covered. */
    private static List<Row> family(String decision, int size, List<String> inputs, List<Split> first, Random random) {
        List<Row> rules = new ArrayList<>(List.of(new Row(Map.of(), decision, pick(VALUES, random))));
        for (int next = 0; rules.size() < size; next++) {
            Row parent = rules.get(next);
            List<String> unused = inputs.stream()
                    .filter(input -> !parent.when().containsKey(input))
                    .toList();
            Split split = next < first.size() ? first.get(next) : new Split(pick(unused, random), VALUES);
            List<String> others = VALUES.stream()
                    .filter(value -> !value.equals(parent.value()))
                    .toList();
            for (String value :
                    sample(split.values(), Math.min(split.values().size() - 1, size - rules.size()), random)) {
                Map<String, String> when = new LinkedHashMap<>(parent.when());
                when.put(split.attribute(), value);
                rules.add(new Row(when, decision, pick(others, random)));
            }
        }
        return rules;
    }

    private static void fan(Workload workload, int size, Random random) {
        List<String> flags = workload.declare("flag", 4 * (int) Math.sqrt(size), List.of());
        workload.attributes().put("allowed", List.of());
        Set<Row> rules = new LinkedHashSet<>(List.of(new Row(Map.of(), "allowed", "false")));
        while (rules.size() < size) {
            Map<String, String> when = new TreeMap<>();
            while (when.size() < 2) {
                when.put(pick(flags, random), "true");
            }
            rules.add(new Row(when, "allowed", "true"));
        }
        workload.rules().addAll(rules);
    }

    private static void chain(Workload workload, int size) {
        workload.attributes().put("step0", List.of());
        for (int k = 0; workload.rules().size() < size; k++) {
            String next = "step" + (k + 1);
            workload.attributes().put(next, List.of());
            workload.rules().add(new Row(Map.of("step" + k, "true"), next, "true"));
            if (k % 100 == 99) {
                workload.attributes().put("stop" + k, List.of());
                workload.rules()
                        .add(new Row(new TreeMap<>(Map.of("step" + k, "true", "stop" + k, "true")), next, "false"));
            }
        }
    }

    private static void layered(Workload workload, int size, Random random) {
        List<String> inputs = workload.declare("input", 30, VALUES);
        List<String> decisions = workload.declare("decision", size / RULES_PER_LAYER, VALUES);
        for (int k = 0; k < decisions.size(); k++) {
            List<String> read = new ArrayList<>(sample(inputs, 3, random));
            if (k > 0) {
                random.ints(0, k).distinct().limit(Math.min(k, 2)).forEach(earlier -> read.add(decisions.get(earlier)));
            }
            Map<Map<String, String>, String> rules = new LinkedHashMap<>(Map.of(Map.of(), VALUES.get(0)));
            while (rules.size() < RULES_PER_LAYER) {
                Map<String, String> when = new TreeMap<>();
                sample(read, 2 + random.nextInt(2), random)
                        .forEach(attribute -> when.put(attribute, pick(VALUES, random)));
                rules.putIfAbsent(when, pick(VALUES.subList(1, VALUES.size()), random));
            }
            String decision = decisions.get(k);
            rules.forEach((when, value) -> workload.rules().add(new Row(when, decision, value)));
        }
    }

    private static void table(Workload workload, int size, Random random) {
        List<String> inputs = workload.declare("input", 8, VALUES);
        workload.attributes().put("result", VALUES);
        Set<String> seen = new HashSet<>();
        while (seen.size() < size) {
            Map<String, String> when = new TreeMap<>();
            sample(inputs, 3 + random.nextInt(4), random).forEach(input -> when.put(input, pick(VALUES, random)));
            if (seen.add(when.toString())) {
                workload.rules().add(new Row(when, "result", pick(VALUES, random)));
            }
        }
    }

    static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static <T> List<T> sample(List<T> items, int count, Random random) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }
}
