package dev.commonground.document;

import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Rule;
import dev.commonground.value.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Guesses which of the inputs behind a violation its author should look at first. Thread-safe. */
final class Culprits {
    private final Map<Attribute, List<Rule>> testedBy = new HashMap<>();
    private final Map<Attribute, Integer> reach = new ConcurrentHashMap<>();

    Culprits(RuleSet rules) {
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            rule.when()
                    .forEach(condition -> testedBy.computeIfAbsent(
                                    condition.attribute().declared(), unused -> new ArrayList<>())
                            .add(rule));
        }
    }

    /**
     * An input that the gate's {@code when} tests, or that many rules depend on, mostly says which rules apply, as a namespace does. So
     * those come last, and the values of an item come first. A text mostly names the thing whose version or size is wrong.
     */
    List<Condition> sorted(Collection<Condition> inputs, Gate gate) {
        return inputs.stream()
                .distinct()
                .sorted(Comparator.comparing((Condition input) -> selects(gate, input))
                        .thenComparing(input -> input.attribute()
                                .declaration()
                                .paths()
                                .get(0)
                                .start()
                                .isEmpty())
                        .thenComparing(input -> reachOf(input.attribute().declared()))
                        .thenComparing(input -> input.attribute().isMember() && input.allows(0))
                        .thenComparing(input -> input.attribute().declaration().type() == Types.TEXT))
                .toList();
    }

    static boolean selects(Gate gate, Condition input) {
        return gate.demand().when().stream().anyMatch(alternative -> alternative.on(input.attribute()) != null);
    }

    /** How many rules depend on an attribute, however indirectly. */
    private int reachOf(Attribute input) {
        return reach.computeIfAbsent(input, unused -> {
            Set<String> ids = new HashSet<>();
            Set<Attribute> seen = new HashSet<>();
            Deque<Attribute> open = new ArrayDeque<>(List.of(input));
            while (!open.isEmpty()) {
                Attribute attribute = open.remove();
                for (Rule rule : seen.add(attribute) ? testedBy.getOrDefault(attribute, List.of()) : List.<Rule>of()) {
                    ids.add(rule.id());
                    open.add(rule.then().attribute().declared());
                }
            }
            return ids.size();
        });
    }
}
