package dev.commonground.model;

import dev.commonground.testing.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Small seeded policies, rich in exceptions, chains, lists, {@code exclusive}, {@code final} and {@code yieldsTo}. */
public final class RandomPolicies {
    /** Raise it for a longer search: {@code -Dseeds=100000}. */
    public static final int SEEDS = Seeds.count(3_000);

    private final Random random;
    private final Map<String, List<String>> attributes = new TreeMap<>();
    private final List<Map<String, Set<String>>> groups = new ArrayList<>();
    private final List<ModelRule> rules = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final int inputs;

    private RandomPolicies(int seed, int inputs, int decisions) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.inputs = inputs;
        for (int i = 0; i < inputs + decisions; i++) {
            names.add((i < inputs ? "in" : "out") + i);
            attributes.put(names.get(i), chance(0.6) ? List.of("false", "true") : List.of("x", "y", "z"));
        }
        while (chance(0.3)) {
            Map<String, Set<String>> group = new TreeMap<>();
            while (group.size() < 2 || chance(0.2)) {
                String name = pick(names);
                group.put(name, values(name));
            }
            groups.add(group);
        }
    }

    public static ModelPolicy small(int seed) {
        RandomPolicies maker = new RandomPolicies(seed, 3, 1 + seed % 3);
        return maker.make(2 + maker.random.nextInt(7), true);
    }

    /** Has no {@code yieldsTo}, which {@code classic} refuses. */
    public static ModelPolicy forClassic(int seed) {
        RandomPolicies maker = new RandomPolicies(seed, 4, 1 + seed % 4);
        return maker.make(2 + maker.random.nextInt(5), false);
    }

    /** Large enough to fill the indexes; rules that would have it refused are left out. */
    public static ModelPolicy large(int seed) {
        RandomPolicies maker = new RandomPolicies(seed, 4, 1 + seed % 3);
        while (maker.rules.size() < 30 && !maker.chance(0.005)) {
            maker.addRule(true);
            if (new BruteForce(maker.policy()).refusal() != null) {
                maker.rules.remove(maker.rules.size() - 1);
            }
        }
        return maker.policy();
    }

    private ModelPolicy make(int count, boolean withYields) {
        while (rules.size() < count) {
            addRule(withYields);
        }
        Collections.shuffle(rules, random);
        if (withYields && chance(0.3) && !rules.get(0).isFinal()) {
            rules.set(0, rules.get(0).withYields(List.of(pick(rules).id())));
        }
        return policy();
    }

    private ModelPolicy policy() {
        return new ModelPolicy(attributes, groups, List.copyOf(rules));
    }

    private void addRule(boolean withYields) {
        ModelRule general = !rules.isEmpty() && chance(0.45) ? pick(rules) : null;
        int decision = general != null
                ? names.indexOf(general.then().attribute())
                : inputs + random.nextInt(names.size() - inputs);
        Map<String, Set<String>> when = new TreeMap<>(general == null ? Map.of() : general.when());
        if (general != null && !when.isEmpty() && chance(0.35)) {
            replaceByItsCause(when);
        }
        for (int added = chance(0.12) ? 0 : 1 + random.nextInt(2); added > 0; added--) {
            String name = names.get(random.nextInt(chance(0.1) ? names.size() : decision));
            when.putIfAbsent(name, values(name));
        }
        Atom then = pick(policy().atoms(names.get(decision)));
        boolean isFinal = chance(0.06);
        List<String> yields = new ArrayList<>();
        while (withYields && !isFinal && !rules.isEmpty() && chance(0.25)) {
            yields.add(chance(0.3) ? pick(rules).team() + "/*" : pick(rules).id());
        }
        if (policy().assignments(when.keySet()).stream().anyMatch(facts -> policy().holds(when, facts))) {
            rules.add(new ModelRule(
                    pick(List.of("a", "b", "c")) + "/r" + rules.size(),
                    when,
                    List.of(),
                    then,
                    isFinal,
                    yields.stream().distinct().toList()));
        }
    }

    /** Makes an exception that is one only through a chain. */
    private void replaceByItsCause(Map<String, Set<String>> when) {
        for (ModelRule cause : rules) {
            if (when.getOrDefault(cause.then().attribute(), Set.of())
                    .contains(cause.then().value())) {
                when.remove(cause.then().attribute());
                when.putAll(cause.when());
                return;
            }
        }
    }

    private Set<String> values(String name) {
        Set<String> values = new TreeSet<>(List.of(pick(attributes.get(name))));
        if (attributes.get(name).size() > 2 && chance(0.35)) {
            values.add(pick(attributes.get(name)));
        }
        return values;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
